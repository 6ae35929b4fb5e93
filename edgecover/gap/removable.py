"""ℓ*: the shortest *removable* odd cycle, one whose removal strands no vertex.

No polynomial method is known to us. Each edge gets a search for the best such cycle through it, and
is struck out when that ends. The shortest odd cycle of the edges that remain bounds ℓ* from below.
The searches take turns, so the edges that fail quickly go first and make the others easy.
"""

from collections import deque
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from edgecover.covers.integers import Indexes
from edgecover.covers.network import Network
from edgecover.gap.cycle_search import CycleSearch
from edgecover.gap.odd_cycles import edges_round, shortest_odd_cycle_among

BUDGET = 40_000_000
"""In units of work, each about one look at one edge: a few seconds in all."""

_TURN = 2_000
_ROUND_BASE = 30_000
_ROUND_PER_EDGE = 20


class Removable(NamedTuple):
    cycle: list[int] | None  # the shortest that was found
    at_least: int | None  # a proven bound on ℓ*; None when no cycle is removable


def stranded_by(network: Network, cycle: Sequence[int]) -> list[int]:
    """The players off the cycle whose neighbours are all on it."""
    safe = np.zeros(len(network.players), dtype=bool)
    safe[list(cycle)] = True
    clear = ~(safe[network.u] | safe[network.v])
    safe[network.u[clear]] = safe[network.v[clear]] = True
    return list(np.flatnonzero(~safe).tolist())


def shortest_removable(network: Network, shortest: list[int] | None, budget: int) -> Removable:
    """`shortest` is a shortest odd cycle of the network."""
    size = len(network.players)
    if shortest is None or not stranded_by(network, shortest):
        return _settled(shortest)
    u, v = _away_from_pendants(network)
    search = CycleSearch(network, u, v)
    waiting = deque(zip(u.tolist(), v.tolist(), strict=True))
    round_cost = _ROUND_BASE + _ROUND_PER_EDGE * (size + len(u))
    while True:
        cycle = shortest_odd_cycle_among(size, *search.live_edges())
        search.work += round_cost
        if cycle is None or len(cycle) >= search.length_to_beat:
            return _settled(search.best)
        if not stranded_by(network, cycle):
            return _settled(cycle)
        if search.work >= budget:
            return Removable(search.best, len(cycle))
        for edges in (_edges_of(network, cycle), waiting):
            _take_turns(search, edges, min(budget, search.work + round_cost), len(cycle))


def _settled(cycle: list[int] | None) -> Removable:
    return Removable(cycle, len(cycle) if cycle else None)


def _away_from_pendants(network: Network) -> tuple[Indexes, Indexes]:
    """A vertex with one edge is on no cycle, so its neighbour must stay off the cycle too."""
    u, v = network.u, network.v
    pendant = np.bincount(np.r_[u, v]) == 1
    barred = pendant.copy()
    barred[u[pendant[v]]] = barred[v[pendant[u]]] = True
    kept = ~(barred[u] | barred[v])
    return u[kept], v[kept]


def _edges_of(network: Network, cycle: list[int]) -> deque[tuple[int, int]]:
    """Those beside a stranded vertex come first, as their searches tend to end soonest."""
    stranded = stranded_by(network, cycle)
    beside = {
        *network.u[np.isin(network.v, stranded)].tolist(),
        *network.v[np.isin(network.u, stranded)].tolist(),
    }
    edges = ((min(ends), max(ends)) for ends in edges_round(cycle))
    return deque(sorted(edges, key=lambda ends: -len(beside.intersection(ends))))


def _take_turns(
    search: CycleSearch, edges: deque[tuple[int, int]], until: int, at_least: int
) -> None:
    while edges and search.work < until and search.length_to_beat > at_least:
        edge = edges.popleft()
        if not search.advance(edge, search.work + _TURN):
            edges.append(edge)
