"""The Gap page's chart of random weights, against solving its draws one by one with HiGHS."""

from collections.abc import Iterator
from fractions import Fraction

import networkx as nx
import numpy as np
from scipy.optimize import LinearConstraint, milp

from benchmarks.drawings import drawing_of
from benchmarks.graphs import benchmark_graph
from benchmarks.measuring import seconds_text, table, timed
from edgecover.drawing import weightings
from edgecover.drawing.analysis import game_of
from edgecover.drawing.layout import place
from edgecover.drawing.model import Drawing
from edgecover.ui.gap.charts import ratio_by_draw

VERTICES = 30


def report() -> Iterator[str]:
    graphs = {
        "cycle": nx.cycle_graph(VERTICES - 1),
        "random": benchmark_graph("random", VERTICES),
        "ten triangles": nx.disjoint_union_all([nx.cycle_graph(3)] * (VERTICES // 3)),
        "complete": nx.complete_graph(VERTICES),
    }
    rows = []
    for name, graph in graphs.items():
        nx.set_edge_attributes(graph, 1, "weight")
        drawing = place(drawing_of(graph))
        ratios, seconds = timed(_chart, drawing, runs=3)
        approximate, peer_seconds = timed(_by_highs, drawing)
        assert np.allclose(np.array(ratios, dtype=float), approximate)
        times = map(seconds_text, (seconds, peer_seconds))
        rows.append((name, len(graph), len(graph.edges), *times, f"{seconds / peer_seconds:.2f}"))
    columns = (
        "Graph",
        "Vertices",
        "Edges",
        f"{weightings.DRAWS} draws and chart",
        "HiGHS",
        "Ratio",
    )
    yield table(columns, rows)


def _chart(drawing: Drawing) -> list[Fraction]:
    ratios = weightings.random_ratios(weightings.numbered_ends(drawing))
    ratio_by_draw(ratios, game_of(drawing).gap(), drawing.notation).svg()
    return ratios


def _by_highs(drawing: Drawing) -> list[float]:
    touches = [[name in edge.ends for edge in drawing.edges] for name in drawing.names]
    covering, ratios = LinearConstraint(np.array(touches, dtype=float), lb=1), []
    for seed in range(weightings.DRAWS):
        weights = [int(edge.weight) for edge in weightings.with_random_weights(drawing, seed).edges]
        fractional, whole = (
            milp(weights, constraints=covering, integrality=kind, options={"mip_rel_gap": 0}).fun
            for kind in (0, 1)
        )
        ratios.append(fractional / whole)
    return ratios
