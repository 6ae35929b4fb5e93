"""Changing the graph, on the canvas, in its table or in its text."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import chain
from typing import Any

from edgecover.drawing import edits, layout
from edgecover.drawing.model import Drawing, Edge, Point, View
from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import read_typed_edges
from edgecover.ui.actions.cells import Cells, showing_row, typed_rows
from edgecover.ui.actions.places import closing_menu
from edgecover.ui.state.action import action
from edgecover.ui.state.board import LOOKS, Board
from edgecover.ui.state.keys import Key
from edgecover.wording import listing, quote

EDGE_TABLE = "edges"
REFUSED_TEXT = Key("refused text", tuple[str, str], ("", ""))
"""A graph's fingerprint, and the edge list that could not replace it."""


@action
def undo(board: Board) -> Board:
    return board.travel(-1)


@action
def redo(board: Board) -> Board:
    return board.travel(1)


@action
def look(board: Board, setting: str, value: Any) -> Board:
    chosen: Any = View(value) if setting == "view" else bool(value)
    changes = {setting: chosen} if setting in LOOKS else {}
    return replace(board, drawing=replace(board.drawing, **changes))


@action
def add_vertex(board: Board, name: str, spot: list[int]) -> Board:
    return board.commit(edits.add_vertex(board.drawing, name, _point(spot)))


@action
def move_vertex(board: Board, name: str, spot: list[int]) -> Board:
    return board.commit(edits.move_vertex(board.drawing, name, _point(spot)))


@action
def rename_vertex(board: Board, old: str, new: str) -> Board:
    return board.commit(edits.rename_vertex(board.drawing, old, new))


@action
def delete_vertex(board: Board, name: str) -> Board:
    return board.commit(edits.delete_vertex(board.drawing, name))


@action
def add_edge(board: Board, u: str, v: str) -> Board:
    return board.commit(edits.add_edge(board.drawing, u, v))


@action
def set_weight(board: Board, u: str, v: str, weight: str) -> Board:
    return board.commit(edits.set_weight(board.drawing, u, v, weight))


@action
def delete_edge(board: Board, u: str, v: str) -> Board:
    return board.commit(edits.delete_edge(board.drawing, u, v))


@action
def tidy(board: Board, by: str = "cover") -> Board:
    if by not in layout.TIDY_WAYS:
        return board
    return closing_menu(board).open(layout.tidy(board.drawing, by))


@action
def clear(board: Board) -> Board:
    return board.open(edits.clear(board.drawing))


def edge_rows(drawing: Drawing) -> list[tuple[str, str, str]]:
    return [*drawing.edges, *((name, "", "") for name in drawing.isolated)]


@action
def rename_typed(board: Board, values: dict[str, str]) -> Board:
    return rename_vertex(board, edits.checked_name(values["old"]), values["new"])


@action
def type_edges(board: Board, cells: Cells) -> Board:
    old = edge_rows(board.drawing)
    typed = typed_rows(cells, [row[:2] for row in old], 3, grows=True)
    edges, alone = {}, []
    for index, (u, v, weight) in _overwritten(old, typed).items():
        if u and v and index in typed:
            edges[index] = edits.checked_edge(u, v, weight or "1", f"Row {index + 1}")
        elif u and v:
            edges[index] = Edge(u, v, weight)
        elif weight and index >= len(old):
            raise EdgeCoverError(f"Row {index + 1}: an edge with a weight needs both its ends.")
        elif u or v:
            alone.append(edits.checked_name(u + v))
    board = _retyped(board, edits.set_edges(board.drawing, edges.values(), alone))
    if (last := max(typed)) < len(old):
        return board
    rows_before_it = len(edges) if last in edges else len(edge_rows(board.drawing))
    return showing_row(board, EDGE_TABLE, max(0, rows_before_it - 1))


def _overwritten(
    old: Sequence[Sequence[str]], typed: Mapping[int, Mapping[int, str]]
) -> dict[int, list[str]]:
    rows = dict(enumerate(map(list, old)))
    for index, texts in typed.items():
        before = rows.get(index, ["", "", ""])
        rows[index] = [texts.get(column, text) for column, text in enumerate(before)]
        if len(texts) == 1 and any(before[end] and not rows[index][end] for end in (0, 1)):
            raise EdgeCoverError("A name cannot be empty. To delete the row, press its ✕.")
    return rows


@action
def type_edge_list(board: Board, text: str) -> Board:
    """Text with a mistake stays as typed, to be mended."""
    try:
        typed = read_typed_edges(text)
        drawing = edits.set_edges(board.drawing, typed.edges, typed.names)
    except EdgeCoverError as error:
        refused = board.drawing.fingerprint, text
        return board.remembering(REFUSED_TEXT, refused).noticing(str(error))
    return _retyped(board, drawing).remembering(REFUSED_TEXT, None)


def _retyped(board: Board, drawing: Drawing) -> Board:
    """Says so if a vertex went, and took a typed share or its coalitions with it."""
    before, after = _in_use(board.drawing), _in_use(drawing)
    board = board.commit(drawing)
    if len(after) == len(before):
        return board
    gone = listing((quote(name) for name in before if name not in after), joiner="or")
    return board.noticing(
        f"No vertex is called {gone} now, so what was typed for it under Who pays and Coalitions "
        "is dropped. Undo brings it back."
    )


def _in_use(drawing: Drawing) -> dict[str, None]:
    return dict.fromkeys(chain(dict(drawing.shares), *drawing.coalitions))


def _point(spot: list[int]) -> Point:
    return int(spot[0]), int(spot[1])
