"""A table that can be long, and typed or pasted into. Numbers are text, so that `1/3` stays."""

import json
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from markupsafe import Markup

from edgecover.display.markup import Content, row, tag
from edgecover.ui.actions.cells import (
    ALL_PAGES,
    PAGE_ROWS,
    find_key,
    find_rows,
    page_key,
    searchable,
)
from edgecover.ui.actions.places import remember
from edgecover.ui.state.action import Do, do
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.controls import button, field
from edgecover.ui.widgets.text import cell, header_row
from edgecover.wording import shortened

Row = Sequence[str]
_MOST_UNSCROLLED = 12
_MOST_AT_ONCE = 1_000
_LONGEST_ROW_NAME = 80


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
    body = []
    for index in indexes:
        cells, current = dress(index, rows[index]), "true" if index == chosen else None
        if typing:
            body.append(_typed_row(typing, columns, index, rows[index], cells, current))
        else:
            body.append(tag("tr", (tag("td", cell(text)) for text in cells), aria_current=current))
    if typing and typing.blank:
        body.append(_blank_row(typing, columns))
    table = tag(
        "table",
        tag("thead", header_row(columns)),
        tag("tbody", body),
        css="ec-table",
        aria_label=name.capitalize(),
        data_cells=typing and typing.action,
    )
    window: dict[str, Any] = {"css": "ec-rows"}
    if len(rows) > _MOST_UNSCROLLED:
        window = {"css": "ec-rows ec-scrolled", "tabindex": None if typing else 0}
    rows_in_frame = tag("div", table, data_key="rows", **window)
    return tag("div", pager, rows_in_frame, css="ec-grid", data_key=name)


def _typed_row(
    typing: Typing, columns: Row, index: int, plain: Row, cells: Row, current: str | None
) -> Markup:
    key = [plain[column] for column in typing.known_by]
    row_name = shortened(" to ".join(filter(None, key or plain[:1])), _LONGEST_ROW_NAME)

    def content(column: int, text: str) -> Content:
        if column not in typing.columns:
            return cell(text)
        label = f"{_title(columns[column])}, {row_name or f'row {index + 1}'}"
        names_row = column in typing.known_by
        direction = "auto" if names_row else None
        text, _, remark = text.partition("\n")
        box = field(label, text, enterkeyhint="next", data_names_row=names_row, dir=direction)
        return box, tag("small", remark) if remark else None

    return tag(
        "tr",
        (tag("td", content(column, text)) for column, text in enumerate(cells)),
        aria_current=current,
        data_row=json.dumps([index, key], ensure_ascii=False),
        data_name=json.dumps(key, ensure_ascii=False) if key else None,
    )


def _title(header: str) -> str:
    """Without the advice in brackets."""
    return header.partition(" (")[0]


def _blank_row(typing: Typing, columns: Row) -> Markup:
    fields = {
        column: field(f"{columns[column]}, new row", "", placeholder=hint, enterkeyhint="next")
        for column, hint in zip(typing.columns, typing.blank, strict=True)
    }
    cells = (tag("td", fields.get(column)) for column in range(len(columns)))
    return tag("tr", cells, data_key="blank", data_row="[null, null]")


def sought(board: Board, name: str) -> str:
    """What that table's Find holds, as `searchable` gives it."""
    return searchable(board.recall(find_key(name)).strip())


def _page(board: Board, name: str, rows: Sequence[Row]) -> tuple[Sequence[int], Content]:
    """The rows on show, and the controls that lead to the others."""
    indexes: Sequence[int] = range(len(rows))
    if len(rows) <= PAGE_ROWS:
        return indexes, None
    if wanted := sought(board, name):
        indexes = [index for index in indexes if wanted in searchable("\n".join(rows[index]))]
    turn, asked = page_key(name).name, board.recall(page_key(name))
    can_show_all = len(indexes) <= _MOST_AT_ONCE
    shows_all = can_show_all and asked == ALL_PAGES
    size = _MOST_AT_ONCE if shows_all else PAGE_ROWS
    last = max(0, len(indexes) - 1) // size
    at = max(0, min(asked, last))
    shown = indexes[at * size : (at + 1) * size]
    count = f"{at * size + 1:,}–{at * size + len(shown):,} of {len(indexes):,}"
    text, finding = board.recall(find_key(name)), do(find_rows, name)
    toggle = do(remember, turn, 0 if shows_all else ALL_PAGES)
    all_rows = button("All", toggle, aria_label="All rows", aria_pressed=str(shows_all).lower())
    earlier = do(remember, turn, max(0, at - 1))
    return shown, row(
        field(f"Find in {name}", text, finding, placeholder="Find", data_live=True),
        tag("span", count if shown else "No such row", role="status"),
        button("‹", earlier, idle=at == 0, aria_label="Earlier rows"),
        button("›", do(remember, turn, at + 1), idle=at == last, aria_label="Later rows"),
        all_rows if can_show_all else None,
        css="ec-pager",
    )
