"""What the Explore page offers to Export, beside its picture."""

from dataclasses import replace

from edgecover.drawing.model import View
from edgecover.formats.writers.tables import Table
from edgecover.ui.actions.reveals import hidden
from edgecover.ui.actions.shares import split_on
from edgecover.ui.exports import screen
from edgecover.ui.state.board import Board
from edgecover.ui.work.solving import Solved


def offer(board: Board, solved: Solved | None) -> None:
    drawing = board.drawing
    if not solved:
        return
    split = "typed" if drawing.shares else drawing.rule or ""
    coalition = str(drawing.shown_coalition + 1) if drawing.view is View.COALITION else ""
    screen.view(drawing.view if drawing.view.is_cover else f"{drawing.view} {coalition} {split}")
    if not hidden(board):
        # A rule that has no answer here has given way to another on screen.
        screen.results(lambda: replace(drawing, rule=split_on(board, solved).rule))
    if not drawing.view.is_cover:
        screen.table("Who pays", lambda: _shares(board, solved))


def _shares(board: Board, solved: Solved) -> Table:
    rows = list(split_on(board, solved).shares.items())
    return Table(("Player", "Share"), rows, board.drawing.notation)
