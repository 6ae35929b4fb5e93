"""The strip above every step: its title and text, where we are, and Back and Next."""

from functools import partial

from edgecover.display.markup import Content, joined, row, tag
from edgecover.lessons.model import Mode
from edgecover.ui.actions import lessons
from edgecover.ui.actions.places import turn_to
from edgecover.ui.lesson import screens
from edgecover.ui.lesson.mode import LessonMode
from edgecover.ui.lesson.opened import OPENED, lesson_from
from edgecover.ui.lesson.position import Position, positions
from edgecover.ui.menu import bar
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.state.channel import mount
from edgecover.ui.widgets import popups
from edgecover.ui.widgets.controls import button
from edgecover.ui.widgets.text import words

_STEPS = "Steps"


def show(board: Board, mode: LessonMode, at: Position) -> None:
    title = mode.end_title if at.is_end else at.title
    heading = tag("h1", title, dir="auto", tabindex=-1, data_announce=True, title=title)
    top = tag("div", heading, mode.controls(board, at), _stepper(board, mode, at), css="ec-strip")
    text = None if at.is_end else screens.rich_text(mode.text(board, at))
    html = joined([top, text, bar.notice(board)])
    mount("strip", "strip", {"html": str(html), "step": at.key})


def _stepper(board: Board, mode: LessonMode, at: Position) -> Content:
    total = len(at.lesson.steps)
    where = "All steps" if at.is_end else f"Step {at.number + 1} of {total}"
    is_first = at.number == 0 and mode.retreat(board, at) is None
    forward = do(lessons.next_step, 0 if at.is_end else mode.awaited(board, at))
    sheet = popups.popup(board, _STEPS, partial(_menu, board, mode, at), "quiet", label=where)
    return tag(
        "nav",
        button(
            "Back", do(lessons.previous_step), idle=is_first, data_turns="back", title="Page Up"
        ),
        sheet,
        button("Next", forward, "primary", idle=at.is_end, data_turns="next", title="Page Down"),
        aria_label="Lesson",
    )


def _menu(board: Board, mode: LessonMode, at: Position) -> Content:
    steps = (
        tag(
            "li",
            button(
                tag("bdi", other.title),
                do(lessons.go_to_step, other.step_id),
                "quiet",
                aria_current="step" if other.number == at.number else None,
            ),
        )
        for other in positions(at.lesson)
    )
    screen = None if at.is_end else screens.screen_of(at.step)
    leave = button("Open in the app", do(turn_to, screen.page if screen else "Explore"))
    is_full = _has_title_page(board)
    return (
        words(tag("b", at.lesson.title)),
        mode.menu(board, at),
        row(
            button("Title page", do(lessons.leave_mode)) if is_full else None,
            leave if mode.leads_to_app else None,
        ),
        tag("ol", steps, css="ec-steps"),
    )


def _has_title_page(board: Board) -> bool:
    """A mode may go through a copy of the lecturer's own lesson."""
    opened = board.recall(OPENED)
    lesson = opened and lesson_from(board, opened)
    return lesson is not None and lesson.mode is Mode.FULL
