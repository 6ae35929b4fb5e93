"""An edit in a table or list changes what was meant, and nothing else."""

import json
import re
from dataclasses import replace
from html import unescape
from random import Random

import networkx as nx
import pytest

from edgecover.drawing.model import View
from edgecover.formats.samples import sample
from edgecover.ui.actions.drawing import edge_rows
from edgecover.ui.actions.shares import split_on
from edgecover.ui.explore import coalitions, edges, shares
from edgecover.ui.state.board import Board
from edgecover.ui.work.solving import Solved
from tests.support import drawing_of
from tests.ui.page_support import acted, typed, visit

RING = drawing_of([(f"v{u}", f"v{v}", 5) for u, v in nx.cycle_graph(70).edges], rule="dual")
TRIANGLE = Board.of(sample("triangle"))
IN_USE = acted(TRIANGLE, ("type_shares", typed(1, "1", key=["b"])), ("show_coalition", ["a", "b"]))


def on_screen(markup):
    """The index and key of each row but the blank one."""
    rows = (json.loads(unescape(text)) for text in re.findall(r'data-row="(.*?)"', str(markup)))
    return [row for row in rows if row[0] is not None]


def pasted(rows, at, texts, column=0):
    """What `grid.js` sends for a column that is pasted in that row of the screen."""
    below = rows[at + 1 : at + len(texts)]
    cells = typed(rows[at][0], column=column, key=rows[at][1])
    return cells | {"block": [[text] for text in texts], "below": below, "renamed": []}


def split_of(board):
    return split_on(board, Solved(board.drawing))


TABLES = {
    "edges": (
        edges.table,
        lambda board: {(u, v): weight for u, v, weight in edge_rows(board.drawing)},
        2,
    ),
    "shares": (
        lambda board: shares.table(board, split_of(board)),
        lambda board: {(name,): str(share) for name, share in split_of(board).shares.items()},
        0,
    ),
}


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("table", TABLES)
def test_random_edits_and_pastes_change_only_the_rows_that_were_on_screen(table, seed):
    draw, values_of, column = TABLES[table]
    chance, board, changes = Random(seed), Board.of(RING), 0
    for _ in range(15):
        board = acted(
            board,
            ("find_rows", table, chance.choice(["", "", "1", "V3", "6", "v42"])),
            ("remember", f"{table} page", chance.choice([0, 1, -1])),
        )
        if not (rows := on_screen(draw(board))):
            continue
        at = chance.randrange(len(rows))
        texts = [str(chance.randrange(10, 999)) for _ in range(chance.choice([1, 1, 3, 8, 30]))]
        if table == "edges" and chance.random() < 0.3:  # the screen lags behind this
            board = acted(board, ("delete_edge", *chance.choice(board.drawing.edges)[:2]))
        before = values_of(board)
        meant = {tuple(key): text for (_, key), text in zip(rows[at:], texts, strict=False)}
        board = acted(board, (f"type_{table}", pasted(rows, at, texts, column)))
        fits = len(meant) == len(texts) and meant.keys() <= before.keys()
        assert values_of(board) == (before | meant if fits else before)
        assert bool(board.notice) != fits
        changes += fits
    assert changes


def test_a_row_that_was_deleted_meanwhile_hands_its_edit_to_no_other():
    weigh = pasted(on_screen(edges.table(TRIANGLE)), 0, ["7"], column=2)
    board = acted(TRIANGLE, ("delete_edge", "a", "b"), ("type_edges", weigh))
    assert {edge.weight for edge in board.drawing.edges} == {"1"} and "no longer" in board.notice


def test_a_row_that_was_renamed_meanwhile_still_gets_its_edit():
    rows = on_screen(edges.table(TRIANGLE))
    weigh = pasted(rows, 0, ["7"], column=2) | {"renamed": [["x", "b"]]}
    board = acted(TRIANGLE, ("type_edges", pasted(rows, 0, ["x"])), ("type_edges", weigh))
    assert board.drawing.edges[0] == ("x", "b", "7")


def test_emptying_an_end_deletes_nothing():
    board = acted(TRIANGLE, ("type_edges", typed(0, "", key=["a", "b"])))
    assert board.drawing == TRIANGLE.drawing and "✕" in board.notice


@pytest.mark.parametrize(
    "renaming",
    [
        ("type_edge_list", "a Bob 1\na c 1\nBob c 1"),
        ("type_edge_list", "Bob c 1\nc a 1\na Bob 1"),
        ("rename_typed", {"old": " b", "new": "Bob"}),
    ],
)
def test_a_renamed_vertex_keeps_its_place_share_and_coalitions(renaming):
    board = acted(IN_USE, renaming)
    assert dict(board.drawing.shares)["Bob"] == "1" and ("a", "Bob") in board.drawing.coalitions
    assert dict(board.drawing.vertices)["Bob"] == dict(IN_USE.drawing.vertices)["b"]
    assert not board.notice


def test_every_vertex_can_be_renamed_at_once():
    board = acted(IN_USE, ("type_edge_list", "x y 1\nx z 1\ny z 1"))
    assert dict(board.drawing.shares)["y"] == "1"


def test_a_share_that_goes_with_its_vertex_is_said():
    assert 'No vertex is called "b" now' in acted(IN_USE, ("type_edge_list", "a c 1")).notice


@pytest.mark.parametrize(
    "action",
    [
        ("set_weight", "a", "b", "1,000"),
        ("type_edges", typed(0, "1,000", column=2, key=["a", "b"])),
        ("type_shares", typed(0, "1,000", key=["a"])),
    ],
)
def test_a_number_with_two_readings_is_asked_about(action):
    board = acted(TRIANGLE, action)
    assert board.drawing == TRIANGLE.drawing and "Type 1000 or 1," in board.notice


@pytest.mark.parametrize("share", ["-2", "-1"])
def test_scaling_never_flips_or_forgets_signs(share):
    board = acted(TRIANGLE, ("type_shares", typed(0, share, key=["a"])), ("scale_shares",))
    assert dict(board.drawing.shares)["a"] == share and "positive total" in board.notice


def test_a_typed_split_stays_in_the_list_when_rules_are_looked_at():
    board = acted(IN_USE, ("follow_rule", "shapley"), ("follow_rule", "dual"))
    assert "Your own split" in shares.rule_picker(board, split_of(board))
    assert acted(board, ("follow_rule", "typed")).drawing.shares == IN_USE.drawing.shares


def test_a_coalition_is_listed_once_and_clicking_through_it_loses_no_row():
    again = acted(IN_USE, ("type_coalitions", typed(None, "b a")))
    assert len(again.drawing.coalitions) == 1 and "already" in again.notice
    board = acted(IN_USE, ("show_coalition", []), *(("toggle_member", name) for name in "ab"))
    assert (
        len(on_screen([*coalitions.table(board, Solved(board.drawing), split_of(board).shares)]))
        == 1
    )
    assert acted(board, ("toggle_member", "c")).drawing.coalitions == (("a", "b"), ("a", "b", "c"))


def test_a_row_added_to_a_paged_or_filtered_table_is_on_screen():
    board = acted(Board.of(RING), ("find_rows", "edges", "v3"))
    board = acted(board, ("type_edges", typed(None, "v1", "new", "2")))
    assert [70, ["v1", "new"]] in on_screen(edges.table(board))


def test_find_ignores_accents_marks_the_picture_and_ends_with_its_graph():
    board = acted(Board.of(replace(RING, view=View.ALLOCATION)), ("rename_vertex", "v7", "Zürich"))
    page = visit(board=board).press("Find in shares", "zurich")
    assert "1–1 of 1" in page.words and page.canvas["focus"] == ["Zürich"]
    assert "1–1 of 1" in page.act("tidy", "circle").words
    assert "1–50 of 70" in page.act("open_sample", "k4").act("undo").words


def test_clear_starts_the_camera_afresh():
    assert acted(TRIANGLE, ("clear",)).step.frame != TRIANGLE.step.frame


def test_a_link_opens_on_the_chosen_star_of_a_graph_too_large_to_draw():
    stars = drawing_of([(f"hub{leaf // 2}", f"v{leaf}", 1) for leaf in range(400)])
    page = visit(board=stars).press("star 4")
    assert "This is star 4 with" in visit(**page.query).canvas["hint"]
    assert visit(**page.query).canvas["dots"] == page.canvas["dots"]


def test_a_link_keeps_the_chosen_star_until_the_graph_changes():
    page = visit().press("star 1")
    assert visit(**page.query).canvas["focus"] == list("defg")
    assert "piece" not in page.act("delete_vertex", "a").query
    assert visit(piece="99").canvas["focus"] == []
