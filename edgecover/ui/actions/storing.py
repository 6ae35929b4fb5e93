"""What `state/local_storage.js` reports."""

from dataclasses import replace
from typing import Any

from edgecover.ui.state.action import action
from edgecover.ui.state.board import Board


@action
def load_stored(board: Board, item: str, entries: Any) -> Board:
    """What an upload has just written may not have reached the browser when it read these."""
    written = {write.entry: write.value for write in board.writes if write.item == item}
    older = [pair for pair in entries if pair[0] not in written]
    newer = [[entry, value] for entry, value in reversed(written.items()) if value is not None]
    return replace(board, stored={**board.stored, item: newer + older})


@action
def report_not_stored(board: Board) -> Board:
    return board.noticing(
        "This browser's storage is full or switched off, so your work lasts only as long as this "
        "tab. Save it as a file to keep it."
    )
