"""A worker process as the server sees it: warm from job to job, measured, and ended at once."""

import os
from concurrent.futures import Future
from contextlib import suppress
from multiprocessing import get_context
from threading import Thread
from time import monotonic

import psutil
from pebble import ProcessPool

from edgecover.progress import Stage
from edgecover.ui.work import memory, worker

_SPAWN = get_context("spawn")  # a fork would copy the server's locks, and Windows has none


class WorkerProcess:
    """A pool of one, so that the queue can have as many as memory allows just now."""

    def __init__(self) -> None:
        self.idle_since = monotonic()
        self._stages, sender = _SPAWN.Pipe(duplex=False)
        self._pool = ProcessPool(
            max_workers=1, initializer=worker.prepare, initargs=[sender.send], context=_SPAWN
        )
        self._pid: Future[int] = self._pool.schedule(os.getpid)
        self._cpu_before: float | None = None

    @property
    def is_alive(self) -> bool:
        return self._pool.active

    def submit(self, pickled_call: bytes, time_limit: float) -> Future[bytes]:
        self._cpu_before = None
        return self._pool.schedule(worker.run, [pickled_call, time_limit])

    def latest_stage(self) -> Stage | None:
        """The last that was reported since this was last asked."""
        stage = None
        while self._stages.poll():
            stage = self._stages.recv()
        return stage

    def held(self) -> int:
        pid = self._known_pid()
        return memory.held_by(pid) if pid else 0

    def cpu_seconds(self) -> float:
        """Spent on the present job, since the first time that this was asked."""
        with suppress(psutil.Error):
            if pid := self._known_pid():
                spent = float(sum(psutil.Process(pid).cpu_times()[:2]))
                if self._cpu_before is None:
                    self._cpu_before = spent
                return spent - self._cpu_before
        return 0

    def end(self) -> None:
        """By a kill, since Pebble gives a solver deep in C three more seconds to allocate."""
        pid = self._known_pid() if self.is_alive else None
        self._pool.stop()  # type: ignore[no-untyped-call]
        with suppress(psutil.Error):
            if pid:
                psutil.Process(pid).kill()
        Thread(target=self._pool.join, daemon=True).start()

    def _known_pid(self) -> int | None:
        """None while the process starts."""
        return self._pid.result() if self._pid.done() and not self._pid.exception() else None
