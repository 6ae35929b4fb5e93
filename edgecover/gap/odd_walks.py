"""Breadth-first searches for a short odd closed walk through given vertices."""

from itertools import count

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import breadth_first_order

from edgecover.covers.integers import Indexes

BATCH = 64  # searches that share one machine word


def adjacency(size: int, u: Indexes, v: Indexes) -> csr_array:
    ends = (np.r_[u, v].astype(np.int32), np.r_[v, u].astype(np.int32))
    return csr_array((np.ones(2 * len(u)), ends), shape=(size, size))


class OddWalks:
    def __init__(self, size: int, u: Indexes, v: Indexes) -> None:
        self._size = size
        # In the doubled graph, a path from one copy of a vertex to the other is an odd closed walk.
        self._doubled = adjacency(2 * size, np.r_[u, v], np.r_[v, u] + size)
        self._first = self._doubled.indptr[: size + 1].astype(np.intp)
        self._degree = np.diff(self._first)
        self._neighbours = self._doubled.indices[: self._first[-1]].astype(np.intp) - size

    def through(self, source: int) -> list[int]:
        """A shortest odd closed walk through `source`. Empty if there is none."""
        before = breadth_first_order(self._doubled, source)[1]
        walk, at = [], source + self._size
        while before.item(at) >= 0:
            walk.append(at % self._size)
            at = before.item(at)
        return walk

    def best_source(self, sources: Indexes, shorter_than: int) -> int | None:
        """Which of up to BATCH vertices has the shortest odd closed walk, if any is that short.

        Each search owns one bit. It has closed a walk when an edge joins two ends of its frontier.
        """
        frontier = np.zeros(self._size, dtype=np.uint64)
        frontier[sources] = np.uint64(1) << np.arange(len(sources), dtype=np.uint64)
        unseen = ~frontier
        for length in count(1, 2):
            active = np.flatnonzero(frontier != 0)
            if length >= shorter_than or not len(active):
                break
            reached = self._spread(active, frontier[active])
            if closed := int(np.bitwise_or.reduce(reached[active] & frontier[active])):
                return int(sources[(closed & -closed).bit_length() - 1])
            frontier = reached & unseen
            unseen ^= frontier
        return None

    def _spread(self, active: Indexes, bits: np.ndarray) -> np.ndarray:
        """For each vertex, the union of the bits of its active neighbours."""
        degree = self._degree[active]
        stops = np.cumsum(degree)
        arcs = np.repeat(self._first[active + 1] - stops, degree) + np.arange(stops[-1])
        reached = np.zeros(self._size, dtype=np.uint64)
        np.bitwise_or.at(reached, self._neighbours[arcs], np.repeat(bits, degree))
        return reached
