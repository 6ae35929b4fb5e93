"""The Gap page."""

from edgecover.ui.gap.page import show
from edgecover.ui.page import page

with page("Gap") as board:
    show(board)
