"""The graph as a table and as text. Either can do all that the mouse can to it."""

import streamlit as st

from edgecover.drawing import edits
from edgecover.drawing.model import Drawing
from edgecover.formats.reading import read_typed_edges
from edgecover.formats.writers.edge_list import to_text
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.tables import Row, edit_table, show_table
from edgecover.ui.widgets.text import say

MOST_EDITED = 20_000
_COLUMNS = ("From", "To", "Weight")
_READ_ONLY = f"Up to {MOST_EDITED:,} edges can be edited here. Change the file and upload it again."


def table(board: Board) -> None:
    if len(board.drawing.edges) > MOST_EDITED:
        show_table(_COLUMNS, board.drawing.edges, 7)
        say(_READ_ONLY, "small")
        return

    def apply(rows: list[Row]) -> list[Row]:
        edges, alone = [], []
        for number, (u, v, weight) in enumerate(rows, 1):
            if u.strip() and v.strip():
                edges.append(edits.checked_edge(u, v, weight or "1", f"Row {number}"))
            elif (u + v).strip():
                alone.append(edits.checked_name(u + v))
        board.commit(edits.set_edges(board.drawing, edges, alone))
        return _rows(board.drawing)

    edit_table(board, "edges", dict.fromkeys(_COLUMNS), _rows(board.drawing), apply, growing=True)
    say("An empty weight is 1. A name on its own is a vertex with no edge.", "small")


def text(board: Board) -> None:
    if len(board.drawing.edges) > MOST_EDITED:
        say(_READ_ONLY)
        return
    state = st.session_state
    # What the user typed stays as typed, mistakes too, until the graph changes some other way.
    if "edge-text" not in state or state.get("edge-text-of") != board.drawing.fingerprint:
        state["edge-text"], state["edge-text-of"] = (
            to_text(board.drawing),
            board.drawing.fingerprint,
        )

    def changed() -> None:
        with board.noticing():
            typed = read_typed_edges(state["edge-text"])
            board.commit(edits.set_edges(board.drawing, typed.edges, typed.names))
            state["edge-text-of"] = board.drawing.fingerprint

    st.text_area(
        "One edge a line, such as `a b 3`. Ctrl+Enter applies it.",
        key="edge-text",
        height=300,
        on_change=changed,
    )


def _rows(drawing: Drawing) -> list[Row]:
    return [*drawing.edges, *((name, "", "") for name in drawing.isolated)]
