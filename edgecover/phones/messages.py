"""What a phone sends: one numbered action, as a JSON object."""

import json
from collections.abc import Callable

from edgecover.phones.guards import RefusalError
from edgecover.rooms.activities.base import Fields, StudentAction
from edgecover.rooms.activities.kinds import KINDS

NICKNAME = "nickname"  # the one action that belongs to no activity

_LARGEST = 2**53  # what a browser counts exactly, and SQLite holds
_FIELDS: dict[str, Fields] = {NICKNAME: {"text": str}} | {
    name: fields for kind in KINDS.values() for name, fields in kind.student_actions.items()
}


def parse(body: bytes) -> StudentAction:
    try:
        sent = json.loads(body)
        kind = _text(sent["kind"])
        fields = {name: _READERS[shape](sent[name]) for name, shape in _FIELDS[kind].items()}
        activity = 0 if kind == NICKNAME else _whole(sent["question"])
        return StudentAction(_whole(sent["action"]), kind, activity, fields)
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


def _texts(value: object) -> list[str]:
    if not isinstance(value, list):
        raise TypeError
    return list(map(_text, value))


_READERS: dict[type, Callable[[object], object]] = {int: _whole, str: _text, list: _texts}
