"""The graph as a table and as text. Either can do all that the mouse can to it."""

from edgecover.display.markup import Content
from edgecover.formats.writers.edge_list import to_text
from edgecover.ui.actions import drawing as changes
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.controls import button, text_box
from edgecover.ui.widgets.grid import Row, Typing, grid
from edgecover.ui.widgets.text import words

MOST_EDITED = 20_000
_COLUMNS = ("From", "To", "Weight")
_READ_ONLY = f"Up to {MOST_EDITED:,} edges can be edited here. Change the file and upload it again."


def table(board: Board) -> Content:
    if len(board.drawing.edges) > MOST_EDITED:
        return grid(board, "edges", _COLUMNS, board.drawing.edges), words(_READ_ONLY, "small")
    typing = Typing(do(changes.type_edges), range(3), range(2), blank=("New edge", "", "1"))
    rows = changes.edge_rows(board.drawing)
    return (
        grid(board, "edges", (*_COLUMNS, ""), rows, typing, dress=_with_delete_button),
        words("An empty weight is 1. A name on its own is a vertex with no edge.", "small"),
    )


def _with_delete_button(index: int, cells: Row) -> Row:
    u, v, _ = cells
    action = do(changes.delete_edge, u, v) if v else do(changes.delete_vertex, u)
    return (*cells, button("✕", action, "quiet", aria_label=f"Delete row {index + 1}"))


def text(board: Board) -> Content:
    drawing = board.drawing
    if len(drawing.edges) > MOST_EDITED:
        return words(_READ_ONLY)
    fingerprint, refused = board.aside.get(changes.REFUSED_TEXT, (None, ""))
    shown = refused if fingerprint == drawing.fingerprint else to_text(drawing)
    label = "One edge a line, such as “a b 3”. Ctrl+Enter applies it, and so does leaving the box."
    return text_box(label, shown, do(changes.type_edge_list), rows=12)
