"""The Gap page."""

from edgecover.ui.gap import parts as gap
from edgecover.ui.page import columns, page
from edgecover.ui.widgets.switches import part_switch
from edgecover.ui.widgets.text import say
from edgecover.ui.work.solving import Solved

with page("Gap") as board:
    solved = Solved(board.drawing)
    lesson, shown = gap.lesson_of(solved)
    left, right = columns()
    with left:
        part, varied = part_switch(board, gap.PARTS), None
    with right:
        gap.numbers(solved, lesson.gap)
        if part == gap.WEIGHT:
            varied = gap.weight_chart(solved, shown)
        elif part == gap.GUARANTEE:
            gap.guarantee_chart(lesson.gap)
        else:
            say(
                "The gap is the most that a cheapest cover can cost, as a multiple of the "
                "fractional one, over all weights. The best α is never below 1 / gap.",
                "small",
            )
            gap.exhibit(lesson.shortest if part == gap.SHORTEST else lesson.exact)
            gap.difference(lesson)
            gap.worst_case_button(board, solved, lesson.gap)
    with left:
        gap.picture(board, lesson, shown, part, varied)
