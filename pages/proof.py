"""The Proof page."""

from edgecover.ui.actions.proof import draft_of
from edgecover.ui.actions.reveals import Secret
from edgecover.ui.hidden_page import veiled
from edgecover.ui.page import page
from edgecover.ui.proof import start, steps
from edgecover.ui.widgets.hidden import NUMBERS
from edgecover.ui.work.solving import Solved

with page("Proof") as board:
    solved = Solved(board.drawing)
    if not veiled(board, (*NUMBERS, Secret.SHARES)):
        if (draft := draft_of(board)) is None:
            steps.show(board, solved)
        else:
            start.show_draft(board, solved, draft)
