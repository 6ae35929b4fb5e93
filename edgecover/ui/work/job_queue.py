"""The server's queue of jobs. As many run as memory allows, and none that nobody waits for.

Every job counts as short until it has shown itself long. Short ones go first, and long ones never
keep the last place from them.
"""

from collections.abc import Callable, Hashable
from threading import Event, Lock, Thread
from time import monotonic

from edgecover.ui.work import jobs, memory
from edgecover.ui.work.jobs import Job, UnfinishedError
from edgecover.ui.work.processes import WorkerProcess

MOST_AT_ONCE = 3
MOST_WAITING = 300
PATIENCE = 10  # seconds that a job outlives the last page that asked after it
KEPT_WARM = 600  # seconds

_USUAL_WORKER = 130 * memory.MB
_BUSY_TICK, _IDLE_TICK = 0.02, 0.2


class JobQueue:
    """Pages only say what they want. One thread starts, measures and ends all processes."""

    def __init__(self, make_room: Callable[[], None]) -> None:
        self._make_room = make_room
        self._jobs: dict[Hashable, Job] = {}  # oldest first
        self._requests: dict[object, tuple[Hashable, float]] = {}  # a visitor's one key, and when
        self._idle: list[WorkerProcess] = []  # the last to have worked comes last
        self._lock = Lock()
        self._changed = Event()
        self._is_supervised = False

    def request(self, visitor: object, key: Hashable, call: Callable[[], object]) -> Job:
        """Replaces the visitor's earlier request. Visitors who want the same share one job."""
        with self._lock:
            self._requests[visitor] = key, monotonic()
            if key not in self._jobs:
                self._jobs[key] = Job(call)
                if len(self._jobs) > MOST_AT_ONCE + MOST_WAITING:
                    busy = "Too many long jobs are waiting on this server. Try again in a minute."
                    self._jobs[key].fail(UnfinishedError(busy))
                self._changed.set()
            if not self._is_supervised:
                self._is_supervised = True
                Thread(target=self._supervise, daemon=True).start()
            return self._jobs[key]

    def withdraw(self, visitor: object) -> None:
        with self._lock:
            self._requests.pop(visitor, None)
            wanted = {key for key, _ in self._requests.values()}
            self._jobs = {
                key: job
                for key, job in self._jobs.items()
                if key in wanted or not job.done.is_set()
            }

    def _supervise(self) -> None:
        while True:
            self._changed.clear()
            with self._lock:
                outdated, unfinished = self._drop_outdated()
                if not (outdated or self._jobs or self._idle):
                    self._is_supervised = False
                    return
            for job in outdated:
                job.fail(UnfinishedError("This was stopped, since no page was waiting for it."))
            for job in unfinished:
                self._follow(job)
            self._schedule([job for job in unfinished if not job.done.is_set()])
            self._changed.wait(_BUSY_TICK if unfinished else _IDLE_TICK)

    def _drop_outdated(self) -> tuple[list[Job], list[Job]]:
        since = monotonic() - PATIENCE
        self._requests = {who: last for who, last in self._requests.items() if last[1] > since}
        wanted = {key for key, _ in self._requests.values()}
        outdated = [self._jobs.pop(key) for key in list(self._jobs) if key not in wanted]
        return outdated, [job for job in self._jobs.values() if not job.done.is_set()]

    def _follow(self, job: Job) -> None:
        if not (attempt := job.attempt):
            return
        is_over = attempt.future.done()  # asked first, so that no stage is left for the next job
        job.stage = attempt.process.latest_stage() or job.stage
        if is_over:
            self._collect(job, attempt)
        elif monotonic() - attempt.started > jobs.TIME_LIMIT:
            job.fail(jobs.too_slow())
        elif not job.is_long:
            job.is_long = attempt.process.cpu_seconds() > jobs.LONG_AFTER

    def _collect(self, job: Job, attempt: jobs.Attempt) -> None:
        try:
            pickled_outcome = attempt.future.result()
            if job.held() > _USUAL_WORKER:
                job.halt()  # its memory is free before the result takes ours
            else:
                attempt.process.idle_since, job.attempt = monotonic(), None
                self._idle.append(attempt.process)
            job.succeed(pickled_outcome)
        except BaseException as cause:  # whatever the call raised
            job.crash(cause)

    def _schedule(self, unfinished: list[Job]) -> None:
        running = [job for job in unfinished if job.attempt]
        waiting = sorted((job for job in unfinished if not job.attempt), key=lambda j: j.is_long)
        for ahead, job in enumerate(waiting, len(running)):
            job.ahead = ahead
        spare, held = memory.spare(), [job.held() for job in running]
        self._end_idle_processes(spare - sum(held))
        if running and sum(held) > spare:
            self._relieve_memory(running)
        elif waiting and _fits(waiting[0], running, held, spare):
            self._start(waiting[0])
        elif waiting and (in_the_way := _in_the_way(waiting[0], running)):
            in_the_way.halt()

    def _end_idle_processes(self, spare: int) -> None:
        for process in self._idle[::-1]:
            spare -= process.held()
            if spare < 0 or monotonic() - process.idle_since > KEPT_WARM or not process.is_alive:
                self._idle.remove(process)
                process.end()

    def _start(self, job: Job) -> None:
        try:
            if not self._idle:
                self._idle.append(WorkerProcess())
            attempt = job.start(self._idle[-1])
        except Exception as cause:  # no process could be started, or the call cannot be pickled
            job.crash(cause)
        else:
            self._idle.pop()
            attempt.future.add_done_callback(lambda _: self._changed.set())

    def _relieve_memory(self, running: list[Job]) -> None:
        """The largest job gives way and waits to run alone. Alone, it gets one more try."""
        largest = max(running, key=Job.held)
        if len(running) == 1 and largest.needs_all_memory:
            largest.fail(jobs.no_memory())
            return
        largest.halt()
        largest.needs_all_memory = largest.is_long = True
        if len(running) == 1:
            self._make_room()


def _fits(job: Job, running: list[Job], held: list[int], spare: int) -> bool:
    """A long job must also leave a place for a short one."""
    if not running:
        return True
    if job.needs_all_memory or (job.is_long and any(other.needs_all_memory for other in running)):
        return False
    places = 2 if job.is_long else 1
    needed = sum(max(size, _USUAL_WORKER) for size in held) + places * _USUAL_WORKER
    return len(running) + places <= MOST_AT_ONCE and needed <= spare


def _in_the_way(job: Job, running: list[Job]) -> Job | None:
    """The newest long job, if only long ones keep a short one out. The oldest always goes on."""
    if job.is_long or len(running) < 2 or not all(other.is_long for other in running):
        return None
    return running[-1]
