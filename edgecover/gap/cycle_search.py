"""Best-first searches, one per edge, for an odd cycle through it that strands no vertex.

Only cycles without chords are tried. A chord would cut off a shorter odd cycle and leave a path of
at least two vertices, which keep each other company, so that cycle would strand nobody either.
"""

from collections.abc import Iterable
from heapq import heappop, heappush
from itertools import chain, count

import numpy as np

from edgecover.covers.integers import Indexes
from edgecover.covers.network import Network
from edgecover.gap.odd_cycles import from_lowest

_Path = tuple[int, ...]
_Queue = list[tuple[int, int, _Path]]  # (least length of a cycle along the path, −its size, path)

# What the interpreter's own steps cost, in looks at an edge.
_PER_PATH = 100
_PER_VERTEX = 8


class CycleSearch:
    """An edge is *live* until the best cycle through it is known not to beat `best`."""

    def __init__(self, network: Network, live_u: Indexes, live_v: Indexes) -> None:
        size = len(network.players)
        self._neighbours = _neighbour_sets(size, network.u, network.v)
        self._live = _neighbour_sets(size, live_u, live_v)
        self._queues: dict[tuple[int, int], _Queue] = {}
        self.best: list[int] | None = None
        self.length_to_beat = size + 1
        self.work = 0

    def live_edges(self) -> tuple[Indexes, Indexes]:
        u = np.repeat(np.arange(len(self._live)), list(map(len, self._live)))
        v = np.fromiter(chain.from_iterable(self._live), np.intp, len(u))
        return u[u < v], v[u < v]

    def advance(self, edge: tuple[int, int], until: int) -> bool:
        """Go on with the edge's search until `work` has grown to `until`. True once it is over."""
        u, v = edge
        if v not in self._live[u]:
            return True
        queue = self._queues.setdefault(edge, [(3, -2, edge)])
        while queue and queue[0][0] < self.length_to_beat:
            if self.work >= until:
                return False
            bound, _, path = heappop(queue)
            for length, longer in self._extensions(path):
                self.work += _PER_PATH // 2 + len(longer)
                heappush(queue, (max(bound, length), -len(longer), longer))
        del self._queues[edge]
        self._live[u].remove(v)
        self._live[v].remove(u)
        return True

    def _extensions(self, path: _Path) -> list[tuple[int, _Path]]:
        """The path with one more vertex, each with a bound. Keeps the path if it closes well."""
        self.work += _PER_PATH
        stranded, closed = self._consequences(path)
        if len(path) > 2 and path[0] in self._neighbours[path[-1]]:
            if len(path) % 2 and not stranded:
                self._keep(path)
            return []
        first, last = (self._live[end] - closed for end in (path[0], path[-1]))
        if stranded:
            # Only both ends at once can still take a stranded vertex in, which closes the cycle.
            if len(path) % 2 == 0 and len(stranded) == 1 and stranded <= first & last:
                return [(len(path) + 1, (*path, *stranded))]
            return []
        if len(first) < len(last):
            path, first, last = path[::-1], last, first
        length, nearest = self._way_back(len(path), first, last, closed)
        if not nearest:
            return []
        return [(length + 2 * (step not in nearest), (*path, step)) for step in last]

    def _keep(self, cycle: _Path) -> None:
        if len(cycle) < self.length_to_beat:
            self.best, self.length_to_beat = from_lowest(list(cycle)), len(cycle)

    def _consequences(self, path: _Path) -> tuple[set[int], set[int]]:
        """The vertices that the path strands, and those that it can no longer visit."""
        on_path = set(path)
        stranded, closed = set(), on_path | self._reach(self._neighbours, path[1:-1])
        beside = (closed | self._reach(self._neighbours, (path[0], path[-1]))) - on_path
        self.work += _PER_VERTEX * len(beside)
        for vertex in beside:
            around = self._neighbours[vertex]
            if len(around) > len(path) + 1:
                continue
            self.work += len(around)
            ways_out = around - on_path
            if not ways_out:
                stranded.add(vertex)
            elif len(ways_out) == 1 and self._live[vertex].isdisjoint((path[0], path[-1])):
                closed |= ways_out  # the vertex cannot join the cycle, so it needs this neighbour
        return stranded, closed

    def _way_back(
        self, size: int, first: set[int], last: set[int], closed: set[int]
    ) -> tuple[int, set[int]]:
        """The least odd length to which a walk from `first` to `last` completes a path of `size`.

        Also the vertices of `last` at which such a walk ends: none, if it cannot beat `best`.
        """
        frontier = first
        seen: tuple[set[int], set[int]] = (set(), set())
        for length in count(size + 1):
            if length >= self.length_to_beat or not frontier or not last:
                break
            if length % 2 and (nearest := frontier & last):
                return length, nearest
            seen[length % 2].update(frontier)
            frontier = self._reach(self._live, frontier) - closed - seen[1 - length % 2]
        return length, set()

    def _reach(self, neighbours: list[set[int]], vertices: Iterable[int]) -> set[int]:
        rows = [neighbours[vertex] for vertex in vertices]
        self.work += _PER_VERTEX * (len(rows) + 3) + sum(map(len, rows))
        return set().union(*rows)


def _neighbour_sets(size: int, u: Indexes, v: Indexes) -> list[set[int]]:
    around: list[set[int]] = [set() for _ in range(size)]
    for a, b in zip(u.tolist(), v.tolist(), strict=True):
        around[a].add(b)
        around[b].add(a)
    return around
