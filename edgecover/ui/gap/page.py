"""The body of the Gap page."""

from edgecover.ui.actions.reveals import Secret
from edgecover.ui.gap import parts as gap
from edgecover.ui.hidden_page import shows_placeholder
from edgecover.ui.page import columns
from edgecover.ui.proof.citation import citation
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.hidden import NUMBERS, placeholder
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.switches import part_switch
from edgecover.ui.work.solving import Solved


def show(board: Board) -> None:
    solved = Solved(board.drawing)
    if shows_placeholder(board, [Secret.MORAL]):
        return
    lesson, shown = gap.lesson_of(solved)
    left, right = columns()
    with left:
        part, varied = part_switch(board, gap.PARTS), None
    with right:
        panel("headline", gap.headline(board, solved, lesson.gap))
        if part in gap.TELLING_NUMBERS and gap.hides_numbers(board):
            panel("hidden", placeholder(board, NUMBERS))
        elif part == gap.TYPICAL:
            gap.typical_chart(solved, lesson.gap)
        elif part == gap.WEIGHT:
            varied = gap.weight_chart(board, solved, shown)
        elif part == gap.GUARANTEE:
            gap.guarantee_chart(lesson.gap)
        else:
            gap.exhibit(board, solved, lesson, part)
        panel("citation", citation())
    with left:
        gap.picture(board, lesson, shown, part, varied)
