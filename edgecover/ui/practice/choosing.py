"""Which exercise to work on, and the worksheet of its level and number."""

from functools import partial

import streamlit as st

from edgecover import questions
from edgecover.display.markup import Content, row, tag
from edgecover.formats.links import ExerciseCode
from edgecover.formats.writers.worksheet import to_worksheet
from edgecover.questions import KINDS, LEVELS, Exercise
from edgecover.ui.actions.answers import another_exercise, choose_exercise
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.controls import button, choice, field, select, switch
from edgecover.ui.work.once import once


def choices(code: ExerciseCode) -> Content:
    levels = {str(level): title for level, title in LEVELS.items()}
    number = field("Number", str(code.seed), do(choose_exercise, "seed"), inputmode="numeric")
    return row(
        select("Exercise", KINDS, code.kind, do(choose_exercise, "kind")),
        choice("Level", levels, str(code.level), do(choose_exercise, "level")),
        tag("label", "No.\xa0", number),
        button("Another one", do(another_exercise)),
        switch("On my own graph", code.own_graph, do(choose_exercise, "own_graph")),
    )


def exercise_of(board: Board, code: ExerciseCode) -> tuple[Exercise, str]:
    """The exercise, and the sheet that work on it is filed under."""
    drawing, recipe = board.drawing, (code.kind, code.level, code.seed)
    if not code.own_graph:
        return once(code, partial(questions.exercise, *recipe), heavy=False), code.text()
    key = (code, drawing.fingerprint, drawing.drawable and drawing.vertices)
    exercise = once(key, partial(questions.exercise_on, drawing, *recipe), heavy=False)
    return exercise, f"{code.text()} {drawing.fingerprint}"


def worksheets(code: ExerciseCode) -> None:
    title = f"Edge cover games: {LEVELS[code.level]}, sheet {code.seed}"

    def latex(answers: bool) -> str:
        items = questions.sheet(code.level, code.seed)[answers]
        return to_worksheet(title + ", answers" * answers, items, with_answer_space=not answers)

    box = st.container(key="worksheets", horizontal=True)
    for label, answers in (("Worksheet (LaTeX)", False), ("Answer key (LaTeX)", True)):
        name = f"{'answers' if answers else 'worksheet'}-{code.level}-{code.seed}.tex"
        box.download_button(
            label,
            partial(latex, answers),
            name,
            "application/x-tex",
            on_click="ignore",
            type="tertiary",
            icon=":material/download:",
        )
