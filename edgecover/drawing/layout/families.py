"""Graphs that have a usual picture, known by their edges alone, and that picture.

Each function takes a connected graph on 0, 1, 2, … and gives a spot for each vertex, in any unit,
or None if the graph is not of its family. Where there is a choice, low numbers come first.
"""

import math
from collections.abc import Sequence

import networkx as nx
import numpy as np

from edgecover.drawing.layout.geometry import directions

Spots = dict[int, tuple[float, float]]

_LONGEST_ROW = 7  # of a path that is drawn straight
_MOST_MATCHED = 24  # vertices; the test of isomorphism is slow on larger cubic graphs
_MOST_LEAVES_IN_A_ROW = 16
_LEAST_ARC = 0.6  # between cousins, where a generation is 1 from the next


def usual_picture(graph: nx.Graph) -> Spots | None:
    families = (_path, _cycle, _hub, _complete, _tree, _grid, _two_rows, _prism, _petersen)
    return next(filter(None, (family(graph) for family in families)), None)


def ring(order: Sequence[int], radius: float = 1) -> Spots:
    """Clockwise from the top. A square stands on a side."""
    start = -3 * math.pi / 4 if len(order) == 4 else -math.pi / 2
    points = radius * directions(start + np.arange(len(order)) * math.tau / len(order))
    return {vertex: (x, y) for vertex, (x, y) in zip(order, points.tolist(), strict=True)}


def _degrees(graph: nx.Graph) -> set[int]:
    return {degree for _, degree in graph.degree}


def _along(graph: nx.Graph) -> list[int]:
    """The vertices of a path or a cycle, in order."""
    first = min(graph, key=lambda vertex: (graph.degree(vertex), vertex))
    return list(nx.dfs_preorder_nodes(graph, first, sort_neighbors=sorted))


def _path(graph: nx.Graph) -> Spots | None:
    """A long one snakes back and forth."""
    if max(_degrees(graph)) > 2 or graph.size() >= len(graph):
        return None
    width = max(_LONGEST_ROW, math.isqrt(2 * len(graph)))
    spots: Spots = {}
    for step, vertex in enumerate(_along(graph)):
        row, column = divmod(step, width)
        spots[vertex] = (width - 1 - column if row % 2 else column, row)
    return spots


def _cycle(graph: nx.Graph) -> Spots | None:
    return ring(_along(graph)) if _degrees(graph) == {2} else None


def _hub(graph: nx.Graph) -> Spots | None:
    """A star, a wheel or a windmill: one vertex in the middle, joined to all the others."""
    hub = max(graph, key=graph.degree)
    if graph.degree(hub) < len(graph) - 1:
        return None
    rim = nx.restricted_view(graph, [hub], [])
    if max(_degrees(rim)) > 2:
        return None
    arcs = [nx.Graph(rim.subgraph(arc)) for arc in nx.connected_components(rim)]
    is_wheel = len(arcs) == 1 and _degrees(rim) == {2}
    if not (is_wheel or _degrees(rim) in ({0}, {1})):
        return None
    return {hub: (0, 0)} | ring([vertex for arc in arcs for vertex in _along(arc)])


def _complete(graph: nx.Graph) -> Spots | None:
    return ring(sorted(graph)) if _degrees(graph) == {len(graph) - 1} else None


def _tree(graph: nx.Graph) -> Spots | None:
    """It hangs from its centre, or spreads round it if its leaves would not fit in a row."""
    if graph.size() >= len(graph):
        return None
    root = min(nx.center(graph))
    tree = nx.dfs_tree(graph, root, sort_neighbors=sorted)
    across: dict[int, float] = {}
    leaves = 0
    for vertex in nx.dfs_postorder_nodes(tree, root):
        if children := [across[child] for child in tree[vertex]]:
            across[vertex] = (children[0] + children[-1]) / 2
        else:
            across[vertex] = leaves
            leaves += 1
    depth = nx.shortest_path_length(tree, root)
    if leaves <= _MOST_LEAVES_IN_A_ROW:
        drop = max(1, leaves / 2.5 / max(depth.values()))
        return {vertex: (across[vertex], drop * depth[vertex]) for vertex in graph}
    return _radial(tree, root, {v: math.tau * place / leaves for v, place in across.items()})


def _radial(tree: nx.DiGraph, root: int, turns: dict[int, float]) -> Spots:
    """Each generation is on a circle that is large enough for its two closest members."""
    spots: Spots = {root: (0, 0)}
    radius = 0.0
    for layer in list(nx.bfs_layers(tree, root))[1:]:
        closest = np.diff(sorted(turns[vertex] for vertex in layer)).min(initial=math.pi)
        radius = max(radius + 1, _LEAST_ARC / closest)
        spots |= {v: (radius * math.sin(turns[v]), -radius * math.cos(turns[v])) for v in layer}
    return spots


def _grid(graph: nx.Graph) -> Spots | None:
    """A ladder too. The distances from the two ends of one side give each row and column."""
    corners = [vertex for vertex, degree in graph.degree if degree == 2]
    if len(corners) != 4:
        return None
    from_first = nx.shortest_path_length(graph, corners[0])
    below, beside, _ = sorted(corners[:0:-1], key=from_first.__getitem__)
    from_below = nx.shortest_path_length(graph, below)
    height, width = from_first[below], from_first[beside]
    cells = {}
    for vertex in graph:
        column = (from_first[vertex] + from_below[vertex] - height) // 2
        cells[vertex] = (column, from_first[vertex] - column)
    wanted = nx.grid_2d_graph(width + 1, height + 1)
    if len(wanted) != len(graph) or graph.size() != wanted.size():
        return None
    is_grid = {frozenset((cells[u], cells[v])) for u, v in graph.edges} == set(
        map(frozenset, wanted.edges)
    )
    return cells if is_grid else None


def _two_rows(graph: nx.Graph) -> Spots | None:
    """A complete bipartite graph."""
    bottom = sorted(graph[0])
    top = sorted(set(graph) - set(bottom))
    if graph.size() != len(top) * len(bottom) or not nx.is_bipartite(graph):
        return None
    height = 1 + max(len(top), len(bottom)) / 4
    return {
        vertex: (place - len(row) / 2, y)
        for row, y in ((top, 0), (bottom, height))
        for place, vertex in enumerate(row)
    }


def _prism(graph: nx.Graph) -> Spots | None:
    """Two rings with rungs between, as a cube is too. A Möbius ladder is one ring."""
    if _degrees(graph) != {3}:
        return None
    for across in sorted(graph[0], reverse=True):
        outer, inner = _rails(graph, across)
        if 2 * len(outer) != len(graph):
            continue
        if graph.has_edge(outer[-1], outer[0]) and graph.has_edge(inner[-1], inner[0]):
            return _nested(outer, inner, inside=max(0.4, 1 - 4 / len(outer)))
        if graph.has_edge(outer[-1], inner[0]) and graph.has_edge(inner[-1], outer[0]):
            return ring(outer + inner)
    return None


def _rails(graph: nx.Graph, across: int) -> tuple[list[int], list[int]]:
    """The sides of the ladder whose first rung joins 0 to `across`, as far as it goes."""
    outer, inner, seen = [0], [across], {0, across}
    while rungs := [
        (u, v)
        for u in graph[outer[-1]]
        for v in graph[inner[-1]]
        if graph.has_edge(u, v) and seen.isdisjoint((u, v))
    ]:
        u, v = min(rungs)
        outer.append(u)
        inner.append(v)
        seen |= {u, v}
    return outer, inner


def _petersen(graph: nx.Graph) -> Spots | None:
    """A ring round a star polygon: Petersen's graph and its small relatives."""
    if _degrees(graph) != {3} or len(graph) > _MOST_MATCHED:
        return None
    size = len(graph) // 2
    for skip in range(2, (size + 1) // 2):
        pattern = nx.cycle_graph(size)
        pattern.add_edges_from((i, size + i) for i in range(size))
        pattern.add_edges_from((size + i, size + (i + skip) % size) for i in range(size))
        if match := nx.vf2pp_isomorphism(pattern, graph):
            order = [match[i] for i in range(2 * size)]
            return _nested(order[:size], order[size:], inside=0.55 if size < 8 else 0.7)
    return None


def _nested(outer: Sequence[int], inner: Sequence[int], inside: float) -> Spots:
    return ring(outer) | ring(inner, inside)
