"""The Game page."""

from edgecover.ui.game.page import show
from edgecover.ui.page import page

with page("Game") as board:
    show(board)
