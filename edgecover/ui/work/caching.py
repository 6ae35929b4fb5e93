"""Work something out once for all visitors: on the spot if it is light, and as a job if not.

Keys describe content, so nobody can reach another's entry. A key and a heavy call must pickle.
"""

import copy
import pickle
from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from threading import Lock
from typing import NamedTuple, TypeVar, cast

from cachetools import LRUCache

from edgecover.errors import EdgeCoverError
from edgecover.ui.work import memory
from edgecover.ui.work.job_queue import JobQueue
from edgecover.ui.work.jobs import Job, UnfinishedError, no_memory
from edgecover.ui.work.worker import outcome_of

_T = TypeVar("_T")

Display = Callable[[Job | None], None]
"""Shows how a job is doing, or with None that it is over. It may raise to interrupt the wait."""


class _Entry(NamedTuple):
    outcome: object  # a result, or an EdgeCoverError
    size: int  # in pickled bytes


_Cache = LRUCache[Hashable, _Entry]

_POLL = 0.2
_LARGE = memory.MB
# Two caches, so that a busy class does not push out a minute's work.
_light: _Cache = LRUCache(8 * memory.MB, lambda entry: entry.size)
_heavy: _Cache = LRUCache(50 * memory.MB, lambda entry: entry.size)
_lock = Lock()


def _make_room() -> None:
    with _lock:
        for key in [key for key, entry in _heavy.items() if entry.size > _LARGE]:
            del _heavy[key]
    memory.give_back()


_queue = JobQueue(_make_room)


class Visitor:
    """One tab's long work, from run to run of its page."""

    def __init__(self) -> None:
        # What did not finish is not started again by every click, as long as the page asks for it.
        self.unfinished: dict[Hashable, UnfinishedError] = {}
        self.stopping = False

    def stop(self) -> None:
        """The job, and any others that the page would go on to."""
        self.stopping = True
        _queue.withdraw(self)

    def try_again(self) -> None:
        self.unfinished, self.stopping = {}, False

    @contextmanager
    def running(self, display: Display) -> Iterator[None]:
        """A run that is interrupted keeps its job for the next. One that ends has no use for it."""
        token = _run.set(run := _Run(self, display, {}))
        try:
            yield
        finally:
            _run.reset(token)
        self.unfinished, self.stopping = run.unfinished, False
        _queue.withdraw(self)


class _Run(NamedTuple):
    visitor: Visitor
    display: Display
    unfinished: dict[Hashable, UnfinishedError]


_run: ContextVar[_Run] = ContextVar("run")


def cached(key: Hashable, call: Callable[[], _T], *, heavy: bool) -> _T:
    """The result of `call`, which `key` identifies, for a page. Refusals are remembered too."""
    cache = _heavy if heavy else _light
    if (entry := _look_up(cache, key)) is None:
        entry = _as_job_unless_unfinished(key, call) if heavy else _on_the_spot(call)
        _keep(cache, key, entry)
    return cast(_T, _result(entry.outcome))


def compute(key: Hashable, call: Callable[[], _T], *, heavy: bool) -> _T:
    """The same for an action or a download, which is tried anew each time that it is asked for.

    Visitors who open the same large graph hold one copy of it. A full server refuses a new one.
    """
    if not heavy:
        return call()
    if (entry := _look_up(_heavy, key)) is None:
        entry = _as_job(key, call)
        if not isinstance(entry.outcome, str | bytes | UnfinishedError):  # a download is not kept
            if entry.size > _LARGE and not _has_room():
                raise no_memory()
            _keep(_heavy, key, entry)
    return cast(_T, _result(entry.outcome))


def compute_privately(key: Hashable, call: Callable[[], _T], *, heavy: bool) -> _T:
    """For a page's work on personal data, whose result no cache keeps."""
    return cast(_T, _result(_as_job_unless_unfinished(key, call).outcome)) if heavy else call()


def require_room(data: bytes) -> None:
    """Before a large file joins the queue, where it would hold its memory while it waits."""
    if len(data) > _LARGE and not _has_room():
        raise no_memory()


def _look_up(cache: _Cache, key: Hashable) -> _Entry | None:
    with _lock:
        return cache.get(key)


def _keep(cache: _Cache, key: Hashable, entry: _Entry) -> None:
    """What is larger than the cache has all of it, or each click would work it out again."""
    size = min(entry.size + len(pickle.dumps(key)), int(cache.maxsize))
    with _lock:
        cache[key] = _Entry(entry.outcome, size)


def _has_room() -> bool:
    """Whether the server can keep all that it holds now, and still solve the largest graph."""
    if memory.spare() < memory.WORKER_ROOM:
        _make_room()
    return memory.spare() >= memory.WORKER_ROOM


def _result(outcome: object) -> object:
    if isinstance(outcome, EdgeCoverError):
        raise copy.copy(outcome)  # a kept error must not gather tracebacks
    return outcome


def _on_the_spot(call: Callable[[], object]) -> _Entry:
    outcome = outcome_of(call)
    return _Entry(outcome, len(pickle.dumps(outcome)))


def _as_job(key: Hashable, call: Callable[[], object]) -> _Entry:
    run = _current_run()
    if run.visitor.stopping:
        return _Entry(UnfinishedError("You stopped this."), 0)
    while not (job := _queue.request(run.visitor, key, call)).done.wait(_POLL):
        run.display(job)
    run.display(None)
    _queue.withdraw(run.visitor)
    return _Entry(job.outcome, job.size)


def _as_job_unless_unfinished(key: Hashable, call: Callable[[], object]) -> _Entry:
    run = _current_run()
    earlier = run.visitor.unfinished.get(key)
    entry = _Entry(earlier, 0) if earlier else _as_job(key, call)
    if isinstance(entry.outcome, UnfinishedError):
        run.unfinished[key] = run.visitor.unfinished[key] = entry.outcome
        raise copy.copy(entry.outcome)
    return entry


def _current_run() -> _Run:
    """A download is made outside any run."""
    return _run.get(None) or _Run(Visitor(), lambda job: None, {})
