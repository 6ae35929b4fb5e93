"""All optimal stable allocations, as the potentials of one digraph.

Player v has a node at height a_v and a mirror node at height −a_v, and the root is at 0. Then
a_v ≤ μ(v) and a_u + a_v ≤ w each bound a difference of heights, which is what an arc does. Each
bound has two arcs, mirror images of each other. Nodes that no optimum can move apart are merged.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from heapq import heappop, heappush

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from edgecover.covers.blossoms import EXPOSED
from edgecover.covers.integers import Indexes
from edgecover.covers.matching import FractionalMatching
from edgecover.covers.solver import Solver

Flags = NDArray[np.bool_]

ROOT = 0


@dataclass(frozen=True, eq=False)
class Digraph:
    """Heights p are allowed when p[head] − p[tail] ≤ length on each arc. No length is negative."""

    tail: list[int]
    head: list[int]
    length: list[int]

    @cached_property
    def leaving(self) -> list[list[int]]:
        """The arcs by their tails, without loops."""
        leaving: list[list[int]] = [[] for _ in range(max(self.tail + self.head) + 1)]
        for arc, (tail, head) in enumerate(zip(self.tail, self.head, strict=True)):
            if tail != head:
                leaving[tail].append(arc)
        return leaving

    def shortest_paths(self, source: int) -> Iterator[tuple[int, int, int]]:
        """(distance, node, last arc), nearest first, by paths that do not pass through the root."""
        reached = set()
        heap = [(0, source, -1)]
        while heap:
            distance, node, _ = nearest = heappop(heap)
            if node in reached:
                continue
            reached.add(node)
            yield nearest
            for arc in self.leaving[node]:
                if (head := self.head[arc]) != ROOT and head not in reached:
                    heappush(heap, (distance + self.length[arc], head, arc))


@dataclass(frozen=True, eq=False)
class OptimalFace:
    """Heights are measured from the allocation `start`, in units of 1 / scale."""

    start: list[Fraction]
    scale: int
    graph: Digraph
    nodes: list[tuple[int, int]]  # each player's node and mirror node
    coalitions: list[tuple[int, ...]]  # coalition k gives arc k, and its mirror in the second half

    @cached_property
    def mirror(self) -> list[int]:
        """Each node's mirror image."""
        images = [ROOT] * len(self.graph.leaving)
        for node, image in self.nodes:
            images[node], images[image] = image, node
        return images

    def always_tight(self) -> list[int]:
        """The coalitions that pay their full cost in every optimum."""
        graph, arcs = self.graph, range(len(self.coalitions))
        return [k for k in arcs if graph.tail[k] == graph.head[k] and not graph.length[k]]

    def shares(self, heights: list[int], denominator: int) -> list[Fraction]:
        return [
            share + Fraction(heights[node] - heights[mirror], 2 * denominator * self.scale)
            for share, (node, mirror) in zip(self.start, self.nodes, strict=True)
        ]


def optimal_face(solver: Solver) -> OptimalFace:
    start, matching = solver.dual(), solver.matching
    savings, size = matching.savings, len(start)
    players, root = np.arange(size), np.full(size, 2 * size)
    tails = np.concatenate([root, savings.u + size, players + size, savings.v + size])
    heads = np.concatenate([players, savings.v, root, savings.u])
    z = matching.quarters
    slack = np.tile(np.concatenate([z, z[savings.u] + z[savings.v] - 4 * savings.amount]), 2)

    node = _merged_nodes(tails, heads, slack == 0, np.tile(_held_by_slackness(matching), 2), size)
    return OptimalFace(
        start,
        4 * solver.network.scale,
        Digraph(node[tails].tolist(), node[heads].tolist(), slack.tolist()),
        list(zip(node[:size].tolist(), node[size:-1].tolist(), strict=True)),
        [*zip(range(size)), *zip(savings.u.tolist(), savings.v.tolist(), strict=True)],
    )


def _held_by_slackness(matching: FractionalMatching) -> Flags:
    """The vertices and edges that complementary slackness holds at their bounds."""
    successor, u, v = matching.successor, matching.savings.u, matching.savings.v
    spare = (successor == EXPOSED) | ~np.isin(np.arange(len(successor)), successor)
    return np.concatenate([spare, (successor[u] == v) | (successor[v] == u)])


def _merged_nodes(tails: Indexes, heads: Indexes, tight: Flags, held: Flags, size: int) -> Indexes:
    """Number the nodes so that those on a cycle of tight arcs are one. Held arcs go both ways."""
    ends = np.r_[tails[tight], heads[held]], np.r_[heads[tight], tails[held]]
    arcs = coo_array((np.ones(len(ends[0])), ends), shape=(2 * size + 1,) * 2)
    label = connected_components(arcs, connection="strong")[1] + 1
    # A node that is merged with its mirror cannot move, just like the root.
    still = np.r_[np.tile(label[:size] == label[size:-1], 2), True]
    label[np.isin(label, label[still])] = ROOT
    return np.unique(label, return_inverse=True)[1]
