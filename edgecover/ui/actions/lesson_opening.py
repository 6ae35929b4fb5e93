"""Choosing the lesson that a tab has open."""

from edgecover.errors import EdgeCoverError
from edgecover.lessons import files, links
from edgecover.ui.actions.places import turn_to
from edgecover.ui.lesson.opened import (
    LESSON,
    OPENED,
    SOURCES,
    UPLOADED,
    UPLOADS,
    Kept,
    Opened,
    digest,
)
from edgecover.ui.state.action import action
from edgecover.ui.state.board import Board


@action
def open_lesson(board: Board, source: str, name: str, mode: str = "") -> Board:
    if source not in SOURCES:
        raise EdgeCoverError("This edgecover cannot open that lesson.")
    return turn_to(board, LESSON).remembering(OPENED, Opened(source, name, mode))


def open_lesson_file(board: Board, data: bytes, name: str) -> Board:
    """The browser keeps it, in place of an earlier file of the same lesson."""
    try:
        text, notes = files.text_of(data)
        lesson = files.from_toml(text)
    except EdgeCoverError as error:
        raise type(error)(f"{name}: {error}") from None
    entry = digest(lesson.title, lesson.mode)
    board = board.storing(UPLOADS, entry, Kept(lesson.title, links.pack(lesson)))
    board = open_lesson(board, UPLOADED, entry)
    return board.noticing(" ".join(notes)) if notes else board


@action
def forget_lesson(board: Board, entry: str) -> Board:
    return board.storing(UPLOADS, entry, None)


@action
def drop_lesson(board: Board) -> Board:
    return board.remembering(OPENED, None)


@action
def close_lesson(board: Board) -> Board:
    """To the list of lessons."""
    return drop_lesson(turn_to(board, LESSON))
