"""Both optima of one network, each worked out once and certified."""

from collections.abc import Iterable
from fractions import Fraction
from functools import cached_property

import numpy as np

from edgecover.covers.certificates import certify_fractional, loads
from edgecover.covers.doubling import DoubledCover, doubled_cover
from edgecover.covers.integers import Indexes, Integers, fractions, total
from edgecover.covers.matching import FractionalMatching, heaviest_fractional, heaviest_whole
from edgecover.covers.network import Network, Player
from edgecover.covers.results import fractional_cost
from edgecover.covers.rounding import round_off
from edgecover.covers.savings import savings_of
from edgecover.errors import certify
from edgecover.progress import report


class Solver:
    """With `any_will_do` a small network is quicker, but may get another of several optima."""

    def __init__(self, network: Network, any_will_do: bool = False) -> None:
        self.network, self._any_will_do = network, any_will_do

    @cached_property
    def matching(self) -> FractionalMatching:
        report("Finding the fractional cover")
        return heaviest_fractional(savings_of(self.network), self._any_will_do)

    @property
    def doubled(self) -> DoubledCover:
        return doubled_cover(self.network, self.matching)

    @cached_property
    def halves(self) -> Integers:
        """Twice an optimal x on each edge, in Lemma 3's form."""
        rounded = round_off(self.network, self.doubled.fold())
        certify_fractional(self.network, rounded, self._quarters)
        return rounded

    @cached_property
    def fractional_cost(self) -> Fraction:
        return fractional_cost(self.network, self.halves)

    def dual(self) -> list[Fraction]:
        """An optimal y, in the order of the players."""
        certify_fractional(self.network, self.halves, self._quarters)
        return fractions(self._quarters, 4 * self.network.scale)

    @cached_property
    def cover_edges(self) -> Indexes:
        if not (self.halves == 1).any():
            return np.flatnonzero(self.halves)
        report("Finding the cheapest cover")
        everyone = np.arange(len(self.network.players))
        return _cover_from(self.network, everyone, heaviest_whole(self.matching))

    @cached_property
    def cover_cost(self) -> Fraction:
        return self.network.cost(self.cover_edges)

    @property
    def _quarters(self) -> Integers:
        quarters: Integers = 4 * self.network.cheapest - self.matching.quarters
        return quarters


def coalition_edges(
    network: Network, coalition: Iterable[Player], any_will_do: bool = False
) -> Indexes:
    """A cheapest set of edges that touches every member."""
    members = network.members(coalition)
    price = np.zeros_like(network.cheapest)  # at no price, an outsider saves nothing by pairing up
    price[members] = network.cheapest[members]
    matched = heaviest_whole(heaviest_fractional(savings_of(network, price), any_will_do))
    return _cover_from(network, np.array(members, dtype=np.intp), matched)


def _cover_from(network: Network, members: Indexes, matched: Indexes) -> Indexes:
    """A heaviest matching's edges, and the cheapest edge of each member it leaves out."""
    halves = np.zeros(len(network.u), dtype=np.int64)
    halves[matched] = 2
    alone = members[loads(network, halves)[members] == 0]
    halves[network.cheapest_edge[alone]] = 2
    halves = round_off(network, halves)
    edges = np.flatnonzero(halves)
    optimum = total(network.weight[matched]) + total(network.cheapest[alone])
    certify(loads(network, halves)[members].all(), "the edges touch every member")
    certify(total(network.weight[edges]) == optimum, "the cover costs what the matching proves")
    return edges
