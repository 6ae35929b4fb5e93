"""The α-core of any number of players, seen on the shares of two of them."""

from collections.abc import Callable
from fractions import Fraction
from math import lcm

from edgecover.allocations.limits import check_players
from edgecover.allocations.simplex import Row, Simplex
from edgecover.covers.network import Network
from edgecover.covers.savings import savings_of
from edgecover.covers.solver import Solver
from edgecover.errors import EdgeCoverError

MAX_PLAYERS = 400

Point = tuple[Fraction, Fraction]


def projection(solver: Solver, i: int, j: int, alpha: Fraction) -> list[Point]:
    """The corners of {(a_i, a_j): a is stable, a(V) ≥ α·c(V)}, anticlockwise.

    There are none when α is above the best, and there may be just one or two.
    """
    network, size = solver.network, len(solver.network.players)
    instead = "The range of each share is known for larger games."
    check_players(solver, "The picture of the α-core", MAX_PLAYERS, instead)
    if i == j or not (0 <= i < size and 0 <= j < size):
        raise EdgeCoverError("The α-core is projected on two different players of the game.")
    total = alpha * solver.cover_cost
    if total > solver.fractional_cost:
        return []
    start = solver.dual()
    scale = lcm(4 * network.scale, total.denominator)
    simplex = Simplex(size, _alpha_core(network, start, total, scale))

    def furthest(x: Fraction, y: Fraction) -> Point:
        simplex.maximize({i: x.numerator * y.denominator, j: y.numerator * x.denominator})
        return start[i] + simplex.coordinate(i) / scale, start[j] + simplex.coordinate(j) / scale

    return _polygon(furthest)


def _alpha_core(network: Network, start: list[Fraction], total: Fraction, scale: int) -> list[Row]:
    """Rows for the move from `start`, in units of 1 / scale.

    0 ≤ a ≤ μ and the edges with a saving imply all the other edges.
    """
    edges, factor = savings_of(network).edge, scale // network.scale
    paid = [int(share * scale) for share in start]
    rows = [Row(dict.fromkeys(range(len(paid)), -1), sum(paid) - int(total * scale))]
    for v, alone in enumerate(network.cheapest.tolist()):
        rows += [Row({v: -1}, paid[v]), Row({v: 1}, alone * factor - paid[v])]
    ends = (values[edges].tolist() for values in (network.u, network.v, network.weight))
    for u, v, weight in zip(*ends, strict=True):
        rows.append(Row({u: 1, v: 1}, weight * factor - paid[u] - paid[v]))
    return rows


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
