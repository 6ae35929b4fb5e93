"""The server's copy of one tab's board, and its side of the exchange with `outbox.js`."""

from collections import deque
from collections.abc import Mapping
from dataclasses import replace
from threading import Lock
from typing import Any

from edgecover.drawing.scene import Scene
from edgecover.ui.state.action import Action, Change, apply, attempt
from edgecover.ui.state.board import Board
from edgecover.ui.state.checkpoint import from_checkpoint, to_checkpoint

Mail = Mapping[str, Any]
"""From the browser: its `count`; `actions`, all that are unconfirmed; the `story` and number
(`kept`) of its checkpoint, if it has one; on request that `checkpoint` with its `texts`; the keys
of texts that it `lacks`; and the random token of the `browser`."""


class Visit:
    def __init__(self, board: Board) -> None:
        self.board = board
        self.scene: Scene | None = None  # what the canvas shows, for export
        self.browser = ""  # the same in all tabs of a browser; known from the first mail on
        self._heard = 0  # the count of the last mail
        self._sent: set[str] = set()
        self._arrivals: deque[tuple[Change, tuple[Any, ...]]] = deque()
        # Cloud starts a new run while the one that it interrupts is still going.
        self._lock = Lock()

    def is_ready_for(self, mail: Mail | None, *, must_hear: bool = False) -> bool:
        """False if the actions are for a board that this copy is not, as after a restart.

        With `must_hear`, false also until new mail comes.
        """
        if not mail or (must_hear and mail["count"] == self._heard):
            return not must_hear
        return "checkpoint" in mail or self._is_current(mail)

    def take(self, mail: Mail | None) -> None:
        """Mail may come twice. Long work may be interrupted, and the next run then goes on."""
        with self._lock:
            if mail:
                self.browser, self._heard = str(mail["browser"]), mail["count"]
                if not self._is_current(mail):
                    self._rebuild(mail)
                self._sent.difference_update(mail.get("lacks", ()))
                for action in mail["actions"]:
                    self.board = apply(self.board, Action(**action))
            while self._arrivals:
                change, arguments = self._arrivals[0]
                self.board = attempt(self.board, change, *arguments)
                self._arrivals.popleft()

    def expect(self, change: Change, *arguments: Any) -> None:
        """For what cannot travel as an action, such as a file. It follows the actions in hand."""
        self._arrivals.append((change, arguments))

    def receipt(self, board: Board) -> dict[str, Any]:
        """Confirms the actions, and gives the browser what it needs to rebuild this copy."""
        texts = {step.key: step.text for step in board.steps if step.key not in self._sent}
        self._sent = {step.key for step in board.steps}
        return {"checkpoint": to_checkpoint(board), "texts": texts}

    def _is_current(self, mail: Mail) -> bool:
        if mail["story"] is None:
            return True
        return bool(mail["story"] == self.board.story and mail["kept"] <= self.board.applied)

    def _rebuild(self, mail: Mail) -> None:
        # Should the checkpoint be unusable, the actions go on from the graph of the address.
        fallback = replace(self.board, story=mail["story"], applied=mail["kept"])
        self.board = attempt(fallback, lambda _: from_checkpoint(mail["checkpoint"], mail["texts"]))
        self._sent = set(mail["texts"])
