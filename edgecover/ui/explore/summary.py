"""The three numbers, the verdict, and a word for newcomers."""

import streamlit as st

from edgecover.drawing.model import View
from edgecover.lessons.verdicts import core_verdict, guarantee_verdict, left_out
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.text import say, say_all, say_numbers
from edgecover.ui.work.solving import Solved

_NO_LINK = "This is too large for a link, so a reload would lose it. Share offers a file."
_INTRODUCTION = """
**Each town needs one road, and a road serves both its ends. Who pays what?**

The vertices are the towns, and an edge's weight is the price of that road.

- The **cheapest cover** is the cheapest set of roads that reaches every town.
- A **coalition** is any group of towns. It **walks away** if it is asked for more than it
  would pay for roads of its own.
- A split of the cost is **stable** if no coalition walks away. The **core** is the stable splits
  that pay for the whole cover.
- The **fractional cover** may buy half a road. Its cost is the most that a stable split can raise.
- The **best α** is that amount as a part of the cheapest cover. It is never below 3/4.

Try your own split under **Who pays**, then see who objects under **Coalitions**.
"""


def introduction() -> None:
    with st.popover("What is this?", type="tertiary"):
        st.markdown(_INTRODUCTION, width=520)


def numbers(board: Board, solved: Solved) -> None:
    analysis = solved.analysis
    values = {
        "Cheapest cover": solved.show(analysis.cover.cost),
        "Fractional cover": solved.show(analysis.fractional.cost),
        "Best α": solved.drawing.notation.label(analysis.ratio),
    }
    say_numbers(values)
    say(core_verdict(analysis, solved.drawing.notation), "warn" if analysis.subsidy else "good")
    subsidy = (
        f"A subsidy of {solved.show(analysis.subsidy)} keeps everyone in (the cost of stability)."
    )
    if not analysis.subsidy:
        subsidy = "No subsidy is needed (the cost of stability is 0)."
    remarks = left_out(solved.drawing) + [_NO_LINK] * (not board.fits_link)
    if solved.drawing.view is not View.COALITION:  # whose two tables need the room
        remarks = [subsidy, guarantee_verdict(solved.odd_girth()), *remarks]
    say_all((remark, "small") for remark in remarks)
