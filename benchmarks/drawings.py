"""Graphs as the app holds them."""

from pathlib import Path

import networkx as nx

from benchmarks.graphs import benchmark_graph
from edgecover.drawing.layout import place
from edgecover.drawing.model import MAX_VERTICES, Drawing, Edge, Vertex
from edgecover.formats.writers.edge_list import to_csv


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


def largest_file(folder: Path, seed: int = 0) -> Path:
    """Just under the limits on vertices, edges and bytes; of the slowest family, and odd."""
    file, prefix = folder / f"largest-{seed}.csv", f"the town of province number {seed} "
    drawing = drawing_of(benchmark_graph("narrow", MAX_VERTICES - 1), prefix=prefix.ljust(32, "-"))
    file.write_text(to_csv(drawing), encoding="utf-8")
    assert 19e6 < file.stat().st_size <= 20e6, "this is not the size that an upload may have"
    return file
