"""Hiding the answers from a class, and revealing them one at a time."""

from collections.abc import Mapping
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
    text = board.place.get(HIDE, _NOTHING)
    if text == _NOTHING:
        return frozenset()
    named = text.split(".")
    return frozenset(map(Secret, named) if set(named) <= set(Secret) else Secret)


def hiding_in(query: Mapping[str, str]) -> dict[str, str]:
    """A link's place for what is hidden. One that is cut short in it hides everything."""
    if not any(key and HIDE.startswith(key) for key in query):
        return {}
    text = query.get(HIDE, "")
    return {HIDE: text if text == _NOTHING or set(text.split(".")) <= set(Secret) else "all"}


@action
def hide_answers(board: Board, on: bool) -> Board:
    if on and (drawing := impartial(board.drawing)) is not board.drawing:
        board = board.open(drawing)  # a step of its own, so that Undo can bring the layout back
    return board.placed(**{HIDE: "all" if on else None})


@action
def reveal_answer(board: Board, *secrets: str) -> Board:
    rest = [other for other in Secret if other in hidden(board) and other not in secrets]
    return board.placed(**{HIDE: ".".join(rest) or _NOTHING}) if HIDE in board.place else board
