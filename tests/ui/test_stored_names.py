"""What a browser keeps: the names of actions, the keys of `aside`, and entries in localStorage."""

import inspect
import json
from dataclasses import replace

import pytest

from edgecover.formats.samples import sample
from edgecover.ui.menu.routes import PAGES
from edgecover.ui.state.action import _KINDS, Action
from edgecover.ui.state.board import Board
from edgecover.ui.state.checkpoint import from_checkpoint
from edgecover.ui.state.keys import Key, LocalStore
from edgecover.ui.state.visit import Visit
from tests.support import DATA
from tests.ui.page_support import acted, visit

FROZEN = json.loads((DATA / "checkpoint-with-actions-v1.json").read_bytes())
NOTES = LocalStore("notes", 1, tuple[str, int], capacity=2)


def frozen_board():
    return from_checkpoint(FROZEN["checkpoint"], FROZEN["texts"])


@pytest.mark.parametrize("page", PAGES)
def test_every_page_opens_a_checkpoint_with_every_key_of_version_1(page):
    shown = visit(page, replace(frozen_board(), page=page))
    assert shown.board.aside == FROZEN["checkpoint"]["aside"]
    assert shown.board.drawing.edges[0].weight == "1/3"


def test_every_unsent_action_of_version_1_is_carried_out():
    board = frozen_board()
    for action in FROZEN["actions"]:
        board = acted(board, action)
        assert not board.notice, action
    assert (board.drawing.title, board.page) == (sample("triangle").title, "Class")


@pytest.mark.parametrize("action", FROZEN["room actions"], ids=lambda action: action[0])
def test_every_action_on_a_room_keeps_its_name_and_arguments(action):
    kind, *arguments = action
    assert inspect.signature(_KINDS[kind]).bind(None, *arguments).args[1:] == tuple(arguments)


@pytest.mark.parametrize("damaged", [7, "text", ["a"], ["a", "b"], {"a": 1}, None])
def test_a_damaged_value_gives_its_default(damaged):
    key = Key("picked", tuple[str, int], ("", 0))
    board = Board.of(sample("triangle"))
    assert board.remembering(key, ("a", 2)).recall(key) == ("a", 2)
    assert acted(board, ("remember", key.name, damaged)).recall(key) == ("", 0)


def test_a_store_keeps_its_newest_sound_entries():
    board = Board.of(sample("triangle"))
    assert board.entries(NOTES) is None
    board = acted(board, ("load_stored", NOTES.item, [["old", ["a", 1]], ["damaged", 5]]))
    assert board.entries(NOTES) == {"old": ("a", 1)}
    board = board.storing(NOTES, "new", ("b", 2)).storing(NOTES, "newer", ("c", 3))
    assert list(board.entries(NOTES)) == ["newer", "new"]
    assert board.storing(NOTES, "newer", None).entries(NOTES) == {"new": ("b", 2)}


def test_a_write_is_repeated_until_the_browser_has_confirmed_a_later_action():
    tab = Visit(Board.of(sample("triangle")).storing(NOTES, "new", ("b", 2)))
    mail = {"count": 1, "browser": "b", "story": tab.board.story, "kept": 0}
    tab.take(mail | {"actions": [Action(1, "dismiss", [], 0)._asdict()]})
    assert [write["value"] for write in tab.receipt(tab.board)["writes"]] == [["b", 2]]
    tab.take(mail | {"kept": 1, "actions": []})
    assert "writes" not in tab.receipt(tab.board)
