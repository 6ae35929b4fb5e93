import pickle

import networkx as nx
from hypothesis import given

from edgecover.drawing.edits import add_vertex, set_weights
from edgecover.drawing.scene import Mark, Stroke
from edgecover.formats.samples import sample
from edgecover.game import Game, solver_of
from edgecover.gap.integrality import gap_of
from edgecover.lessons.gap import explain, explain_gap, explain_shortest
from tests.gap.gap_support import brute_lengths, strands
from tests.support import drawing_of, graphs


def game_of(drawing):
    return Game(drawing.graph(), drop_isolated=True)


def marked(scene, mark):
    return [dot.name for dot in scene.dots if dot.mark is mark]


@given(graphs())
def test_pictures_and_weights_bear_out_the_words(graph):
    drawing = add_vertex(drawing_of(list(graph.edges(data="weight"))), "idle", (0, 0))
    game, (girth, removable) = game_of(drawing), brute_lengths(graph)
    lesson = explain(drawing, game)
    assert pickle.loads(pickle.dumps(lesson)) == lesson
    assert lesson.shortest == explain_shortest(drawing, game)
    assert sum(line.stroke is Stroke.HALF for line in lesson.shortest.scene.lines) == (girth or 0)
    assert (lesson.difference is None) == (girth == removable)
    if lesson.difference:
        scene = lesson.difference.scene
        assert set(marked(scene, Mark.ALERT)) == set(strands(graph, marked(scene, Mark.CYCLE)))
    if removable:
        assert game_of(set_weights(drawing, lesson.weights)).ratio() == 1 / lesson.gap.exact
    else:
        assert lesson.weights is None


def test_a_bipartite_graph_shows_its_two_sides():
    drawing = sample("bipartite")
    scene = explain_shortest(drawing, game_of(drawing)).scene
    mark = {dot.name: dot.mark for dot in scene.dots}
    assert all({mark[e.u], mark[e.v]} == {Mark.CENTER, Mark.MEMBER} for e in drawing.edges)


def test_the_difference_from_the_paper_names_the_stranded_vertex():
    drawing = sample("hidden-five-cycle")
    lesson = explain(drawing, game_of(drawing))
    assert lesson.exact.title == "The gap is exactly 6/5"
    assert "gives 1 + 1/ℓ = 4/3" in lesson.difference.text
    assert "through a, b and f strands g" in lesson.difference.text
    assert lesson.difference.focus == ("g", "a", "b", "f")


def test_an_unfinished_search_gives_bounds_and_does_not_contradict_the_paper():
    drawing = drawing_of([(u, v, 1) for u, v in nx.complete_graph("abcd").edges])
    game = game_of(drawing)
    lesson = explain_gap(drawing, game, gap_of(solver_of(game).network, budget=0))
    assert lesson.exact.title == "The gap is between 1 and 4/3"
    assert "ran out of its budget" in lesson.exact.text
    assert lesson.difference is None
