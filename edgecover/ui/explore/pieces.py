"""The list of a cover's odd cycles and stars, from which one can be picked for a closer look."""

from functools import partial

import streamlit as st

from edgecover.drawing.model import View
from edgecover.drawing.pieces import Piece, pieces_of
from edgecover.ui.widgets.tables import show_table
from edgecover.ui.widgets.text import say, say_table
from edgecover.ui.work.solving import Solved
from edgecover.wording import count

_FEW = 6
_COLUMNS = ("Part", "Cost", "Vertices")


def show(solved: Solved) -> None:
    pieces = _pieces(solved)
    rows = [(piece.name, solved.show(piece.cost), piece.vertices) for piece in pieces]
    if len(rows) <= _FEW and solved.drawing.drawable:
        say_table(_COLUMNS, rows)
        return
    cycles = sum(piece.name.startswith("cycle") for piece in pieces)
    parts = count(len(pieces) - cycles, "star")
    if solved.drawing.view is not View.COVER:
        parts = f"{count(cycles, 'odd cycle')} and {parts}"
    say(f"{parts}. Tick one to see it with its neighbours.")
    show_table(_COLUMNS, rows, 6, key=_key(solved), on_select="rerun", selection_mode="single-row")


def picked(solved: Solved) -> Piece | None:
    """Where the whole graph is too large to draw, some piece is always picked."""
    rows = st.session_state.get(_key(solved), {}).get("selection", {}).get("rows")
    if rows or not solved.drawing.drawable:
        return _pieces(solved)[rows[0] if rows else 0]
    return None


def _pieces(solved: Solved) -> list[Piece]:
    whole = solved.drawing.view is View.COVER
    cover = solved.analysis.cover if whole else solved.analysis.fractional
    return solved.once(("pieces", whole), partial(pieces_of, solved.drawing, cover))


def _key(solved: Solved) -> str:
    return f"pieces-{solved.drawing.view}-{solved.drawing.fingerprint}"
