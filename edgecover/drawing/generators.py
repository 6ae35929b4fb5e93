"""Standard graphs, each in its usual layout."""

import math
import random
from collections.abc import Callable, Sequence
from typing import NamedTuple

import networkx as nx

from edgecover.drawing.edits import fresh_names
from edgecover.drawing.layout import SPACING, place
from edgecover.drawing.model import Drawing, Edge, Point, Vertex

_Layout = dict[int, Point]
_Shape = tuple[nx.Graph, _Layout]


class Size(NamedTuple):
    label: str
    least: int
    most: int
    usual: int


class Family(NamedTuple):
    sizes: tuple[Size, ...]
    build: Callable[..., _Shape]  # takes a random generator, then the sizes


def generate(family: str, sizes: Sequence[int], random_weights: bool, seed: int) -> Drawing:
    chance = random.Random(seed)
    graph, spots = FAMILIES[family].build(chance, *sizes)
    names = dict(zip(graph, fresh_names(), strict=False))
    vertices = tuple(Vertex(names[vertex], spots.get(vertex)) for vertex in graph)
    edges = tuple(
        Edge(names[u], names[v], str(chance.randint(1, 9) if random_weights else 1))
        for u, v in graph.edges
    )
    return place(Drawing(vertices, edges))


def _ring(size: int, first: int = 0) -> _Layout:
    radius = max(1.2 * SPACING, SPACING * size / math.tau)
    turns = (math.tau * step / size for step in range(size))
    return {
        first + step: (round(radius * math.sin(turn)), round(-radius * math.cos(turn)))
        for step, turn in enumerate(turns)
    }


def _path(size: int) -> _Shape:
    """A long path snakes back and forth."""
    width = max(7, math.isqrt(2 * size))
    cells = (divmod(step, width) for step in range(size))
    return nx.path_graph(size), {
        step: (SPACING * (width - 1 - column if row % 2 else column), SPACING * row)
        for step, (row, column) in enumerate(cells)
    }


def _bipartite(top: int, bottom: int) -> _Shape:
    rows = ((0, top, 0), (top, bottom, 200 + 20 * max(top, bottom)))
    return nx.complete_bipartite_graph(top, bottom), {
        first + step: (round(1.3 * SPACING * (step - size / 2)), y)
        for first, size, y in rows
        for step in range(size)
    }


def _grid(rows: int, columns: int) -> _Shape:
    grid = nx.grid_2d_graph(rows, columns)
    spots: _Layout = {i: (SPACING * x, SPACING * y) for i, (y, x) in enumerate(grid)}
    return nx.convert_node_labels_to_integers(grid), spots


def _random(chance: random.Random, size: int, edges: int) -> _Shape:
    """A random tree, so that every vertex has an edge, and further edges up to the count."""
    graph = nx.empty_graph(size)
    graph.add_edges_from((chance.randrange(vertex), vertex) for vertex in range(1, size))
    spare = sorted(nx.non_edges(graph))
    graph.add_edges_from(chance.sample(spare, max(0, min(edges - size + 1, len(spare)))))
    return graph, {}


FAMILIES = {
    "Cycle": Family((Size("Vertices", 3, 400, 7),), lambda _, n: (nx.cycle_graph(n), _ring(n))),
    "Path": Family((Size("Vertices", 2, 400, 5),), lambda _, n: _path(n)),
    "Star": Family(
        (Size("Leaves", 1, 100, 5),), lambda _, n: (nx.star_graph(n), {0: (0, 0)} | _ring(n, 1))
    ),
    "Wheel": Family(
        (Size("Spokes", 3, 100, 6),),
        lambda _, n: (nx.wheel_graph(n + 1), {0: (0, 0)} | _ring(n, 1)),
    ),
    "Complete": Family(
        (Size("Vertices", 2, 60, 5),), lambda _, n: (nx.complete_graph(n), _ring(n))
    ),
    "Complete bipartite": Family(
        (Size("One side", 1, 40, 2), Size("Other side", 1, 40, 3)), lambda _, a, b: _bipartite(a, b)
    ),
    "Grid": Family(
        (Size("Rows", 1, 20, 3), Size("Columns", 2, 20, 4)), lambda _, a, b: _grid(a, b)
    ),
    "Random": Family((Size("Vertices", 2, 400, 9), Size("Edges", 1, 2500, 13)), _random),
}
