"""The coalition table: what each group is asked to pay, against what it would pay alone."""

from fractions import Fraction

import streamlit as st

from edgecover.drawing import edits
from edgecover.drawing.analysis import Shares, all_coalitions
from edgecover.drawing.members import members_text, parse_members
from edgecover.ui.board import Board
from edgecover.ui.solving import Solved
from edgecover.ui.tables import Row, edit_table, show_table
from edgecover.ui.text import say
from edgecover.wording import listing, quote

_MOST_LISTED_PLAYERS = 10
_WALKS = "YES"
_RESULTS = {
    "a(S)": "What the split asks the coalition to pay",
    "c(S)": "What the coalition would pay on its own",
    "Slack": "c(S) − a(S): what it gains by staying",
    "Walks away?": None,
}


def table(board: Board, solved: Solved, shares: Shares) -> None:
    drawing = board.drawing

    def apply(rows: list[Row]) -> None:
        ticked = [i for i, row in enumerate(rows) if row[0] and i != drawing.shown_coalition]
        names = dict.fromkeys(drawing.names)
        coalitions = [tuple(parse_members(row[1], names)) for row in rows]
        typed = [i for i, members in enumerate(coalitions) if members not in drawing.coalitions]
        shown = [*ticked, *typed, drawing.shown_coalition][0]
        board.commit(edits.set_coalitions(board.drawing, coalitions, shown))

    rows = [
        (i == drawing.shown_coalition, members_text(members), *_judge(solved, shares, members))
        for i, members in enumerate(drawing.coalitions or [()])
    ]
    columns = {
        "Show": st.column_config.CheckboxColumn("✓", help="Show it on the graph", width=44),
        "Coalition": st.column_config.TextColumn("Coalition S (type a, b)", width=158),
        **{
            title: st.column_config.TextColumn(help=meaning, disabled=True)
            for title, meaning in _RESULTS.items()
        },
    }
    edit_table(board, "coalitions", columns, rows, apply, spare_rows=1, most_rows=6)
    if all(results := rows[drawing.shown_coalition][2:]):
        paid, cost, _, walks = results
        fate = "walks away" if walks == _WALKS else "stays"
        with st.container(key="phone-only"):  # where the table's last columns are out of sight
            say(f"This coalition is asked for {paid} and would pay {cost} alone, so it {fate}.")
    strangers = dict.fromkeys(n for row in drawing.coalitions for n in row if n not in shares)
    if strangers:
        say(f"No player is called {listing(map(quote, strangers), joiner='or')}.", "warn")


def new_button(board: Board) -> None:
    st.button("New coalition", on_click=board.edit, args=(edits.show_coalition, ()))


def every_coalition(solved: Solved, shares: Shares) -> None:
    if len(shares) > _MOST_LISTED_PLAYERS:
        return
    if st.toggle(
        f"List all {2 ** len(shares) - 1:,} coalitions, least happy first", key="list-all"
    ):
        rows = [
            (members_text(members), *_results(solved, paid, cost))
            for members, paid, cost in all_coalitions(solved.game, shares)
        ]
        show_table(["Coalition S", *_RESULTS], rows)


def _judge(solved: Solved, shares: Shares, members: tuple[str, ...]) -> Row:
    if not members or any(name not in shares for name in members):
        return ("",) * len(_RESULTS)
    paid = sum((shares[name] for name in members), Fraction(0))
    return _results(solved, paid, solved.purchase(members).cost)


def _results(solved: Solved, paid: Fraction, cost: Fraction) -> Row:
    label = solved.drawing.notation.label
    return label(paid), label(cost), label(cost - paid), _WALKS if paid > cost else "no"
