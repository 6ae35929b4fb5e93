"""How long work tells whoever is watching how far it has come."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar


class Stage(str):
    """Words for a user, with the part of this stage that is done, from 0 to 1, where known."""

    done: float | None = None


Watcher = Callable[[Stage], None]

_watcher: ContextVar[Watcher | None] = ContextVar("watcher", default=None)


def report(words: str, done: float | None = None) -> None:
    """Name the stage that is under way. Free when nobody watches."""
    if watcher := _watcher.get():
        stage = Stage(words)
        stage.done = done
        watcher(stage)


@contextmanager
def reporting(words: str, done: float) -> Iterator[None]:
    """Name one of many like pieces of work. The stages within it are not told."""
    report(words, done)
    with watched_by(lambda _: None):
        yield


@contextmanager
def watched_by(watcher: Watcher) -> Iterator[None]:
    token = _watcher.set(watcher)
    try:
        yield
    finally:
        _watcher.reset(token)
