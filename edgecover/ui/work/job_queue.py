"""The server's line of jobs. As many run as memory allows, and none that nobody waits for."""

from collections.abc import Callable, Hashable
from threading import Lock, Thread
from time import monotonic, sleep

from edgecover.ui.work import jobs, memory
from edgecover.ui.work.jobs import Job, UnfinishedError

MOST_AT_ONCE = 3
MOST_WAITING = 40
PATIENCE = 10  # seconds that a job outlives the last page that asked after it

_USUAL_WORKER = 150 * memory.MB
_TICK = 0.02


class Line:
    def __init__(self, make_room: Callable[[], None]) -> None:
        self._make_room = make_room
        self._jobs: dict[Hashable, Job] = {}  # oldest first
        self._wishes: dict[object, tuple[Hashable, float]] = {}  # each user's one key, and when
        self._lock = Lock()
        self._watched = False

    def want(self, user: object, key: Hashable, call: Callable[[], object]) -> Job:
        """Replaces the user's earlier wish. Users who want the same share one job."""
        with self._lock:
            self._wishes[user] = key, monotonic()
            if key not in self._jobs:
                self._jobs[key] = Job(call)
                if len(self._jobs) > MOST_AT_ONCE + MOST_WAITING:
                    busy = "Too many long jobs are waiting on this server. Try again in a minute."
                    self._jobs[key].fail(UnfinishedError(busy))
            if not self._watched:
                self._watched = True
                Thread(target=self._watch, daemon=True).start()
            return self._jobs[key]

    def leave(self, user: object) -> None:
        with self._lock:
            self._wishes.pop(user, None)
            wanted = {key for key, _ in self._wishes.values()}
            self._jobs = {
                key: job
                for key, job in self._jobs.items()
                if key in wanted or not job.done.is_set()
            }

    def _watch(self) -> None:
        while True:
            with self._lock:
                outdated, unfinished = self._sort_out()
                if not (outdated or self._jobs):
                    self._watched = False
                    return
            for job in outdated:
                job.fail(UnfinishedError("This was stopped, since no page was waiting for it."))
            self._direct(unfinished)
            sleep(_TICK)

    def _sort_out(self) -> tuple[list[Job], list[Job]]:
        since = monotonic() - PATIENCE
        self._wishes = {user: wish for user, wish in self._wishes.items() if wish[1] > since}
        wanted = {key for key, _ in self._wishes.values()}
        outdated = [self._jobs.pop(key) for key in list(self._jobs) if key not in wanted]
        return outdated, [job for job in self._jobs.values() if not job.done.is_set()]

    def _direct(self, unfinished: list[Job]) -> None:
        running = [job for job in unfinished if job.started]
        waiting = [job for job in unfinished if not job.started]
        for ahead, job in enumerate(waiting, len(running)):
            job.ahead = ahead
        for job in running:
            if job.started and monotonic() - job.started > jobs.TIME_LIMIT:
                job.fail(jobs.too_slow())
        if running and sum(job.held() for job in running) > memory.spare():
            self._relieve(running)
        elif waiting and _fits_beside(waiting[0], running):
            try:
                waiting[0].start()
            except OSError:
                waiting[0].fail(jobs.no_memory())

    def _relieve(self, running: list[Job]) -> None:
        """The newest job gives way and waits to run alone. Alone, it gets one more try."""
        newest = running[-1]
        if len(running) == 1 and newest.needs_all_memory:
            newest.fail(jobs.no_memory())
            return
        newest.halt()
        newest.needs_all_memory = True
        if len(running) == 1:
            self._make_room()


def _fits_beside(job: Job, running: list[Job]) -> bool:
    if not running:
        return True
    if len(running) >= MOST_AT_ONCE or any(one.needs_all_memory for one in (job, *running)):
        return False
    return sum(max(one.held(), _USUAL_WORKER) for one in (job, *running)) <= memory.spare()
