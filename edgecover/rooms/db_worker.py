"""The one thread that does the phones' business with the store, so that no event loop waits.

Whatever has queued up meanwhile goes into one transaction, and so shares one write to the disk.
The clerk also keeps all the time there is to keep.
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
from edgecover.rooms.verdicts import Judge

_T = TypeVar("_T")

_TICK, _TICKS_TO_A_SWEEP = 0.2, 10
_BETWEEN_BATCHES = 0.03  # seconds; one batch of five costs far less than five of one
_LARGEST_BATCH, _MOST_QUEUED = 100, 10_000
_log = logging.getLogger(__name__)


class _Errand(NamedTuple):
    call: Callable[[], Any]
    result: asyncio.Future[Any]


class Clerk:
    def __init__(self, folder: Path) -> None:
        self.judge = Judge()
        self.is_closing = False  # nobody is kept waiting any more
        self._folder = folder
        self._store: Store | None = None
        self._errands: SimpleQueue[_Errand] = SimpleQueue()
        self._opening = Lock()
        Thread(target=self._work, daemon=True).start()

    @property
    def store(self) -> Store:
        """The file is made when somebody first needs it."""
        with self._opening:
            self._store = self._store or Store(self._folder)
            return self._store

    async def do(self, call: Callable[[], _T]) -> _T:
        """What `call` changed is on the disk when this returns."""
        if self._errands.qsize() >= _MOST_QUEUED:
            raise StorageError("The server is very busy.")
        result: asyncio.Future[_T] = asyncio.get_running_loop().create_future()
        self._errands.put(_Errand(call, result))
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

    def _gather(self, patience: float) -> list[_Errand]:
        batch: list[_Errand] = []
        with suppress(Empty):
            batch.append(self._errands.get(timeout=patience))
            while len(batch) < _LARGEST_BATCH:
                batch.append(self._errands.get_nowait())
        return batch

    def _run(self, batch: list[_Errand]) -> None:
        if not batch:
            return
        try:
            with self.store.db.transaction():
                endings = [self._attempt(errand) for errand in batch]
        except Exception as error:
            endings = [(None, _note(error))] * len(batch)
            if self._store:
                self._store.floors.clear()  # they may be ahead of the disk
        by_loop = defaultdict(list)
        for errand, ending in zip(batch, endings, strict=True):
            by_loop[errand.result.get_loop()].append((errand.result, *ending))
        for loop, results in by_loop.items():
            with suppress(RuntimeError):  # it has ended
                loop.call_soon_threadsafe(_settle, results)

    def _attempt(self, errand: _Errand) -> tuple[Any, Exception | None]:
        try:
            return errand.call(), None
        except StorageError:  # SQLite may have undone the whole batch
            raise
        except Exception as error:
            return None, _note(error)

    def _tick(self, *, sweeps: bool) -> None:
        if not (store := self._store):
            return
        with store.db.lock:
            store.attendance.ring_overdue(everyone=self.is_closing)
            store.keep_time()
            if sweeps:
                store.sweep()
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


_hiring = Lock()


@cache
def _the_clerk() -> Clerk:
    return Clerk(data_folder())


def clerk() -> Clerk:
    """One for the whole server."""
    with _hiring:
        return _the_clerk()
