"""Exact checks. A feasible primal and a feasible dual of equal value prove each other optimal."""

from bisect import bisect_right
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from edgecover.covers.blossoms import EXPOSED
from edgecover.covers.integers import Indexes, Integers, total
from edgecover.covers.network import Network
from edgecover.errors import certify


class OddSet(NamedTuple):
    """The vertices `order[start:stop]` of a matching's certificate, and their dual value."""

    start: int
    stop: int
    dual: int


class Matching(NamedTuple):
    mate: Indexes
    dual: Integers
    order: Sequence[int] = ()
    odd_sets: Sequence[OddSet] = ()  # by start, each before the sets inside it


def certify_matching(u: Indexes, v: Indexes, weight: Integers, matching: Matching) -> None:
    """Edmonds' dual: z(u) + z(v) + the odd sets that hold both ≥ w(uv), for every edge."""
    mate, dual, order, odd_sets = matching
    matched = (mate[u] == v) & (mate[v] == u)
    certify(2 * matched.sum() == (mate != EXPOSED).sum(), "the pairs form a matching")
    certify(
        (dual >= 0).all() and all(odd.dual >= 0 for odd in odd_sets),
        "the matching's dual is not negative",
    )
    shortfall = weight - dual[u] - dual[v]
    short = np.flatnonzero(shortfall > 0)
    place = np.full(len(mate), len(order))
    place[list(order)] = np.arange(len(order))
    spans = np.sort([place[u[short]], place[v[short]]], axis=0)
    held = _held_by_odd_sets(spans[0].tolist(), spans[1].tolist(), odd_sets)
    certify(
        all(have >= need for have, need in zip(held, shortfall[short].tolist(), strict=True)),
        "the matching's dual is feasible",
    )
    bound = total(dual) + sum(odd.dual * ((odd.stop - odd.start) // 2) for odd in odd_sets)
    certify(total(weight[matched]) == bound, "the matching weighs as much as its dual")


def _held_by_odd_sets(lows: list[int], highs: list[int], odd_sets: Sequence[OddSet]) -> list[int]:
    """For each span of places, the dual of the sets that hold it, in one sweep."""
    held = [0] * len(lows)
    waiting = list(reversed(odd_sets))
    around: list[OddSet] = []  # nested sets, each with the summed dual of itself and those outside

    def leave(place: int) -> None:
        while around and around[-1].stop <= place:
            around.pop()

    for span in sorted(range(len(highs)), key=highs.__getitem__):
        while waiting and waiting[-1].start <= highs[span]:
            odd = waiting.pop()
            leave(odd.start)
            if around:
                outer = around[-1]
                certify(outer.start <= odd.start and odd.stop <= outer.stop, "odd sets nest")
                odd = odd._replace(dual=odd.dual + outer.dual)
            around.append(odd)
        leave(highs[span])
        if depth := bisect_right(around, lows[span], key=lambda odd: odd.start):
            held[span] = around[depth - 1].dual
    return held


def loads(network: Network, halves: Integers) -> Integers:
    """Twice x(δ(v)) for every player v."""
    ends = np.concatenate([network.u, network.v])
    return np.bincount(ends, np.tile(halves, 2), len(network.players)).astype(np.int64)


def certify_fractional(network: Network, halves: Integers, quarters: Integers) -> None:
    """The cover x = halves / 2 against the allocation y = quarters / 4."""
    certify((halves >= 0).all() and (loads(network, halves) >= 2).all(), "x covers every vertex")
    paid = quarters[network.u] + quarters[network.v]
    certify((quarters >= 0).all() and (paid <= 4 * network.weight).all(), "y is feasible")
    used = np.flatnonzero(halves)
    certify(2 * total(network.weight[used] * halves[used]) == total(quarters), "w·x equals y(V)")
