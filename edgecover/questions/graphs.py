"""Weights for generated graphs, and the odd cycles that decide how hard a graph is."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from itertools import combinations

import networkx as nx

from edgecover.drawing.model import Drawing, Edge
from edgecover.questions.chance import Chance
from edgecover.questions.lattice import shapes

_WEIGHTS = {1: (1, 6), 2: (2, 8), 3: (3, 9)}
_WEIGHTINGS = 3  # per shape, since shapes are slower to make than weights

Cycle = frozenset[str]


def weighted_graphs(level: int, chance: Chance) -> Iterator[Drawing]:
    for shape in shapes(level, chance):
        for _ in range(_WEIGHTINGS):
            yield _weighted(shape, lambda _: chance.between(*_WEIGHTS[level]))


def cheap_cycle_graphs(among: Iterable[Drawing], length: int, chance: Chance) -> Iterator[Drawing]:
    """Near-equal weights round a cycle and dearer ways out of it, which often empty the core."""
    for shape in among:
        if found := cycles(shape, length):
            for _ in range(_WEIGHTINGS):
                yield _with_cheap_cycle(shape, chance.pick(found), chance)


def cycles(drawing: Drawing, length: int) -> list[Cycle]:
    found = nx.simple_cycles(drawing.graph(), length_bound=length)
    return sorted({frozenset(cycle) for cycle in found if len(cycle) == length}, key=sorted)


def stranded(drawing: Drawing, cycle: Cycle) -> list[str]:
    """The vertices that have no edge once the cycle's vertices are removed."""
    linked = {end for edge in drawing.edges if not edge.ends & cycle for end in edge.ends}
    return [name for name in drawing.names if name not in cycle and name not in linked]


def trap_triangles(drawing: Drawing) -> list[Cycle]:
    """The triangles that cannot empty the core, since removing one strands a vertex."""
    graph = drawing.graph()
    found = set()
    for victim in (name for name in graph if graph.degree[name] <= 3):
        corner = next(iter(graph[victim]))
        for u, v in combinations(set(graph[corner]) - {victim}, 2):
            if graph.has_edge(u, v) and set(graph[victim]) <= {corner, u, v}:
                found.add(frozenset((corner, u, v)))
    return sorted(found, key=sorted)


def _with_cheap_cycle(shape: Drawing, cycle: Cycle, chance: Chance) -> Drawing:
    low = chance.between(2, 4)
    by_ends_on_cycle = [(1, 6), (low + 1, low + 5), (low, low + 2)]
    return _weighted(shape, lambda edge: chance.between(*by_ends_on_cycle[len(edge.ends & cycle)]))


def _weighted(shape: Drawing, weight_of: Callable[[Edge], int]) -> Drawing:
    return replace(shape, edges=tuple(e._replace(weight=str(weight_of(e))) for e in shape.edges))
