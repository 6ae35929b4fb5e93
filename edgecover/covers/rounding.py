"""Lemma 3: round a half-integral optimum, at no cost, to odd cycles and stars.

`halves` is twice x. Both directions along each trail keep every vertex covered, so at an optimum
neither changes the cost.
"""

from collections import defaultdict
from collections.abc import Iterator
from enum import Enum
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from edgecover.covers.certificates import loads
from edgecover.covers.integers import Integers
from edgecover.covers.network import Network

_HalfEdges = dict[int, dict[int, int]]  # vertex -> neighbour -> the ½-edge between them


class MoveKind(Enum):
    PATH = "path"
    EVEN_TOUR = "even tour"
    ODD_TOUR = "odd tour"
    DROP = "drop"


class Move(NamedTuple):
    """Edge i joins vertices i and i + 1 of the trail, and changes by changes[i] halves."""

    kind: MoveKind
    trail: list[int]
    edges: list[int]
    changes: list[int]


def rounding_moves(network: Network, halves: Integers) -> Iterator[Move]:
    """Round `halves` in place, yielding each move just after it is made."""
    around = _half_edges(network, halves)
    yield from _paths(around, halves)
    yield from _tours(around, halves, loads(network, halves).tolist())
    yield from _drops(network, halves)


def round_off(network: Network, halves: Integers) -> Integers:
    rounded = halves.copy()
    for _ in rounding_moves(network, rounded):
        pass
    return rounded


def odd_cycles(network: Network, rounded: Integers) -> list[list[int]]:
    around = _half_edges(network, rounded)
    return [_euler_tour(around, start)[0][:0:-1] for start in sorted(around) if around[start]]


def _half_edges(network: Network, halves: Integers) -> _HalfEdges:
    around: _HalfEdges = defaultdict(dict)
    edges = np.flatnonzero(halves == 1)
    for edge, u, v in np.column_stack([edges, network.u[edges], network.v[edges]]).tolist():
        around[u][v] = around[v][u] = edge
    return around


def _alternate(kind: MoveKind, trail: list[int], edges: list[int], halves: Integers) -> Move:
    changes = [1 if step % 2 else -1 for step in range(len(edges))]
    halves[edges] += changes
    return Move(kind, trail, edges, changes)


def _paths(around: _HalfEdges, halves: Integers) -> Iterator[Move]:
    """A vertex with an odd number of ½-edges has a load of at least 3/2, so it can spare one."""
    for start in around:
        if len(around[start]) % 2:
            path = _to_next_odd_vertex(around, start)
            edges = []
            for a, b in pairwise(path):
                edges.append(around[a].pop(b))
                del around[b][a]
            yield _alternate(MoveKind.PATH, path, edges, halves)


def _to_next_odd_vertex(around: _HalfEdges, start: int) -> list[int]:
    # Depth first, so that a hub's many neighbours are not listed again for every path.
    path, untried, seen = [start], [iter(around[start])], {start}
    while len(path) == 1 or len(around[path[-1]]) % 2 == 0:
        step = next((vertex for vertex in untried[-1] if vertex not in seen), None)
        if step is None:
            path.pop()
            untried.pop()
        else:
            seen.add(step)
            path.append(step)
            untried.append(iter(around[step]))
    return path


def _tours(around: _HalfEdges, halves: Integers, load: list[int]) -> Iterator[Move]:
    for start in around:
        if not around[start]:
            continue
        tour, edges = _euler_tour(around, start)
        if len(edges) % 2 == 0:
            yield _alternate(MoveKind.EVEN_TOUR, tour, edges, halves)
            continue
        # An odd tour takes two halves from its first vertex, which needs a load of 2.
        at = next((place for place, vertex in enumerate(tour) if load[vertex] >= 4), None)
        if at is not None:
            tour, edges = tour[at:] + tour[1 : at + 1], edges[at:] + edges[:at]
            yield _alternate(MoveKind.ODD_TOUR, tour, edges, halves)


def _euler_tour(around: _HalfEdges, start: int) -> tuple[list[int], list[int]]:
    """Hierholzer's closed trail through a whole component, whose edges leave `around`."""
    tour, edges, stack = [], [], [(start, -1)]
    while stack:
        vertex = stack[-1][0]
        if around[vertex]:
            neighbour = next(iter(around[vertex]))
            stack.append((neighbour, around[vertex].pop(neighbour)))
            del around[neighbour][vertex]
        else:
            tour.append(vertex)
            edges.append(stack.pop()[1])
    return tour, edges[:-1]


def _drops(network: Network, halves: Integers) -> Iterator[Move]:
    """Drop each 1-edge whose ends are both covered without it. Its weight is 0."""
    load = loads(network, halves)
    spare = (halves == 2) & (load[network.u] >= 4) & (load[network.v] >= 4)
    for edge in np.flatnonzero(spare).tolist():
        ends = [int(network.u[edge]), int(network.v[edge])]
        if load[ends].min() >= 4:
            load[ends] -= 2
            halves[edge] = 0
            yield Move(MoveKind.DROP, ends, [edge], [-2])
