from dataclasses import replace
from fractions import Fraction
from functools import partial

from hypothesis import given

from edgecover import Game
from edgecover.drawing.analysis import (
    all_coalitions,
    analyse,
    game_of,
    purchase,
    scaled_to,
    scene_of,
)
from edgecover.drawing.model import View
from edgecover.drawing.pieces import pieces_of
from edgecover.drawing.scene import Mark, Stroke
from edgecover.formats.samples import sample
from tests.support import brute_costs, drawing_of, graphs

DRAWING = sample("triangle-and-star")
ANALYSIS = analyse(DRAWING)


def edges_drawn(view, stroke, shares=None, **fields):
    shares = ANALYSIS.game.allocation() | (shares or {})
    drawing = replace(DRAWING, view=view, **fields)
    scene = scene_of(drawing, ANALYSIS, shares, partial(purchase, ANALYSIS.game))
    assert stroke in dict(scene.legend)
    return {line.u + line.v for line in scene.lines if line.stroke is stroke}, scene


def test_the_fractional_view_marks_each_cycle_and_star():
    halves, scene = edges_drawn(View.FRACTIONAL, Stroke.HALF)
    assert halves == {"ab", "ac", "bc"}
    assert {dot.name: dot.note for dot in scene.dots if dot.note} == {"a": "cycle 1", "d": "star 1"}


def test_a_single_edge_has_no_caption_and_no_centre():
    drawing = drawing_of([("a", "b", 1), ("c", "d", 1), ("d", "e", 1)])
    analysis = analyse(drawing)
    scene = scene_of(drawing, analysis, {}, None)
    assert [(dot.name, dot.note) for dot in scene.dots if dot.note] == [("d", "star 1")]
    assert [dot.name for dot in scene.dots if dot.mark is Mark.CENTER] == ["d"]
    assert [piece.name for piece in pieces_of(drawing, analysis.cover)] == ["star 1", "edge"]


def test_the_allocation_view_tells_tight_edges_from_overcharged_ones():
    assert edges_drawn(View.ALLOCATION, Stroke.TIGHT, {"a": 3})[0] == {"bc", "de", "df", "dg"}
    assert edges_drawn(View.ALLOCATION, Stroke.ALERT, {"a": 3})[0] == {"ab", "ac"}


def test_a_coalition_may_buy_an_edge_that_leaves_it():
    bought, scene = edges_drawn(View.COALITION, Stroke.WHOLE, coalitions=(("a", "c", "g", "?"),))
    assert bought == {"ac", "dg"}
    assert {dot.name for dot in scene.dots if dot.mark is Mark.MEMBER} == set("acg")


def test_the_pieces_of_a_cover():
    cycle, star = pieces_of(DRAWING, ANALYSIS.fractional)
    assert (cycle.name, cycle.vertices, cycle.cost) == ("cycle 1", "a, b and c", 6)
    assert (star.name, star.vertices, star.cost) == ("star 1", "d with e, f and g", 6)


@given(graphs())
def test_a_drawing_has_the_very_game_of_its_graph(graph):
    drawing = drawing_of(list(graph.edges(data="weight"))[::-1])
    ours, theirs = game_of(drawing), Game(drawing.graph())
    assert ours.fractional_cover() == theirs.fractional_cover()
    assert (ours.cover(), ours.allocation()) == (theirs.cover(), theirs.allocation())


@given(graphs(most_vertices=5))
def test_all_coalitions_come_least_happy_first(graph):
    game, costs = Game(graph), brute_costs(graph)
    shares = game.allocation()
    rows = all_coalitions(game, shares)
    assert {frozenset(members): cost for members, _, cost in rows} | {frozenset(): 0} == costs
    assert all(paid == sum(map(shares.get, members)) for members, paid, _ in rows)
    slacks = [cost - paid for _, paid, cost in rows]
    assert slacks == sorted(slacks)


def test_scaling_keeps_proportions_and_splits_nothing_equally():
    assert scaled_to({"a": Fraction(1), "b": Fraction(2)}, Fraction(6)) == {"a": 2, "b": 4}
    assert scaled_to({"a": Fraction(0), "b": Fraction(0)}, Fraction(6)) == {"a": 3, "b": 3}
