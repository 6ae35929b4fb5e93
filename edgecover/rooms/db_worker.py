"""The one thread that does the phones' business with the store, so that no event loop waits.

Whatever has queued up meanwhile goes into one transaction, and so shares one write to the disk.
Between batches it keeps time: rounds, waiting requests, and rooms that expire.
"""

import asyncio
import logging
from collections import defaultdict
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from queue import Empty, SimpleQueue
from threading import Lock, Thread
from time import monotonic, sleep
from typing import Any, NamedTuple, TypeVar

from edgecover.errors import EdgeCoverError
from edgecover.rooms.database import StorageError, data_folder
from edgecover.rooms.store import Store

_T = TypeVar("_T")

_TICK, _TICKS_TO_A_SWEEP = 0.2, 10
_BETWEEN_BATCHES = 0.03  # seconds; one batch of five costs far less than five of one
_LARGEST_BATCH, _MOST_QUEUED = 100, 10_000
_log = logging.getLogger(__name__)


class _Job(NamedTuple):
    call: Callable[[], Any]
    result: asyncio.Future[Any]


class DatabaseWorker:
    def __init__(self, folder: Path) -> None:
        self.is_closing = False  # nobody is kept waiting any more
        self._folder = folder
        self._store: Store | None = None
        self._jobs: SimpleQueue[_Job] = SimpleQueue()
        self._opening = Lock()
        Thread(target=self._work, daemon=True).start()

    @property
    def store(self) -> Store:
        """The file is made when somebody first needs it."""
        with self._opening:
            self._store = self._store or Store(self._folder, is_server=True)
            return self._store

    def close(self) -> None:
        """Leaves the database as one file, with no log beside it."""
        with self._opening:
            store, self._store = self._store, None
        if store:
            store.close()

    async def do(self, call: Callable[[], _T]) -> _T:
        """What `call` changed is on the disk when this returns."""
        if self._jobs.qsize() >= _MOST_QUEUED:
            raise StorageError("The server is very busy.")
        result: asyncio.Future[_T] = asyncio.get_running_loop().create_future()
        self._jobs.put(_Job(call, result))
        return await result

    def _work(self) -> None:
        due, ticks = 0.0, 0
        while True:
            batch = self._gather(max(0, due - monotonic()))
            began = monotonic()
            self._run(batch)
            if monotonic() >= due:
                due, ticks = monotonic() + _TICK, ticks + 1
                try:
                    self._tick(sweeps=ticks % _TICKS_TO_A_SWEEP == 0)
                except Exception as error:  # the next tick tries again
                    _note(error)
            if 0 < len(batch) < _LARGEST_BATCH:
                sleep(max(0, began + _BETWEEN_BATCHES - monotonic()))

    def _gather(self, patience: float) -> list[_Job]:
        batch: list[_Job] = []
        with suppress(Empty):
            batch.append(self._jobs.get(timeout=patience))
            while len(batch) < _LARGEST_BATCH:
                batch.append(self._jobs.get_nowait())
        return batch

    def _run(self, batch: list[_Job]) -> None:
        if not batch:
            return
        try:
            with self.store.db.transaction():
                endings = [self._attempt(job) for job in batch]
        except Exception as error:
            endings = [(None, _note(error))] * len(batch)
            if self._store:
                self._store.forget_memory()
        by_loop = defaultdict(list)
        for job, ending in zip(batch, endings, strict=True):
            by_loop[job.result.get_loop()].append((job.result, *ending))
        for loop, results in by_loop.items():
            with suppress(RuntimeError):  # it has ended
                loop.call_soon_threadsafe(_settle, results)

    def _attempt(self, job: _Job) -> tuple[Any, Exception | None]:
        try:
            return job.call(), None
        except StorageError:  # SQLite may have undone the whole batch
            raise
        except Exception as error:
            return None, _note(error)

    def _tick(self, *, sweeps: bool) -> None:
        if not (store := self._store):
            return
        with store.db.lock:
            if store is not self._store:  # it has just been closed
                return
            store.attendance.wake_overdue(everyone=self.is_closing)
            store.keep_time()
            if sweeps:
                store.sweep()
                store.verdicts.save(store.db)
                store.attendance.forget_empty_rooms()
                for code in store.attendance.rooms():
                    store.refresh(code)


def _note(error: Exception) -> Exception:
    if not isinstance(error, EdgeCoverError):
        _log.error("A room's request failed", exc_info=error)
    return error


def _settle(results: list[tuple[asyncio.Future[Any], Any, Exception | None]]) -> None:
    for result, value, error in results:
        if result.done():
            continue
        if error:
            result.set_exception(error)
        else:
            result.set_result(value)


_starting = Lock()


@cache
def _the_worker() -> DatabaseWorker:
    return DatabaseWorker(data_folder())


def shared_worker() -> DatabaseWorker:
    """One for the whole server."""
    with _starting:
        return _the_worker()
