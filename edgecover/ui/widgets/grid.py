"""A table that can be long, and typed or pasted into. Numbers are text, so that `1/3` stays."""

import json
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from markupsafe import Markup

from edgecover.display.markup import Content, row, tag
from edgecover.ui.actions.places import remember
from edgecover.ui.state.action import Do, do
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.controls import button, field
from edgecover.ui.widgets.text import cell

Row = Sequence[str]
_PAGE = 50


class Typing(NamedTuple):
    """`action` gets one more argument, which `actions/cells.py` reads."""

    action: Do
    columns: range  # those that can be typed in
    known_by: range = range(1)  # the columns that tell a row apart; with none, its place does
    blank: Row = ()  # for a table that grows: what the fields of its blank row suggest


def grid(
    board: Board,
    name: str,
    columns: Row,
    rows: Sequence[Row],
    typing: Typing | None = None,
    *,
    dress: Callable[[int, Row], Row] = lambda index, cells: cells,
    chosen: int | None = None,
) -> Markup:
    """`dress` turns a row into the cells on screen, and is called for one page of rows only."""
    indexes, pager = _page(board, name, rows)

    def line(index: int | None, cells: Row) -> Markup:
        marks: dict[str, Any] = {
            "aria_current": "true" if index == chosen and index is not None else None
        }
        if typing:
            key = None if index is None else [cells[column] for column in typing.known_by]
            marks |= {"data_row": json.dumps([index, key], ensure_ascii=False)}
        where = "new row" if index is None else f"row {index + 1}"
        shown = (
            tag("td", content(at, text, where, index is None)) for at, text in enumerate(cells)
        )
        return tag("tr", shown, data_key="blank" if index is None else None, **marks)

    def content(column: int, text: str, where: str, is_blank: bool) -> Content:
        if not (typing and column in typing.columns):
            return cell(text)
        hint = typing.blank[typing.columns.index(column)] if is_blank else None
        return field(f"{columns[column]}, {where}", text, placeholder=hint, enterkeyhint="next")

    body = [line(index, dress(index, rows[index])) for index in indexes]
    if typing and typing.blank:
        body.append(line(None, [""] * len(columns)))
    head = tag("tr", (tag("th", cell(title), scope="col") for title in columns))
    table = tag(
        "table",
        tag("thead", head),
        tag("tbody", body),
        css="ec-table",
        aria_label=name.capitalize(),
        data_cells=typing and typing.action,
    )
    return tag("div", tag("div", table, css="ec-rows"), pager, css="ec-grid", data_key=name)


def _page(board: Board, name: str, rows: Sequence[Row]) -> tuple[Sequence[int], Content]:
    """The rows on show, and the controls that lead to the others."""
    indexes: Sequence[int] = range(len(rows))
    if len(rows) <= _PAGE:
        return indexes, None
    find, turn = f"{name} find", f"{name} page"
    if wanted := board.aside.get(find, "").strip().casefold():
        indexes = [i for i in indexes if wanted in "\n".join(rows[i]).casefold()]
    last = max(0, len(indexes) - 1) // _PAGE
    at = max(0, min(board.aside.get(turn, 0), last))
    shown = indexes[at * _PAGE : (at + 1) * _PAGE]
    count = f"{at * _PAGE + 1:,}–{at * _PAGE + len(shown):,} of {len(indexes):,}"
    return shown, row(
        field("Find", board.aside.get(find, ""), do(remember, find), placeholder="Find"),
        tag("span", count if shown else "No such row"),
        button("‹", do(remember, turn, at - 1), idle=at == 0, aria_label="Earlier rows"),
        button("›", do(remember, turn, at + 1), idle=at == last, aria_label="Later rows"),
        css="ec-pager",
    )
