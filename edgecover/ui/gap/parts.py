"""The parts of the Gap page."""

from functools import partial

from edgecover.display.markup import Content, row
from edgecover.drawing import weightings
from edgecover.drawing.members import members_text
from edgecover.drawing.model import Drawing, Pair
from edgecover.drawing.scene import Stroke, paint
from edgecover.errors import LimitError
from edgecover.formats.exporting import TOO_LARGE_TO_DRAW
from edgecover.formats.links import EDGE
from edgecover.game import solver_of
from edgecover.gap.integrality import Gap, worst_case
from edgecover.proof.gap import GapLesson, explain_gap, telling_edges
from edgecover.ui.actions.places import go_to
from edgecover.ui.actions.proof import gap_of, put_worst_weights
from edgecover.ui.actions.reveals import Secret, hidden
from edgecover.ui.actions.weights import put_drawn_weights
from edgecover.ui.canvas import canvas
from edgecover.ui.exports import screen
from edgecover.ui.gap import charts
from edgecover.ui.state.action import Do, do
from edgecover.ui.state.board import Board
from edgecover.ui.widgets import maths
from edgecover.ui.widgets.controls import button, labelled, select
from edgecover.ui.widgets.hidden import NUMBERS, masked
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.text import numbers, words
from edgecover.ui.work.caching import cached
from edgecover.ui.work.solving import Solved
from edgecover.wording import Names

PARTS = {
    "cycle": "Shortest odd cycle",
    "exact": "Exact gap",
    "typical": "Random weights",
    "weight": "Vary a weight",
    "guarantee": "Guarantee by ℓ",
}
SHORTEST, EXACT, TYPICAL, WEIGHT, GUARANTEE = PARTS
TELLING_NUMBERS = (EXACT, TYPICAL, WEIGHT)
"""The weights on the graph may be the worst case, or among those that these parts solve."""

_LIGHT_EDGES = 40  # for the random weightings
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


def hides_numbers(board: Board) -> bool:
    return not hidden(board).isdisjoint(NUMBERS)


def headline(board: Board, solved: Solved, gap: Gap) -> Content:
    show = solved.show
    alpha = solved.drawing.notation.label(solved.analysis.ratio)
    exact = show(gap.exact) if gap.exact else f"{show(gap.lower)} to {show(gap.upper)}"
    return numbers(
        {
            "Odd cycle ℓ": str(gap.odd_girth or "none"),
            "Paper's gap": show(gap.bound),
            "Exact gap": masked(board, Secret.ALPHA, exact),
            "Best α now": masked(board, Secret.ALPHA, alpha),
        }
    )


def picture(
    board: Board, lesson: GapLesson, shown: Drawing, part: str, varied: Pair | None
) -> None:
    is_open = not hides_numbers(board)
    scene = (lesson.difference if lesson.difference and is_open else lesson.shortest).scene
    gestures: canvas.Gestures = canvas.WEIGHING
    hint = canvas.WEIGHING_HINT
    if varied:
        legend = [(Stroke.WHOLE, "the edge whose weight varies")]
        scene = paint(shown, strokes={varied: Stroke.WHOLE}, legend=legend)
    elif part == EXACT and lesson.gap.cycle and is_open:
        scene, gestures, hint = lesson.exact.scene, canvas.UNDOING, ""
    if not board.drawing.drawable:
        gestures, hint = canvas.UNDOING, f"{TOO_LARGE_TO_DRAW} This is a part of it."
    screen.view(f"{PARTS[part]} {members_text(varied or ())}")
    canvas.show(board, scene, gestures, hint=hint)


def exhibit(board: Board, solved: Solved, lesson: GapLesson, part: str) -> None:
    shown = lesson.shortest if part == SHORTEST else lesson.exact
    difference = lesson.difference and f"{lesson.difference.title}. {lesson.difference.text}"
    is_open = not hides_numbers(board)
    maths.typeset(
        maths.sentence(shown.title, "title"),
        maths.sentence(shown.text),
        maths.sentence(difference if difference and is_open else "", "warn"),
        maths.sentence(_DEFINITION, "small"),
        maths.display(_FORMULA),
    )
    if lesson.gap.cycle and is_open:
        dear = worst_case(lesson.gap.cycle)
        is_on = all(weight == str(dear(u, v)) for u, v, weight in board.drawing.edges)
        label = "Put the worst-case weights on the graph"
        panel("exhibit", _weights_button(solved, label, do(put_worst_weights), is_on=is_on))


def weight_chart(board: Board, solved: Solved, shown: Drawing) -> Pair:
    """Returns the edge that was chosen."""
    edges = {members_text((u, v)): (u, v) for u, v, _ in shown.edges}
    chosen = board.place[EDGE] if board.place.get(EDGE) in edges else next(iter(edges))
    u, v = edges[chosen]
    label, names = "The edge whose weight varies", Names(shown.names)
    titles = {key: " – ".join(names[end] for end in ends) for key, ends in edges.items()}
    panel("varied", labelled(label, select(label, titles, chosen, do(go_to, EDGE))))
    name, notation = names.edge(u, v), solved.drawing.notation
    call = partial(charts.varied_weight, solver_of(solved.game).network, (u, v), name, notation)
    sentence, chart = solved.cached(("curve", u, v, name, notation), call)
    panel("chart", words(sentence), screen.chart(chart, "ec-ratios"))
    return u, v


def typical_chart(solved: Solved, gap: Gap) -> None:
    drawing = solved.drawing
    try:
        weightings.require_few_edges(drawing)
        ends = weightings.numbered_ends(drawing)  # so the draws outlast a change of weights
        call = partial(weightings.random_ratios, ends)
        ratios = cached(("random ratios", ends), call, heavy=len(ends) > _LIGHT_EDGES)
    except LimitError as error:
        panel("chart", words(str(error), "warn"))
        return
    how = f"Each draw gives every edge a random weight from 1 to {weightings.HEAVIEST}."
    sentence = words(f"{how} {charts.summary_of(ratios, drawing.notation)}")
    chart = screen.chart(charts.ratio_by_draw(ratios, gap, drawing.notation), "ec-draws")
    put = None
    if min(ratios) < 1:
        seed = ratios.index(min(ratios))
        label, is_on = (
            "Put the worst draw on the graph",
            weightings.has_random_weights(drawing, seed),
        )
        put = _weights_button(solved, label, do(put_drawn_weights, seed), is_on=is_on)
    panel("chart", sentence, chart, put)


def guarantee_chart(gap: Gap) -> None:
    text = (
        "The longer the shortest odd cycle, the more of the cost can always be shared: "
        "\fα ≥ ℓ/(ℓ+1)\f. That is never less than \f3/4\f, and it is all of the cost when there is "
        "no odd cycle."
    )
    maths.typeset(maths.sentence(text))
    panel("chart", screen.chart(charts.guarantee_by_length(gap.odd_girth), "ec-ratios"))


def _weights_button(solved: Solved, label: str, action: Do, *, is_on: bool) -> Content:
    """The picture may look the same afterwards, so the words beside it say that it worked."""
    status = words("Undo brings yours back.", "small")
    if is_on:
        alpha = solved.drawing.notation.label(solved.analysis.ratio)
        status = words(f"✓ The graph has these weights, and its best α is {alpha}.", "good")
    press = button(label, action, "plain" if is_on else "primary", idle=is_on)
    return row(press, status)
