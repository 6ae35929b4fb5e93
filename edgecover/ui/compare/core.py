"""The picture of the α-core, and its slider."""

from collections.abc import Sequence
from fractions import Fraction
from functools import partial

from edgecover.allocations.geometry import Point, coalition_lines, core_slice, core_solid
from edgecover.allocations.projection import projection
from edgecover.covers.integers import fractions
from edgecover.exact import Notation
from edgecover.formats.links import ALPHA
from edgecover.game import solver_of
from edgecover.ui.actions.places import go_to, remember
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.charts import base, splits
from edgecover.ui.widgets.controls import button, labelled, select, slider
from edgecover.ui.widgets.grid import grid
from edgecover.ui.widgets.markup import panel, row
from edgecover.ui.widgets.text import say
from edgecover.ui.work.solving import Solved

_HEIGHT = 600
_BEST = "best"
_LIGHT_PLAYERS = 30
_IN_PROPORTION = (
    "Each point splits the total α·c(V); the nearer a corner, the more that player pays. "
    "A rule is drawn by its proportions, whatever its own total."
)
_READING = {
    3: f"{_IN_PROPORTION} On the red side of its line, a coalition walks away.",
    4: f"{_IN_PROPORTION} Drag to turn the solid.",
}
_PROJECTED = "The region is what these two can pay in a stable split of at least α·c(V)."


def alpha_slider(board: Board, solved: Solved) -> Fraction:
    """In hundredths, with a stop exactly at the best α. A link calls that one `best`."""
    best = solved.analysis.ratio
    hundredths = (Fraction(step, 100) for step in range(50, 101))
    values = {Notation.DECIMALS.show(alpha): alpha for alpha in hundredths}
    wanted = board.place.get(ALPHA, "1")
    alpha = best if wanted == _BEST else values.get(wanted, Fraction(1))
    stops = {value: text for text, value in values.items()} | {best: _BEST}
    best_text = f"{solved.drawing.notation.label(best)} (best)"
    titles = {text: best_text if value == best else text for value, text in sorted(stops.items())}
    label = "The part α of the cost that must be shared"
    panel(
        "alpha",
        slider(label, titles, stops[alpha], do(go_to, ALPHA)),
        button("Go to the best α", do(go_to, ALPHA, _BEST)),
    )
    return alpha


def player_pair(board: Board, solved: Solved) -> tuple[int, int] | None:
    """None where the core is drawn whole."""
    names = [str(player) for player in solved.game.players]
    if len(names) in _READING:
        return None
    chosen: list[str] = []
    pickers = []
    for axis in ("Across", "Up"):
        free = {name: name for name in names if name not in chosen}
        chosen.append(free.get(board.aside.get(axis, "")) or next(iter(free)))
        pickers.append(labelled(axis, select(axis, free, chosen[-1], do(remember, axis))))
    panel("axes", row(pickers))
    return names.index(chosen[0]), names.index(chosen[1])


def picture(
    solved: Solved, by_rule: splits.Splits, alpha: Fraction, pair: tuple[int, int] | None
) -> Sequence[Point]:
    """Draws the α-core, and returns its corners."""
    solver, players = solver_of(solved.game), solved.game.players
    corners: Sequence[Point]
    if pair:
        call = partial(projection, solver, *pair, alpha)
        corners = solved.once(
            ("projection", pair, alpha), call, heavy=len(players) > _LIGHT_PLAYERS
        )
        alone = fractions(solver.network.cheapest[list(pair)], solver.network.scale)
        of_pair = {title: [shares[i] for i in pair] for title, shares in by_rule.items()}
        figure = splits.projected([players[i] for i in pair], corners, of_pair, alone)
    elif len(players) == 3:
        corners, lines = core_slice(solver, alpha), coalition_lines(solver, alpha)
        figure = splits.triangle(players, lines, corners, by_rule, solved.drawing.notation.label)
    else:
        solid = core_solid(solver, alpha)
        corners, figure = solid.corners, splits.tetrahedron(players, solid, by_rule)
    base.show(figure, "core", _HEIGHT)
    return corners


def explanation(
    board: Board,
    solved: Solved,
    alpha: Fraction,
    pair: tuple[int, int] | None,
    corners: Sequence[Point],
) -> None:
    analysis, players = solved.analysis, solved.game.players
    # The slider's hundredths make poor fractions.
    show = solved.show if alpha in (1, analysis.ratio) else Notation.AS_TYPED.show
    part = "all" if alpha == 1 else show(alpha * analysis.cover.cost)
    wanted = f"{part} of the cost {show(analysis.cover.cost)}"
    if corners:
        say(f"The α-core is not empty: {wanted} can be shared and no group walks away.", "good")
    else:
        say(
            f"The α-core is empty: no stable split raises {wanted}. "
            f"Lower α to {solved.show(analysis.ratio)} and it opens up.",
            "warn",
        )
    say(_PROJECTED if pair else _READING[len(players)], "small")
    if corners:
        names = [str(players[i]) for i in pair or range(len(players))]
        rows = [(str(k), *map(show, corner)) for k, corner in enumerate(corners, 1)]
        columns = ["Corner", *(f"{name} pays" for name in names)]
        panel("corners", grid(board, "corners", columns, rows))
