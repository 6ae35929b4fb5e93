"""The picture of the α-core, and its slider."""

from collections.abc import Sequence
from fractions import Fraction
from functools import partial

import streamlit as st

from edgecover.allocations.geometry import Point, coalition_lines, core_slice, core_solid
from edgecover.allocations.projection import projection
from edgecover.covers.integers import fractions
from edgecover.exact import Notation
from edgecover.game import solver_of
from edgecover.ui.widgets.charts import base, splits
from edgecover.ui.widgets.tables import show_table
from edgecover.ui.widgets.text import say, say_table
from edgecover.ui.work.solving import Solved

_HEIGHT = 600
_MOST_CORNERS = 8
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


def alpha_slider(solved: Solved) -> Fraction:
    """In hundredths, with a stop exactly at the best α."""
    best = solved.analysis.ratio
    stops = {
        Notation.DECIMALS.show(Fraction(step, 100)): Fraction(step, 100) for step in range(50, 101)
    }
    stops = {text: alpha for text, alpha in stops.items() if alpha != best}
    best_text = f"{solved.drawing.notation.label(best)} (best)"
    stops[best_text] = best
    options, key = sorted(stops, key=stops.__getitem__), f"alpha-{best}"
    st.session_state.setdefault(key, options[-1])
    chosen = st.select_slider("The part α of the cost that must be shared", options, key=key)
    st.button("Go to the best α", on_click=st.session_state.update, args=({key: best_text},))
    return stops[str(chosen)]


def player_pair(solved: Solved) -> tuple[int, int] | None:
    """None where the core is drawn whole."""
    players = solved.game.players
    if len(players) in _READING:
        return None
    with st.container(horizontal=True):
        across = st.selectbox("Across", range(len(players)), format_func=lambda i: str(players[i]))
        others = [i for i in range(len(players)) if i != across]
        return across, st.selectbox("Up", others, format_func=lambda i: str(players[i]))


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
    solved: Solved, alpha: Fraction, pair: tuple[int, int] | None, corners: Sequence[Point]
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
        (say_table if len(rows) <= _MOST_CORNERS else show_table)(
            ["Corner", *(f"{name} pays" for name in names)], rows
        )
