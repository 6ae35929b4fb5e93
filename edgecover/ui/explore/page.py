"""The layout of the Explore page."""

from edgecover.ui.explore import picture, results, summary
from edgecover.ui.exports.explore import offer
from edgecover.ui.page import columns, give_a_head_start
from edgecover.ui.state.board import Board


def show(board: Board) -> None:
    left, right = columns()
    with right:
        solved = summary.show(board)
    with left:
        picture.switches(board)
        picture.show(board, solved)
    give_a_head_start()
    offer(board, solved)
    with right:
        results.show(board, solved)
