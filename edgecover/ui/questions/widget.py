"""Any question with its editor and, if wanted, its verdict and solution."""

from collections.abc import Sequence

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from edgecover.display.markup import Content, row, tag
from edgecover.drawing.scene import Scene
from edgecover.errors import EdgeCoverError
from edgecover.questions import Question, Standing, Subject
from edgecover.questions.subjects import Table
from edgecover.ui.actions import answers
from edgecover.ui.actions.answers import UNHIDDEN, Attempt, attempt_on
from edgecover.ui.actions.places import remember
from edgecover.ui.actions.reveals import hidden
from edgecover.ui.canvas import canvas
from edgecover.ui.page import columns
from edgecover.ui.state.action import Change, do
from edgecover.ui.state.board import Board
from edgecover.ui.state.channel import mount
from edgecover.ui.widgets.controls import button
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.text import Tone, words

TONES: dict[Standing, Tone] = {
    Standing.RIGHT: "good",
    Standing.SOUND: "warn",
    Standing.FAULTY: "bad",
    Standing.UNMARKED: "lead",
}
_WIDE_FACT, _FEW_FACTS = 18, 15
_GESTURES: dict[str, tuple[Change, str]] = {
    "pick_edge": (answers.pick, "Click an edge to buy it, and again to drop it."),
    "pick_vertex": (answers.pick, canvas.PICKING_HINT),
    "set_weight": (answers.weigh_answer, canvas.WEIGHING_HINT),
}


def show(
    board: Board,
    question: Question,
    sheet: str,
    *,
    judged: bool = True,
    heading: str = "",
    footer: Content = None,
) -> None:
    """The attempt is kept under `sheet`.

    Unless the question is `judged`, as in homework, the page only says what cannot be read.
    A new `heading` is read out, and brings the question into view.
    """
    attempt = attempt_on(board, sheet)
    if judged:
        scene, remarks = _outcome(board, question, sheet, attempt)
    else:
        scene, remarks = None, _unreadable(question, attempt)
    left, right = _columns(question)
    with left:
        work = question.scene and question.form.dress(question.scene, attempt.typed(question))
        picture(board, question, sheet, scene or work, is_editable=not (scene and attempt.solved))
    with right:
        title = tag("h2", heading, css="ec-unseen", data_announce=True, data_in_sight=True)
        paragraphs = tag("div", map(_lead, question.text.splitlines()), dir="auto")
        panel("question", title if heading else None, paragraphs)
        _editor(board, question, sheet, attempt, judged)
        remarks = tag("div", remarks, role="status", data_in_sight=True, data_key="remarks")
        panel("answer", _buttons(question, sheet, attempt) if judged else None, remarks, footer)


def picture(
    board: Board,
    question: Question,
    frame: str,
    scene: Scene | None = None,
    *,
    is_editable: bool = False,
) -> None:
    """The question's own, unless a `scene` is given. To edit it, `frame` is the attempt's sheet."""
    if shown := scene or question.scene:
        gestures, hint = {}, ""
        if is_editable and (gesture := question.form.gesture):
            change, hint = _GESTURES[gesture]
            gestures = {gesture: do(change, frame)}
        canvas.show(board, shown, gestures, hint=hint, frame=frame, is_own=False)
    if question.table:
        panel("facts", _facts(question.table))


def subject_picture(board: Board, subject: Subject, frame: str) -> None:
    """The bare graph or game, with nothing asked."""
    if subject.scene:
        canvas.show(board, subject.scene, frame=frame, is_own=False)
    if subject.table:
        panel("facts", _facts(subject.table))


def solution_words(question: Question) -> Content:
    paragraphs, _, values = question.solution
    rule = f"How to check any answer: {question.check_rule}"
    return list(map(words, paragraphs)), words(
        rule, "small"
    ) if question.check_rule and values else None


def _columns(question: Question) -> Sequence[DeltaGenerator]:
    if question.scene:
        return columns()
    if question.table:
        return st.columns([42, 58], gap="medium")
    return st.container(), st.container(key="plain-question")


def _facts(table: Table) -> Content:
    """In columns, so that every coalition of a small game is in view."""
    head, *rows = table
    pairs = (tag("div", tag("dt", name), tag("dd", value)) for name, value in rows)
    widest = max(len(name) + len(value) for name, value in rows)
    return (
        words(f"{head[1]} of each {head[0].lower()}"),
        tag(
            "dl",
            pairs,
            css="ec-facts",
            data_wide=widest > _WIDE_FACT,
            data_many=len(rows) > _FEW_FACTS,
        ),
    )


def _lead(paragraph: str) -> Content:
    return words(paragraph, "lead")


def _editor(board: Board, question: Question, sheet: str, attempt: Attempt, judged: bool) -> None:
    data = {
        "form": question.form.editor(),
        "keys": [field.key for field in question.form.fields],
        "typed": attempt.typed(question),
        "sheet": sheet,
        "checks": judged,
        "seen": board.applied,
    }
    mount("editor", "editor", data)


def _buttons(question: Question, sheet: str, attempt: Attempt) -> Content:
    check = button("Check", do(answers.check_answer, sheet), "primary")
    hint = button("Hint", do(answers.show_hint, sheet))
    label = "Hide the solution" if attempt.solved else "Worked solution"
    solution = button(label, do(answers.show_solution, sheet, not attempt.solved))
    return row(
        None if question.form.options() else check,
        hint if question.hint else None,
        solution if question.has_key else None,
        css="ec-answer",
    )


def _outcome(
    board: Board, question: Question, sheet: str, attempt: Attempt
) -> tuple[Scene | None, Content]:
    """The picture and the words that the student has asked for."""
    hint = words(f"Hint: {question.hint}", "warn") if attempt.hinted else None
    if not (attempt.checked or attempt.solved):
        return None, hint
    if hidden(board) and board.recall(UNHIDDEN) != sheet:
        what = "solution" if attempt.solved else "verdict"
        reveal = button(f"Reveal the {what}", do(remember, UNHIDDEN.name, sheet))
        return None, (row(words("The answers are hidden.", "lead"), reveal), hint)
    try:
        if attempt.solved:
            return question.solution.scene, solution_words(question)
        verdict = question.judge(question.read(attempt.typed(question)))
    except EdgeCoverError as error:
        return None, (words(str(error), "warn"), hint)
    return verdict.scene, (words(verdict.text, TONES[verdict.standing]), hint)


def _unreadable(question: Question, attempt: Attempt) -> Content:
    try:
        if attempt.texts:
            question.read(attempt.typed(question))
    except EdgeCoverError as error:
        return words(str(error), "warn")
    return None
