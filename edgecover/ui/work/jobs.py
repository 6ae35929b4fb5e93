"""Long work, in a process of its own: it can be stopped, and it never holds up other users.

One job runs at a time, which bounds the server's memory. The others wait their turn.
"""

import os
import pickle
import subprocess
import sys
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from threading import Event, Semaphore, Thread
from time import monotonic

import edgecover
from edgecover.errors import LimitError

TIME_LIMIT = 60
_PATIENCE = 10  # seconds that a job outlives the last page that asked after it
_TICK = 0.1
_turn = Semaphore()


class UnfinishedError(LimitError):
    """The job was stopped. Unlike a refusal, this may not happen a second time."""


class Job:
    def __init__(self, call: Callable[[], object]) -> None:
        self.stage = "Waiting for another long job to end"
        self.started: float | None = None
        self.outcome: object = UnfinishedError(
            "The work stopped early, perhaps for lack of memory."
        )
        self.size = 0  # of the pickled outcome
        self._asked = monotonic()
        self._done = Event()
        Thread(target=self._run, args=[call], daemon=True).start()

    def wait(self, seconds: float) -> bool:
        """Whether the outcome is there: a result, or an EdgeCoverError."""
        self._asked = monotonic()
        return self._done.wait(seconds)

    @property
    def abandoned(self) -> bool:
        return monotonic() - self._asked > _PATIENCE

    def _run(self, call: Callable[[], object]) -> None:
        try:
            with _turn:
                if not self.abandoned:
                    self._work(call)
        finally:
            self._done.set()

    def _work(self, call: Callable[[], object]) -> None:
        self.stage, self.started = "Starting", monotonic()
        with suppress(OSError, EOFError, pickle.UnpicklingError), _start_worker() as worker:
            Thread(target=self._guard, args=[worker, self.started], daemon=True).start()
            assert worker.stdin and worker.stdout
            pickle.dump(call, worker.stdin)
            worker.stdin.close()
            while isinstance(message := pickle.load(worker.stdout), str):
                self.stage = message
            worker.kill()  # its memory is free before the result takes ours
            self.outcome, self.size = pickle.loads(message), len(message)

    def _guard(self, worker: "subprocess.Popen[bytes]", started: float) -> None:
        while not self._done.wait(_TICK) and worker.poll() is None:
            overdue = monotonic() - started > TIME_LIMIT
            if overdue:
                self.outcome = UnfinishedError(
                    f"This was stopped at the app's limit of {TIME_LIMIT} seconds. "
                    "The edgecover command has no time limit."
                )
            if overdue or self.abandoned:
                worker.kill()
                return


def _start_worker() -> "subprocess.Popen[bytes]":
    return subprocess.Popen(
        [sys.executable, "-m", "edgecover.ui.work.worker", str(TIME_LIMIT)],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        cwd=Path(edgecover.__file__).parent.parent,  # finds the package even if not installed
        env=os.environ | {"OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1"},
    )
