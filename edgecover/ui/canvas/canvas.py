"""The two-way canvas: it shows a scene, and sends back what the user does to it."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

import streamlit as st

from edgecover.drawing import edits, layout
from edgecover.drawing.model import Drawing
from edgecover.drawing.scene import Scene
from edgecover.formats.writers.viewer.scripts import packed, styles, viewer_css, viewer_script
from edgecover.paths import beside
from edgecover.ui.state.board import Board

Handlers = Mapping[str, Callable[..., None]]
"""What to do for each kind of edit. The canvas offers only the kinds that are listed."""

_KEY = "canvas"


def load_scripts() -> None:
    """Constant, so that Streamlit sends the 700 KB of vis-network once and not with each click."""
    ours = (beside(__file__, name) for name in ("outbox.js", "editor.js", "board.js", "loader.js"))
    script = "\n".join([viewer_script(), *ours])
    loader = st.components.v2.component(
        "edgecover_loader", js=script, css=viewer_css(), isolate_styles=False
    )
    loader(key="loader", data=styles())


def undoing(board: Board) -> Handlers:
    return {"undo": board.undo, "redo": board.redo}


def weighing(board: Board) -> Handlers:
    """Vertices can be moved, and weights typed."""

    def move(drawing: Drawing, name: str, spot: list[int]) -> Drawing:
        return edits.move_vertex(drawing, name, (int(spot[0]), int(spot[1])))

    return {
        **undoing(board),
        "move_vertex": partial(board.edit, move),
        "set_weight": partial(board.edit, edits.set_weight),
    }


def building(board: Board) -> Handlers:
    """Everything can be changed."""

    def add_vertex(drawing: Drawing, name: str, spot: list[int]) -> Drawing:
        return edits.add_vertex(drawing, name, (int(spot[0]), int(spot[1])))

    changes = (
        add_vertex,
        edits.rename_vertex,
        edits.delete_vertex,
        edits.add_edge,
        edits.delete_edge,
    )
    return {
        **weighing(board),
        **{change.__name__: partial(board.edit, change) for change in changes},
        "tidy": lambda: board.open(layout.tidy(board.drawing)),
        "clear": partial(board.edit, edits.clear),
    }


def show(
    board: Board,
    scene: Scene,
    handlers: Handlers | None = None,
    *,
    hint: str = "",
    frame: object = None,
) -> None:
    """The camera stays still until another graph is opened, or `frame` changes."""
    handlers = handlers or {}
    board.scene = scene
    data = {
        **packed(scene),
        "hint": hint,
        "frame": f"{board.frame} {frame}",
        "allowed": list(handlers),
        "acknowledged": board.acknowledged,
        "can_undo": bool(board.past),
        "can_redo": bool(board.future),
    }
    component = st.components.v2.component(
        "edgecover_canvas",
        html=beside(__file__, "board.html"),
        js=beside(__file__, "mount.js"),
        isolate_styles=False,
    )
    component(
        key=_KEY,
        data=data,
        on_edits_change=lambda: receive(board, handlers, st.session_state[_KEY].get("edits")),
    )


def receive(board: Board, handlers: Handlers, batch: dict[str, Any] | None) -> None:
    """Apply the edits that have not been applied yet, in order."""
    if not batch:
        return
    client, done = board.acknowledged
    for edit in batch["edits"]:
        if batch["client"] != client or edit["number"] > done:
            board.acknowledged = (batch["client"], edit["number"])
            if edit["kind"] in handlers:
                with board.noticing():
                    handlers[edit["kind"]](*edit["args"])
