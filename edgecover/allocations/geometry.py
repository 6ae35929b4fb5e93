"""The α-core of three or four players, in the plane or space where a(V) = α·c(V)."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations
from typing import NamedTuple

from edgecover.covers.cost_table import cost_table
from edgecover.covers.integers import fractions
from edgecover.covers.solver import Solver
from edgecover.errors import EdgeCoverError

Point = tuple[Fraction, ...]


@dataclass(frozen=True)
class Solid:
    """Edges and faces are indexes of corners. A face lists them in order round its boundary.

    A flat region has one face; a segment or a point has none.
    """

    corners: list[Point]
    edges: list[tuple[int, int]]
    faces: list[tuple[int, ...]]


@dataclass(frozen=True)
class CoalitionLine:
    """Where a(S) = c(S) in the triangle: None if nowhere, and equal ends if only at a corner."""

    members: tuple[int, ...]
    cost: Fraction
    segment: tuple[Point, Point] | None


class _Bound(NamedTuple):
    members: tuple[int, ...]
    most: Fraction

    def slack(self, point: Point) -> Fraction:
        return self.most - sum(point[i] for i in self.members)


def core_slice(solver: Solver, alpha: Fraction) -> list[Point]:
    """The corners: none when α is above the best, and in boundary order for three players."""
    solid = core_solid(solver, alpha)
    if len(solid.faces) == 1:
        return [solid.corners[k] for k in solid.faces[0]]
    return solid.corners


def core_solid(solver: Solver, alpha: Fraction) -> Solid:
    """Start from all allocations with that total, and cut off what each coalition refuses."""
    size, total = len(solver.network.players), alpha * solver.cover_cost
    if size not in (3, 4):
        raise EdgeCoverError(f"The core is drawn whole for 3 or 4 players, not {size:,}.")
    corners = sorted(set(_simplex(size, total))) if total >= 0 else []
    # No share is negative exactly when no n − 1 players pay more than the total.
    bounds = [_Bound(members, total) for members in combinations(range(size), size - 1)]
    for bound in _coalitions(solver):
        corners = _cut(corners, bounds, bound)
        bounds.append(bound)
    edges = _edges(corners, bounds)
    sides = {tuple(k for k, p in enumerate(corners) if not bound.slack(p)) for bound in bounds}
    if size == 3:
        sides = {tuple(range(len(corners)))}
    return Solid(corners, edges, [_ring(side, edges) for side in sorted(sides) if len(side) > 2])


def coalition_lines(solver: Solver, alpha: Fraction) -> list[CoalitionLine]:
    """One for each proper coalition of three players, single players first."""
    if (size := len(solver.network.players)) != 3:
        raise EdgeCoverError(f"The triangle of allocations is for 3 players, not {size:,}.")
    total = alpha * solver.cover_cost
    triangle = _simplex(size, total)
    lines = []
    for bound in _coalitions(solver):
        ends = [corner for corner in triangle if not bound.slack(corner)]
        for p, q in combinations(triangle, 2):
            if bound.slack(p) * bound.slack(q) < 0:
                ends.append(_crossing(p, q, bound))
        lines.append(CoalitionLine(*bound, (min(ends), max(ends)) if ends else None))
    return lines


def _simplex(size: int, total: Fraction) -> list[Point]:
    return [tuple(total * (i == payer) for i in range(size)) for payer in range(size)]


def _coalitions(solver: Solver) -> list[_Bound]:
    size = len(solver.network.players)
    costs = fractions(cost_table(solver.network), solver.network.scale)
    return [
        _Bound(members, costs[sum(1 << i for i in members)])
        for count in range(1, size)
        for members in combinations(range(size), count)
    ]


def _cut(corners: list[Point], bounds: list[_Bound], bound: _Bound) -> list[Point]:
    slack = [bound.slack(corner) for corner in corners]
    kept = [corner for corner, spare in zip(corners, slack, strict=True) if spare >= 0]
    if len(kept) == len(corners):
        return kept
    crossed = [(j, k) for j, k in _edges(corners, bounds) if slack[j] * slack[k] < 0]
    return sorted(kept + [_crossing(corners[j], corners[k], bound) for j, k in crossed])


def _crossing(p: Point, q: Point, bound: _Bound) -> Point:
    way = bound.slack(p) / (bound.slack(p) - bound.slack(q))
    return tuple(x + way * (y - x) for x, y in zip(p, q, strict=True))


def _edges(corners: list[Point], bounds: list[_Bound]) -> list[tuple[int, int]]:
    """Two corners are neighbours when no third lies on all the bounds that they share."""
    on = [{k for k, bound in enumerate(bounds) if not bound.slack(p)} for p in corners]
    return [
        (j, k)
        for j, k in combinations(range(len(corners)), 2)
        if sum(on[j] & on[k] <= others for others in on) == 2
    ]


def _ring(side: Sequence[int], edges: list[tuple[int, int]]) -> tuple[int, ...]:
    ring = [side[0]]
    while len(ring) < len(side):
        onward = (
            k for k in side if k not in ring and (min(k, ring[-1]), max(k, ring[-1])) in edges
        )
        ring.append(next(onward))
    return tuple(ring)
