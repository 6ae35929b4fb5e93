"""Which tab is open beside the picture, and what its tables are searched for."""

from typing import Literal

from edgecover.ui.actions.cells import PAGE_ROWS, searchable
from edgecover.ui.actions.drawing import EDGE_TABLE
from edgecover.ui.actions.shares import SHARE_TABLE
from edgecover.ui.state.board import Board
from edgecover.ui.state.keys import Key
from edgecover.ui.widgets.grid import sought

TITLES = {"results": "Results", "table": "Edge table", "text": "Edge list"}
TAB = Key("tab", Literal["results", "table", "text"], "results")


def found_vertices(board: Board) -> tuple[str, ...]:
    """Those whose names match the Find of the table on screen."""
    drawing, wanted = board.drawing, ""
    if board.recall(TAB) == "table" and len(drawing.edges) + len(drawing.isolated) > PAGE_ROWS:
        wanted = sought(board, EDGE_TABLE)
    elif board.recall(TAB) == "results" and not drawing.view.is_cover:
        wanted = sought(board, SHARE_TABLE) if len(drawing.names) > PAGE_ROWS else ""
    return tuple(name for name in drawing.names if wanted in searchable(name)) if wanted else ()
