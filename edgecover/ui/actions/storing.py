"""What `state/local_storage.js` reports."""

from dataclasses import replace
from typing import Any

from edgecover.ui.state.action import action
from edgecover.ui.state.board import Board


@action
def load_stored(board: Board, item: str, entries: Any) -> Board:
    return replace(board, stored={**board.stored, item: entries})


@action
def report_not_stored(board: Board) -> Board:
    return board.noticing(
        "This browser's storage is full or switched off, so your work lasts only as long as this "
        "tab. Save it as a file to keep it."
    )
