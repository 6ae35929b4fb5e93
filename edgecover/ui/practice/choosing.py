"""Which exercise to work on, and the worksheet of its level and number."""

from functools import partial

from edgecover.display.markup import Content, row, tag
from edgecover.drawing.model import Drawing
from edgecover.formats.links import ExerciseCode
from edgecover.homework.exams import practice_sheet
from edgecover.questions import KINDS, LEVELS
from edgecover.questions.catalogue import ON_A_GRAPH
from edgecover.ui.actions.exercises import another_exercise, choose_exercise
from edgecover.ui.exports.downloads import download_button
from edgecover.ui.state.action import do
from edgecover.ui.widgets.controls import button, choice, field, select, switch


def choices(code: ExerciseCode) -> Content:
    """On a user's graph most kinds have just one exercise, and so no level or number."""
    levels = {str(level): title for level, title in LEVELS.items()}
    number = field("Number", str(code.seed), do(choose_exercise, "seed"), inputmode="numeric")
    variety = (
        choice("Level", levels, str(code.level), do(choose_exercise, "level")),
        tag("label", "No.\xa0", number),
        button("Another one", do(another_exercise)),
    )
    return row(
        select("Exercise", KINDS, code.kind, do(choose_exercise, "kind")),
        switch("On my own graph", code.own_graph, do(choose_exercise, "own_graph")),
        variety if ON_A_GRAPH[code.kind].varies or not code.own_graph else None,
    )


def worksheets(code: ExerciseCode, own: Drawing | None) -> Content:
    downloads = (
        download_button(
            label,
            f"{stem}-{code.level}-{code.seed}.tex",
            "application/x-tex",
            partial(practice_sheet, code.level, code.seed, own, is_key=is_key),
            "quiet",
        )
        for label, stem, is_key in (
            ("Worksheet (LaTeX)", "worksheet", False),
            ("Answer key (LaTeX)", "answers", True),
        )
    )
    return row(downloads, css="ec-worksheets")
