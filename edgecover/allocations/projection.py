"""The α-core of any number of players, seen on the shares of two of them."""

from collections.abc import Callable
from fractions import Fraction
from math import lcm

import numpy as np

from edgecover.allocations.limits import check_players
from edgecover.allocations.simplex import Rows, Simplex
from edgecover.covers.network import Network
from edgecover.covers.savings import savings_of
from edgecover.covers.solver import Solver
from edgecover.errors import EdgeCoverError

MAX_PLAYERS = 100

Point = tuple[Fraction, Fraction]


def projection(solver: Solver, i: int, j: int, alpha: Fraction) -> list[Point]:
    """The corners of {(a_i, a_j): a is stable, a(V) ≥ α·c(V)}, anticlockwise.

    There are none when α is above the best, and there may be just one or two.
    """
    network, size = solver.network, len(solver.network.players)
    instead = "The range of each share is known for larger games."
    check_players(size, MAX_PLAYERS, "The picture of the α-core", instead)
    if i == j or not (0 <= i < size and 0 <= j < size):
        raise EdgeCoverError("The α-core is projected on two different players of the game.")
    total = alpha * solver.cover_cost
    if total > solver.fractional_cost:
        return []
    rows = _alpha_core(network, total * network.scale)
    simplex = Simplex(size, reach=int(network.cheapest.max()) + 1)

    def furthest(x: Fraction, y: Fraction) -> Point:
        objective = np.zeros(size + 1, dtype=object)
        scale = lcm(x.denominator, y.denominator)
        objective[i], objective[j] = int(x * scale), int(y * scale)
        simplex.maximize(objective, rows)
        simplex.confirm(objective)
        shares = simplex.coordinates()
        return shares[i] / network.scale, shares[j] / network.scale

    return _polygon(furthest)


def _alpha_core(network: Network, total: Fraction) -> Rows:
    """0 ≤ a ≤ μ and the edges with a saving imply all the other edges."""
    size, savings = len(network.players), savings_of(network)
    players = np.eye(size, dtype=np.int64)
    stable = np.column_stack(
        [
            np.vstack([-players, players, players[savings.u] + players[savings.v]]),
            -np.concatenate([0 * network.cheapest, network.cheapest, network.weight[savings.edge]]),
        ]
    )
    enough = np.array([-total.denominator] * size + [total.numerator], dtype=object)
    return Rows(np.vstack([stable, enough]))


def _polygon(furthest: Callable[[Fraction, Fraction], Point]) -> list[Point]:
    """Push each side of the outline outwards until none will move."""
    axes = [(1, 0), (0, 1), (-1, 0), (0, -1)]
    pending = [furthest(Fraction(x), Fraction(y)) for x, y in axes][::-1]
    outline = [pending[0]]
    while pending:
        p, q = outline[-1], pending[-1]
        if p != q and _turn(p, beyond := furthest(q[1] - p[1], p[0] - q[0]), q) > 0:
            pending.append(beyond)
        else:
            outline.append(pending.pop())
    return _corners(sorted(set(outline)))


def _corners(points: list[Point]) -> list[Point]:
    """The convex hull of sorted points, which leaves out those in the middle of a side."""
    hull: list[Point] = []
    for sweep in (points, points[::-1]):
        chain: list[Point] = []
        for point in sweep:
            while len(chain) > 1 and _turn(chain[-2], chain[-1], point) <= 0:
                chain.pop()
            chain.append(point)
        hull += chain[:-1]
    return hull or points


def _turn(p: Point, q: Point, r: Point) -> Fraction:
    """Positive where the way from p over q to r bends to the left."""
    return (q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0])
