"""The Explore page, and Streamlit's entry point."""

import streamlit as st

from edgecover.drawing.analysis import Shares
from edgecover.drawing.model import View
from edgecover.errors import LimitError
from edgecover.ui.explore import coalitions, edges, picture, pieces, shares, summary
from edgecover.ui.menu import opening
from edgecover.ui.page import Frame, columns
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.text import say
from edgecover.ui.work.solving import Solved


def solve(board: Board) -> tuple[Solved, Shares] | str:
    """The game and its split, or a sentence on why there is none."""
    if not board.drawing.edges:
        return "There is no edge yet: click the canvas for two vertices, then join them."
    try:
        solved = Solved(board.drawing)
        return solved, shares.on_show(board, solved)
    except LimitError as error:
        return str(error)


def results(board: Board, solved: Solved, split: Shares) -> None:
    view = board.drawing.view
    if view.is_cover:
        pieces.show(solved)
        shares.line(solved, split)
        return
    shares.verdict(solved, split)
    with st.container(key="split-buttons", horizontal=True):
        shares.buttons(board, solved, split)
        if view is View.COALITION:
            coalitions.new_button(board)
    if view is View.COALITION:
        coalitions.table(board, solved, split)
        shares.table(board, split)
        shares.rule_picker(board)
        coalitions.every_coalition(solved, split)
    else:
        shares.rule_picker(board)
        shares.table(board, split)
    if not solved.drawing.drawable:
        pieces.show(solved)


frame = Frame("Explore")
left, right = columns()
with left.container(key="switches", horizontal=True, vertical_alignment="center"):
    picture.switches(frame.board)
    summary.introduction()
headline = right.container()
tabs = right.tabs(["Results", "Edge table", "Edge list"], key="panel", on_change="rerun")
_, table_tab, text_tab = tabs


@st.fragment
def content() -> None:
    """Only this runs after an edit, which spares the browser a fifth of its work."""
    with frame.content() as board:
        picture.keep_switches_true(board)
        answer = solve(board)
        with left:
            if isinstance(answer, str):
                picture.show_unsolved(board)
            else:
                picture.show(board, *answer)
        with headline:
            with st.container():
                opening.origin(board)
            if isinstance(answer, str):
                say(answer, "lead")
            else:
                summary.numbers(board, answer[0])
        with next(tab for tab in tabs if tab.open).container():
            if table_tab.open:
                edges.table(board)
            elif text_tab.open:
                edges.text(board)
            elif not isinstance(answer, str):
                results(board, *answer)


content()
