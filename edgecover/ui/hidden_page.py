"""A page that would give hidden answers away shows the bare graph instead."""

from collections.abc import Iterable

from edgecover.drawing.scene import paint
from edgecover.ui.actions.reveals import Secret
from edgecover.ui.canvas import canvas
from edgecover.ui.page import columns
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.hidden import placeholder
from edgecover.ui.widgets.panel import panel


def shows_placeholder(board: Board, secrets: Iterable[Secret]) -> bool:
    """Whether any of them is hidden. If so, this has drawn the page."""
    if (instead := placeholder(board, secrets)) is None:
        return False
    left, right = columns()
    if board.drawing.drawable:
        with left:
            canvas.show(board, paint(board.drawing))
    with right:
        panel("placeholder", instead)
    return True
