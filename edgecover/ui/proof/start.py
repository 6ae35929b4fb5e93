"""Where the rounding starts: the solver's optimum, a prepared one, or one of the user's own."""

from collections.abc import Iterator

from edgecover.display.markup import Content, row
from edgecover.drawing.scene import Stroke, paint
from edgecover.errors import EdgeCoverError
from edgecover.proof import PREPARED_STARTS, check_start
from edgecover.ui.actions import proof
from edgecover.ui.actions.proof import Start
from edgecover.ui.canvas import canvas
from edgecover.ui.page import columns
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.controls import button
from edgecover.ui.widgets.grid import Typing, grid
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.popups import popup
from edgecover.ui.widgets.text import words
from edgecover.ui.work.solving import Solved

_PREPARED = "Or see each move on a graph made for it. Undo, under Explore, brings yours back."


def menu(board: Board) -> Content:
    def starts() -> Iterator[Content]:
        yield button("The solver's optimum", do(proof.start_from_solver))
        yield button("An optimum of my own", do(proof.begin_draft))
        yield words(_PREPARED, "small")
        for name, (title, _, _) in PREPARED_STARTS.items():
            yield button(title, do(proof.start_prepared, name))

    return popup(board, "Start the rounding from", starts)


def show_draft(board: Board, solved: Solved, start: Start) -> None:
    left, right = columns()
    with left:
        strokes = {ends: Stroke.WHOLE if x == 1 else Stroke.HALF for ends, x in start.items() if x}
        legend = [(Stroke.HALF, "x = ½"), (Stroke.WHOLE, "x = 1"), (Stroke.UNUSED, "x = 0")]
        scene = paint(board.drawing, strokes=strokes, legend=legend, rest=Stroke.UNUSED)
        hint = "Click an edge to go from 0 to ½ to 1."
        canvas.show(board, scene, {"pick_edge": do(proof.cycle_amount)}, hint=hint)
    with right:
        panel("draft", _draft(board, solved, start))


def _draft(board: Board, solved: Solved, start: Start) -> Content:
    try:
        check_start(board.drawing, solved.game, start)
    except EdgeCoverError as error:
        trouble = str(error)
    else:
        trouble = ""
    rows = [(*edge, str(start[edge.u, edge.v])) for edge in board.drawing.edges]
    typing = Typing(do(proof.type_amounts), range(3, 4), range(2))
    return (
        words("An optimum of your own", "title"),
        words(
            trouble or "This covers every vertex at the least cost.", "bad" if trouble else "good"
        ),
        row(
            button("Round it", do(proof.start_from_draft), "primary", idle=bool(trouble)),
            button("Cancel", do(proof.drop_draft)),
        ),
        grid(board, "amounts", ("From", "To", "Weight", "x (0, 1/2 or 1)"), rows, typing),
    )
