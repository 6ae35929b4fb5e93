"""A board as the browser keeps it: a small record, and the packed steps that it names."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from edgecover.drawing.model import View
from edgecover.errors import EdgeCoverError
from edgecover.ui.state.board import FIRST_GAME_STEPS, Board, Step
from edgecover.ui.state.upload import Upload

VERSION = 1
_PLAIN = ("at", "story", "applied", "page", "place", "aside", "notice", "noticed_at")


def to_checkpoint(board: Board) -> dict[str, Any]:
    """A large upload is left out. The graph that was read from it is in the steps."""
    steps = [[step.key, step.frame] for step in board.steps]
    plain = {name: getattr(board, name) for name in _PLAIN}
    loaded = {"stores": list(board.stored)} if board.stored else {}
    upload = {"upload": board.upload.record} if board.upload and board.upload.text else {}
    keys = [step.key for step in _games_of(board)]
    games = {"games": {"keys": keys, "at": board.game_at}} if keys else {}
    rare = loaded | upload | games
    return {"version": VERSION, "steps": steps, "looks": board.looks, **plain, **rare}


def _games_of(board: Board) -> tuple[Step, ...]:
    """None while the board has the game that every board starts with."""
    return () if board.game_steps == FIRST_GAME_STEPS else board.game_steps


def texts_of(board: Board) -> dict[str, str]:
    """What the checkpoint names, by its key."""
    texts = {step.key: step.text for step in (*board.steps, *_games_of(board))}
    if board.upload and board.upload.text:
        texts[board.upload.key] = board.upload.text
    return texts


def from_checkpoint(checkpoint: Mapping[str, Any], texts: Mapping[str, str]) -> Board:
    if checkpoint["version"] != VERSION:
        raise EdgeCoverError("This tab's work was kept by a newer edgecover.")
    steps = tuple(Step.of(texts[key], frame) for key, frame in checkpoint["steps"])
    looks = checkpoint["looks"] | {"view": View(checkpoint["looks"]["view"])}
    drawing = replace(steps[checkpoint["at"]].drawing(), **looks)
    record = checkpoint.get("upload", {})
    text = texts.get(record.get("key", ""))
    upload = Upload.restored(record, text) if text else None
    board = Board(drawing, steps, upload=upload, **{name: checkpoint[name] for name in _PLAIN})
    if not (games := checkpoint.get("games")):
        return board
    game_steps = tuple(Step.of(texts[key], 0) for key in games["keys"])
    game_steps[games["at"]].game()  # a damaged one is refused here, and not by every later run
    return replace(board, game_steps=game_steps, game_at=games["at"])
