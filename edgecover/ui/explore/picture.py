"""The canvas of the Explore page, and the switches above it."""

from dataclasses import replace
from itertools import chain

from edgecover.display.markup import Content, row
from edgecover.drawing import edits
from edgecover.drawing.analysis import scene_of, shown_members
from edgecover.drawing.model import View
from edgecover.drawing.scene import paint
from edgecover.errors import LimitError
from edgecover.formats.exporting import TOO_LARGE_TO_DRAW
from edgecover.ui.actions.drawing import look
from edgecover.ui.actions.shares import split_on, toggle_member, with_a_coalition
from edgecover.ui.canvas import canvas
from edgecover.ui.explore import pieces
from edgecover.ui.explore.introduction import introduction
from edgecover.ui.explore.tabs import found_vertices
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.controls import choice, switch
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.popups import popup
from edgecover.ui.work.solving import Solved

VIEWS = {
    View.FRACTIONAL.value: "Fractional cover",
    View.COVER.value: "Cheapest cover",
    View.ALLOCATION.value: "Who pays",
    View.COALITION.value: "Coalitions",
}
_DRAWING_HINT = f"Click for a vertex. Drag one onto another for an edge. {canvas.WEIGHING_HINT}"
_PICKING = {
    **{name: action for name, action in canvas.BUILDING.items() if not name.startswith("add_")},
    "pick_vertex": do(toggle_member),
}


def switches(board: Board) -> None:
    views = choice("View", VIEWS, board.drawing.view.value, do(look, "view"))
    panel("switches", row(views, row(settings(board), css="ec-wide-only")))


def settings(board: Board) -> Content:
    """Beside the views on a wide screen, and at the foot of the page on a phone."""
    return (
        switch("Decimals", board.drawing.decimals, do(look, "decimals")),
        popup(board, "What is this?", introduction, "quiet"),
    )


def show(board: Board, solved: Solved | None) -> None:
    if solved and not pieces.is_hidden(board):
        try:
            return _show_solved(board, solved)
        except LimitError:
            pass  # the results say why
    if board.drawing.drawable:
        bare = replace(paint(board.drawing), focus=found_vertices(board))
        return canvas.show(board, bare, canvas.BUILDING, hint=_DRAWING_HINT)
    empty = paint(edits.clear(board.drawing))
    return canvas.show(board, empty, canvas.CLEARING, hint=TOO_LARGE_TO_DRAW)


def _show_solved(board: Board, solved: Solved) -> None:
    drawing = board.drawing
    shares = {} if drawing.view.is_cover else split_on(board, solved).shares
    if drawing.view is View.COALITION:
        drawing = with_a_coalition(board, solved)
    piece = pieces.picked(board, solved)
    if piece is None or drawing.drawable:
        scene = scene_of(drawing, solved.analysis, shares, solved.purchase)
        if found := found_vertices(board):
            scene = replace(scene, focus=found)
        elif piece:
            scene = replace(scene, focus=tuple(dict.fromkeys(chain(*piece.edges))))
        if drawing.view is View.COALITION:
            canvas.show(board, scene, _PICKING, hint=canvas.PICKING_HINT)
        else:
            canvas.show(board, scene, canvas.BUILDING, hint=_DRAWING_HINT)
        return

    subject, edges = "an edge" if len(piece.edges) == 1 else piece.name, piece.edges
    if drawing.view is View.COALITION and (members := shown_members(drawing, shares)):
        subject, edges = "the coalition", solved.purchase(members).edges
    part = solved.neighbourhood(edges)
    part = replace(drawing, vertices=part.vertices, edges=part.edges)
    canvas.show(
        board,
        scene_of(part, solved.analysis, shares, solved.purchase),
        canvas.CLEARING,
        hint=f"{TOO_LARGE_TO_DRAW} This is {subject} with its neighbours.",
        frame=part.fingerprint,
    )
