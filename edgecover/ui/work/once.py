"""Work something out once: on the spot if it is light, and as a job with progress if not."""

import copy
import pickle
from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, NamedTuple, TypeVar, cast

from edgecover.errors import EdgeCoverError
from edgecover.ui.work import memory
from edgecover.ui.work.cache import BoundedCache
from edgecover.ui.work.job_queue import Line
from edgecover.ui.work.jobs import Job, UnfinishedError, no_memory

_T = TypeVar("_T")

Display = Callable[[Job | None], None]
"""Shows how a job is doing, or with None that it is over. It may raise to interrupt the wait."""

_POLL = 0.2
_LARGE = memory.MB
# Sizes are pickled bytes. Two caches, so that a busy class does not push out a minute's work.
_light: BoundedCache[tuple[Any]] = BoundedCache(4 * 2**20)
_heavy: BoundedCache[tuple[Any]] = BoundedCache(48 * 2**20)


def _make_room() -> None:
    _heavy.drop_larger_than(_LARGE)
    memory.give_back()


_line = Line(_make_room)


class User:
    """One tab's long work, from run to run of its page."""

    def __init__(self) -> None:
        # What did not finish is not started again by every click, as long as the page asks for it.
        self.unfinished: dict[Hashable, UnfinishedError] = {}
        self.stopping = False

    def stop(self) -> None:
        """The job, and any others that the page would go on to."""
        self.stopping = True
        _line.leave(self)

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
        _line.leave(self)


class _Run(NamedTuple):
    user: User
    display: Display
    unfinished: dict[Hashable, UnfinishedError]


_run: ContextVar[_Run] = ContextVar("run")


def once(key: Hashable, call: Callable[[], _T], *, heavy: bool) -> _T:
    """The result of `call`, which `key` identifies. Refusals are remembered too."""
    cache = _heavy if heavy else _light
    if (entry := cache.get(key)) is None:
        outcome, size = _as_job_unless_unfinished(key, call) if heavy else _on_the_spot(call)
        cache.put(key, entry := (outcome,), size + len(repr(key)))
    return cast(_T, _result(entry[0]))


def afresh(key: Hashable, call: Callable[[], _T], *, heavy: bool) -> _T:
    """Like `once`, for a result that the caller keeps. A full server refuses a large graph."""
    if not heavy:
        return call()
    outcome, size = _as_job(key, call)
    is_download = isinstance(outcome, str)
    if size > _LARGE and not is_download and not _has_room():
        outcome = no_memory()
    return cast(_T, _result(outcome))


def require_room(data: bytes) -> None:
    """Before a large file joins the line, where it would hold its memory while it waits."""
    if len(data) > _LARGE and not _has_room():
        raise no_memory()


def _has_room() -> bool:
    """Whether the server can keep all that it holds now, and still solve the largest graph."""
    if memory.spare() < memory.WORKER_ROOM:
        _make_room()
    return memory.spare() >= memory.WORKER_ROOM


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
    run = _current_run()
    if run.user.stopping:
        return UnfinishedError("You stopped this."), 0
    while not (job := _line.want(run.user, key, call)).done.wait(_POLL):
        run.display(job)
    run.display(None)
    _line.leave(run.user)
    return job.outcome, job.size


def _as_job_unless_unfinished(key: Hashable, call: Callable[[], object]) -> tuple[object, int]:
    run = _current_run()
    earlier = run.user.unfinished.get(key)
    outcome, size = (earlier, 0) if earlier else _as_job(key, call)
    if isinstance(outcome, UnfinishedError):
        run.unfinished[key] = run.user.unfinished[key] = outcome
        raise copy.copy(outcome)
    return outcome, size


def _current_run() -> _Run:
    """A download is made outside any run."""
    return _run.get(None) or _Run(User(), lambda job: None, {})
