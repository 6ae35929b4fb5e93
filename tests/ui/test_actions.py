"""Actions on a board, with no page."""

from dataclasses import replace

import pytest

from edgecover.drawing.generators import generate
from edgecover.drawing.model import Drawing, View
from edgecover.formats.samples import sample
from edgecover.ui.state import board as boards
from edgecover.ui.state.action import Action, apply
from edgecover.ui.state.board import Board
from tests.ui.page_support import acted, typed

TRIANGLE = Board.of(sample("triangle"))


def weights(board):
    return {u + v: weight for u, v, weight in board.drawing.edges}


def test_only_the_next_action_by_number_applies():
    first, third = Action(1, "add_vertex", ["a", [0, 0]], 0), Action(3, "clear", [], 0)
    board = apply(apply(apply(Board.of(Drawing()), first), first), third)
    assert (board.drawing.names, board.applied) == (("a",), 1)


@pytest.mark.parametrize(
    ("action", "sentence"),
    [
        (("set_weight", "a", "b", "x"), "not a number"),
        (("set_weight", "a", "b", 3), "could not be done"),
        (("set_weight", "a"), "could not be done"),
        (("nonesuch",), "could not be done"),
        (("look", "view", "sideways"), "could not be done"),
        (("choose_exercise", "seed", "-1"), "whole number"),
        (("type_shares", typed(0, "1", "2")), "2 columns, and there is room for 1"),
        (("type_shares", typed(2) | {"block": [["1"], ["2"]]}), "2 rows, and there is room for 1"),
    ],
)
def test_a_refused_action_is_confirmed_and_changes_nothing_else(action, sentence):
    board = acted(TRIANGLE, action)
    assert sentence in board.notice
    assert replace(board, notice="", noticed_at=0) == replace(TRIANGLE, applied=1)


def test_a_notice_stays_until_the_user_has_seen_it():
    refused = acted(TRIANGLE, ("set_weight", "a", "b", "x"))
    hasty = apply(refused, Action(2, "turn_to", ["Gap"], seen=0))
    assert hasty.notice == refused.notice != ""
    assert not apply(hasty, Action(3, "undo", [], seen=2)).notice


def test_undo_keeps_the_view_and_a_new_edit_ends_redo():
    board = acted(TRIANGLE, ("open_sample", "k4"), ("look", "view", "cover"), ("undo",))
    assert (board.drawing.title, board.drawing.view, board.step.frame) == (
        "Triangle",
        View.COVER,
        0,
    )
    assert acted(board, ("redo",)).drawing.title == "K4"
    assert not acted(board, ("clear",), ("redo",)).drawing.vertices


def test_huge_graphs_get_a_short_history(monkeypatch):
    monkeypatch.setattr(boards, "_MOST_CHARACTERS", 10)
    board = TRIANGLE
    for size in range(5, 9):
        board = board.open(generate("Cycle", [size], False, 1))
    assert [len(step.drawing().names) for step in board.steps] == [7, 8]


def test_a_cell_finds_its_row_after_unconfirmed_actions_have_moved_or_renamed_it():
    weigh_bc = ("type_edges", typed(2, "7", column=2, key=["b", "c"]))
    assert weights(acted(TRIANGLE, ("delete_edge", "a", "b"), weigh_bc)) == {"ac": "1", "bc": "7"}
    rename = ("type_edges", typed(2, "x", key=["b", "c"]))
    assert weights(acted(TRIANGLE, rename, weigh_bc)) == {"ab": "1", "ac": "1", "xc": "7"}


def test_a_pasted_block_overwrites_rows_and_grows_the_table():
    block = [["b", "d", "1/3"], ["d", "e", ""], ["lone", "", ""]]
    board = acted(TRIANGLE, ("type_edges", typed(2, key=["b", "c"]) | {"block": block}))
    assert weights(board) == {"ab": "1", "ac": "1", "bd": "1/3", "de": "1"}
    assert board.drawing.isolated == ("lone",)
    assert acted(board, ("undo",)).drawing == TRIANGLE.drawing


def test_another_exercise_is_the_same_when_it_is_replayed():
    once, again = (acted(TRIANGLE, ("another_exercise",)) for _ in range(2))
    assert once.place == again.place != {}
