"""A board as the browser keeps it: a small record, and the packed drawings that it names."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from edgecover.drawing.model import View
from edgecover.errors import EdgeCoverError
from edgecover.ui.state.board import Board, Step

VERSION = 1
_PLAIN = ("at", "story", "applied", "page", "place", "aside", "notice", "noticed_at")


def to_checkpoint(board: Board) -> dict[str, Any]:
    """An upload's bytes are left out. The graph that was read from them is in the steps."""
    steps = [[step.key, step.frame] for step in board.steps]
    plain = {name: getattr(board, name) for name in _PLAIN}
    loaded = {"stores": list(board.stored)} if board.stored else {}
    return {"version": VERSION, "steps": steps, "looks": board.looks, **plain, **loaded}


def from_checkpoint(checkpoint: Mapping[str, Any], texts: Mapping[str, str]) -> Board:
    if checkpoint["version"] != VERSION:
        raise EdgeCoverError("This tab's work was kept by a newer edgecover.")
    steps = tuple(Step.of(texts[key], frame) for key, frame in checkpoint["steps"])
    looks = checkpoint["looks"] | {"view": View(checkpoint["looks"]["view"])}
    drawing = replace(steps[checkpoint["at"]].drawing(), **looks)
    return Board(drawing, steps, **{name: checkpoint[name] for name in _PLAIN})
