"""Graphs as the app holds them."""

import networkx as nx

from benchmarks.graphs import benchmark_graph
from edgecover.drawing.layout import place
from edgecover.drawing.model import Drawing, Edge, Vertex


def drawing_of(graph: nx.Graph, prefix: str = "") -> Drawing:
    vertices = tuple(Vertex(f"{prefix}{vertex}") for vertex in graph)
    edges = graph.edges(data="weight")
    return Drawing(
        vertices, tuple(Edge(f"{prefix}{u}", f"{prefix}{v}", str(w)) for u, v, w in edges)
    )


def drawing_with_pendant(size: int, seed: int = 1, prefix: str = "") -> Drawing:
    """Every cover buys the last edge, so a new weight on it changes the numbers."""
    graph = benchmark_graph("random", size - 1, seed)
    graph.add_edge(size - 2, size - 1, weight=500)
    return place(drawing_of(graph, prefix))
