"""Changing the graph, on the canvas, in its table or in its text."""

from dataclasses import replace
from typing import Any

from edgecover.drawing import edits, layout
from edgecover.drawing.model import Drawing, Point, View
from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import read_typed_edges
from edgecover.ui.actions.cells import Cells, typed_rows
from edgecover.ui.state.action import action
from edgecover.ui.state.board import LOOKS, Board

REFUSED_TEXT = "refused text"
"""In `Board.aside`: a graph's fingerprint, and the edge list that could not replace it."""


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
def tidy(board: Board) -> Board:
    return board.open(layout.tidy(board.drawing))


@action
def clear(board: Board) -> Board:
    return board.commit(edits.clear(board.drawing))


def edge_rows(drawing: Drawing) -> list[tuple[str, str, str]]:
    return [*drawing.edges, *((name, "", "") for name in drawing.isolated)]


@action
def type_edges(board: Board, cells: Cells) -> Board:
    rows = dict(enumerate(map(list, edge_rows(board.drawing))))
    for index, texts in typed_rows(
        cells, [row[:2] for row in rows.values()], 3, grows=True
    ).items():
        old = rows.get(index, ["", "", ""])
        rows[index] = [texts.get(column, text) for column, text in enumerate(old)]
    edges, alone = [], []
    for index, (u, v, weight) in rows.items():
        if u and v:
            edges.append(edits.checked_edge(u, v, weight or "1", f"Row {index + 1}"))
        elif u or v:
            alone.append(edits.checked_name(u + v))
    return board.commit(edits.set_edges(board.drawing, edges, alone))


@action
def type_edge_list(board: Board, text: str) -> Board:
    """Text with a mistake stays as typed, to be mended."""
    try:
        typed = read_typed_edges(text)
        drawing = edits.set_edges(board.drawing, typed.edges, typed.names)
    except EdgeCoverError as error:
        refused = [board.drawing.fingerprint, text]
        return board.remembering(REFUSED_TEXT, refused).noticing(str(error))
    return board.commit(drawing).remembering(REFUSED_TEXT, None)


def _point(spot: list[int]) -> Point:
    return int(spot[0]), int(spot[1])
