"""Tables of text. Numbers are text too, since a number column would throw `1/3` away."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from itertools import zip_longest
from typing import Any

import pandas as pd
import streamlit as st

from edgecover.ui.state.board import Board

Row = tuple[Any, ...]
Columns = Mapping[str, Any]
"""Each column's title, and its `st.column_config` or None for plain text."""

_ROW_HEIGHT = 35


@dataclass
class _Draft:
    """The rows that the editor started from, and the rows that its edits have led to."""

    start: Sequence[Row]
    result: Sequence[Row] | None
    version: int = 0


def show_table(
    columns: Sequence[str], rows: Sequence[Row], most_rows: int = 8, **options: Any
) -> Any:
    frame = pd.DataFrame(rows, columns=list(columns), dtype=object)
    height = _height(len(rows), most_rows)
    return st.dataframe(frame, hide_index=True, height=height, placeholder="", **options)


def edit_table(
    board: Board,
    name: str,
    columns: Columns,
    rows: Sequence[Row],
    apply: Callable[[list[Row]], Sequence[Row] | None],
    *,
    worked_out: Sequence[Row] = (),
    growing: bool = False,
    most_rows: int = 8,
) -> None:
    """`apply` puts the edited rows on the board, and returns the rows that the board now has.

    While those are the rows given here, the editor keeps its cursor and its half-typed rows. Any
    other change starts it afresh, and so do a refusal and a result of None. `worked_out` holds
    each row's further cells, which follow from it and cannot be edited.
    """
    draft = st.session_state.setdefault(f"{name}-draft", _Draft(rows, rows))
    if draft.result != rows or f"{name}-{draft.version}" not in st.session_state:
        draft.start, draft.result, draft.version = rows, rows, draft.version + 1
    if not growing:
        draft.start = rows  # Streamlit would drop the edits of a growing table that got new rows
    key = f"{name}-{draft.version}"

    def changed() -> None:
        draft.result = None
        with board.noticing():
            titles = list(columns)[: len(columns) - len(worked_out[0] if worked_out else ())]
            draft.result = apply(edited_rows(titles, draft.start, st.session_state[key]))

    cells = [row + more for row, more in zip_longest(draft.start, worked_out, fillvalue=())]
    st.data_editor(
        pd.DataFrame(cells, columns=list(columns), dtype=object),
        key=key,
        on_change=changed,
        column_config={
            title: kind or st.column_config.TextColumn() for title, kind in columns.items()
        },
        num_rows="dynamic" if growing else "fixed",
        hide_index=True,
        height=_height(len(cells) + 2 * growing, most_rows),
        placeholder="",
    )


def edited_rows(columns: list[str], rows: Sequence[Row], edits: Mapping[str, Any]) -> list[Row]:
    """The rows after the editor's changes. An empty cell is an empty string."""
    records = [dict(zip(columns, row, strict=True)) for row in rows]
    for index, cells in edits["edited_rows"].items():
        records[int(index)] |= cells
    deleted = set(edits["deleted_rows"])
    records = [record for index, record in enumerate(records) if index not in deleted]
    return [
        tuple(record.get(column) or "" for column in columns)
        for record in (*records, *edits["added_rows"])
    ]


def _height(rows: int, most_rows: int) -> int:
    return _ROW_HEIGHT * (max(1, min(rows, most_rows)) + 1) + 3
