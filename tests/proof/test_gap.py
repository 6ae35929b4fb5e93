import pickle

import networkx as nx
import pytest
from hypothesis import given

from edgecover.drawing.analysis import game_of
from edgecover.drawing.edits import add_vertex
from edgecover.drawing.scene import Mark, Stroke
from edgecover.formats.samples import sample
from edgecover.game import solver_of
from edgecover.gap.integrality import gap_of
from edgecover.gap.sensitivity import sensitivity
from edgecover.proof.gap import explain_gap, explain_sensitivity, with_worst_weights
from tests.gap.gap_support import brute_lengths, strands
from tests.support import drawing_of, graphs


def explain(drawing, game):
    return explain_gap(drawing, game, game.gap())


def marked(scene, mark):
    return [dot.name for dot in scene.dots if dot.mark is mark]


@given(graphs())
def test_pictures_and_weights_bear_out_the_words(graph):
    drawing = add_vertex(drawing_of(list(graph.edges(data="weight"))), "idle", (0, 0))
    game, (girth, removable) = game_of(drawing), brute_lengths(graph)
    lesson = explain(drawing, game)
    assert pickle.loads(pickle.dumps(lesson)) == lesson
    assert sum(line.stroke is Stroke.HALF for line in lesson.shortest.scene.lines) == (girth or 0)
    assert (lesson.difference is None) == (girth == removable)
    if lesson.difference:
        scene = lesson.difference.scene
        assert set(marked(scene, Mark.ALERT)) == set(strands(graph, marked(scene, Mark.CYCLE)))
    if removable:
        assert (
            game_of(with_worst_weights(drawing, lesson.gap.cycle)).ratio() == 1 / lesson.gap.exact
        )
    else:
        assert lesson.gap.weights is None


def test_a_bipartite_graph_shows_its_two_sides():
    drawing = sample("bipartite")
    scene = explain(drawing, game_of(drawing)).shortest.scene
    mark = {dot.name: dot.mark for dot in scene.dots}
    assert all({mark[e.u], mark[e.v]} == {Mark.CENTER, Mark.MEMBER} for e in drawing.edges)


def test_the_difference_from_the_paper_names_the_stranded_vertex():
    drawing = sample("hidden-five-cycle")
    lesson = explain(drawing, game_of(drawing))
    assert lesson.exact.title == "The gap is exactly 6/5"
    assert "gives \f1 + 1/ℓ = 4/3\f" in lesson.difference.text
    assert "through a, b and f strands g" in lesson.difference.text


def test_an_unfinished_search_gives_bounds_and_does_not_contradict_the_paper():
    drawing = drawing_of([(u, v, 1) for u, v in nx.complete_graph("abcd").edges])
    game = game_of(drawing)
    lesson = explain_gap(drawing, game, gap_of(solver_of(game).network, budget=0))
    assert lesson.exact.title == "The gap is between 1 and 4/3"
    assert "ran out of its budget" in lesson.exact.text
    assert lesson.difference is None


@pytest.mark.parametrize(
    ("slug", "edge", "sentence"),
    [
        ("triangle", "ab", "when this edge's weight is strictly between 0 and 2."),
        ("two-triangles", "cd", "when this edge's weight is above 2."),
        ("triangle-and-star", "de", "whatever this edge weighs."),
        ("k4", "ab", "No weight of this edge alone empties the core."),
    ],
)
def test_where_one_weight_empties_the_core(slug, edge, sentence):
    drawing = sample(slug)
    curve = sensitivity(solver_of(game_of(drawing)).network, *edge)
    assert explain_sensitivity(curve, drawing.notation).endswith(sentence)
