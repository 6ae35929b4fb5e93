"""Hiding the answers from a class, and revealing them one at a time."""

from enum import StrEnum

from edgecover.drawing.layout import impartial
from edgecover.formats.links import HIDE
from edgecover.ui.state.action import action
from edgecover.ui.state.board import Board

_NOTHING = "nothing"  # the switch is still on, so the next graph starts hidden


class Secret(StrEnum):
    COVER = "cover"
    FRACTIONAL = "fractional"
    ALPHA = "alpha"
    SHARES = "shares"
    MORAL = "moral"


def hidden(board: Board) -> frozenset[Secret]:
    named = board.place.get(HIDE, "").split(".")
    return frozenset(secret for secret in Secret if secret in named or "all" in named)


@action
def hide_answers(board: Board, on: bool) -> Board:
    if on and (drawing := impartial(board.drawing)) is not board.drawing:
        board = board.open(drawing)  # a step of its own, so that Undo can bring the layout back
    return board.placed(**{HIDE: "all" if on else None})


@action
def reveal_answer(board: Board, secret: str) -> Board:
    rest = [other for other in Secret if other in hidden(board) and other != secret]
    return board.placed(**{HIDE: ".".join(rest) or _NOTHING}) if HIDE in board.place else board
