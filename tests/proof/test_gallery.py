"""The words about each awkward graph are true of it."""

import re
from fractions import Fraction

import networkx as nx
import pytest

from edgecover.display.canvas.scripts import packed
from edgecover.drawing.analysis import game_of
from edgecover.drawing.pieces import pieces_of
from edgecover.drawing.scene import Mark
from edgecover.proof.gap import explain_gap
from tests.gallery import GALLERY, each_awkward_graph
from tests.proof.test_proof import check_readable, drawn, steps_of, titled


def step(name, title):
    return titled(steps_of(GALLERY[name]), title)[0]


@each_awkward_graph
def test_every_step_is_readable_and_shows_just_the_players(drawing):
    steps = steps_of(drawing)
    check_readable(steps)
    players = set(drawing.names) - set(drawing.isolated)
    assert {dot.name for dot in steps[0].scene.dots} == players
    assert f"all {len(players)} vertices".replace("all 2 ", "both ") in steps[0].text
    for shown in steps:
        assert max(map(len, (shown.text, *shown.lines))) < 600
        assert len(set(shown.lines)) == len(shown.lines)


@each_awkward_graph
def test_the_stars_lines_add_up_to_what_the_group_pays(drawing):
    (stars,) = titled(steps_of(drawing), "stars is enough")
    paid = sum(Fraction(re.search(r"pays \f(\S+) ≤", line)[1]) for line in stars.lines)
    members = [dot for dot in stars.scene.dots if dot.mark is Mark.MEMBER]
    assert paid == sum(Fraction(dot.note.removeprefix("pays ")) for dot in members)
    assert stars.text.endswith(f"This one pays {paid}.")


@each_awkward_graph
def test_the_canvas_tells_all_copies_apart_and_keeps_their_primes(drawing):
    (doubled,) = titled(steps_of(drawing), "two copies")
    written = [(*dot[:1], *dot[5:])[-1] for dot in packed(doubled.scene)["dots"]]
    assert len(set(written)) == len(written)
    assert {name[-1] for name in written} == {"′", "″"}
    assert max(map(len, written)) <= 20


@each_awkward_graph
def test_no_two_pieces_of_a_cover_have_one_name(drawing):
    game = game_of(drawing)
    for cover in (game.cover(), game.fractional_cover()):
        names = [piece.name for piece in pieces_of(drawing, cover)]
        assert len(set(names)) == len(names)


def test_a_chord_is_not_denied():
    text = step("chord", "A cover of whole edges").text
    assert "The cycle of halves has \fk = 7\f edges" in text
    assert "at least \fℓ = 3\f" in text


def test_one_edge_is_promised_all_and_no_more():
    assert "Any weights on this graph: \fα = 1\f" in step("one edge", "The best α").lines
    assert "Both edges run" in step("one edge", "two copies").text


def test_the_gap_does_not_deny_a_lone_vertex():
    drawing = GALLERY["lone vertex"]
    game = game_of(drawing)
    text = explain_gap(drawing, game, game.gap()).exact.text
    assert "takes away no other vertex's last edge" in text


@pytest.mark.parametrize("size", [6, 9])
def test_edges_are_hidden_only_where_a_switch_can_show_them(size):
    graph = nx.complete_graph(size)
    nx.set_edge_attributes(graph, {(u, v): 9 if u else 1 for u, v in graph.edges}, "weight")
    drawing = drawn(graph)
    hides = {bool(shown.scene.hidden) for shown in steps_of(drawing)}
    assert hides == {bool(drawing.needless)}
