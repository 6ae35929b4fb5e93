"""The Compare page."""

import streamlit as st

from edgecover.ui.actions.reveals import Secret
from edgecover.ui.compare import core, levels, side_by_side
from edgecover.ui.compare.entries import entries_of, splits_of
from edgecover.ui.page import columns, page
from edgecover.ui.state.board import Board
from edgecover.ui.state.channel import this_visit
from edgecover.ui.veil import veiled
from edgecover.ui.widgets.curtain import NUMBERS
from edgecover.ui.widgets.switches import part_switch
from edgecover.ui.widgets.text import say
from edgecover.ui.work.solving import Solved

PARTS = {"rules": "Side by side", "core": "Picture of the core", "levels": "Level by level"}


def show(board: Board, solved: Solved) -> None:
    part = part_switch(board, PARTS)

    if part == "rules":
        entries = entries_of(solved)
        side_by_side.summary(solved, entries)
        left, right = st.columns(2)
        with left:
            side_by_side.chart(solved, entries)
        with right:
            side_by_side.table(board, solved, entries)
    elif part == "levels":
        for column, rule in zip(st.columns(2, gap="large"), ("nucleolus", "nucleon"), strict=True):
            with column:
                levels.show(solved, rule)
    elif not solved.analysis.cover.cost:
        say("The cover costs nothing, so the core is one point: nobody pays.", "lead")
    else:
        left, right = columns()
        with right:
            alpha = core.alpha_slider(board, solved)
            pair = core.player_pair(board, solved)
        with left:
            corners = core.picture(solved, splits_of(entries_of(solved)), alpha, pair)
        with right:
            core.explanation(board, solved, alpha, pair, corners)


with page("Compare") as board:
    this_visit().scene = None
    solved = Solved(board.drawing)
    if not veiled(board, (*NUMBERS, Secret.SHARES)):
        show(board, solved)
