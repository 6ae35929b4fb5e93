"""The Compare page."""

import streamlit as st

from edgecover.ui.actions.reveals import Secret
from edgecover.ui.compare import core, differences, levels, side_by_side
from edgecover.ui.compare.entries import entries_of
from edgecover.ui.hidden_page import veiled
from edgecover.ui.page import columns, page
from edgecover.ui.state.board import Board
from edgecover.ui.state.channel import this_visit
from edgecover.ui.widgets.hidden import NUMBERS
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.switches import part_switch
from edgecover.ui.widgets.text import say
from edgecover.ui.work.solving import Solved

PARTS = {"rules": "Side by side", "core": "Picture of the core", "levels": "Level by level"}


def show_rules(board: Board, solved: Solved) -> None:
    entries = entries_of(board, solved)
    left, right = st.columns([41, 59], gap="medium")
    with left:
        panel("differences", differences.chart(solved, entries))
    with right:
        panel("fares", side_by_side.summary(solved, entries))
        panel("by-player", side_by_side.by_player(board, solved, entries))


def show_core(board: Board, solved: Solved) -> None:
    alpha, slider = core.alpha_slider(board, solved)
    pair, pickers = core.player_pair(board, solved)
    left, right = columns()
    with left:
        picture, corners = core.picture(board, solved, alpha, pair)
        panel("alpha", picture, slider)
    with right:
        verdict = core.verdict(board, solved, alpha, corners)
        panel("core", verdict, pickers, core.details(board, solved, alpha, pair, corners))


def show_levels(board: Board, solved: Solved) -> None:
    rule = levels.rule_on(board)
    left, right = columns()
    with right:
        panel("rule", levels.rule_picker(rule))
    settlement = solved.settlement(rule)
    if not settlement.levels:
        say("There is nothing to settle: only one player has no free edge.", "lead")
        return
    shown = levels.Levels(board, solved, rule, settlement)
    with left:
        shown.picture()
    with right:
        panel("levels", shown.headline(), shown.table())


with page("Compare") as board:
    this_visit().scene = None
    solved = Solved(board.drawing)
    part = part_switch(board, PARTS)
    if part == "core" or not veiled(board, (*NUMBERS, Secret.SHARES)):
        if part == "rules":
            show_rules(board, solved)
        elif not solved.analysis.cover.cost:
            say("The cover costs nothing, so there is just one split: nobody pays.", "lead")
        elif part == "core":
            show_core(board, solved)
        else:
            show_levels(board, solved)
