"""The parts of the Gap page."""

from functools import partial

import streamlit as st

from edgecover.drawing.model import Drawing, Pair
from edgecover.drawing.scene import Stroke, paint
from edgecover.formats.exporting import TOO_LARGE_TO_DRAW
from edgecover.formats.links import PART
from edgecover.game import solver_of
from edgecover.gap.integrality import Gap
from edgecover.gap.sensitivity import sensitivity
from edgecover.lessons.gap import (
    Exhibit,
    GapLesson,
    explain_gap,
    explain_sensitivity,
    gap_in_brief,
    telling_edges,
    with_worst_weights,
)
from edgecover.ui.canvas import canvas
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.charts import base, ratios
from edgecover.ui.widgets.text import say, say_all, say_numbers
from edgecover.ui.work.once import afresh
from edgecover.ui.work.solving import Solved

PARTS = {
    "cycle": "Shortest odd cycle",
    "exact": "Exact gap",
    "weight": "Vary a weight",
    "guarantee": "Guarantee by ℓ",
}
SHORTEST, EXACT, WEIGHT, GUARANTEE = PARTS

_LIGHT_PLAYERS = 40


def lesson_of(solved: Solved) -> tuple[GapLesson, Drawing]:
    """The lesson, and what its pictures show: the drawing, or the telling part of a large one."""
    heavy = len(solved.game.players) > _LIGHT_PLAYERS
    gap = solved.once("gap", partial(gap_in_brief, solved.game), heavy=heavy)
    shown = solved.drawing
    if not shown.drawable:
        shown = solved.neighbourhood(telling_edges(shown, gap))
    return explain_gap(shown, solved.game, gap), shown


def numbers(solved: Solved, gap: Gap) -> None:
    show = solved.show
    say_numbers(
        {
            "Odd cycle ℓ": str(gap.odd_girth or "none"),
            "Paper's gap": show(gap.bound),
            "Exact gap": show(gap.exact)
            if gap.exact
            else f"{show(gap.lower)} to {show(gap.upper)}",
            "Best α now": solved.drawing.notation.label(solved.analysis.ratio),
        }
    )


def picture(
    board: Board, lesson: GapLesson, shown: Drawing, part: str, varied: Pair | None
) -> None:
    scene = (lesson.difference or lesson.shortest).scene
    handlers, hint = canvas.weighing(board), "Click a weight to type another."
    if varied:
        legend = [(Stroke.WHOLE, "the edge whose weight varies")]
        scene = paint(shown, strokes={varied: Stroke.WHOLE}, legend=legend)
    elif part == EXACT and lesson.gap.cycle:
        scene, handlers, hint = lesson.exact.scene, canvas.undoing(board), ""
    if not board.drawing.drawable:
        handlers, hint = canvas.undoing(board), f"{TOO_LARGE_TO_DRAW} This is a part of it."
    canvas.show(board, scene, handlers, hint=hint)


def exhibit(shown: Exhibit) -> None:
    say_all([(shown.title, "title"), (shown.text, "plain")])


def difference(lesson: GapLesson) -> None:
    if lesson.difference:
        say(f"{lesson.difference.title}. {lesson.difference.text}", "warn")


def worst_case_button(board: Board, solved: Solved, gap: Gap) -> None:
    if not gap.cycle:
        return
    with st.container(horizontal=True, vertical_alignment="center"):
        if st.button("Put the worst-case weights on the graph", type="primary"):
            call = partial(with_worst_weights, board.drawing, gap.cycle)
            board.commit(afresh(("worst", board.drawing), call, heavy=solved.large))
            board.place[PART] = EXACT
            st.rerun()
        say("Undo brings yours back.", "small")


def weight_chart(solved: Solved, shown: Drawing) -> Pair:
    """Returns the edge that was chosen."""
    edges = [(u, v) for u, v, _ in shown.edges]
    u, v = st.selectbox("The edge whose weight varies", edges, format_func=" – ".join)
    curve = solved.once(("curve", u, v), partial(sensitivity, solver_of(solved.game).network, u, v))
    say(explain_sensitivity(curve, solved.drawing.notation))
    base.show(ratios.ratio_by_weight(curve, u, v), "by-weight", 380)
    return u, v


def guarantee_chart(gap: Gap) -> None:
    say(
        "The longer the shortest odd cycle, the more of the cost can always be shared. "
        "It is never less than 3/4, and it is all of it when there is no odd cycle."
    )
    base.show(ratios.guarantee_by_length(gap.odd_girth), "by-length", 430)
