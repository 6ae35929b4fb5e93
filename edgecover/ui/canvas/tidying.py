"""The canvas's Tidy menu: other layouts, and other weights."""

from edgecover.display.markup import Content
from edgecover.drawing.layout import TIDY_WAYS
from edgecover.ui.actions import drawing as changes
from edgecover.ui.actions import weights
from edgecover.ui.actions.reveals import Secret, hidden
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.controls import button
from edgecover.ui.widgets.popups import popup
from edgecover.ui.widgets.text import words


def menu(board: Board) -> Content:
    return popup(board, "Tidy", lambda: _choices(board))


def _choices(board: Board) -> Content:
    is_cover_hidden = not hidden(board).isdisjoint((Secret.COVER, Secret.FRACTIONAL))
    layouts = (
        button(title, do(changes.tidy, way))
        for way, title in TIDY_WAYS.items()
        if not (way == "cover" and is_cover_hidden)
    )
    return (
        words("Lay the graph out", "small"),
        layouts,
        words("Or weigh it anew", "small"),
        button("New random weights", do(weights.randomise_weights)),
        button("All weights 1", do(weights.put_unit_weights)),
    )
