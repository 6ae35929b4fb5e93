"""What the Explore page offers to Export, beside its picture."""

from contextlib import suppress
from dataclasses import replace

from edgecover.allocations.rules import RULES
from edgecover.drawing.model import View
from edgecover.errors import LimitError
from edgecover.formats.writers.tables import Table
from edgecover.ui.actions.reveals import hidden
from edgecover.ui.actions.shares import Split, split_on
from edgecover.ui.exports import screen
from edgecover.ui.state.board import Board
from edgecover.ui.work.solving import Solved


def offer(board: Board, solved: Solved | None) -> None:
    if not solved:
        return
    drawing = board.drawing
    screen.view(drawing.view)
    if not hidden(board):
        # A rule that has no answer here has given way to another on screen.
        screen.results(lambda: replace(drawing, rule=split_on(board, solved).rule))
    if not drawing.view.is_cover:
        with suppress(LimitError):  # the page says why it has no shares
            _offer_split(board, split_on(board, solved))


def _offer_split(board: Board, split: Split) -> None:
    drawing = board.drawing
    origin = "typed" if drawing.shares or not split.rule else RULES[split.rule].short
    coalition = str(drawing.shown_coalition + 1) if drawing.view is View.COALITION else ""
    screen.view(f"{drawing.view} {coalition} {origin}")
    screen.table(
        f"Who pays ({origin})",
        lambda: Table(("Player", "Share"), list(split.shares.items()), drawing.notation),
    )
