"""The peer of the Explore page: the same canvas and one number, with no solving."""

import streamlit as st

from benchmarks.drawings import drawing_with_pendant
from edgecover.drawing.scene import paint
from edgecover.ui import scripts
from edgecover.ui.canvas import canvas
from edgecover.ui.state import channel
from edgecover.ui.state.board import Board
from edgecover.ui.state.visit import Visit

st.set_page_config(layout="wide")
visit = channel.start_visit(
    lambda: Visit(Board.of(drawing_with_pendant(int(st.query_params["vertices"]))))
)
mail, _ = channel.fetch_mail(visit, must_hear=False)
visit.take(mail)
board = visit.board
left, right = st.columns([59, 41])
with left:
    canvas.show(board, paint(board.drawing), canvas.BUILDING)
right.metric("Edits", board.at)
channel.mount("receipt", "receipt", visit.receipt(board))
if not visit.browser:
    scripts.load()
