"""Writing a lesson. The browser keeps the draft, with its undo history."""

from dataclasses import replace
from typing import Any

from edgecover.errors import EdgeCoverError, LimitError
from edgecover.lessons import screens, subjects
from edgecover.lessons.drafts import capture, fitting
from edgecover.lessons.drafts.draft import Draft, Fields
from edgecover.lessons.model import SUBJECT_KEYS, Mode
from edgecover.ui.actions import lessons
from edgecover.ui.actions.lesson_opening import drop_lesson
from edgecover.ui.actions.places import turn_to
from edgecover.ui.editor.capture import captured
from edgecover.ui.lesson.opened import (
    DRAFT,
    DRAFTS,
    EDITING,
    LESSON,
    OPENED,
    Kept,
    Opened,
    digest,
    draft_from,
    lesson_from,
)
from edgecover.ui.state.action import action
from edgecover.ui.state.board import GAME_PAGE, Board
from edgecover.ui.state.keys import Key

REPLACING = Key("step to replace", str, "")
"""The id of the step whose screen is being changed on the app's own pages."""
ON_THE_BOARD = "board"
"""Beside a step's own keys: the subject is to be the graph on Explore."""

_PICKED = ("player", "subsidy", "until")

# Which draft


@action
def new_draft(board: Board) -> Board:
    return _started(board, Draft())


@action
def open_draft(board: Board, entry: str) -> Board:
    return _editing(board, entry, None)


@action
def edit_lesson(board: Board) -> Board:
    """The one that is open. A file or a lesson that ships is copied into a draft."""
    opened = board.recall(OPENED)
    if opened and opened.source == DRAFT:
        return _editing(board, opened.name, opened.step or None)
    if not (opened and (lesson := lesson_from(board, opened))) or lesson.mode is not Mode.FULL:
        raise EdgeCoverError("Open the lecturer's own file of a lesson to edit it.")
    draft = Draft.of(lesson)
    text = draft.to_text()
    unchanged = (entry for entry, kept in _kept(board).items() if kept.packed == text)
    return open_draft(board, entry) if (entry := next(unchanged, None)) else _started(board, draft)


@action
def delete_draft(board: Board) -> Board:
    return drop_lesson(board.storing(DRAFTS, _opened(board).name, None))


# Screens


@action
def add_screen(board: Board, entry: str) -> Board:
    """To that draft, after the step that was last edited. With no `entry`, to a new one."""
    fields, about = captured(board)
    opened = board.recall(OPENED)
    after = opened.step if opened and (opened.source, opened.name) == (DRAFT, entry) else None
    board = _editing(board, entry, after) if entry else new_draft(board)
    return _saved(board, *_draft(board).adding(fields, about, after))


@action
def change_screen(board: Board, step_id: str) -> Board:
    """Puts the step on the app's own page, as one step that can be undone there."""
    from edgecover.ui.lesson.screens import screen_of  # it loads the pages, which load the actions

    draft = _draft(board)
    lesson = draft.subject(step_id) if draft.slip(step_id) else draft.excerpt(step_id)
    (step,) = lesson.steps
    if scenario := subjects.scenario_of(lesson, step):
        board = board.commit_game(scenario)
    elif drawing := subjects.drawing_of(lesson, step):
        board = board.open(drawing)
    screen = screen_of(step)
    page = screen.page if screen else GAME_PAGE if step.game else "Explore"
    board = replace(board, place=subjects.place_on_page(step)).remembering(REPLACING, step_id)
    return turn_to(board, page)


@action
def use_screen(board: Board, step_id: str) -> Board:
    draft, (screen, about) = _draft(board), captured(board)
    old = _fields(draft, step_id)
    if old.get("page") == screens.PICTURE and screen.get("page") in (screens.EXPLORE, screens.GAME):
        screen = fitting.with_page(screen, screens.PICTURE)
    fields = fitting.with_screen(old, screen, capture.subject_key(about))
    return _saved(board, draft.with_step(step_id, fields, about), step_id)


@action
def preview_step(board: Board, step_id: str) -> Board:
    _draft(board).lesson()
    board = board.remembering(OPENED, _opened(board)._replace(mode=Mode.STUDY.value))
    return lessons.go_to_step(board, step_id)


# The row of steps


@action
def pick_step(board: Board, step_id: str) -> Board:
    return _editing(board, _opened(board).name, step_id)


@action
def add_step(board: Board, after: str) -> Board:
    """On the same graph or game as the step before it."""
    draft = _draft(board)
    before = draft.steps.get(after, {})
    subject = {key: before[key] for key in SUBJECT_KEYS if key in before}
    fields = subject | {"page": screens.PICTURE} if subject else {}
    return _saved(board, *draft.adding(fields, None, after))


@action
def move_step(board: Board, step_id: str, by: int) -> Board:
    _fields(draft := _draft(board), step_id)
    return _saved(board, draft.moving(step_id, by), step_id)


@action
def remove_step(board: Board, step_id: str) -> Board:
    _fields(draft := _draft(board), step_id)
    at, shorter = draft.order.index(step_id), draft.without_step(step_id)
    return _saved(board, shorter, next(reversed(shorter.order[: at + 1]), None))


@action
def undo_draft(board: Board, is_redo: bool) -> Board:
    """The step that changes comes on screen."""
    before = _draft(board)
    after = before.redone() if is_redo else before.undone()
    changed = (name for name in after.order if after.steps[name] != before.steps.get(name))
    return _saved(board, after, next(changed, _opened(board).step))


# One step


@action
def edit_head(board: Board, key: str, text: str) -> Board:
    draft = _draft(board).with_head("about" if key == "about" else "title", fitting.printable(text))
    return _saved(board, draft, _opened(board).step)


@action
def edit_step(board: Board, step_id: str, key: str, value: Any) -> Board:
    fields = _fields(draft := _draft(board), step_id)
    if key in fitting.TYPED:
        fields = fitting.with_typed(fields, key, value)
    elif key in _PICKED:
        fields = fitting.with_optional(fields, key, value)
    elif key == "ask":
        fields = fitting.with_ask(fields, value, draft.players(step_id))
    elif key == "page":
        fields = fitting.with_page(fields, value)
    elif key == "vary":
        fields = fitting.with_vary(fields, value)
    elif key == "hide":
        fields = fitting.with_optional(fields, key, bool(value))
    elif key == "coalition":
        members = {*fields.get(key, ())} ^ {value}
        chosen = [name for name in draft.players(step_id) if name in members]
        fields = fitting.with_optional(fields, key, chosen)
    topic = key if key in fitting.TYPED else ""
    return _saved(board, draft.with_step(step_id, fields, topic=topic), _opened(board).step)


@action
def choose_subject(board: Board, step_id: str, choice: str) -> Board:
    """`choice` is empty, `ON_THE_BOARD`, or a step's key and a name, as in `graph farms`."""
    old = _fields(draft := _draft(board), step_id)
    key, _, name = choice.partition(" ")
    screen, about = {key: name} if key in SUBJECT_KEYS else {}, None
    if key == ON_THE_BOARD:
        key, about = "graph", capture.of_graph(screens.PICTURE, board.drawing, {}).about
    if key:
        is_offered = old.get("page") in fitting.pages_for({key: name})
        screen["page"] = old["page"] if is_offered else screens.PICTURE
    fields = fitting.with_screen(old, screen, key)
    return _saved(board, draft.with_step(step_id, fields, about), step_id)


def _opened(board: Board) -> Opened:
    opened = board.recall(OPENED)
    if not opened or opened.source != DRAFT:
        raise EdgeCoverError("No draft of a lesson is open.")
    return opened


def _kept(board: Board) -> dict[str, Kept]:
    if (kept := board.entries(DRAFTS)) is None:
        raise EdgeCoverError("This browser has yet to send its drafts. Try again.")
    return kept


def _draft(board: Board) -> Draft:
    return draft_from(_kept(board), _opened(board).name)


def _fields(draft: Draft, step_id: str) -> Fields:
    if step_id not in draft.steps:
        raise EdgeCoverError("That step has been removed. Undo brings it back.")
    return draft.steps[step_id]


def _started(board: Board, draft: Draft) -> Board:
    if len(_kept(board)) >= DRAFTS.capacity:  # the store would drop the oldest without a word
        raise LimitError(
            f"This browser holds {DRAFTS.capacity} drafts, which is the most. "
            "Download one, and delete it."
        )
    entry = digest(board.story, str(board.applied))
    return _saved(_editing(board, entry, None), draft, None)


def _editing(board: Board, entry: str, step_id: str | None) -> Board:
    board = turn_to(board, LESSON).remembering(REPLACING, None)
    return board.remembering(OPENED, Opened(DRAFT, entry, EDITING, step_id))


def _saved(board: Board, draft: Draft, step_id: str | None) -> Board:
    entry = _opened(board).name
    board = board.storing(DRAFTS, entry, Kept(draft.title, draft.to_text()))
    return _editing(board, entry, step_id)
