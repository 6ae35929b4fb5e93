"""A graph's title, and the graphs that this browser has lately worked on."""

from dataclasses import replace
from hashlib import blake2b
from typing import NamedTuple

from edgecover.drawing.layout import place
from edgecover.drawing.model import Drawing
from edgecover.errors import EdgeCoverError
from edgecover.formats import links
from edgecover.formats.reading.account import size_of
from edgecover.formats.samples import samples
from edgecover.ui.actions.opening import opened
from edgecover.ui.lesson.opened import LESSON
from edgecover.ui.state.action import action, follow_up
from edgecover.ui.state.board import Board
from edgecover.ui.state.keys import LocalStore
from edgecover.wording import clean_name, shortened

LONGEST_TITLE = 100

_LONGEST_PACKED = 50_000  # each edit sends it to the browser
_NAMES_IN_LABEL = 6


class Recent(NamedTuple):
    label: str  # the title, or else the first names
    size: str  # in words
    packed: str  # as in a link


RECENT: LocalStore[Recent] = LocalStore("recent graphs", 1, Recent, capacity=8)


@action
def set_title(board: Board, text: str) -> Board:
    """The line about a sample was written for its old title, and goes with it."""
    title = clean_name(text).strip()[:LONGEST_TITLE]
    if title == board.drawing.title:
        return board
    return board.commit(replace(board.drawing, title=title, about=""))


@action
def open_recent(board: Board, entry: str) -> Board:
    recent = (board.entries(RECENT) or {}).get(entry)
    if not recent:
        raise EdgeCoverError("This browser no longer holds that graph.")
    return opened(board, place(links.unpack(recent.packed)))


@action
def forget_recent(board: Board, entry: str) -> Board:
    return board.storing(RECENT, entry, None)


@follow_up
def keep_recent(before: Board, after: Board) -> Board:
    """An edit replaces the graph's entry. Opening another graph leaves it there."""
    if after.page == LESSON:  # its graphs would push the user's own out of the list
        return after
    if after.step.key == before.step.key or not _is_worth_keeping(after):
        return after
    drawing = after.drawing
    if after.step.frame == before.step.frame or _is_read_again(before, after):
        after = after.storing(RECENT, _entry_of(before.drawing), None)
    label = shortened(drawing.title or _first_names(drawing), LONGEST_TITLE)
    recent = Recent(label, size_of(drawing), after.step.text)
    return after.storing(RECENT, _entry_of(drawing), recent)


def _is_read_again(before: Board, after: Board) -> bool:
    """Each try at pointing would otherwise push a graph out of the list."""
    old, new = before.upload, after.upload
    if not (old and old.reading and new and new.key == old.key and new.choices != old.choices):
        return False
    return old.reading.drawing.fingerprint == before.drawing.fingerprint


def _is_worth_keeping(board: Board) -> bool:
    """A sample is in the menu already."""
    if not board.drawing.edges or len(board.step.text) > _LONGEST_PACKED:
        return False
    return _entry_of(board.drawing) not in map(_entry_of, samples().values())


def _entry_of(drawing: Drawing) -> str:
    """One for each game and title, so that a file that is opened twice is listed once."""
    return blake2b(f"{drawing.fingerprint}{drawing.title}".encode(), digest_size=8).hexdigest()


def _first_names(drawing: Drawing) -> str:
    names = ", ".join(drawing.names[:_NAMES_IN_LABEL])
    return f"{names}, …" if len(drawing.names) > _NAMES_IN_LABEL else names
