"""Graphs to test on, and answers by brute force from the definitions."""

import json
import math
from fractions import Fraction
from itertools import combinations
from pathlib import Path

import networkx as nx
import pytest
from hypothesis import strategies as st

from edgecover.drawing.model import Drawing, Edge, Vertex

ROOT = Path(__file__).resolve().parent.parent
DATA = ROOT / "tests" / "data"
REAL_GRAPHS = ROOT.parent / "shared" / "real-graphs"
WORKED_EXAMPLES = json.loads((DATA / "worked-examples.json").read_text(encoding="utf-8"))

needs_real_graphs = pytest.mark.skipif(
    not REAL_GRAPHS.is_dir(), reason="../shared/real-graphs is absent"
)
each_worked_example = pytest.mark.parametrize(
    "example", WORKED_EXAMPLES, ids=[example["name"] for example in WORKED_EXAMPLES]
)

SMALL_WEIGHTS = st.integers(0, 6)
AWKWARD_WEIGHTS = st.one_of(
    st.sampled_from([0, Fraction(1, 3), 0.1, 10**18, 10**18 + 1, 1e-18, 1e22]),
    st.floats(0.5, 1),
)


def graph_of(edges):
    graph = nx.Graph()
    graph.add_weighted_edges_from((u, v, Fraction(str(weight))) for u, v, weight in edges)
    return graph


def drawing_of(edges, **fields):
    """A drawing with its vertices round a circle."""
    spots = nx.circular_layout(graph_of(edges), scale=150)
    return Drawing(
        tuple(Vertex(str(name), (round(x), round(y))) for name, (x, y) in spots.items()),
        tuple(Edge(str(u), str(v), str(weight)) for u, v, weight in edges),
        **fields,
    )


@st.composite
def graphs(draw, most_vertices=7, most_edges=11, weights=None):
    """Graphs with no isolated vertex. Most have ties; many have an empty core."""
    if weights is None:
        weights = draw(st.sampled_from([SMALL_WEIGHTS, st.integers(4, 6), AWKWARD_WEIGHTS]))
    pairs = list(combinations("abcdefghijklmnop"[: draw(st.integers(2, most_vertices))], 2))
    size = draw(st.integers(1, min(most_edges, len(pairs))))
    graph = nx.Graph()
    for u, v in draw(st.permutations(pairs))[:size]:
        graph.add_edge(u, v, weight=draw(weights))
    return graph


def weight(graph, u, v):
    return Fraction(str(graph[u][v].get("weight", 1)))


def _whole_weights(graph):
    """The edges with integer weights, which add up far faster, and what those are divided by."""
    edges = [(u, v, weight(graph, u, v)) for u, v in graph.edges]
    scale = math.lcm(*(amount.denominator for _, _, amount in edges))
    return [(u, v, int(amount * scale)) for u, v, amount in edges], scale


def brute_costs(graph):
    """c(S) for every S: the lightest edge set that touches all of S."""
    (edges, scale), lightest = _whole_weights(graph), {frozenset(): 0}
    for u, v, amount in edges:
        for touched, total in list(lightest.items()):
            more, price = touched | {u, v}, total + amount
            lightest[more] = min(lightest.get(more, price), price)
    return {
        members: Fraction(min(total for ends, total in lightest.items() if members <= ends), scale)
        for size in range(len(graph) + 1)
        for members in map(frozenset, combinations(graph, size))
    }


def brute_fractional(graph):
    """The least cost over all covers with values in {0, 1/2, 1}."""
    (edges, scale), lightest = _whole_weights(graph), {(0,) * len(graph): 0}
    for u, v, amount in edges:
        for loads, total in list(lightest.items()):
            for halves in (1, 2):
                more = tuple(
                    min(2, load + halves) if name in (u, v) else load
                    for name, load in zip(graph, loads, strict=True)
                )
                price = total + amount * halves
                lightest[more] = min(lightest.get(more, price), price)
    return Fraction(lightest[(2,) * len(graph)], 2 * scale)
