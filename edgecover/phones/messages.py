"""What a phone sends: one numbered action, as a JSON object."""

import json
from typing import Any, NamedTuple

from edgecover.bargaining import Accept, Decline, Leave, Move, Offer, Withdraw
from edgecover.phones.guards import RefusalError

_LARGEST = 2**53  # what a browser counts exactly, and SQLite holds
_MOVES: dict[str, tuple[Any, tuple[str, ...]]] = {
    "offer": (Offer, ("other", "pays")),
    "accept": (Accept, ("other", "pays")),
    "decline": (Decline, ("other", "pays")),
    "withdraw": (Withdraw, ()),
    "leave": (Leave, ("other",)),
}


class Nickname(NamedTuple):
    action: int
    text: str


class Answer(NamedTuple):
    action: int
    question: int
    typed: tuple[str, ...]


class Play(NamedTuple):
    """It names no player. The server knows the seat."""

    action: int
    question: int
    kind: str
    terms: tuple[int, ...]

    def by(self, player: int) -> Move:
        move: Move = _MOVES[self.kind][0](player, *self.terms)
        return move


Message = Nickname | Answer | Play


def parse(body: bytes) -> Message:
    try:
        fields = json.loads(body)
        action, kind = _whole(fields["action"]), _text(fields["kind"])
        if kind == "nickname":
            return Nickname(action, _text(fields["text"]))
        question = _whole(fields["question"])
        if kind == "answer" and isinstance(fields["typed"], list):
            return Answer(action, question, tuple(map(_text, fields["typed"])))
        return Play(action, question, kind, tuple(_whole(fields[one]) for one in _MOVES[kind][1]))
    except (ValueError, TypeError, KeyError, RecursionError):
        raise RefusalError(400, "That is no action of a student. Reload the page.") from None


def _whole(value: object) -> int:
    if type(value) is not int or not 0 <= value < _LARGEST:
        raise TypeError
    return value


def _text(value: object) -> str:
    if not isinstance(value, str):
        raise TypeError
    value.encode()  # JSON can spell half a character, which no file can hold
    return value
