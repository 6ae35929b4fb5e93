"""The graph as a table and as text. Either can do all that the mouse can to it."""

from edgecover.display.markup import Content, row
from edgecover.formats.writers.edge_list import to_text
from edgecover.ui.actions import drawing as changes
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.controls import button, field, form, labelled, text_box
from edgecover.ui.widgets.grid import Row, Typing, grid
from edgecover.ui.widgets.text import words
from edgecover.wording import quote

MOST_EDITED = 20_000
_COLUMNS = ("From", "To", "Weight")
_READ_ONLY = f"Up to {MOST_EDITED:,} edges can be edited here. Change the file and upload it again."


def table(board: Board) -> Content:
    if len(board.drawing.edges) > MOST_EDITED:
        return (
            grid(board, changes.EDGE_TABLE, _COLUMNS, board.drawing.edges),
            words(_READ_ONLY, "small"),
            _renaming(),
        )
    typing = Typing(do(changes.type_edges), range(3), range(2), blank=("New edge", "", "1"))
    rows = changes.edge_rows(board.drawing)
    return (
        grid(board, changes.EDGE_TABLE, (*_COLUMNS, ""), rows, typing, dress=_with_delete_button),
        words("An empty weight is 1. A name on its own is a vertex with no edge.", "small"),
        _renaming(),
    )


def _renaming() -> Content:
    fields = (
        labelled(label, field(label, "", name=name, required=True, size=8))
        for name, label in (("old", "Vertex"), ("new", "New name"))
    )
    renaming = form(do(changes.rename_typed), fields, submit="Rename")
    return row(renaming, css="ec-renaming")


def _with_delete_button(index: int, cells: Row) -> Row:
    u, v, _ = cells
    action = do(changes.delete_edge, u, v) if v else do(changes.delete_vertex, u)
    label = f"Delete the edge {quote(u)} to {quote(v)}" if v else f"Delete the vertex {quote(u)}"
    return (*cells, button("✕", action, "quiet", aria_label=label, data_once=True))


def text(board: Board) -> Content:
    drawing = board.drawing
    if len(drawing.edges) > MOST_EDITED:
        return words(_READ_ONLY)
    fingerprint, refused = board.recall(changes.REFUSED_TEXT)
    shown = refused if fingerprint == drawing.fingerprint else to_text(drawing)
    label = "One edge a line, such as “a b 3”. Ctrl+Enter applies it, and so does leaving the box."
    return text_box(label, shown, do(changes.type_edge_list), rows=12)
