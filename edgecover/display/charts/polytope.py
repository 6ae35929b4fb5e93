"""The parts of a whole among three or four players that keep within some bounds, exactly."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations
from typing import NamedTuple

Point = tuple[Fraction, ...]


class Bound(NamedTuple):
    """The members' parts add up to `most` at most."""

    members: tuple[int, ...]
    most: Fraction

    def slack(self, point: Point) -> Fraction:
        return self.most - sum(point[i] for i in self.members)


@dataclass(frozen=True)
class Polytope:
    """A face lists the indexes of its corners in order round its boundary.

    A flat region has one face, and its corners are in that order. A segment or a point has none.
    """

    corners: list[Point]
    faces: list[tuple[int, ...]]


def simplex(size: int) -> list[Point]:
    """The points at which one player has the whole."""
    return [tuple(Fraction(1 if i == owner else 0) for i in range(size)) for owner in range(size)]


def cut_simplex(size: int, cuts: Iterable[Bound]) -> Polytope:
    """All parts that are not negative, add up to 1, and keep within the bounds."""
    corners = sorted(simplex(size))
    # No part is negative exactly when no n − 1 players have more than the whole.
    bounds = [Bound(members, Fraction(1)) for members in combinations(range(size), size - 1)]
    for bound in cuts:
        corners = _cut(corners, bounds, bound)
        bounds.append(bound)
    edges = _edges(corners, bounds)
    sides = {tuple(k for k, p in enumerate(corners) if not bound.slack(p)) for bound in bounds}
    if size == 3:
        sides = {tuple(range(len(corners)))}
    faces = [_ring(side, edges) for side in sorted(sides) if len(side) > 2]
    if len(faces) == 1:
        return Polytope([corners[k] for k in faces[0]], [tuple(range(len(corners)))])
    return Polytope(corners, faces)


def boundary(bound: Bound) -> tuple[Point, Point] | None:
    """Where a bound is met exactly in the triangle. The ends are equal if only at a corner."""
    triangle = simplex(3)
    ends = [corner for corner in triangle if not bound.slack(corner)]
    for p, q in combinations(triangle, 2):
        if bound.slack(p) * bound.slack(q) < 0:
            ends.append(_crossing(p, q, bound))
    return (min(ends), max(ends)) if ends else None


def _cut(corners: list[Point], bounds: list[Bound], bound: Bound) -> list[Point]:
    slack = [bound.slack(corner) for corner in corners]
    kept = [corner for corner, spare in zip(corners, slack, strict=True) if spare >= 0]
    if len(kept) == len(corners):
        return kept
    crossed = [(j, k) for j, k in _edges(corners, bounds) if slack[j] * slack[k] < 0]
    return sorted(kept + [_crossing(corners[j], corners[k], bound) for j, k in crossed])


def _crossing(p: Point, q: Point, bound: Bound) -> Point:
    way = bound.slack(p) / (bound.slack(p) - bound.slack(q))
    return tuple(x + way * (y - x) for x, y in zip(p, q, strict=True))


def _edges(corners: list[Point], bounds: list[Bound]) -> list[tuple[int, int]]:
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
