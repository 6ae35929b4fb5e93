"""The Practice page."""

import streamlit as st

from edgecover.ui.page import columns, page
from edgecover.ui.practice import parts as practice
from edgecover.ui.widgets.text import say

with page("Practice") as board:
    code = practice.current_code(board)
    with st.container(key="switches", horizontal=True, vertical_alignment="center"):
        practice.choices(board, code)
    attempt = practice.attempt_at(board, code)
    left, right = columns()
    with left:
        with st.container(key="phone-only"):
            say(attempt.exercise.question)
        practice.picture(board, attempt)
    with right:
        with st.container(key="wide-only"):
            say(attempt.exercise.question, "lead")
        practice.answer_box(board, attempt)
        with st.container(horizontal=True):
            practice.worksheets(code)
