"""The parts of the Practice page."""

import secrets
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import streamlit as st

from edgecover.drawing import edits
from edgecover.drawing.scene import Mark, Scene, Stroke, paint
from edgecover.formats.links import EXERCISE, MOST_SEED, ExerciseCode
from edgecover.formats.writers.worksheet import to_worksheet
from edgecover.lessons import practice
from edgecover.lessons.practice import KINDS, LEVELS, AnswerForm, Exercise, Feedback
from edgecover.paths import beside
from edgecover.ui.canvas import canvas
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.tables import Row, edit_table
from edgecover.ui.widgets.text import Tone, say_all
from edgecover.ui.work.once import once

_TABLES = {AnswerForm.SHARES: ("Player", "Share"), AnswerForm.WEIGHTS: ("Edge", "Weight")}
_HINTS = {
    AnswerForm.EDGES: "Click an edge to buy it, and again to drop it.",
    AnswerForm.VERTICES: "Click a vertex to put it in the coalition or take it out.",
    AnswerForm.WEIGHTS: "Click a weight to type it.",
}


@dataclass
class Attempt:
    """A student's work on one exercise."""

    exercise: Exercise
    picked: list[Any] = field(default_factory=list)  # edges or vertices
    typed: dict[Any, str] = field(default_factory=dict)  # shares or weights
    feedback: Feedback | None = None
    hinted: bool = False
    solved: bool = False  # the worked solution is on show

    def change(self, **work: Any) -> None:
        vars(self).update(work, feedback=None, solved=False)

    def toggle(self, item: object) -> None:
        others = [one for one in self.picked if one != item]
        self.change(picked=others if item in self.picked else [*others, item])


def current_code(board: Board) -> ExerciseCode:
    """A damaged code gives way to the first exercise, with a notice."""
    code = ExerciseCode()
    with board.noticing():
        if EXERCISE in board.place:
            code = ExerciseCode.parse(board.place[EXERCISE], KINDS, LEVELS)
    return code


def choices(board: Board, code: ExerciseCode) -> None:
    def go(**changes: Any) -> None:
        board.place[EXERCISE], board.notice = code._replace(**changes).text(), ""

    def bound(name: str) -> dict[str, Any]:
        key = f"exercise-{name}"
        st.session_state[key] = getattr(code, name)
        return {"key": key, "on_change": lambda: go(**{name: st.session_state[key]})}

    hidden: dict[str, Any] = {"label_visibility": "collapsed"}
    st.selectbox(
        "Exercise",
        KINDS,
        format_func=KINDS.__getitem__,
        width=320,
        filter_mode=None,
        **hidden,
        **bound("kind"),
    )
    st.segmented_control(
        "Level", LEVELS, format_func=LEVELS.__getitem__, required=True, **hidden, **bound("level")
    )
    st.number_input(
        "Number", 0, MOST_SEED, width=130, icon=":material/tag:", **hidden, **bound("seed")
    )
    st.button("Another one", on_click=lambda: go(seed=secrets.randbelow(10_000)))
    st.toggle("On my own graph", **bound("own_graph"))


def attempt_at(board: Board, code: ExerciseCode) -> Attempt:
    drawing, recipe = board.drawing, (code.kind, code.level, code.seed)
    if code.own_graph:
        key = (code, drawing.fingerprint, drawing.drawable and drawing.vertices)
        exercise = once(key, partial(practice.exercise_on, drawing, *recipe), heavy=False)
    else:
        exercise = once(code, partial(practice.exercise, *recipe), heavy=False)
    if "attempt" not in st.session_state or st.session_state.attempt.exercise != exercise:
        st.session_state.attempt = Attempt(exercise)
    attempt: Attempt = st.session_state.attempt
    return attempt


def picture(board: Board, attempt: Attempt) -> None:
    exercise = attempt.exercise
    keyed = {edge.ends: (edge.u, edge.v) for edge in exercise.drawing.edges}

    def set_weight(u: str, v: str, weight: str) -> None:
        weight = edits.checked_edge(u, v, weight, f"Edge {u} to {v}").weight
        attempt.change(typed=attempt.typed | {keyed[frozenset((u, v))]: weight})

    handlers: dict[AnswerForm, canvas.Handlers] = {
        AnswerForm.EDGES: {"pick_edge": lambda u, v: attempt.toggle(keyed[frozenset((u, v))])},
        AnswerForm.VERTICES: {"pick_vertex": attempt.toggle},
        AnswerForm.WEIGHTS: {"set_weight": set_weight},
    }
    form = exercise.answer_form
    frame = (exercise.drawing.fingerprint, exercise.seed)
    canvas.show(board, _scene(attempt), handlers.get(form), hint=_HINTS.get(form, ""), frame=frame)


def _scene(attempt: Attempt) -> Scene:
    exercise = attempt.exercise
    if attempt.solved:
        return exercise.solution_scene
    if attempt.feedback:
        return attempt.feedback.scene
    form, notes = exercise.answer_form, {dot.name: dot.note for dot in exercise.scene.dots}
    if form is AnswerForm.EDGES:
        strokes = dict.fromkeys(attempt.picked, Stroke.WHOLE)
        return paint(exercise.drawing, strokes=strokes, legend=[(Stroke.WHOLE, "you buy it")])
    if form is AnswerForm.VERTICES:
        marks = dict.fromkeys(attempt.picked, Mark.MEMBER)
        legend = [(Mark.MEMBER, "in your coalition")]
        return paint(exercise.drawing, marks=marks, notes=notes, legend=legend)
    if form is AnswerForm.SHARES:
        notes = {name: f"pays {share}" for name, share in attempt.typed.items() if share}
        return paint(exercise.drawing, notes=notes)
    if form is AnswerForm.WEIGHTS:
        return paint(exercise.drawing, labels=attempt.typed)
    return exercise.scene


def answer_box(board: Board, attempt: Attempt) -> None:
    """The way to answer this kind of exercise, the buttons, and what they bring up."""
    exercise, form = attempt.exercise, attempt.exercise.answer_form

    def judge(answer: Any) -> None:
        board.notice = ""
        attempt.change()
        with board.noticing():
            attempt.feedback = practice.judge(exercise, answer)

    def check() -> None:
        if form is AnswerForm.NUMBER:
            judge(st.session_state[number_key])
        else:
            judge(dict(_table_rows(attempt)) if form in _TABLES else attempt.picked)

    number_key = f"number-{exercise.drawing.fingerprint}-{exercise.members}"
    if form is AnswerForm.NUMBER:
        st.text_input("Your answer", key=number_key, on_change=check, autocomplete="off")
    elif form in (AnswerForm.EDGES, AnswerForm.VERTICES):
        _pick_list(attempt)
    with st.container(horizontal=True):
        if form is AnswerForm.YES_NO:
            st.button("Yes", type="primary", on_click=judge, args=(True,))
            st.button("No", type="primary", on_click=judge, args=(False,))
        else:
            st.button("Check", type="primary", on_click=check)
        st.button("Hint", on_click=setattr, args=(attempt, "hinted", True))
        label = "Hide the solution" if attempt.solved else "Worked solution"
        st.button(label, on_click=setattr, args=(attempt, "solved", not attempt.solved))
    with st.container(key="remarks"):
        if remarks := _remarks(attempt):
            say_all(remarks)
            st.components.v2.component(
                "edgecover_reveal", js=beside(__file__, "reveal.js"), isolate_styles=False
            )(data=remarks)
    if form in _TABLES:
        _table(board, attempt)


def _remarks(attempt: Attempt) -> list[tuple[str, Tone]]:
    if attempt.solved:
        return [(paragraph, "plain") for paragraph in attempt.exercise.solution.splitlines()]
    remarks: list[tuple[str, Tone]] = []
    if attempt.feedback:
        remarks.append((attempt.feedback.text, "good" if attempt.feedback.correct else "bad"))
    if attempt.hinted:
        remarks.append((f"Hint: {attempt.exercise.hint}", "warn"))
    return remarks


def _pick_list(attempt: Attempt) -> None:
    drawing = attempt.exercise.drawing
    by_edge = attempt.exercise.answer_form is AnswerForm.EDGES
    options: list[Any] = [edge[:2] for edge in drawing.edges] if by_edge else list(drawing.names)
    st.session_state.picked = attempt.picked
    st.multiselect(
        "Your edges" if by_edge else "Your coalition",
        options,
        format_func="–".join if by_edge else str,
        key="picked",
        on_change=lambda: attempt.change(picked=st.session_state.picked),
        placeholder="Click the graph, or choose here",
        select_all=False,
    )


def _table_rows(attempt: Attempt) -> list[tuple[Any, str]]:
    drawing = attempt.exercise.drawing
    if attempt.exercise.answer_form is AnswerForm.SHARES:
        return [(name, attempt.typed.get(name) or "0") for name in drawing.names]
    return [((u, v), attempt.typed.get((u, v), weight)) for u, v, weight in drawing.edges]


def _table(board: Board, attempt: Attempt) -> None:
    keys, texts = zip(*_table_rows(attempt), strict=True)
    titles = [key if isinstance(key, str) else "–".join(key) for key in keys]

    def apply(rows: list[Row]) -> list[Row]:
        attempt.change(typed={key: row[1] or "0" for key, row in zip(keys, rows, strict=True)})
        return rows

    subject, value = _TABLES[attempt.exercise.answer_form]
    columns = {subject: st.column_config.TextColumn(disabled=True), value: None}
    edit_table(board, "answer", columns, list(zip(titles, texts, strict=True)), apply, most_rows=9)


def worksheets(code: ExerciseCode) -> None:
    title = f"Edge cover games: {LEVELS[code.level]}, sheet {code.seed}"

    def latex(answers: bool) -> str:
        items = practice.sheet(code.level, code.seed)[answers]
        return to_worksheet(title + ", answers" * answers, items, with_answer_space=not answers)

    for label, answers in (("Worksheet (LaTeX)", False), ("Answer key (LaTeX)", True)):
        name = f"{'answers' if answers else 'worksheet'}-{code.level}-{code.seed}.tex"
        st.download_button(
            label,
            partial(latex, answers),
            name,
            "application/x-tex",
            on_click="ignore",
            type="tertiary",
            icon=":material/download:",
        )
