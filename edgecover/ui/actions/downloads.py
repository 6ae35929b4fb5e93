"""Asking for a file. The request stays on the board until the browser has saved it."""

from edgecover.ui.state.action import action
from edgecover.ui.state.board import Board
from edgecover.ui.state.keys import Key

WANTED = Key[dict[str, int]]("downloads", dict[str, int], {})
"""Each file's name, with the number of the action that asked for it."""


@action
def download(board: Board, name: str) -> Board:
    """A second press before the file has come asks for nothing more."""
    return board.remembering(WANTED, {name: board.applied} | board.recall(WANTED))


@action
def end_download(board: Board, name: str, refusal: str) -> Board:
    rest = {other: number for other, number in board.recall(WANTED).items() if other != name}
    board = board.remembering(WANTED, rest or None)
    return board.noticing(refusal) if refusal else board
