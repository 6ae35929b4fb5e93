"""The coalition table: what each group is asked to pay, against what it would pay alone."""

from fractions import Fraction

import streamlit as st

from edgecover.drawing import edits
from edgecover.drawing.analysis import Shares, all_coalitions
from edgecover.drawing.members import members_text, parse_members
from edgecover.drawing.model import Drawing
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.tables import Row, edit_table, show_table
from edgecover.ui.widgets.text import say
from edgecover.ui.work.solving import Solved
from edgecover.wording import listing, quote

_MOST_LISTED_PLAYERS = 10
_MOST_IN_SIGHT, _BATCH = 6, 12
_WALKS = "YES"
_RESULTS = {
    "a(S)": "What the split asks the coalition to pay",
    "c(S)": "What the coalition would pay on its own",
    "Slack": "c(S) − a(S): what it gains by staying",
    "Walks away?": None,
}


def table(board: Board, solved: Solved, shares: Shares) -> None:
    """Blank rows stand in for adding rows, since a table that grows would lose its cursor."""
    drawing = board.drawing

    def apply(rows: list[Row]) -> list[Row] | None:
        names, before = dict.fromkeys(drawing.names), _rows(drawing)
        coalitions = [tuple(parse_members(text, names)) for _, text in rows]
        ticked = [i for i, row in enumerate(rows) if bool(row[0]) != before[i][0]]
        typed = [i for i, row in enumerate(coalitions) if row and members_text(row) != before[i][1]]
        shown = [*ticked, *typed, drawing.shown_coalition][0]
        kept = [i for i, members in enumerate(coalitions) if members or i == shown]
        board.commit(
            edits.set_coalitions(board.drawing, [coalitions[i] for i in kept], kept.index(shown))
        )
        has_gap = kept[-1] >= len(kept)
        return None if ticked or has_gap else _rows(board.drawing)

    rows = _rows(drawing)
    results = [_judge(solved, shares, members) for members in _padded(drawing)]
    columns = {
        "Show": st.column_config.CheckboxColumn("✓", help="Show it on the graph", width=44),
        "Coalition": st.column_config.TextColumn("Coalition S (type a, b)", width=158),
        **{
            title: st.column_config.TextColumn(
                help=meaning, disabled=True, width=_width_for(title, *cells)
            )
            for (title, meaning), *cells in zip(_RESULTS.items(), *results, strict=True)
        },
    }
    in_sight = min(len(drawing.coalitions) + 2, _MOST_IN_SIGHT)  # Enter moves to the second blank
    edit_table(board, "coalitions", columns, rows, apply, worked_out=results, most_rows=in_sight)
    paid, cost, _, walks = results[drawing.shown_coalition]
    if walks:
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


def _width_for(*texts: str) -> int:
    """In pixels. A number that was cut off would read as another."""
    return 22 + 7 * max(map(len, texts))


def _padded(drawing: Drawing) -> list[tuple[str, ...]]:
    return [*drawing.coalitions, *[()] * (_BATCH - len(drawing.coalitions) % _BATCH)]


def _rows(drawing: Drawing) -> list[Row]:
    numbered = enumerate(_padded(drawing))
    return [(i == drawing.shown_coalition, members_text(members)) for i, members in numbered]


def _judge(solved: Solved, shares: Shares, members: tuple[str, ...]) -> Row:
    if not members or any(name not in shares for name in members):
        return ("",) * len(_RESULTS)
    paid = sum((shares[name] for name in members), Fraction(0))
    return _results(solved, paid, solved.purchase(members).cost)


def _results(solved: Solved, paid: Fraction, cost: Fraction) -> Row:
    label = solved.drawing.notation.label
    return label(paid), label(cost), label(cost - paid), _WALKS if paid > cost else "no"
