"""The server's copy of one tab's board, and its side of the exchange with `outbox.js`."""

from collections.abc import Mapping
from dataclasses import replace
from threading import Lock
from typing import Any, NamedTuple

from edgecover.ui.state.action import Action, Change, apply, attempt
from edgecover.ui.state.board import Board
from edgecover.ui.state.checkpoint import from_checkpoint, texts_of, to_checkpoint

Mail = Mapping[str, Any]
"""From the browser: its `count`; `actions`, all that are unconfirmed; the `story` and number
(`kept`) of its checkpoint, if it has one; on request that `checkpoint` with its `texts` and what is
`stored` in its stores; the keys of texts that it `lacks`; and the random token of the `browser`."""


class _Arrival(NamedTuple):
    change: Change
    arguments: tuple[Any, ...]
    found: Board  # as it was when this came


class Visit:
    def __init__(self, board: Board) -> None:
        self.board = board
        self.browser = ""  # the same in all tabs of a browser; known from the first mail on
        self._heard = 0  # the count of the last mail
        self._sent: set[str] = set()
        self._arrival: _Arrival | None = None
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
                unsaved = (write for write in self.board.writes if write.number >= mail["kept"])
                self.board = replace(self.board, writes=tuple(unsaved))
                for action in mail["actions"]:
                    self.board = apply(self.board, Action(**action))
        if (arrival := self._arrival) and arrival.found.applied == self.board.applied:
            self.take_arrival()

    def expect(self, change: Change, *arguments: Any) -> None:
        """For what cannot travel as an action, such as a file. It replaces any earlier one."""
        self._arrival = _Arrival(change, arguments, self.board)

    @property
    def is_expecting(self) -> bool:
        """After `take`: the user has acted since a file came, and should see that result first."""
        return self._arrival is not None

    def take_arrival(self) -> None:
        """Another graph that was opened meanwhile outdates it."""
        with self._lock:
            arrival = self._arrival
            if arrival and arrival.found.step.frame == self.board.step.frame:
                self.board = attempt(self.board, arrival.change, *arrival.arguments)
            if self._arrival is arrival:
                self._arrival = None

    def receipt(self, board: Board) -> dict[str, Any]:
        """Confirms the actions, and gives the browser what it needs to rebuild this copy."""
        named = texts_of(board)
        texts = {key: text for key, text in named.items() if key not in self._sent}
        self._sent = set(named)
        news = {"writes": [write._asdict() for write in board.writes], "refused": board.refused}
        rare = {name: items for name, items in news.items() if items}
        return {"checkpoint": to_checkpoint(board), "texts": texts, **rare}

    def _is_current(self, mail: Mail) -> bool:
        if mail["story"] is None:
            return True
        return bool(mail["story"] == self.board.story and mail["kept"] <= self.board.applied)

    def _rebuild(self, mail: Mail) -> None:
        # Should the checkpoint be unusable, the actions go on from the graph of the address.
        fallback = replace(self.board, story=mail["story"], applied=mail["kept"])
        board = attempt(fallback, lambda _: from_checkpoint(mail["checkpoint"], mail["texts"]))
        self.board = replace(board, stored=mail.get("stored", {}), writes=())
        self._sent = set(mail["texts"])
