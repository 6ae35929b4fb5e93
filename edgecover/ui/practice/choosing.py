"""Which exercise to work on, and the worksheet of its level and number."""

from functools import partial

from edgecover.display.markup import Content, row, tag
from edgecover.drawing.model import Drawing
from edgecover.formats.links import ExerciseCode
from edgecover.homework.exams import practice_sheet
from edgecover.questions import GAME_KINDS, KINDS, LEVELS
from edgecover.questions.catalogue import ALL_KINDS
from edgecover.ui.actions.exercises import another_exercise, choose_exercise
from edgecover.ui.actions.places import turn_to
from edgecover.ui.exports.downloads import download_button
from edgecover.ui.state.action import do
from edgecover.ui.state.board import GAME_PAGE
from edgecover.ui.widgets.controls import button, choice, field, grouped_select, switch

_GROUPS = {"On a graph": KINDS, "On any small game": GAME_KINDS}


def choices(code: ExerciseCode) -> Content:
    """On a user's graph most kinds have just one exercise, and so no level or number."""
    levels = {str(level): title for level, title in LEVELS.items()}
    number = field("Number", str(code.seed), do(choose_exercise, "seed"), inputmode="numeric")
    subject = "game" if code.kind in GAME_KINDS else "graph"
    edit = button("Change the game", do(turn_to, GAME_PAGE), "quiet")
    variety = (
        choice("Level", levels, str(code.level), do(choose_exercise, "level")),
        tag("label", "No.\xa0", number),
        button("Another one", do(another_exercise)),
    )
    return row(
        grouped_select("Exercise", _GROUPS, code.kind, do(choose_exercise, "kind")),
        switch(f"On my own {subject}", code.own_graph, do(choose_exercise, "own_graph")),
        variety if ALL_KINDS[code.kind].varies or not code.own_graph else None,
        edit if code.own_graph and code.kind in GAME_KINDS else None,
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
