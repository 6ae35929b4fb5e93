from fractions import Fraction

import networkx as nx
import pytest
from hypothesis import given, settings

from edgecover.drawing import weightings
from edgecover.drawing.analysis import game_of
from edgecover.gap import typical
from tests.support import brute_costs, brute_fractional, drawing_of, graphs


@given(graphs(most_vertices=6, most_edges=7))
@settings(max_examples=12)
def test_the_worst_draw_and_the_first_have_the_ratio_of_brute_force(graph):
    drawing = drawing_of([(u, v, 1) for u, v in graph.edges])
    ratios = weightings.random_ratios(weightings.numbered_ends(drawing))
    assert len(ratios) == weightings.DRAWS
    assert 1 / game_of(drawing).gap().exact <= min(ratios) <= max(ratios) <= 1
    for seed in (0, ratios.index(min(ratios))):
        drawn = weightings.with_random_weights(drawing, seed).graph()
        assert ratios[seed] == Fraction(brute_fractional(drawn)) / max(brute_costs(drawn).values())


@pytest.mark.parametrize("edges_at_once", [100, 20_000])
def test_draws_solved_together_agree_with_each_solved_alone(edges_at_once, monkeypatch):
    monkeypatch.setattr(typical, "_EDGES_AT_ONCE", edges_at_once)
    monkeypatch.setattr(weightings, "DRAWS", 40)
    drawing = drawing_of([(v, u, 1) for u, v in nx.gnm_random_graph(9, 16, seed=2).edges])
    alone = [game_of(weightings.with_random_weights(drawing, seed)).ratio() for seed in range(40)]
    assert weightings.random_ratios(weightings.numbered_ends(drawing)) == alone
    assert len(set(alone)) > 3


def test_a_seed_gives_the_same_weights_in_every_release():
    drawing = weightings.with_random_weights(drawing_of([(i, i + 1, 1) for i in range(5)]), 0)
    assert [edge.weight for edge in drawing.edges] == ["8", "7", "4", "3", "5"]
