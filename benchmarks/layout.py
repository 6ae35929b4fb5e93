"""Laying out the largest drawing, beside NetworkX's spring layout."""

from collections.abc import Iterator, Mapping, Sequence

import networkx as nx
import numpy as np

from benchmarks.drawings import drawing_of
from benchmarks.graphs import FAMILIES, benchmark_graph
from benchmarks.measuring import seconds_text, table, target, timed
from edgecover.drawing.analysis import analyse
from edgecover.drawing.layout import tidy
from edgecover.drawing.layout.geometry import crossing_count
from edgecover.drawing.model import MOST_DRAWN_VERTICES

_COLUMNS = ("Family", "Tidy", "spring_layout", "Ratio", "Bought", "Crossings", "In spring_layout")


def report() -> Iterator[str]:
    rows, slowest, most_crossed = [], 0.0, 0.0
    blind_rows = []
    for family in FAMILIES:
        drawing = drawing_of(benchmark_graph(family, MOST_DRAWN_VERTICES))
        laid_out, ours = timed(tidy, drawing, runs=3)
        springs, theirs = timed(_springs, drawing.graph(), runs=3)
        analysis = analyse(drawing)
        covers = (list(analysis.fractional.values), analysis.cover.edges)
        crossed, by_springs = (
            max(_crossing_count(edges, spots) for edges in covers)
            for spots in (dict(laid_out.vertices), springs)
        )
        times = (seconds_text(ours), seconds_text(theirs), f"{ours / theirs:.2f}")
        rows.append((family, *times, len(covers[1]), crossed, by_springs))
        slowest, most_crossed = max(slowest, ours), max(most_crossed, crossed / len(covers[1]))
        blind = [timed(tidy, drawing, by, runs=3)[1] for by in ("shape", "circle")]
        blind_rows.append((family, *(f"{seconds / theirs:.2f}" for seconds in blind)))
    yield table(_COLUMNS, rows)
    yield table(("Family", "By shape / spring_layout", "On a circle / spring_layout"), blind_rows)
    yield "\n".join(
        [
            target(f"Under a second at {MOST_DRAWN_VERTICES} vertices", slowest < 1),
            target("At most one crossing for every 20 bought edges", most_crossed <= 1 / 20),
        ]
    )


def _springs(graph: nx.Graph) -> Mapping[str, Sequence[float]]:
    return nx.spring_layout(graph, weight=None, scale=1000, seed=1)


def _crossing_count(edges: Sequence[tuple[str, str]], spots: Mapping[str, Sequence[float]]) -> int:
    return crossing_count(np.array([(spots[u], spots[v]) for u, v in edges], float))
