"""The picture of the α-core, and its slider."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import partial

from edgecover.allocations.geometry import Point, core_slice, core_solid
from edgecover.allocations.projection import projection
from edgecover.covers.integers import fractions
from edgecover.covers.solver import Solver
from edgecover.display.markup import Content, row
from edgecover.display.plots.axes import Chart
from edgecover.display.plots.callouts import callouts
from edgecover.display.plots.plot import figure
from edgecover.display.plots.solid import solid
from edgecover.display.plots.triangle import HEIGHT, Splits, region, triangle
from edgecover.drawing.lettering import short_name
from edgecover.exact import Notation
from edgecover.formats.links import ALPHA
from edgecover.game import solver_of
from edgecover.ui.actions.places import go_to, remember
from edgecover.ui.actions.reveals import Secret, hidden
from edgecover.ui.compare.entries import entries_of, own_entry
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.controls import button, labelled, select, slider
from edgecover.ui.widgets.grid import grid
from edgecover.ui.widgets.hidden import NUMBERS, revealer
from edgecover.ui.widgets.text import words
from edgecover.ui.work.solving import Solved

_BEST = "best"
_LIGHT_SIZE = 300  # players and edges
_IN_PROPORTION = (
    "The α-core is green. Each point splits the total α·c(V); the nearer a corner, the more that "
    "player pays. A rule is drawn by its proportions, whatever its own total."
)
_READING = {
    3: f"{_IN_PROPORTION} On the red side of its line, a coalition walks away.",
    4: f"{_IN_PROPORTION} Drag to turn the solid.",
}
_PROJECTED = "The green region is what these two can pay in a stable split of at least α·c(V)."


def alpha_slider(board: Board, solved: Solved) -> tuple[Fraction, Content]:
    """In hundredths. Unless it is hidden, the best α is a stop too, which a link calls `best`."""
    best, is_secret = solved.analysis.ratio, Secret.ALPHA in hidden(board)
    values = {Notation.DECIMALS.show(Fraction(k, 100)): Fraction(k, 100) for k in range(50, 101)}
    values |= {} if is_secret else {_BEST: best}
    alpha = values.get(board.place.get(ALPHA, ""), Fraction(1))
    stops = {value: text for text, value in values.items()}
    best_text = f"{solved.drawing.notation.label(best)} (best)"
    titles = {text: best_text if text == _BEST else text for _, text in sorted(stops.items())}
    return alpha, row(
        slider("Part α to share", titles, stops[alpha], do(go_to, ALPHA)),
        None if is_secret else button("Go to the best α", do(go_to, ALPHA, _BEST)),
        css="ec-alpha",
    )


def player_pair(board: Board, solved: Solved) -> tuple[tuple[int, int] | None, Content]:
    """None where the core is drawn whole."""
    names = [str(player) for player in solved.game.players]
    if len(names) in _READING:
        return None, None
    chosen: list[str] = []
    pickers = []
    for axis in ("Across", "Up"):
        free = {name: name for name in names if name not in chosen}
        chosen.append(free.get(board.aside.get(axis, "")) or next(iter(free)))
        pickers.append(labelled(axis, select(axis, free, chosen[-1], do(remember, axis))))
    return (names.index(chosen[0]), names.index(chosen[1])), row(pickers, css="ec-axes")


def picture(
    board: Board, solved: Solved, alpha: Fraction, pair: tuple[int, int] | None
) -> tuple[Content, Sequence[Point]]:
    """The α-core with each rule as a point, and its corners."""
    solver, players, splits = solver_of(solved.game), solved.game.players, _splits(board, solved)
    corners: Sequence[Point]
    if pair:
        heavy = len(players) + len(solved.drawing.edges) > _LIGHT_SIZE
        call = partial(projection, solver, *pair, alpha)
        corners = solved.once(("projection", pair, alpha), call, heavy=heavy)
        drawn = _shadow(solver, pair, corners, splits)
    elif len(players) == 3:
        corners = core_slice(solver, alpha)
        drawn = triangle(solver, alpha, solved.drawing.notation, splits)
    else:
        core = core_solid(solver, alpha)
        drawn, corners = solid([*map(str, players)], core, splits), core.corners
    return figure(drawn, css="ec-core-plot"), corners


def verdict(board: Board, solved: Solved, alpha: Fraction, corners: Sequence[Point]) -> Content:
    if hidden(board).intersection(NUMBERS):
        if corners:
            return words("This much can be shared, and no group walks away.", "good")
        return words("No stable split raises this much.", "warn")
    show, analysis = _show(solved, alpha), solved.analysis
    part = "all" if alpha == 1 else show(alpha * analysis.cover.cost)
    wanted = f"{part} of the cost {show(analysis.cover.cost)}"
    if corners:
        sentence = f"The α-core is not empty: {wanted} can be shared and no group walks away."
        return words(sentence, "good")
    advice = f"Lower α to {solved.show(analysis.ratio)} and it opens up."
    return words(f"The α-core is empty: no stable split raises {wanted}. {advice}", "warn")


def details(
    board: Board,
    solved: Solved,
    alpha: Fraction,
    pair: tuple[int, int] | None,
    corners: Sequence[Point],
) -> Content:
    """How to read the picture, and its corners unless they would give an answer away."""
    players = solved.game.players
    reading = words(_PROJECTED if pair else _READING[len(players)], "small")
    if secrets := [secret for secret in (*NUMBERS, Secret.SHARES) if secret in hidden(board)]:
        return reading, row(map(revealer, secrets))
    columns = ["Corner", *(f"{players[i]} pays" for i in pair or range(len(players)))]
    rows = [(str(k), *map(_show(solved, alpha), corner)) for k, corner in enumerate(corners, 1)]
    return reading, grid(board, "corners", columns, rows) if rows else None


def _splits(board: Board, solved: Solved) -> Splits:
    entries = (own_entry if Secret.SHARES in hidden(board) else entries_of)(board, solved)
    return {entry.rule: list(entry.shares.values()) for entry in entries if entry.shares}


def _shadow(
    solver: Solver, pair: tuple[int, int], corners: Sequence[Point], splits: Splits
) -> Content:
    """Each axis reaches from nothing to what that player would pay alone."""
    alone = fractions(solver.network.cheapest[list(pair)], solver.network.scale)
    across, up = (
        [Fraction(0), most or Fraction(1), *(shares[player] for shares in splits.values())]
        for player, most in zip(pair, alone, strict=True)
    )
    chart = Chart((min(across), max(across)), (min(up), max(up)), HEIGHT)
    outline = [chart.spot(*corner) for corner in corners]
    spots = {rule: chart.spot(shares[pair[0]], shares[pair[1]]) for rule, shares in splits.items()}
    first, second = (f"{short_name(str(solver.network.players[player]))} pays" for player in pair)
    rules = callouts(spots, outline, chart.up.start)
    return chart.draw((first, second), region(outline), rules)


def _show(solved: Solved, alpha: Fraction) -> Callable[[Fraction], str]:
    """The slider's hundredths make poor fractions."""
    return solved.show if alpha in (1, solved.analysis.ratio) else Notation.AS_TYPED.show
