"""The allocation: its table, the rule behind it, and whether it is stable."""

import streamlit as st

from edgecover.allocations.rules import RULES
from edgecover.drawing import edits
from edgecover.drawing.analysis import Shares, default_rule, scaled_to, with_typed
from edgecover.drawing.model import Drawing
from edgecover.errors import LimitError
from edgecover.lessons.verdicts import split_verdict
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.tables import Row, edit_table
from edgecover.ui.widgets.text import say
from edgecover.ui.work.solving import Solved

_TYPED = "typed"
_MOST_IN_A_LINE = 12


def on_show(board: Board, solved: Solved) -> Shares:
    """A rule that is out of reach for this graph gives way to the default one, with a notice."""
    drawing = board.drawing
    if drawing.view.is_cover and len(solved.game.players) > _MOST_IN_A_LINE:
        return {}
    try:
        return with_typed(drawing, solved.shares(drawing.rule or default_rule(drawing)))
    except LimitError as error:
        if drawing.rule is None:
            raise
        board.look(rule=None)
        board.notice = str(error)
        return on_show(board, solved)


def line(solved: Solved, shares: Shares) -> None:
    if shares:
        parts = (f"{name}\xa0pays\xa0{solved.show(share)}" for name, share in shares.items())
        say(f"{_title(_source(solved.drawing))}: {', '.join(parts)}.")


def verdict(solved: Solved, shares: Shares) -> None:
    check = solved.check(shares)
    sentence = split_verdict(check, shares, solved.analysis.cover.cost, solved.drawing.notation)
    say(sentence, "good" if check.stable else "bad")


def buttons(board: Board, solved: Solved, shares: Shares) -> None:
    if st.button("Scale to the full cost"):
        board.edit(
            edits.type_shares, _texts(board.drawing, scaled_to(shares, solved.analysis.cover.cost))
        )
        st.rerun()
    if st.button("Find the worst coalition"):
        if worst := solved.check(shares).worst_coalition:
            board.edit(edits.show_coalition, [name for name in shares if name in worst])
            st.rerun()
        st.toast("No coalition pays more than it would alone.")


def rule_picker(board: Board) -> None:
    st.session_state.rule = source = _source(board.drawing)
    st.selectbox(
        "Split",
        [_TYPED, *RULES] if source == _TYPED else list(RULES),
        format_func=_title,
        key="rule",
        on_change=lambda: board.edit(edits.follow_rule, st.session_state.rule),
        label_visibility="collapsed",
        filter_mode=None,
    )


def table(board: Board, shares: Shares) -> None:
    def apply(rows: list[Row]) -> list[Row]:
        board.commit(edits.type_shares(board.drawing, {name: share or "0" for name, share in rows}))
        return list(board.drawing.shares)

    columns = {
        "Player": st.column_config.TextColumn(disabled=True),
        "Share": st.column_config.TextColumn("Share (type 1/3 or 0.5)"),
    }
    rows = list((_texts(board.drawing, shares) | _typed(board.drawing, shares)).items())
    edit_table(board, "shares", columns, rows, apply, most_rows=7)


def _texts(drawing: Drawing, shares: Shares) -> dict[str, str]:
    return {name: drawing.notation.exact(share) for name, share in shares.items()}


def _typed(drawing: Drawing, shares: Shares) -> dict[str, str]:
    return {name: text for name, text in drawing.shares if name in shares}


def _source(drawing: Drawing) -> str:
    return _TYPED if drawing.shares else drawing.rule or default_rule(drawing)


def _title(source: str) -> str:
    return "Your own split" if source == _TYPED else RULES[source].title
