"""Which lesson a tab has open, where it came from, and how an address names it."""

from collections.abc import Callable, Mapping
from functools import lru_cache
from hashlib import blake2b
from typing import NamedTuple

from edgecover.errors import EdgeCoverError
from edgecover.lessons import library, links
from edgecover.lessons.copies import copy_for
from edgecover.lessons.drafts.draft import Draft
from edgecover.lessons.model import Lesson, Mode
from edgecover.ui.menu.reach import is_on_this_computer
from edgecover.ui.state.board import Board
from edgecover.ui.state.keys import Key, LocalStore

LESSON = "Lesson"
"""The page's title."""
UPLOADED, LAUNCHED, DRAFT = "uploaded", "launched", "draft"
MODE = "mode"
SETTING, MARKING, EDITING = "setting", "marking", "editing"
"""In place of a mode: the lecturer's views of a lesson as homework, and the editor."""
END = ""
"""In place of a step's id: past the last step."""

_LINKED = (Mode.STUDY, Mode.HOMEWORK)  # the modes that an address may name. No link opens a room


class Opened(NamedTuple):
    source: str  # a key of `SOURCES`, and of the address
    name: str
    mode: str = ""  # none on the title page
    step: str | None = None  # its id. None until the mode has found its place


class Kept(NamedTuple):
    title: str
    packed: str  # an upload as in a link, and a draft as its text


OPENED = Key[Opened | None]("lesson", Opened, None)
UPLOADS: LocalStore[Kept] = LocalStore("lessons", 1, Kept, capacity=5)
DRAFTS: LocalStore[Kept] = LocalStore("lesson drafts", 1, Kept, capacity=30)


def _uploaded(board: Board, name: str) -> Lesson | None:
    if (uploads := board.entries(UPLOADS)) is None:
        return None
    if name not in uploads:
        raise EdgeCoverError(
            "This lesson was opened from a file, and this browser does not hold it. "
            "Ask for the students' link, or open the file with Upload."
        )
    return links.unpack(uploads[name].packed)


def draft_from(drafts: Mapping[str, Kept], name: str) -> Draft:
    if name not in drafts:
        raise EdgeCoverError(
            "This lesson is a draft that another browser holds, or it has been deleted. "
            "Ask for the students' link, or open its file with Upload."
        )
    return _draft_in(drafts[name].packed)


_draft_in = lru_cache(maxsize=32)(Draft.from_text)


def _drafted(board: Board, name: str) -> Lesson | None:
    drafts = board.entries(DRAFTS)
    return None if drafts is None else draft_from(drafts, name).lesson()


def _launched(_board: Board, _name: str) -> Lesson:
    lesson = library.launched()
    is_whole = is_on_this_computer() or lesson.mode is not Mode.FULL
    return lesson if is_whole else copy_for(lesson, Mode.STUDY)


SOURCES: dict[str, Callable[[Board, str], Lesson | None]] = {
    links.COPY: lambda _, token: links.unpack(token),
    links.DEPLOYED: lambda _, name: library.deployed(name),
    links.SHIPPED: lambda _, name: library.shipped(name),
    UPLOADED: _uploaded,
    LAUNCHED: _launched,
    DRAFT: _drafted,
}
"""Each gives the lesson of that name, or None while the browser has yet to send it."""


def lesson_from(board: Board, opened: Opened) -> Lesson | None:
    return SOURCES[opened.source](board, opened.name)


def opened_by(query: Mapping[str, str]) -> Opened | None:
    """With no query at all, the lesson that the app was started with, if any."""
    if source := next((source for source in SOURCES if source in query), None):
        return Opened(source, query[source], query[MODE] if query.get(MODE) in _LINKED else "")
    return Opened(LAUNCHED, "1") if not query and library.launched_file() else None


def address_of(opened: Opened | None) -> dict[str, str]:
    """It names no step, so that it can be passed on as it is."""
    if not opened:
        return {}
    return {opened.source: opened.name} | ({MODE: opened.mode} if opened.mode in _LINKED else {})


def digest(*texts: str) -> str:
    return blake2b("\n".join(texts).encode(), digest_size=6).hexdigest()
