"""New weights from 1 to 9 for a graph, which make its core empty or not, as is wanted.

Blind draws would almost never empty the core of a long cycle. So weights that surely give the
wanted answer are drawn first, and then blurred for as long as the exact answer stays.
"""

from collections import deque
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from itertools import islice

from edgecover.covers.network import network_of_edges
from edgecover.covers.solver import Solver
from edgecover.drawing.model import Drawing, Edge
from edgecover.gap.odd_cycles import edges_round
from edgecover.questions.chance import Chance

_Weights = dict[frozenset[str], int]
_Cycle = tuple[str, ...]

_DEAREST = 9
_BLURS = (3, 2, 2, 1, 1)  # quarters of the weights that each try draws blindly
_MOST_PATHS = 50_000
_MOST_CYCLES = 8


def reweighted(drawing: Drawing, is_empty: bool, chance: Chance) -> Drawing:
    """An empty core takes a graph that `can_be_emptied`."""
    sure = _emptying(drawing, chance) if is_empty else _cheap_stars(drawing, chance)
    for quarters in _BLURS:
        blurred = {
            edge.ends: chance.between(1, _DEAREST)
            for edge in drawing.edges
            if chance.between(1, 4) <= quarters
        }
        variant = _with_weights(drawing, sure | blurred)
        if core_is_empty(variant) == is_empty:
            return variant
    return _with_weights(drawing, sure)


def core_is_empty(drawing: Drawing) -> bool:
    solver = Solver(network_of_edges(drawing.names, drawing.edges), any_will_do=True)
    return solver.fractional_cost < solver.cover_cost


def can_be_emptied(drawing: Drawing) -> bool:
    return bool(_removable_odd_cycles(drawing))


def _with_weights(drawing: Drawing, weights: _Weights) -> Drawing:
    edges = (Edge(edge.u, edge.v, str(weights[edge.ends])) for edge in drawing.edges)
    return replace(drawing, edges=tuple(edges))


def _emptying(drawing: Drawing, chance: Chance) -> _Weights:
    """An odd cycle of equal weights, from which no other edge is worth buying."""
    cycle = chance.pick(_removable_odd_cycles(drawing))
    on_cycle, outside = chance.between(2, 4), 3
    least = {0: 1, 1: on_cycle + outside, 2: 2 * on_cycle}  # by the ends that lie on the cycle
    weights = {}
    for edge in drawing.edges:
        ends = len(edge.ends.intersection(cycle))
        weights[edge.ends] = chance.between(least[ends], _DEAREST if ends else outside)
    return weights | dict.fromkeys(map(frozenset, edges_round(cycle)), on_cycle)


def _cheap_stars(drawing: Drawing, chance: Chance) -> _Weights:
    """A cover of stars whose leaves can pay for it without overcharging any other edge."""
    cover = chance.shuffled(drawing.edges)
    degree = {name: sum(name in edge.ends for edge in cover) for name in drawing.names}
    shares, weights = dict.fromkeys(drawing.names, 0), {}
    for u, v, _ in cover:
        if degree[u] > 1 and degree[v] > 1:
            degree[u], degree[v] = degree[u] - 1, degree[v] - 1
        else:
            leaf = u if degree[u] == 1 else v
            shares[leaf] = weights[frozenset((u, v))] = chance.between(1, _DEAREST // 2)
    for edge in drawing.edges:
        if edge.ends not in weights:
            weights[edge.ends] = chance.between(max(1, shares[edge.u] + shares[edge.v]), _DEAREST)
    return weights


@lru_cache(maxsize=256)
def _removable_odd_cycles(drawing: Drawing) -> tuple[_Cycle, ...]:
    """A few of the shortest without which no player is left with no edge.

    `gap/` finds one faster, but which one it finds may change between releases.
    """
    graph = drawing.graph()
    neighbours = {name: list(graph[name]) for name in drawing.names if graph[name]}

    def is_removable_odd_cycle(path: _Cycle) -> bool:
        is_odd_cycle = len(path) % 2 == 1 and path[0] in neighbours[path[-1]]
        if not is_odd_cycle or path[1] > path[-1]:  # the other way round counts
            return False
        others = (near for name, near in neighbours.items() if name not in path)
        return not any(set(near) <= set(path) for near in others)

    paths = islice(_paths(neighbours), _MOST_PATHS)
    return tuple(islice(filter(is_removable_odd_cycle, paths), _MOST_CYCLES))


def _paths(neighbours: dict[str, list[str]]) -> Iterator[_Cycle]:
    """Shortest first, each starting at its least name."""
    waiting = deque[_Cycle]((name,) for name in neighbours)
    while waiting:
        path = waiting.popleft()
        for name in neighbours[path[-1]]:
            if name > path[0] and name not in path:
                waiting.append((*path, name))
                yield waiting[-1]
