"""Long work, in another process: it can be stopped, and it never holds up other users' pages."""

import logging
import pickle
from collections.abc import Callable
from concurrent.futures import Future
from dataclasses import dataclass
from threading import Event
from time import monotonic

from edgecover.errors import LimitError
from edgecover.progress import Stage
from edgecover.ui.work import memory
from edgecover.ui.work.processes import WorkerProcess

TIME_LIMIT = 60
LONG_AFTER = 1.5  # seconds of CPU, which a busy machine does not stretch

_log = logging.getLogger(__name__)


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


@dataclass(frozen=True)
class Attempt:
    process: WorkerProcess
    future: Future[bytes]
    started: float


class Job:
    """One call. The queue's thread starts it, and may send it back to wait."""

    def __init__(self, call: Callable[[], object]) -> None:
        self.stage = Stage()
        self.ahead = 0  # jobs that run or wait before this one
        self.attempt: Attempt | None = None  # while it runs
        self.is_long = False
        self.needs_all_memory = False
        self.outcome: object = None  # a result, or an EdgeCoverError
        self.size = 0  # of the pickled outcome
        self.done = Event()
        self._call: Callable[[], object] | None = call

    def start(self, process: WorkerProcess) -> Attempt:
        future = process.submit(pickle.dumps(self._call), TIME_LIMIT)
        self.stage, self.attempt = Stage("Working"), Attempt(process, future, monotonic())
        return self.attempt

    def halt(self) -> None:
        """Ends its process. The job may be started again."""
        if self.attempt:
            self.attempt.process.end()
        self.attempt = None

    def succeed(self, pickled_outcome: bytes) -> None:
        self._end(pickle.loads(pickled_outcome), len(pickled_outcome))

    def fail(self, error: UnfinishedError) -> None:
        self.halt()
        self._end(error)

    def crash(self, cause: BaseException) -> None:
        _log.error("A job failed", exc_info=cause)
        self.fail(UnfinishedError("The work stopped early, perhaps for lack of memory."))

    def held(self) -> int:
        return self.attempt.process.held() if self.attempt else 0

    def _end(self, outcome: object, size: int = 0) -> None:
        if not self.done.is_set():
            self.outcome, self.size, self._call = outcome, size, None
            self.done.set()
