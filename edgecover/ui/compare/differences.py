"""A chart of where the rules differ: a row for each player, and a marker for each rule."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import zip_longest
from typing import Any, NamedTuple

import plotly.graph_objects as go

from edgecover.allocations.rules import RULES
from edgecover.ui.compare.entries import OWN, Entry
from edgecover.ui.widgets.charts.base import SERIES, number, plain

_MOST_ROWS = 10
_SYMBOLS = ("circle", "x", "square", "diamond", "triangle-up", "cross", "star")
_LOOKS = dict(zip([*RULES, OWN], zip(SERIES, _SYMBOLS, strict=True), strict=True))
_LANES = 0.62  # of a row's height, so that rules which agree do not hide each other


class Chart(NamedTuple):
    figure: go.Figure
    caption: str


def chart(players: Sequence[Any], entries: list[Entry]) -> Chart:
    """A large game shows the players who differ most, measured from the first rule."""
    entries = [entry for entry in entries if entry.shares]
    if len(players) <= _MOST_ROWS:
        zero = dict.fromkeys(players, Fraction(0))
        return Chart(_figure(players, entries, zero, "share"), "What each player pays.")
    # One optimal dual is as good as another, so its differences would tell nothing.
    entries = [entry for entry in entries if entry.rule != "dual"] or entries
    first, *others = entries
    gaps = [
        {one: abs(other.shares[one] - first.shares[one]) for one in players} for other in others
    ]
    # Each rule in turn names the player on whom it differs most, so that none drowns the others.
    rankings = (sorted(filter(gap.get, gap), key=gap.__getitem__, reverse=True) for gap in gaps)
    differing = [
        *dict.fromkeys(one for turn in zip_longest(*rankings) for one in turn if one is not None)
    ]
    caption = f"The rules differ on {len(differing):,} of {len(players):,} players, most on these."
    axis = f"pays more than in “{first.short}”"
    figure = _figure((differing or players)[:_MOST_ROWS], entries, first.shares, axis)
    return Chart(figure, caption if differing else "The rules agree on every player.")


def _figure(
    players: Sequence[Any], entries: list[Entry], origin: dict[Any, Fraction], axis: str
) -> go.Figure:
    figure, rows = go.Figure(), range(len(players))
    for lane, entry in enumerate(entries):
        colour, symbol = _LOOKS[entry.rule]
        offset = _LANES * ((lane + 0.5) / len(entries) - 0.5)
        figure.add_scatter(
            x=[number(entry.shares[player] - origin[player]) for player in players],
            y=[row + offset for row in rows],
            mode="markers",
            marker={"color": colour, "symbol": symbol, "size": 14 if len(rows) <= 6 else 11},
            name=entry.short,
            hoverinfo="x+name",
            cliponaxis=False,
        )
    band = {"type": "rect", "xref": "paper", "x0": 0, "x1": 1, "line_width": 0, "layer": "below"}
    return figure.update_layout(
        shapes=[
            {**band, "y0": row - 0.5, "y1": row + 0.5, "fillcolor": "rgba(136, 136, 136, 0.13)"}
            for row in rows[::2]
        ],
        xaxis={"title": axis, "showgrid": True, "rangemode": "tozero"},
        yaxis={
            "tickvals": [*rows],
            "ticktext": [*map(plain, players)],
            "range": [len(rows) - 0.5, -0.5],
            "showgrid": False,
            "zeroline": False,
        },
    )
