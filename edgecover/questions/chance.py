"""Random choices that are the same on every Python, so that a link keeps its exercise."""

from collections.abc import Iterable, Sequence
from hashlib import sha256
from itertools import count
from typing import TypeVar

_Item = TypeVar("_Item")


class Chance:
    """SHA-256 of a key and a counter. Python's own `choice` and `shuffle` may change."""

    def __init__(self, key: str) -> None:
        self._digests = (sha256(f"{key}/{turn}".encode()).digest() for turn in count())

    def between(self, low: int, high: int) -> int:
        """Both ends included."""
        return low + int.from_bytes(next(self._digests), "big") % (high - low + 1)

    def pick(self, items: Sequence[_Item]) -> _Item:
        return items[self.between(0, len(items) - 1)]

    def shuffled(self, items: Iterable[_Item]) -> list[_Item]:
        return sorted(items, key=lambda _: next(self._digests))
