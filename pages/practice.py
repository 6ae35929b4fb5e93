"""The Practice page."""

from edgecover.ui.page import page
from edgecover.ui.practice.page import show

with page("Practice") as board:
    show(board)
