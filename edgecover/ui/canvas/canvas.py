"""The two-way canvas: it shows a scene, and sends back what the user does to it."""

from collections.abc import Mapping

from edgecover.display.canvas.scripts import packed
from edgecover.display.markup import joined, tag
from edgecover.drawing.description import describe
from edgecover.drawing.model import Drawing
from edgecover.drawing.scene import Scene
from edgecover.ui.actions import drawing as changes
from edgecover.ui.canvas import tidying
from edgecover.ui.exports import screen
from edgecover.ui.state.action import Change, Do, do
from edgecover.ui.state.board import Board
from edgecover.ui.state.channel import mount
from edgecover.ui.widgets.controls import switch

Gestures = Mapping[str, Do]
"""The action for each gesture of `editor.js`. The canvas offers only those that are listed."""

PICKING_HINT = "Click a vertex to put it in the coalition or take it out."
WEIGHING_HINT = "Click a weight to type it."


def _named_alike(*actions: Change) -> Gestures:
    return {action.__name__: do(action) for action in actions}


UNDOING = _named_alike(changes.undo, changes.redo)
CLEARING = {**UNDOING, **_named_alike(changes.clear)}
WEIGHING = {**UNDOING, **_named_alike(changes.move_vertex, changes.set_weight)}
BUILDING = {
    **CLEARING,
    **WEIGHING,
    **_named_alike(
        changes.add_vertex,
        changes.rename_vertex,
        changes.delete_vertex,
        changes.add_edge,
        changes.delete_edge,
        changes.tidy,
    ),
}


def show(
    board: Board,
    scene: Scene,
    gestures: Gestures | None = None,
    *,
    hint: str = "",
    frame: object = None,
    is_own: bool = True,
) -> None:
    """The camera stays still until another graph is opened, or `frame` changes.

    Unless `is_own`, the scene is not of the board's drawing, and has no switch for its edges.
    """
    screen.picture(scene)
    data = {
        **packed(scene),
        "hint": hint,
        "switch": _all_edges(board.drawing) if is_own else "",
        "tidy": str(joined(tidying.menu(board))) if "tidy" in (gestures or {}) else "",
        "words": str(joined(tag("p", sentence) for sentence in describe(scene))),
        "frame": f"{board.step.frame} {frame}",
        "gestures": gestures or {},
        "seen": board.applied,
        "can_undo": board.at > 0,
        "can_redo": board.at < len(board.steps) - 1,
    }
    mount("canvas", "canvas", data)


def _all_edges(drawing: Drawing) -> str:
    if not (drawing.needless and drawing.drawable):
        return ""
    return str(switch("All edges", drawing.all_edges, do(changes.look, "all_edges")))
