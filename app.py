"""The Explore page, and Streamlit's entry point."""

import streamlit as st

from edgecover.drawing.analysis import Shares
from edgecover.drawing.model import View
from edgecover.errors import LimitError
from edgecover.ui import opening
from edgecover.ui.board import Board
from edgecover.ui.explore import coalitions, edges, picture, pieces, shares, summary
from edgecover.ui.page import columns, page
from edgecover.ui.solving import Solved
from edgecover.ui.text import say


def results(board: Board, solved: Solved, split: Shares) -> None:
    view = board.drawing.view
    if view in (View.FRACTIONAL, View.COVER):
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
        coalitions.every_coalition(solved, split)
    shares.rule_picker(board)
    shares.table(board, split)
    if not solved.drawing.drawable:
        pieces.show(solved)


with page("Explore") as board:
    solved, split = None, {}
    trouble = "There is no edge yet: click the canvas for two vertices, then join them."
    if board.drawing.edges:
        try:
            solved = Solved(board.drawing)
            split = shares.current(board, solved)
        except LimitError as error:
            solved, trouble = None, str(error)

    left, right = columns()
    with left:
        with st.container(key="switches", horizontal=True, vertical_alignment="center"):
            picture.switches(board)
            summary.introduction()
        if solved:
            picture.show(board, solved, split)
        else:
            picture.show_unsolved(board)

    with right:
        with st.container():
            with st.container():
                opening.origin(board)
            if solved:
                summary.numbers(board, solved)
            else:
                say(trouble, "lead")
        names = ["Results", "Edge table", "Edge list"]
        results_tab, table_tab, text_tab = st.tabs(names, key="panel", on_change="rerun")
        if table_tab.open:
            with table_tab:
                edges.table(board)
        elif text_tab.open:
            with text_tab:
                edges.text(board)
        elif solved:
            with results_tab:
                results(board, solved, split)
