"""The α-core of the graph, under a slider for α."""

from collections.abc import Sequence
from fractions import Fraction
from functools import partial

import streamlit as st

from edgecover.allocations.projection import projection
from edgecover.display.alpha_core import DRAWN_WHOLE, pair_chart, splits_of, title_of
from edgecover.display.charts.polytope import Point
from edgecover.display.markup import Content, row
from edgecover.exact import Notation
from edgecover.formats.links import ALPHA
from edgecover.game import solver_of
from edgecover.ui.actions.places import go_to, remember
from edgecover.ui.actions.reveals import Secret, hidden
from edgecover.ui.compare import core
from edgecover.ui.compare.comparison import by_rule, rule_switches
from edgecover.ui.compare.entries import entries_of, rules_on_offer
from edgecover.ui.exports import screen
from edgecover.ui.page import columns
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.state.keys import Key
from edgecover.ui.widgets.controls import button, labelled, select, slider
from edgecover.ui.widgets.hidden import NUMBERS, reveal_button
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.text import words
from edgecover.ui.work.solving import Solved
from edgecover.wording import Names

_BEST = "best"
_LIGHT_SIZE = 300
_AXES = Key("Across", str, ""), Key("Up", str, "")
_PROJECTED = (
    "Green is what these two can pay in a stable split of at least α·c(V). "
    "A rule's marker may lie there and still be unstable, by what it charges the others."
)


def show(board: Board, solved: Solved) -> None:
    alpha, alpha_control = _alpha_slider(board, solved)
    notation, names = _notation(solved, alpha), list(map(str, solved.game.players))
    title, pickers = title_of(alpha, notation), None
    left, right = columns()
    with right:
        above_rules = st.container()
        panel("rules", rule_switches(board, rules_on_offer(board)))
    named = by_rule(entries_of(board, solved))
    secrets = [secret for secret in (*NUMBERS, Secret.SHARES) if secret in hidden(board)]
    corners: Sequence[Point]
    if len(names) in DRAWN_WHOLE:
        splits = splits_of(solved.game, alpha, names)
        corners, payers = splits.corners, names
        picture = core.picture(board, title, splits, named, notation, discreet=bool(secrets))
        reading = core.reading(splits, named, "the total α·c(V)")
    else:
        pair, pickers = _player_pair(board, names)
        call = partial(projection, solver_of(solved.game), *pair, alpha)
        corners = solved.cached(("projection", pair, alpha), call, heavy=solved.size > _LIGHT_SIZE)
        payers = [names[player] for player in pair]
        chart = pair_chart(
            solved.game, title, names, pair, corners, named, notation, discreet=bool(secrets)
        )
        picture = screen.chart(chart, "ec-core-plot")
        reading = words(_PROJECTED, "small") if corners else None
    if secrets:
        details: Content = row(map(reveal_button, secrets))
    else:
        headings = [f"{name} pays" for name in map(Names(names).short, payers)]
        details = core.corners_table(board, title, headings, corners, notation)
    with left:
        panel("alpha", picture, alpha_control)
    with above_rules:
        panel("verdict", _verdict(board, solved, alpha, corners))
    with right:
        panel("core", pickers, reading, details)


def _alpha_slider(board: Board, solved: Solved) -> tuple[Fraction, Content]:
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


def _player_pair(board: Board, names: Sequence[str]) -> tuple[tuple[int, int], Content]:
    shown, chosen, pickers = Names(names), list[str](), []
    for axis in _AXES:
        free = {name: shown[name] for name in names if name not in chosen}
        chosen.append(name if (name := board.recall(axis)) in free else next(iter(free)))
        picker = select(axis.name, free, chosen[-1], do(remember, axis.name))
        pickers.append(labelled(axis.name, picker))
    return (names.index(chosen[0]), names.index(chosen[1])), row(pickers, css="ec-axes")


def _verdict(board: Board, solved: Solved, alpha: Fraction, corners: Sequence[Point]) -> Content:
    if hidden(board).intersection(NUMBERS):
        if corners:
            return words("This much can be shared, and no group walks away.", "good")
        return words("No stable split raises this much.", "warn")
    show, analysis = _notation(solved, alpha).show, solved.analysis
    part = "all" if alpha == 1 else show(alpha * analysis.cover.cost)
    wanted = f"{part} of the cost {show(analysis.cover.cost)}"
    if corners:
        sentence = f"The α-core is not empty: {wanted} can be shared and no group walks away."
        return words(sentence, "good")
    advice = f"Lower α to {solved.show(analysis.ratio)} and it opens up."
    return words(f"The α-core is empty: no stable split raises {wanted}. {advice}", "warn")


def _notation(solved: Solved, alpha: Fraction) -> Notation:
    """The slider's hundredths make poor fractions."""
    return solved.drawing.notation if alpha in (1, solved.analysis.ratio) else Notation.AS_TYPED
