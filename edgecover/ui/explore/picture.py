"""The canvas of the Explore page, and the switches above it."""

from dataclasses import replace
from functools import partial

import streamlit as st

from edgecover.drawing import edits
from edgecover.drawing.analysis import Shares, scene_of, shown_members
from edgecover.drawing.model import View
from edgecover.drawing.scene import paint
from edgecover.formats.exporting import TOO_LARGE_TO_DRAW
from edgecover.ui.canvas import canvas
from edgecover.ui.explore import pieces
from edgecover.ui.state.board import Board
from edgecover.ui.work.solving import Solved

_VIEWS = {
    View.FRACTIONAL: "Fractional cover",
    View.COVER: "Cheapest cover",
    View.ALLOCATION: "Who pays",
    View.COALITION: "Coalitions",
}
_DRAWING_HINT = "Click for a vertex. Drag one onto another for an edge. Click a weight to type it."
_PICKING_HINT = "Click a vertex to put it in the coalition or take it out."


def switches(board: Board) -> None:
    state = st.session_state
    state.view, state.decimals = board.drawing.view.value, board.drawing.decimals
    st.segmented_control(
        "View",
        [view.value for view in _VIEWS],
        format_func=lambda value: _VIEWS[View(value)],
        required=True,
        key="view",
        on_change=lambda: board.look(view=View(state.view)),
        label_visibility="collapsed",
    )
    st.toggle("Decimals", key="decimals", on_change=lambda: board.look(decimals=state.decimals))


def keep_switches_true(board: Board) -> None:
    """Clearing, or opening a saved file, can change what the switches should show."""
    state, drawing = st.session_state, board.drawing
    if (state.view, state.decimals) != (drawing.view.value, drawing.decimals):
        st.rerun()


def show_unsolved(board: Board) -> None:
    drawing = board.drawing
    if drawing.drawable:
        canvas.show(board, paint(drawing), canvas.building(board), hint=_DRAWING_HINT)
    else:
        canvas.show(board, paint(edits.clear(drawing)), _history(board), hint=TOO_LARGE_TO_DRAW)


def show(board: Board, solved: Solved, shares: Shares) -> None:
    drawing = board.drawing
    piece = pieces.picked(solved)
    if piece is None:
        handlers, hint = dict(canvas.building(board)), _DRAWING_HINT
        if drawing.view is View.COALITION:
            del handlers["add_vertex"], handlers["add_edge"]
            handlers["pick_vertex"], hint = partial(board.edit, edits.toggle_member), _PICKING_HINT
        canvas.show(
            board, scene_of(drawing, solved.analysis, shares, solved.purchase), handlers, hint=hint
        )
        return

    subject, edges = piece.name, piece.edges
    if drawing.view is View.COALITION and (members := shown_members(drawing, shares)):
        subject, edges = "the coalition", solved.purchase(members).edges
    part = solved.neighbourhood(edges)
    part = replace(drawing, vertices=part.vertices, edges=part.edges)
    reason = "" if drawing.drawable else f"{TOO_LARGE_TO_DRAW} "
    canvas.show(
        board,
        scene_of(part, solved.analysis, shares, solved.purchase),
        _history(board),
        hint=f"{reason}This is {subject} with its neighbours.",
        frame=part.fingerprint,
    )


def _history(board: Board) -> canvas.Handlers:
    return {**canvas.undoing(board), "clear": partial(board.edit, edits.clear)}
