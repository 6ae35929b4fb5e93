"""Long work, in a process of its own: it can be stopped, and it never holds up other users."""

import os
import pickle
import subprocess
import sys
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from threading import Event, Thread
from time import monotonic

import psutil

import edgecover
from edgecover.errors import LimitError
from edgecover.progress import Stage
from edgecover.ui.work import memory

TIME_LIMIT = 60


class UnfinishedError(LimitError):
    """The job was stopped. Unlike a refusal, this may not happen a second time."""


def too_slow() -> UnfinishedError:
    return UnfinishedError(
        f"This was stopped at the app's limit of {TIME_LIMIT} seconds. "
        "The edgecover command has no time limit."
    )


def no_memory() -> UnfinishedError:
    return UnfinishedError(
        f"The server has no memory to spare for this: all its users share {memory.megabytes()} MB. "
        "Try again in a few minutes, or use the edgecover command. On a server of your own, "
        "EDGECOVER_MEMORY raises the limit."
    )


class Job:
    """One call. The line decides when it starts, and may send it back to wait."""

    def __init__(self, call: Callable[[], object]) -> None:
        self.stage = Stage()
        self.ahead = 0  # jobs that run or wait before this one
        self.started: float | None = None
        self.needs_all_memory = False
        self.outcome: object = None  # a result, or an EdgeCoverError
        self.size = 0  # of the pickled outcome
        self.done = Event()
        self._call: Callable[[], object] | None = call
        self._worker: subprocess.Popen[bytes] | None = None
        # On Windows, a virtual environment's Python only launches the one that does the work.
        self._interpreter: psutil.Process | None = None
        self._reader: Thread | None = None
        self._halted = False

    def start(self) -> None:
        self.stage, self.started, self._halted = Stage("Starting"), monotonic(), False
        self._worker = _start_worker()
        self._reader = Thread(target=self._converse, args=[self._worker], daemon=True)
        self._reader.start()

    def halt(self) -> None:
        """Its memory is free when this returns, and it may be started again."""
        if self._worker and self._reader:
            self._halted = True
            self._kill(self._worker)
            self._reader.join()
        self.started = self._worker = self._interpreter = self._reader = None

    def fail(self, error: UnfinishedError) -> None:
        self.halt()
        self._end(error)

    def held(self) -> int:
        return memory.held_by(self._interpreter.pid) if self._interpreter else 0

    def _kill(self, worker: "subprocess.Popen[bytes]") -> None:
        if self._interpreter:
            with suppress(psutil.Error):
                self._interpreter.kill()
        worker.kill()

    def _converse(self, worker: "subprocess.Popen[bytes]") -> None:
        try:
            with suppress(OSError, EOFError, pickle.UnpicklingError, psutil.Error), worker:
                assert worker.stdin and worker.stdout
                self._interpreter = psutil.Process(pickle.load(worker.stdout))
                if self._halted:
                    return
                pickle.dump(self._call, worker.stdin)
                worker.stdin.close()
                while isinstance(message := pickle.load(worker.stdout), Stage):
                    self.stage = message
                self._kill(worker)
                worker.wait()  # its memory is free before the result takes ours
                self._end(pickle.loads(message), len(message))
        finally:
            if not self._halted:
                self._end(UnfinishedError("The work stopped early, perhaps for lack of memory."))

    def _end(self, outcome: object, size: int = 0) -> None:
        if not self.done.is_set():
            self.outcome, self.size, self._call = outcome, size, None
            self.done.set()


def _start_worker() -> "subprocess.Popen[bytes]":
    return subprocess.Popen(
        [sys.executable, "-m", "edgecover.ui.work.worker", str(TIME_LIMIT)],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        cwd=Path(edgecover.__file__).parent.parent,  # finds the package even if not installed
        env=os.environ | {"OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1"},
    )
