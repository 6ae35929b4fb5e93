"""The shortest odd cycle, or the two-colouring that proves there is none.

A search from every vertex would take O(VE). But every odd cycle has a *flat* edge, whose ends are
equally far from a root, so only one end of each flat edge needs a search.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import TypeVar

import numpy as np
from scipy.sparse.csgraph import connected_components, dijkstra

from edgecover.covers.integers import Indexes
from edgecover.covers.network import Network
from edgecover.gap.odd_walks import BATCH, OddWalks, adjacency

_LONG_CYCLE = 800  # from this length on, separate searches beat a batch that goes level by level
_WORTH_A_CUT = 8

_Vertex = TypeVar("_Vertex")


def two_colouring(network: Network) -> list[int] | None:
    """0 or 1 for each player, different at the ends of every edge. None if that cannot be done."""
    colour = _levels(len(network.players), network.u, network.v) % 2
    return None if (colour[network.u] == colour[network.v]).any() else list(colour.tolist())


def shortest_odd_cycle(network: Network) -> list[int] | None:
    """The players' numbers in order round the cycle. None on a bipartite graph."""
    return shortest_odd_cycle_among(len(network.players), network.u, network.v)


def odd_girth(network: Network) -> int | None:
    return len(shortest_odd_cycle(network) or ()) or None


def shortest_odd_cycle_among(size: int, u: Indexes, v: Indexes) -> list[int] | None:
    """The same for any edges u[e]v[e] between vertices numbered below `size`."""
    best = None
    while best is None or len(best) > 3:
        level = _levels(size, u, v)
        sources = _ends_of_flat_edges(level, u, v)
        if not len(sources):
            break
        walks = OddWalks(size, u, v)
        best = _shortest_through(walks, sources[:1], best)
        cut = _thin_level(level, u, v, sources)
        if cut is None:
            return from_lowest(_shortest_through(walks, sources[1:], best))
        # The levels before the cut have no flat edge, so an odd cycle that enters them crosses it.
        beyond = (level[u] > cut) & (level[v] > cut)
        best = _shortest_through(walks, np.flatnonzero(level == cut), best)
        u, v = u[beyond], v[beyond]
    return best and from_lowest(best)


def edges_round(cycle: Sequence[_Vertex]) -> list[tuple[_Vertex, _Vertex]]:
    return list(pairwise([*cycle, cycle[0]]))


def from_lowest(cycle: list[int]) -> list[int]:
    """The same cycle, read from its lowest vertex towards the lower neighbour."""
    at = cycle.index(min(cycle))
    rest = cycle[at + 1 :] + cycle[:at]
    return [cycle[at], *min(rest, rest[::-1])]


def _levels(size: int, u: Indexes, v: Indexes) -> Indexes:
    """Each vertex's distance from the first vertex of its component."""
    graph = adjacency(size, u, v)
    roots = np.unique(connected_components(graph, connection="strong")[1], return_index=True)[1]
    levels: Indexes = dijkstra(graph, indices=roots, min_only=True).astype(np.intp)
    return levels


def _ends_of_flat_edges(level: Indexes, u: Indexes, v: Indexes) -> Indexes:
    """The end of each flat edge that has more of them, nearest the root first."""
    flat = level[u] == level[v]
    u, v = u[flat], v[flat]
    degree = np.bincount(np.r_[u, v], minlength=len(level))
    ends = np.unique(np.where(degree[v] > degree[u], v, u))
    return ends[np.argsort(level[ends], kind="stable")]


def _thin_level(level: Indexes, u: Indexes, v: Indexes, sources: Indexes) -> int | None:
    """A level that cuts off a good part of the graph with far fewer vertices than `sources`."""
    widths = np.bincount(level[np.unique(np.r_[u, v])])
    enclosed = np.cumsum(widths)
    first = max(1, int(np.searchsorted(enclosed, enclosed[-1] // _WORTH_A_CUT)))
    candidates = widths[first : level[sources[0]] + 1]
    if not len(candidates) or candidates.min() * _WORTH_A_CUT > len(sources):
        return None
    return first + int(candidates.argmin())


def _shortest_through(walks: OddWalks, sources: Indexes, best: list[int] | None) -> list[int]:
    """The shortest of `best` and the odd closed walks through `sources`.

    A walk may repeat vertices, but the shortest one in the whole graph cannot.
    """
    best = best or walks.through(int(sources[0]))
    done = 0
    while done < len(sources) and len(best) > 3:
        if len(best) >= _LONG_CYCLE:
            source: int | None = int(sources[done])
            done += 1
        else:
            source = walks.best_source(sources[done : done + BATCH], len(best))
            done += BATCH
        if source is not None:
            best = min(best, walks.through(source) or best, key=len)
    return best
