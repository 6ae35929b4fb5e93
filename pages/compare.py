"""The Compare page."""

from edgecover.ui.compare.page import show
from edgecover.ui.page import page

with page("Compare") as board:
    show(board)
