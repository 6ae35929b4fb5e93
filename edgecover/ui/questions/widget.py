"""Any question with its editor and, if wanted, its verdict and solution."""

import streamlit as st

from edgecover.display.markup import Content, row, tag
from edgecover.drawing.scene import Scene
from edgecover.errors import EdgeCoverError
from edgecover.questions import Question, Standing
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
from edgecover.ui.widgets.text import Tone, table, words

TONES: dict[Standing, Tone] = {
    Standing.RIGHT: "good",
    Standing.SOUND: "warn",
    Standing.FAULTY: "bad",
    Standing.UNMARKED: "lead",
}
_GESTURES: dict[str, tuple[Change, str]] = {
    "pick_edge": (answers.pick, "Click an edge to buy it, and again to drop it."),
    "pick_vertex": (answers.pick, canvas.PICKING_HINT),
    "set_weight": (answers.weigh_answer, canvas.WEIGHING_HINT),
}


def show(
    board: Board, question: Question, sheet: str, *, judged: bool = True, footer: Content = None
) -> None:
    """The attempt is kept under `sheet`.

    Unless the question is `judged`, as in homework, the page only says what cannot be read.
    """
    attempt = attempt_on(board, sheet)
    if judged:
        scene, remarks = _outcome(board, question, sheet, attempt)
    else:
        scene, remarks = None, _unreadable(question, attempt)
    has_picture = question.scene or question.table
    left, right = columns() if has_picture else (st.container(), st.container(key="plain-question"))
    with left:
        work = question.scene and question.form.dress(question.scene, attempt.typed(question))
        picture(board, question, sheet, scene or work, is_editable=not scene)
    with right:
        panel("question", tag("div", map(_lead, question.text.splitlines()), dir="auto"))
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
        panel("facts", table(question.table[0], question.table[1:]))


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
            return question.solution.scene, list(map(words, question.solution.paragraphs))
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
