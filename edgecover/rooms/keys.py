"""Codes that students type, secrets that are stored only as hashes, and a limit on guessing."""

import re
import secrets
from collections import OrderedDict, deque
from collections.abc import Callable
from hashlib import sha256

from edgecover.errors import EdgeCoverError, LimitError

CODE_LENGTH = 6
MOST_GUESSES = 10
MOST_GUESSES_IN_ALL = 500
PAUSE_MINUTES = 5

# No vowel, so no words, and no two that look alike from the back row.
_LETTERS = "BCDFGHJKMNPRSTVWXZ"
_KEY_BYTES = 16
_SHORTEST_TOKEN = 16
_MOST_GUESSERS = 5_000


class RateLimitError(LimitError):
    """Too much in too short a time. The same request may work later."""


def new_code() -> str:
    return "".join(secrets.choice(_LETTERS) for _ in range(CODE_LENGTH))


def tidy(typed: str) -> str:
    """A code or a key in any letter case, with or without spaces and dashes."""
    return re.sub(r"[\W_]", "", typed[:200]).upper()


def new_key(code: str) -> str:
    """It starts with its room's code, so that it is all that another device needs."""
    return f"{code}-{secrets.token_bytes(_KEY_BYTES).hex('-', 2).upper()}"


def digest(code: str, secret: str) -> bytes:
    """Differs from room to room, so that the store cannot follow a browser between them."""
    if len(secret) < _SHORTEST_TOKEN:
        raise EdgeCoverError("This browser has not identified itself yet. Reload the page.")
    return sha256(f"{code}/{secret}".encode(errors="replace")).digest()


class Guesses:
    """Counted for each browser and for the whole server. A class shares one network address."""

    def __init__(self, clock: Callable[[], float]) -> None:
        self._clock = clock
        self._wrong: OrderedDict[str, dict[str, float]] = OrderedDict()
        self._latest: deque[float] = deque(maxlen=MOST_GUESSES_IN_ALL)

    @property
    def are_too_many(self) -> bool:
        """Somebody is trying codes from ever new tokens."""
        since = self._clock() - 60 * PAUSE_MINUTES
        return len(self._latest) == MOST_GUESSES_IN_ALL and self._latest[0] > since

    def allow(self, browser: str) -> None:
        if len(self._recent(browser)) >= MOST_GUESSES:
            raise RateLimitError(
                f"That was {MOST_GUESSES} wrong codes. Wait {PAUSE_MINUTES} minutes, and then "
                "scan the QR code or try again."
            )

    def count(self, browser: str, guess: str) -> None:
        """The same mistake counts once, however often a page repeats it."""
        if guess in (recent := self._recent(browser)):
            return
        self._latest.append(self._clock())
        self._wrong[browser] = recent | {guess: self._clock()}
        self._wrong.move_to_end(browser)
        if len(self._wrong) > _MOST_GUESSERS:
            self._wrong.popitem(last=False)

    def _recent(self, browser: str) -> dict[str, float]:
        since = self._clock() - 60 * PAUSE_MINUTES
        return {guess: when for guess, when in self._wrong.get(browser, {}).items() if when > since}
