"""Work something out once: on the spot if it is light, and as a job with progress if not."""

import copy
import pickle
from collections.abc import Callable, Hashable
from contextvars import ContextVar
from threading import Lock
from time import monotonic
from typing import Any, TypeVar, cast

from edgecover.errors import EdgeCoverError
from edgecover.ui.work.cache import BoundedCache
from edgecover.ui.work.jobs import Job, UnfinishedError

_T = TypeVar("_T")

_POLL = 0.25
_RETRY_AFTER = 300  # seconds for which a stopped job is not started again by every click
# Sizes are pickled bytes. Two caches, so that a busy class does not push out a minute's work.
_light: BoundedCache[tuple[Any, float]] = BoundedCache(4 * 2**20)
_heavy: BoundedCache[tuple[Any, float]] = BoundedCache(32 * 2**20)
_running: dict[Hashable, Job] = {}
_lock = Lock()

progress_display: ContextVar[Callable[[Job | None], None]] = ContextVar("progress_display")
"""Shows how a job is doing, or with None that it is over. Each page run sets it."""


def once(key: Hashable, call: Callable[[], _T], *, heavy: bool) -> _T:
    """The result of `call`, which `key` identifies. Refusals are remembered too."""
    cache = _heavy if heavy else _light
    entry = cache.get(key)
    if entry is None or (isinstance(entry[0], UnfinishedError) and monotonic() > entry[1]):
        outcome, size = _as_job(key, call) if heavy else _on_the_spot(call)
        entry = (outcome, monotonic() + _RETRY_AFTER)
        cache.put(key, entry, size + len(repr(key)))
    return cast(_T, _result(entry[0]))


def afresh(key: Hashable, call: Callable[[], _T], *, heavy: bool) -> _T:
    """Like `once`, for a large result that is needed one time only."""
    return cast(_T, _result(_as_job(key, call)[0])) if heavy else call()


def _result(outcome: object) -> object:
    if isinstance(outcome, EdgeCoverError):
        raise copy.copy(outcome)  # a kept error must not gather tracebacks
    return outcome


def _on_the_spot(call: Callable[[], object]) -> tuple[object, int]:
    try:
        outcome = call()
    except EdgeCoverError as error:
        outcome = copy.copy(error)
    return outcome, len(pickle.dumps(outcome))


def _as_job(key: Hashable, call: Callable[[], object]) -> tuple[object, int]:
    """A click interrupts the wait but not the job, which the next run finds by its key."""
    with _lock:
        for stale in [other for other, job in _running.items() if job.abandoned]:
            del _running[stale]
        if key not in _running:
            _running[key] = Job(call)
        job = _running[key]
    display = progress_display.get(lambda job: None)
    while not job.wait(_POLL):
        display(job)
    display(None)
    with _lock:
        _running.pop(key, None)
    return job.outcome, job.size
