import pickle
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from edgecover.errors import EdgeCoverError
from edgecover.game import Game, solver_of
from edgecover.gap.sensitivity import Interval, sensitivity
from tests.support import brute_costs, brute_fractional, graph_of, graphs

TRIANGLE = [("a", "b", 1), ("b", "c", 1), ("a", "c", 1)]


def varied(graph, u, v):
    return sensitivity(solver_of(Game(graph)).network, u, v)


def inside(t, interval):
    low, high, includes_low = interval
    return (low < t or (includes_low and low == t)) and (high is None or t < high)


@given(graphs(most_vertices=5, most_edges=7), st.data())
def test_agrees_with_brute_force_at_and_beside_every_bend(graph, data):
    u, v = data.draw(st.sampled_from(list(graph.edges)))
    curve = varied(graph, u, v)
    assert curve.end > max((curve.weight, *curve.breakpoints))
    bends = (curve.weight, *curve.breakpoints)
    for t in {Fraction(0), 1000 * curve.end, *(b * k / 8 for b in bends for k in (7, 8, 9))}:
        graph[u][v]["weight"] = t
        fractional, whole = brute_fractional(graph), brute_costs(graph)[frozenset(graph)]
        assert curve.ratio_at(t) == (fractional / whole if whole else 1)
        assert sum(inside(t, part) for part in curve.empty_core) == (fractional < whole)


def test_the_triangles_core_is_empty_strictly_between_0_and_2():
    curve = varied(graph_of(TRIANGLE), "b", "a")
    assert curve.breakpoints == (1, 2)
    assert curve.empty_core == (Interval(0, 2),)
    assert [curve.ratio_at(t) for t in (0, 0.5, 1, 2)] == [1, Fraction(5, 6), Fraction(3, 4), 1]
    assert pickle.loads(pickle.dumps(curve)) == curve


def test_a_core_that_is_empty_elsewhere_is_empty_for_every_weight():
    curve = varied(graph_of([*TRIANGLE, ("x", "y", 0)]), "x", "y")
    assert curve.empty_core == (Interval(0, None, includes_low=True),)


def test_refuses_a_missing_edge_and_a_negative_weight():
    graph = graph_of([("a", "b", 1), ("b", "c", 1)])
    with pytest.raises(EdgeCoverError, match='No edge joins "a" and "c"'):
        varied(graph, "a", "c")
    with pytest.raises(EdgeCoverError, match="negative"):
        varied(graph, "a", "b").ratio_at(-1)
