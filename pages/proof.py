"""The Proof page."""

from edgecover.ui.page import page
from edgecover.ui.proof.page import show

with page("Proof") as board:
    show(board)
