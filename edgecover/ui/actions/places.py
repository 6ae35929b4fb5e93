"""Moving about: between pages, within a lesson, and in what only this tab remembers."""

from dataclasses import replace
from typing import Any

from edgecover.formats.links import PLACES
from edgecover.ui.state.action import action
from edgecover.ui.state.board import Board
from edgecover.ui.state.keys import Key

OPEN_MENU = Key("menu", str, "")
"""The title of the menu that is open."""


@action
def turn_to(board: Board, page: str) -> Board:
    return replace(closing_menu(board), page=page)


@action
def go_to(board: Board, place: str, value: str) -> Board:
    return board.placed(**{place: value}) if place in PLACES else board


@action
def remember(board: Board, key: str, value: Any) -> Board:
    """The value is checked when it is recalled."""
    return board.remembering(Key(key, Any, None), value)


@action
def dismiss(board: Board) -> Board:
    """The notice, or else the question about a file."""
    upload = board.upload
    if upload and upload.question:
        upload = upload._replace(question=None, refusal=upload.question.question)
    return replace(board, notice="", upload=upload)


@action
def toggle_menu(board: Board, title: str) -> Board:
    return board.remembering(OPEN_MENU, None if board.recall(OPEN_MENU) == title else title)


def closing_menu(board: Board) -> Board:
    return board.remembering(OPEN_MENU, None)
