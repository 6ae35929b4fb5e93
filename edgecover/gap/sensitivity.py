"""The best α as the weight t of one edge varies, exactly.

A cover costs a linear function of t, with slope 0, ½ or 1. So LP(t) and c(t), the least of such
functions, have at most three pieces each, and a handful of solves finds them all.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from edgecover.covers.integers import integers
from edgecover.covers.network import Network, Player
from edgecover.covers.solver import Solver
from edgecover.errors import EdgeCoverError
from edgecover.exact import to_weight
from edgecover.wording import quote

_MARGIN = Fraction(3, 2)


class Piece(NamedTuple):
    """The cost of one cover as t varies."""

    slope: Fraction
    intercept: Fraction

    def at(self, t: Fraction) -> Fraction:
        return self.intercept + self.slope * t

    def crossing(self, flatter: "Piece") -> Fraction:
        return (flatter.intercept - self.intercept) / (self.slope - flatter.slope)


class Interval(NamedTuple):
    """low < t < high, where None is no upper end. With `includes_low`, low is 0 and belongs."""

    low: Fraction
    high: Fraction | None
    includes_low: bool = False


@dataclass(frozen=True)
class Sensitivity:
    weight: Fraction  # the edge's weight now
    fractional: tuple[Piece, ...]  # steepest first
    whole: tuple[Piece, ...]

    def ratio_at(self, t: object) -> Fraction:
        weight = to_weight(t, "The varied edge")
        whole = min(piece.at(weight) for piece in self.whole)
        fractional = min(piece.at(weight) for piece in self.fractional)
        return fractional / whole if whole else Fraction(1)

    @property
    def breakpoints(self) -> tuple[Fraction, ...]:
        """The t > 0 at which LP(t) or c(t) bends, in order."""
        neighbours = (*pairwise(self.fractional), *pairwise(self.whole))
        return tuple(sorted({a.crossing(b) for a, b in neighbours} - {Fraction(0)}))

    @property
    def end(self) -> Fraction:
        """Where a chart may stop: past the present weight and every bend."""
        return _MARGIN * max((self.weight, *self.breakpoints)) or Fraction(1)

    @property
    def empty_core(self) -> tuple[Interval, ...]:
        """Where LP(t) < c(t). Between two bends c − LP is linear and never negative."""
        intervals: list[Interval] = []
        bends = self.breakpoints
        for low, high in zip((Fraction(0), *bends), (*bends, None), strict=True):
            if self.ratio_at(low + 1 if high is None else (low + high) / 2) == 1:
                continue
            empty_at_low = self.ratio_at(low) < 1
            if intervals and empty_at_low:
                intervals[-1] = intervals[-1]._replace(high=high)
            else:
                intervals.append(Interval(low, high, empty_at_low))
        return tuple(intervals)


def sensitivity(network: Network, u: Player, v: Player) -> Sensitivity:
    """How the game changes with the weight of the edge uv."""
    edge = _edge_between(network, u, v)

    @cache
    def solved(t: Fraction) -> Solver:
        return Solver(_reweighted(network, edge, t))

    def fractional(t: Fraction) -> Piece:
        slope = Fraction(int(solved(t).halves[edge]), 2)
        return Piece(slope, solved(t).fractional_cost - slope * t)

    def whole(t: Fraction) -> Piece:
        slope = Fraction(edge in solved(t).cover_edges)
        return Piece(slope, solved(t).cover_cost - slope * t)

    # Dearer than two other edges, the edge is bought only if one of its ends has no other.
    dear = Fraction(2 * int(network.weight.max()) + 1, network.scale)
    weight = Fraction(int(network.weight[edge]), network.scale)
    return Sensitivity(weight, _pieces(fractional, dear), _pieces(whole, dear))


def _pieces(best_at: Callable[[Fraction], Piece], dear: Fraction) -> tuple[Piece, ...]:
    """A piece between the first and the last would undercut both where they cross."""
    first, last = best_at(Fraction(0)), best_at(dear)
    if first == last:
        return (first,)
    t = first.crossing(last)
    middle = best_at(t)
    return (first, middle, last) if middle.at(t) < first.at(t) else (first, last)


def _edge_between(network: Network, u: Player, v: Player) -> int:
    ends = network.members([u, v])
    found = np.flatnonzero((network.u == ends[0]) & (network.v == ends[-1]))
    if not len(found):
        raise EdgeCoverError(f"No edge joins {quote(u)} and {quote(v)}.")
    return int(found[0])


def _reweighted(network: Network, edge: int, t: Fraction) -> Network:
    top, bottom = (t * network.scale).as_integer_ratio()
    weights = [weight * bottom for weight in network.weight.tolist()]
    weights[edge] = top
    return replace(network, weight=integers(weights), scale=network.scale * bottom)
