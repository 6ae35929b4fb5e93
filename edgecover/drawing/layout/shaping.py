"""Layouts by the graph's shape and on a circle. Neither looks at a cover, so neither shows one."""

from collections.abc import Iterator

import networkx as nx
import numpy as np

from edgecover.covers.integers import Indexes
from edgecover.drawing.layout.arranging import each_part, plain_or_settled, roomy
from edgecover.drawing.layout.families import Spots, ring, usual_picture
from edgecover.drawing.layout.geometry import Points, crossing_count, distances, grazes
from edgecover.drawing.layout.plan import ASPECT, Plan, Role, reach_of
from edgecover.drawing.layout.stress import spread
from edgecover.drawing.model import Drawing, Point

_MOST_COMPARED = 600  # links; among more, counting the crossings of each try takes too long
_MOST_ROUND = 20  # vertices of a graph that may look best on a circle
_GRAZE = 4  # an edge through a vertex counts as so many crossings
_EASY_HEIGHT, _LEGIBLE_HEIGHT = 320, 700
_MOST_GROWTH = 2
_APART = 1e-3  # of the layout's size, between the two nearest vertices


def by_shape(drawing: Drawing) -> dict[str, Point]:
    whole = _graph_of(drawing)

    def shape(plan: Plan, total: int) -> Points:
        graph = _numbered(whole, plan.names)
        if spots := usual_picture(graph):
            return _sized(_points(spots), plan.reach, np.array(graph.edges, np.intp))
        if len(plan.links) > _MOST_COMPARED:
            return plain_or_settled(plan, total)
        return _clearest(plan, graph, total)

    return each_part(drawing, (), shape)


def on_a_circle(drawing: Drawing) -> dict[str, Point]:
    graph = _numbered(_graph_of(drawing), list(drawing.names))
    points = _sized(_circle(graph), reach_of(drawing.names), np.array(graph.edges, np.intp))
    spots = points.round().astype(int).tolist()
    return {name: (x, y) for name, (x, y) in zip(drawing.names, spots, strict=True)}


def _graph_of(drawing: Drawing) -> nx.Graph:
    graph = nx.empty_graph(drawing.names)
    graph.add_edges_from(edge[:2] for edge in drawing.edges)
    return graph


def _numbered(whole: nx.Graph, names: list[str]) -> nx.Graph:
    number = {name: i for i, name in enumerate(names)}
    graph = nx.empty_graph(len(names))
    graph.add_edges_from((number[u], number[v]) for u, v in whole.edges(names))
    return graph


def _points(spots: Spots) -> Points:
    return np.array([spots[vertex] for vertex in range(len(spots))], float)


def _sized(points: Points, reach: Points, links: Indexes) -> Points:
    """Long names widen the picture, rather than enlarge it both ways."""
    widening = np.clip(np.median(reach[:, 0]) / 45, 1, 1.6)
    sized = roomy(points * (widening, 1), reach, links.reshape(-1, 2))
    # A small picture grows, for the weights of edges that cross.
    growth = np.clip(_EASY_HEIGHT / max(_height(sized), 1), 1, _MOST_GROWTH)
    grown: Points = sized * growth
    return grown


def _height(points: Points) -> float:
    """Of the least canvas that holds them."""
    return float((np.ptp(points, axis=0) / (ASPECT, 1)).max())


def _clearest(plan: Plan, graph: nx.Graph, total: int) -> Points:
    """Of a few general layouts, the one with the fewest flaws. A tie goes to the earlier."""
    tries = [
        _sized(points, plan.reach, plan.links)
        for points in _general_layouts(plan, graph)
        if np.partition(distances(points), 1)[:, 1].min() > _APART * np.ptp(points)
    ]
    flaws = [_flaws(plan, points) for points in tries]
    if min(flaws, default=1) >= 1:
        tries.append(plain_or_settled(plan, total))
        flaws.append(_flaws(plan, tries[-1]))
    return tries[int(np.argmin(flaws))]


def _general_layouts(plan: Plan, graph: nx.Graph) -> Iterator[Points]:
    yield spread(plan, np.ones(len(plan.links)))
    is_planar, embedding = nx.check_planarity(graph)
    if is_planar and nx.is_biconnected(graph):
        yield _barycentric(graph, _largest_face(embedding))
    if len(graph) <= _MOST_ROUND:
        yield _circle(graph)


def _flaws(plan: Plan, points: Points) -> float:
    """Crossings and edges through vertices. To be too large to read is a flaw of every vertex."""
    drawn = points[plan.links[plan.roles >= Role.DRAWN]]
    grazed = int(grazes(drawn, points, plan.reach + 4).sum())
    oversize = max(_height(points) / max(_LEGIBLE_HEIGHT, 150 * len(points) ** 0.5) - 1, 0)
    return float(crossing_count(drawn) + _GRAZE * grazed + len(drawn) * oversize**2)


def _largest_face(embedding: nx.PlanarEmbedding) -> list[int]:
    passed: set[tuple[int, int]] = set()
    faces = (
        embedding.traverse_face(*side, passed) for side in embedding.edges if side not in passed
    )
    return list(max(faces, key=len))


def _barycentric(graph: nx.Graph, face: list[int]) -> Points:
    """Tutte's picture: one face is a ring, and each other vertex is amid its neighbours."""
    system = nx.laplacian_matrix(graph).toarray().astype(float)
    system[face] = np.eye(len(graph))[face]
    fixed = np.zeros((len(graph), 2))
    fixed[face] = list(ring(face).values())
    points: Points = np.linalg.solve(system, fixed)
    return points


def _circle(graph: nx.Graph) -> Points:
    """In the order that makes the edges shortest, of a few. A tie goes to the given order."""
    tries = (_points(ring(order)) for order in _orders(graph))
    links = np.array(graph.edges, np.intp).reshape(-1, 2)
    return min(tries, key=lambda points: round(distances(points)[*links.T].sum(), 6))


def _orders(graph: nx.Graph) -> Iterator[list[int]]:
    # Where some order has no crossing, it is the order round a new vertex joined to all.
    apex = len(graph)
    coned = nx.Graph(graph)
    nx.add_star(coned, [apex, *graph])
    is_planar, embedding = nx.check_planarity(coned)
    if is_planar:
        order = list(embedding.neighbors_cw_order(apex))
        order = order[order.index(0) :] + order[: order.index(0)]
        yield min(order, [0, *order[:0:-1]])
        return
    yield list(graph)
    yield list(nx.dfs_preorder_nodes(graph, sort_neighbors=lambda to: sorted(to, key=graph.degree)))
