"""Choosing one cycle or star of a cover. The choice travels in the link, as its number."""

from edgecover.drawing.model import Drawing, View
from edgecover.formats.links import PIECE
from edgecover.ui.state.action import action, follow_up
from edgecover.ui.state.board import Board
from edgecover.ui.state.keys import Key

_IN_EARLIER_TABS = Key("piece", tuple[str, int], ("", 0))  # the view and fingerprint, and an index
_LONGEST_NUMBER = 6


def picked_piece(board: Board) -> int | None:
    """Its index, which may be past the last piece."""
    number = board.place.get(PIECE, "")
    if number.isdecimal() and len(number) <= _LONGEST_NUMBER:
        return int(number) - 1
    cover, index = board.recall(_IN_EARLIER_TABS)
    return index if cover == f"{board.drawing.view} {board.drawing.fingerprint}" else None


@action
def pick_piece(board: Board, index: int | None) -> Board:
    number = None if index is None else str(index + 1)
    return board.remembering(_IN_EARLIER_TABS, None).placed(**{PIECE: number})


@follow_up
def drop_the_piece_of_another_cover(before: Board, after: Board) -> Board:
    if PIECE in after.place and _cover_of(before.drawing) != _cover_of(after.drawing):
        return after.placed(**{PIECE: None})
    return after


def _cover_of(drawing: Drawing) -> tuple[bool, str]:
    return drawing.view is View.COVER, drawing.fingerprint
