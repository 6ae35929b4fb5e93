"""The Compare page."""

import streamlit as st

from edgecover.ui.compare import core, levels, side_by_side
from edgecover.ui.compare.entries import entries_of, splits_of
from edgecover.ui.page import columns, page
from edgecover.ui.widgets.switches import part_switch
from edgecover.ui.widgets.text import say
from edgecover.ui.work.solving import Solved

PARTS = {"rules": "Side by side", "core": "Picture of the core", "levels": "Level by level"}

with page("Compare") as board:
    board.scene = None
    solved = Solved(board.drawing)
    part = part_switch(board, PARTS)

    if part == "rules":
        entries = entries_of(solved)
        side_by_side.summary(solved, entries)
        left, right = st.columns(2)
        with left:
            side_by_side.chart(solved, entries)
        with right:
            side_by_side.table(solved, entries)
    elif part == "levels":
        for column, rule in zip(st.columns(2, gap="large"), ("nucleolus", "nucleon"), strict=True):
            with column:
                levels.show(solved, rule)
    elif not solved.analysis.cover.cost:
        say("The cover costs nothing, so the core is one point: nobody pays.", "lead")
    else:
        left, right = columns()
        with right:
            alpha = core.alpha_slider(solved)
            pair = core.player_pair(solved)
        with left:
            corners = core.picture(solved, splits_of(entries_of(solved)), alpha, pair)
        with right:
            core.explanation(solved, alpha, pair, corners)
