"""The parts of the Gap page."""

from functools import partial

from edgecover.display.markup import Content, row
from edgecover.drawing.members import members_text
from edgecover.drawing.model import Drawing, Pair
from edgecover.drawing.scene import Stroke, paint
from edgecover.formats.exporting import TOO_LARGE_TO_DRAW
from edgecover.formats.links import EDGE
from edgecover.game import solver_of
from edgecover.gap.integrality import Gap
from edgecover.gap.sensitivity import sensitivity
from edgecover.proof.gap import (
    Exhibit,
    GapLesson,
    explain_gap,
    explain_sensitivity,
    telling_edges,
)
from edgecover.ui.actions.places import go_to
from edgecover.ui.actions.proof import gap_of, put_worst_weights
from edgecover.ui.actions.reveals import Secret
from edgecover.ui.canvas import canvas
from edgecover.ui.gap import charts
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.widgets import maths
from edgecover.ui.widgets.controls import button, labelled, select
from edgecover.ui.widgets.hidden import NUMBERS, curtain, masked
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.text import numbers, words
from edgecover.ui.work.solving import Solved

PARTS = {
    "cycle": "Shortest odd cycle",
    "exact": "Exact gap",
    "weight": "Vary a weight",
    "guarantee": "Guarantee by ℓ",
}
SHORTEST, EXACT, WEIGHT, GUARANTEE = PARTS

_DEFINITION = (
    "The gap is the most that a cheapest cover can cost, as a multiple of the fractional one, "
    "over all weights \fw\f. It bounds the best \fα\f."
)
_FORMULA = r"\text{gap} = \max_w \frac{c(V)}{\mathrm{LP}} \quad \alpha \ge \frac{1}{\text{gap}}"


def lesson_of(solved: Solved) -> tuple[GapLesson, Drawing]:
    """The lesson, and what its pictures show: the drawing, or the telling part of a large one."""
    gap = gap_of(solved)
    shown = solved.drawing
    if not shown.drawable:
        shown = solved.neighbourhood(telling_edges(shown, gap))
    return explain_gap(shown, solved.game, gap), shown


def headline(board: Board, solved: Solved, gap: Gap) -> Content:
    show = solved.show
    alpha = solved.drawing.notation.label(solved.analysis.ratio)
    return numbers(
        {
            "Odd cycle ℓ": str(gap.odd_girth or "none"),
            "Paper's gap": show(gap.bound),
            "Exact gap": show(gap.exact)
            if gap.exact
            else f"{show(gap.lower)} to {show(gap.upper)}",
            "Best α now": masked(board, Secret.ALPHA, alpha),
        }
    )


def picture(
    board: Board, lesson: GapLesson, shown: Drawing, part: str, varied: Pair | None
) -> None:
    scene = (lesson.difference or lesson.shortest).scene
    gestures: canvas.Gestures = canvas.WEIGHING
    hint = canvas.WEIGHING_HINT
    if varied:
        legend = [(Stroke.WHOLE, "the edge whose weight varies")]
        scene = paint(shown, strokes={varied: Stroke.WHOLE}, legend=legend)
    elif part == EXACT and lesson.gap.cycle:
        scene, gestures, hint = lesson.exact.scene, canvas.UNDOING, ""
    if not board.drawing.drawable:
        gestures, hint = canvas.UNDOING, f"{TOO_LARGE_TO_DRAW} This is a part of it."
    canvas.show(board, scene, gestures, hint=hint)


def exhibit(lesson: GapLesson, shown: Exhibit) -> None:
    difference = lesson.difference and f"{lesson.difference.title}. {lesson.difference.text}"
    maths.typeset(
        maths.sentence(shown.title, "title"),
        maths.sentence(shown.text),
        maths.sentence(difference or "", "warn"),
        maths.sentence(_DEFINITION, "small"),
        maths.display(_FORMULA),
    )
    if lesson.gap.cycle:
        put = button("Put the worst-case weights on the graph", do(put_worst_weights), "primary")
        panel("exhibit", row(put, words("Undo brings yours back.", "small")))


def weight_chart(board: Board, solved: Solved, shown: Drawing) -> Pair | None:
    """Returns the edge that was chosen."""
    if instead := curtain(board, NUMBERS):
        panel("varied", instead)
        return None
    edges = {members_text((u, v)): (u, v) for u, v, _ in shown.edges}
    chosen = board.place[EDGE] if board.place.get(EDGE) in edges else next(iter(edges))
    u, v = edges[chosen]
    label = "The edge whose weight varies"
    titles = {key: " – ".join(ends) for key, ends in edges.items()}
    panel("varied", labelled(label, select(label, titles, chosen, do(go_to, EDGE))))
    curve = solved.once(("curve", u, v), partial(sensitivity, solver_of(solved.game).network, u, v))
    sentence = words(explain_sensitivity(curve, solved.drawing.notation))
    panel("chart", sentence, charts.ratio_by_weight(curve, u, v))
    return u, v


def guarantee_chart(gap: Gap) -> None:
    text = (
        "The longer the shortest odd cycle, the more of the cost can always be shared: "
        "\fα ≥ ℓ/(ℓ+1)\f. That is never less than \f3/4\f, and it is all of the cost when there is "
        "no odd cycle."
    )
    maths.typeset(maths.sentence(text))
    panel("chart", charts.guarantee_by_length(gap.odd_girth))
