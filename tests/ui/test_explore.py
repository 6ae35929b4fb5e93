"""Explore's coalitions, its list of cycles and stars, and its switch for all edges."""

from dataclasses import replace
from fractions import Fraction
from itertools import combinations

import networkx as nx
from hypothesis import given
from hypothesis import strategies as st

from edgecover.drawing.analysis import analyse, telling_coalition
from edgecover.drawing.model import View
from edgecover.formats.samples import sample
from tests.support import brute_costs, drawing_of, graphs
from tests.ui.page_support import typed, visit


def members(page):
    return [name for name, _, _, mark, _ in page.canvas["dots"] if mark == "member"]


def verdicts(page):
    return sum(page.markup.count(f"ec-text ec-{tone}") for tone in ("good", "warn", "bad"))


def test_coalitions_open_on_two_neighbours_of_the_odd_cycle_with_one_verdict():
    page = visit().press("Coalitions")
    assert members(page) == ["a", "b"]
    assert [note for *_, note in page.canvas["dots"]] == [f"pays {n}" for n in "2220123"]
    assert "4 4 Stays but only just" in page.words
    assert verdicts(page) == 1 and "Stable: no group walks away" in page.words


def test_the_opening_coalition_follows_the_shares_until_it_is_edited():
    page = visit().press("Coalitions").press("Shares", typed(6, "5", key=["g"]))
    assert members(page) == ["d", "g"] and "5 3 Walks away to save 2" in page.words
    assert verdicts(page) == 1
    assert members(page.act("toggle_member", "a")) == ["a", "d", "g"]
    assert members(page.press("Shares", typed(6, "0", key=["g"]))) == ["a", "d", "g"]
    assert "2 7 Stays and saves 5" in page.words


def test_a_typed_row_joins_the_opening_one_and_either_can_be_shown():
    page = visit().press("Coalitions").act("type_coalitions", typed(None, "e f"))
    assert members(page) == ["e", "f"]
    assert members(page.press("Show a and b on the graph")) == ["a", "b"]
    assert page.board.drawing.coalitions == (("a", "b"), ("e", "f"))


def test_the_opening_coalition_of_two_towns_does_not_give_the_cover_away():
    page = visit(board=replace(sample("one-road"), view=View.COALITION), hide="all")
    assert members(page) == ["a"]


@given(graphs(most_vertices=5).filter(lambda graph: len(graph) > 2), st.data())
def test_the_telling_coalition_walks_away_if_any_does(graph, data):
    drawing, costs = drawing_of(graph.edges(data="weight")), brute_costs(graph)
    shares = {name: Fraction(data.draw(st.integers(0, 4))) for name in drawing.names}
    walking = {group for group, cost in costs.items() if sum(map(shares.get, group)) > cost}
    assert (frozenset(telling_coalition(drawing, analyse(drawing), shares)) in walking) == bool(
        walking
    )


def test_a_share_too_long_to_read_is_shown_rounded_and_stays_exact():
    thirds = [(u, v, f"1/{3**200}") for u, v in ("ab", "bc", "ac")]
    page = visit(board=drawing_of(thirds, view=View.ALLOCATION))
    page.press("Shares", typed(0, "0", key=["a"]))
    assert page.board.drawing.shares == (("a", "0"),) and 'value="≈1.88' in page.markup


def test_small_games_list_every_coalition():
    page = visit(sample="triangle").press("Coalitions").press("Scale to the full cost")
    page.press("List all 7 coalitions, least happy first")
    assert "a, b 4/3 1 Walks away to save 1/3" in page.words


def test_a_chosen_star_comes_into_focus_within_the_whole_graph():
    page = visit().press("star 1")
    assert (page.canvas["focus"], len(page.canvas["dots"])) == (list("defg"), 7)
    assert page.press("star 1").canvas["focus"] == []


def test_a_graph_too_large_to_draw_shows_a_piece_of_itself():
    graph = nx.disjoint_union_all([nx.cycle_graph(5), nx.path_graph(9000)])
    page = visit().act("open_text", {"text": "\n".join(nx.generate_edgelist(graph, data=False))})
    assert page.numbers == ["4503", "9005/2", "9005/9006"]
    assert "This is cycle 1 with its neighbours." in page.canvas["hint"]
    assert len(page.canvas["lines"]) == 5
    page.app.session_state.visit.browser = "known"  # or the page waits for the graph that it kept
    assert "Save the file, and open it with Upload." in page.press("Share").words


def test_a_tangled_picture_is_told_about_tidy():
    page = visit(board=drawing_of([(*edge, 1) for edge in nx.path_graph(16).edges]))
    assert "Tidy would" not in page.words
    for step in range(0, 16, 2):
        page.act("move_vertex", str(step), [20 * step, 0])
        page.act("move_vertex", str(step + 1), [-20 * step, 300])
    assert "Tidy would" in page.words
    assert "Tidy would" not in page.act("tidy").words


def test_only_a_dense_graph_has_the_switch_for_all_edges_and_the_proof_follows_it():
    assert not visit().canvas["switch"]
    page = visit(board=drawing_of([(u, v, v - u) for u, v in combinations(range(10), 2)]))
    assert len(page.canvas["lines"]) == len(visit("Proof", page.board).canvas["lines"]) == 9
    assert "36 of 45 edges are hidden" in page.canvas["legend"][-1][1]
    assert "All edges" in page.canvas["switch"]
    page.act("look", "all_edges", True)
    assert len(page.canvas["lines"]) == len(visit("Proof", page.board).canvas["lines"]) == 45
