"""The Proof page."""

import streamlit as st

from edgecover.ui.canvas import canvas
from edgecover.ui.page import columns, page
from edgecover.ui.proof import steps as proof
from edgecover.ui.work.solving import Solved

with page("Proof") as board:
    solved = Solved(board.drawing)
    steps = proof.steps_of(board, solved)
    at = proof.current(board, steps)
    step, draft = steps[at], proof.draft(board)

    with st.container(key="switches", horizontal=True, vertical_alignment="center"):
        if draft is None:
            proof.buttons(board, steps)
            proof.chapters(board, step)
        proof.start_menu(board, solved)

    left, right = columns()
    with left:
        if draft is None:
            canvas.show(board, step.scene, frame=step.scene.dots[-1].name)
        else:
            proof.draft_picture(board, draft)
    with right:
        if draft is None:
            proof.explanation(step, at + 1, len(steps))
        else:
            proof.draft_panel(board, solved, draft)
