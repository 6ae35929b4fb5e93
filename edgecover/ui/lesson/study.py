"""Studying alone: verdicts and solutions come at once, and the browser keeps the answers."""

from contextlib import suppress

import streamlit as st

from edgecover.display.markup import Content, row, tag
from edgecover.errors import EdgeCoverError
from edgecover.lessons.model import Lesson, Mode
from edgecover.questions import Question, Standing
from edgecover.questions.kinds.own import OwnQuestion
from edgecover.ui.actions import drafts, lesson_opening, lessons
from edgecover.ui.actions.answers import attempt_on
from edgecover.ui.actions.lessons import ANSWERS
from edgecover.ui.actions.places import turn_to
from edgecover.ui.homework import review
from edgecover.ui.lesson import bargain, screens
from edgecover.ui.lesson.mode import LessonMode
from edgecover.ui.lesson.opened import DRAFT, OPENED
from edgecover.ui.lesson.position import Position, positions
from edgecover.ui.questions import widget
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.state.channel import stored_entries
from edgecover.ui.widgets.controls import button
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.text import words
from edgecover.wording import count

_STANDINGS = {
    Standing.RIGHT: "✓ right",
    Standing.SOUND: "can be bettered",
    Standing.FAULTY: "not right yet",
    Standing.UNMARKED: "answered",
    None: "not answered",
}


class Study(LessonMode):
    name = "study"
    label = "Study"
    about = "Alone, at your own pace. Each answer gets its verdict at once."
    files = (Mode.FULL, Mode.STUDY)

    def show(self, board: Board, at: Position) -> None:
        if at.step.is_question:
            _show_question(board, at)
        elif at.step.ask:
            bargain.show(board, at)
        else:
            screens.show(board, at.step)

    def controls(self, board: Board, at: Position) -> Content:
        opened = board.recall(OPENED)
        is_draft = opened and opened.source == DRAFT
        return button("Back to editing", do(drafts.edit_lesson)) if is_draft else None

    def menu(self, board: Board, at: Position) -> Content:
        return review.offer(at.lesson)

    def show_end(self, board: Board, lesson: Lesson) -> None:
        if review.show_own(board, lesson) or not _has_answers(board):
            return
        # Making a question lays its graph out, so one that was never touched is not made.
        touched = {entry.rpartition(" ")[0] for entry in board.entries(ANSWERS.local) or ()}
        questions = [at for at in positions(lesson) if at.step.is_question]
        asked = [(at, _standing(board, at) if at.key in touched else None) for at in questions]
        marked = [standing for at, standing in asked if not at.step.is_poll]
        score = f"You have {marked.count(Standing.RIGHT)} of {count(len(marked), 'answer')} right."
        lines = (
            tag(
                "li",
                button(tag("bdi", at.title), do(lessons.go_to_step, at.step_id), "quiet"),
                _STANDINGS[standing],
            )
            for at, standing in asked
        )
        panel(
            "ending",
            words(tag("bdi", lesson.title), "title"),
            words(score if marked else "You have been through every step.", "lead"),
            tag("ul", lines) if asked else None,
            row(
                button("Try a graph of your own", do(turn_to, "Explore"), "primary"),
                button("Other lessons", do(lesson_opening.close_lesson)),
                button("Clear my answers and start again", do(lessons.study_again)),
            ),
        )


def _has_answers(board: Board) -> bool:
    with st.container(key="unseen"):
        return stored_entries(board, ANSWERS.local) is not None


def _show_question(board: Board, at: Position) -> None:
    if not _has_answers(board):
        return
    attempt = attempt_on(board, _sheet(at))
    is_due = attempt.solved or _standing(board, at) in _explained_at(at.question)
    solution = screens.rich_text(at.step.solution) if is_due else None
    footer: Content = solution and tag("div", solution, data_in_sight=True, data_key="solution")
    widget.show(board, screens.without_words(at.question), _sheet(at), footer=footer)


def _explained_at(question: Question) -> tuple[Standing, ...]:
    """A verdict on the lecturer's own question names the key. After another, one can try again."""
    return tuple(Standing) if isinstance(question, OwnQuestion) else (Standing.RIGHT,)


def _sheet(at: Position) -> str:
    return ANSWERS.sheet(f"{at.key} {at.question.digest}")


def _standing(board: Board, at: Position) -> Standing | None:
    attempt, question = attempt_on(board, _sheet(at)), at.question
    with suppress(EdgeCoverError):
        if attempt.checked:
            return question.judge(question.read(attempt.typed(question))).standing
    return None
