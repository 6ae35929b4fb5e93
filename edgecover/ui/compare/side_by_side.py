"""The rules next to each other: how each fares, and each player's share."""

from collections.abc import Callable, Sequence
from decimal import Context
from fractions import Fraction
from functools import partial

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from edgecover.display.charts.markers import LOOKS, icon
from edgecover.display.markup import Content, joined, tag
from edgecover.exact import Notation, rounded_text
from edgecover.formats.writers.tables import Cell, Table
from edgecover.ui.compare.comparison import Comparison, Entry
from edgecover.ui.compare.differences import differences
from edgecover.ui.exports import screen
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.grid import Row, grid
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.text import table, words
from edgecover.wording import Names

_TOTALS = {"cost": "Cost recovered", "profit": "Profit shared"}
_NONE = "–"


def columns() -> list[DeltaGenerator]:
    """The chart's, and the tables'."""
    return list(st.columns([41, 59], gap="medium"))


def show(
    board: Board,
    places: tuple[DeltaGenerator, DeltaGenerator],
    comparison: Comparison,
    whole: Fraction,
    objection: Callable[[Entry], str],
    note: str,
) -> None:
    with places[0]:
        panel("differences", differences(comparison))
    with places[1]:
        panel("fares", summary(comparison, whole, objection))
        panel("by-player", by_player(board, comparison), words(note, "small"))


def summary(comparison: Comparison, whole: Fraction, objection: Callable[[Entry], str]) -> Content:
    """`objection` says why an entry's split is not stable, or nothing if it is."""
    objections = {entry.rule: objection(entry) for entry in comparison.answered}
    label, columns = comparison.notation.label, ("Rule", _TOTALS[comparison.kind], "Stable?")

    def on_page(entry: Entry) -> Row:
        title = joined([icon(entry.rule), entry.title, tag("small", entry.about)])
        if not entry.shares:
            return title, _NONE, _NONE
        total, against = _total(entry), objections[entry.rule]
        part = "all" if total == whole else f"{label(total)} of {label(whole)}"
        if whole and total != whole:
            part += f"\nthat is {label(total / whole)}"
        return title, part, f"✗ no\n{against}" if against else "✓ yes"

    def in_file(entry: Entry) -> Sequence[Cell]:
        if not entry.shares:
            return entry.title, _NONE, _NONE, entry.about
        against = objections[entry.rule]
        return entry.title, _total(entry), "no" if against else "yes", against

    rows = list(map(in_file, comparison.entries))
    screen.table("How the rules fare", lambda: Table((*columns, "Why"), rows, comparison.notation))
    return table(columns, map(on_page, comparison.entries), css="ec-cards")


def by_player(board: Board, comparison: Comparison) -> Content:
    label, names = comparison.notation.label, Names(comparison.players)
    columns = {"Player": [names[player] for player in comparison.players]}
    for entry in comparison.answered:
        texts = _estimates(entry) if entry.errors else list(map(label, entry.shares.values()))
        columns[LOOKS[entry.rule].short] = texts
    if comparison.ranges:
        columns["Stable range"] = [
            label(low) if low == high else f"{label(low)} to {label(high)}"
            for low, high in comparison.ranges
        ]

    def as_card(index: int, cells: Row) -> Row:
        titles = (tag("small", title, css="ec-phone-only") for title in list(columns)[1:])
        return cells[0], *map(joined, zip(titles, cells[1:], strict=True))

    screen.table("Shares by rule", partial(_shares_table, comparison))
    rows = list(zip(*columns.values(), strict=True))
    return tag("div", grid(board, "shares", list(columns), rows, dress=as_card), css="ec-cards")


def _shares_table(comparison: Comparison) -> Table:
    columns: dict[str, Sequence[Cell]] = {"Player": list(map(str, comparison.players))}
    for entry in comparison.answered:
        columns[entry.title] = _estimates(entry) if entry.errors else list(entry.shares.values())
    if comparison.ranges:
        columns["Stable from"], columns["Stable to"] = zip(*comparison.ranges, strict=True)
    return Table(list(columns), list(zip(*columns.values(), strict=True)), comparison.notation)


def _total(entry: Entry) -> Fraction:
    return sum(entry.shares.values(), Fraction(0))


def _estimates(entry: Entry) -> list[str]:
    return [_estimated(entry.shares[name], error) for name, error in (entry.errors or {}).items()]


def _estimated(share: Fraction, error: Fraction) -> str:
    if not error:
        return rounded_text(share)
    one_digit = Context(prec=1).divide(error.numerator, error.denominator)
    return f"{rounded_text(share)} ± {Notation.AS_TYPED.show(Fraction(one_digit))}"
