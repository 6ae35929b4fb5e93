"""Homework as a student does it: their own variant, no verdicts, and a code at the end."""

import secrets
from functools import lru_cache, partial

import streamlit as st

from edgecover.display.markup import Content, row, tag
from edgecover.errors import EdgeCoverError
from edgecover.homework.assignment import Assignment, is_skipped
from edgecover.homework.codes import SEED_BITS, to_code
from edgecover.lessons.asking import subject_of
from edgecover.lessons.copies import copy_for
from edgecover.lessons.model import Lesson, Mode
from edgecover.questions import Question
from edgecover.questions.forms.form import Typed
from edgecover.ui.actions import lessons
from edgecover.ui.actions.answers import attempt_on
from edgecover.ui.actions.homework import (
    ANSWERS,
    SEEDS,
    homework_of,
    restart_homework,
    restore_homework,
    seed_in,
    sheet_of,
    with_seed,
)
from edgecover.ui.homework.code_box import code_form
from edgecover.ui.lesson import screens
from edgecover.ui.lesson.mode import LessonMode
from edgecover.ui.lesson.position import Position
from edgecover.ui.menu.sharing import copy_box
from edgecover.ui.questions import widget
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.state.channel import stored_entries, this_visit
from edgecover.ui.widgets import popups
from edgecover.ui.widgets.controls import button
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.text import words
from edgecover.wording import count

_ANSWERED, _SKIPPED = "answered", "not answered"
_HANDING_IN = (
    "Nothing is handed in until you paste this code where your lecturer has asked for it. "
    "If you change an answer, copy it again."
)
_RESTORING = "A hand-in code brings your work back, on any device. It replaces what is here."


class DoingHomework(LessonMode):
    name = "homework"
    label = "Try it as a student"
    about = "With numbers of your own, and no verdicts."
    files = (Mode.FULL, Mode.HOMEWORK)
    end_title = "Hand in"
    is_on_title_page = False
    leads_to_app = False

    def adapted(self, lesson: Lesson) -> Lesson:
        return _students_copy(lesson)

    def advance(self, board: Board, at: Position, awaited: int) -> None:
        return None

    def retreat(self, board: Board, at: Position) -> None:
        return None

    def text(self, board: Board, at: Position) -> str:
        return at.step.text if at.step.ask else ""

    def controls(self, board: Board, at: Position) -> Content:
        if at.number and not at.is_end:
            return None
        return popups.popup(board, "Restore", _restoring, "quiet", label="Paste a code")

    def menu(self, board: Board, at: Position) -> Content:
        return row(button("Hand in", do(lessons.go_to_step, ""), "primary"))

    def show(self, board: Board, at: Position) -> None:
        if not at.step.is_question:
            subject = subject_of(at.lesson, at.step)
            picture = partial(widget.subject_picture, board, subject, at.key) if subject else None
            screens.show_slide(at.step.text, picture)
        elif (seed := _seed(board, at.lesson)) is not None:
            question = homework_of(at.lesson).question(at.step, seed)
            points = f"{at.step.points} point{'' if at.step.worth == 1 else 's'}."
            kept = {
                _SKIPPED: "Not answered yet. You may skip it.",
                _ANSWERED: "Your answer is kept.",
            }
            state = kept.get(_state(question, _typed(board, at, question)), "")
            footer = words(f"{points} {state}", "small")
            shown = screens.without_words(question)
            widget.show(board, shown, sheet_of(at, question), judged=False, footer=footer)

    def show_end(self, board: Board, lesson: Lesson) -> None:
        if (seed := _seed(board, lesson)) is None:
            return
        assignment = Assignment(homework_of(lesson), seed)
        places = {step_id: Position.of(lesson, step_id) for step_id in assignment.questions}
        answers, states = {}, {}
        for step_id, question in assignment.questions.items():
            answers[step_id] = _typed(board, places[step_id], question)
            states[step_id] = _state(question, answers[step_id])
        done = list(states.values()).count(_ANSWERED)
        lines = (_line(places[step_id], state) for step_id, state in states.items())
        tally = f"You have answered {done} of {count(len(states), 'question')}."
        afresh = button("Delete this work, and start with new numbers", do(restart_homework))
        panel(
            "ending",
            words(tally, "good" if done == len(states) else "warn"),
            copy_box(to_code(assignment.hand_in(answers)), "code"),
            words(_HANDING_IN),
            tag("ul", lines, css="ec-hand-in"),
            tag("details", tag("summary", "Is this someone else's work?"), afresh),
        )


@lru_cache(maxsize=32)
def _students_copy(lesson: Lesson) -> Lesson:
    return copy_for(lesson, Mode.HOMEWORK)


def _seed(board: Board, lesson: Lesson) -> int | None:
    """None until the browser has sent what it keeps, and has a seed among it."""
    with st.container(key="unseen"):
        kept = stored_entries(board, SEEDS), stored_entries(board, ANSWERS.local)
    if None in kept:
        return None
    if (seed := seed_in(board, lesson)) is None:
        this_visit().expect(with_seed, lesson, secrets.randbits(SEED_BITS))
    return seed


def _typed(board: Board, at: Position, question: Question) -> Typed:
    return attempt_on(board, sheet_of(at, question)).typed(question)


def _state(question: Question, typed: Typed) -> str:
    """Or why the answer cannot be read."""
    if is_skipped(question, typed):
        return _SKIPPED
    try:
        question.read(typed)
    except EdgeCoverError as error:
        return f"cannot be read. {error}"
    return _ANSWERED


def _line(at: Position, state: str) -> Content:
    step = button(tag("bdi", at.step.title), do(lessons.go_to_step, at.step_id), "quiet")
    return tag("li", step, state if state == _ANSWERED else tag("b", state))


def _restoring() -> Content:
    return words(_RESTORING), code_form(do(restore_homework), "Restore my work")
