"""The peer of the Explore page: the same canvas and one number, with no solving."""

import streamlit as st

from benchmarks.drawings import drawing_with_pendant
from edgecover.drawing.scene import paint
from edgecover.ui.canvas import canvas
from edgecover.ui.state.board import Board

st.set_page_config(layout="wide")
st.html("<style>:root { --board-height: 632px; }</style>")
if "board" not in st.session_state:
    st.session_state.board = Board(drawing_with_pendant(int(st.query_params["vertices"])))
board = st.session_state.board
canvas.load_scripts()
left, right = st.columns([59, 41])
with left:
    canvas.show(board, paint(board.drawing), canvas.building(board))
right.metric("Edits", len(board.past))
