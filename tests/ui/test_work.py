import os
import pickle
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction
from functools import partial

import psutil
import pytest
from pebble import ProcessExpired
from threadpoolctl import threadpool_info

from edgecover import EdgeCoverError
from edgecover.exact import parse_number
from edgecover.ui.work import caching, job_queue, jobs, memory, progress, worker
from edgecover.ui.work.caching import Visitor, cached, compute, require_room
from edgecover.ui.work.processes import WorkerProcess
from edgecover.ui.work.progress import describe
from tests.support import ROOT

ENDLESS = partial(time.sleep, 999)
own_priority = partial(eval, "__import__('psutil').Process().nice()")


class Interruption(BaseException):
    """What Streamlit raises in a run that an action has outdated."""


@pytest.fixture(autouse=True)
def spare(monkeypatch):
    """The megabytes that workers may have, whatever this test process holds."""

    def leave(megabytes):
        monkeypatch.setattr(memory, "spare", lambda: megabytes * memory.MB)

    leave(1_000)
    return leave


def interrupted(user, key, call=ENDLESS, when=lambda job: job.attempt):
    """The job of a run that an action has cut short."""

    def display(job):
        if job and when(job):
            raise Interruption(job)

    with pytest.raises(Interruption) as caught, user.running(display):
        cached(key, call, heavy=True)
    return caught.value.args[0]


def run(user, *calls):
    """A whole run. Gives each call's result or error."""
    results = []
    with user.running(lambda job: None):
        for key, call in calls:
            try:
                results.append(cached(key, call, heavy=True))
            except EdgeCoverError as error:
                results.append(str(error))
    return results


def eventually(holds):
    deadline = time.monotonic() + 60
    while not holds():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def python(code):
    return partial(exec, code)


def test_a_key_may_hold_numbers_too_long_to_print():
    assert cached(("check", Fraction(1, 10**5000)), int, heavy=False) == 0


def test_a_result_larger_than_the_cache_is_still_kept():
    call = partial(bytes, 9 * memory.MB)
    assert cached("huge", call, heavy=False) is cached("huge", call, heavy=False)


def test_work_is_done_once_and_refusals_are_remembered():
    calls = []

    def refuse():
        calls.append(1)
        raise EdgeCoverError("no")

    for _ in range(2):
        with pytest.raises(EdgeCoverError, match="no"):
            cached("refusal", refuse, heavy=False)
    assert calls == [1]


def test_heavy_work_runs_once_in_another_process():
    assert (
        cached("pid", os.getpid, heavy=True) == cached("pid", os.getpid, heavy=True) != os.getpid()
    )


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (partial(parse_number, "l0"), "not a number"),
        (partial(os._exit, 9), "stopped early"),
        (partial(divmod, 1, 0), "stopped early"),
        (lambda: "does not pickle", "stopped early"),
    ],
)
def test_a_job_that_fails_gives_a_sentence(call, message):
    with pytest.raises(EdgeCoverError, match=message):
        compute(message, call, heavy=True)


def test_a_job_is_stopped_at_the_limit(monkeypatch):
    monkeypatch.setattr(jobs, "TIME_LIMIT", 1)
    with pytest.raises(EdgeCoverError, match="limit of 1 seconds"):
        compute("endless", partial(time.sleep, 999), heavy=True)


def test_a_job_reports_its_stages(monkeypatch):
    call = python("import edgecover.progress as p, time; p.report('Counting'); time.sleep(999)")
    job = interrupted(user := Visitor(), "stages", call, lambda job: job.stage == "Counting")
    for seconds, words in ((1, "Counting…"), (5, "Counting… 5 s of at most 60")):
        monkeypatch.setattr(progress, "monotonic", lambda ran=seconds: job.attempt.started + ran)
        assert describe(job) == words
    user.stop()


def test_a_job_that_the_next_run_wants_goes_on(tmp_path):
    file, user = tmp_path / "starts", Visitor()
    call = python(f"import time; open({str(file)!r}, 'a').write('x'); time.sleep(1)")
    interrupted(user, "kept", call, lambda job: file.exists())
    assert (run(user, ("kept", call)), file.read_text()) == ([None], "x")


@pytest.mark.parametrize("instead", [[], [("other work", os.getpid)]])
def test_a_job_that_the_next_run_does_not_want_is_ended(instead, monkeypatch):
    monkeypatch.setattr(job_queue, "PATIENCE", 999)
    job = interrupted(user := Visitor(), "outdated")
    run(user, *instead)
    assert job.done.wait(30) and not job.held()


def test_the_job_of_a_closed_tab_is_ended(monkeypatch):
    monkeypatch.setattr(job_queue, "PATIENCE", 1)
    assert interrupted(Visitor(), "closed").done.wait(30)


def test_stop_holds_for_that_user_and_that_work_until_they_try_again():
    stopper, other = Visitor(), Visitor()
    job = interrupted(stopper, "shared")
    assert interrupted(other, "shared") is job
    stopper.stop()
    page = ("shared", ENDLESS), ("next on the page", partial(abs, -1))
    assert run(stopper, *page) == run(stopper, *page) == ["You stopped this."] * 2
    assert not job.done.wait(0.2)
    assert run(stopper, page[1], ("after an edit", partial(abs, -2))) == ["You stopped this.", 2]
    stopper.try_again()
    assert run(stopper, page[1]) == [1]
    other.stop()
    assert job.done.wait(30)


def test_a_short_job_passes_a_long_one_where_memory_allows_and_else_is_told_to_wait(spare):
    first, second = Visitor(), Visitor()
    interrupted(first, "long")
    assert run(second, ("short", partial(abs, -3))) == [3]
    spare(200)
    interrupted(first, "long")
    waiting = interrupted(second, "behind", partial(abs, -4), lambda job: job.ahead)
    assert describe(waiting) == "The server is busy. You are waiting behind 1 job…"
    first.stop()
    assert run(second, ("behind", partial(abs, -4))) == [4]


def test_jobs_that_do_not_fit_together_take_turns(spare, tmp_path):
    spare(320)
    file = str(tmp_path / "ends")
    call = python(
        f"import time; x = b'x' * 200_000_000; time.sleep(1); open({file!r}, 'a').write('x')"
    )
    with ThreadPoolExecutor() as users:
        results = list(users.map(lambda key: run(Visitor(), (key, call)), ["one", "two"]))
    assert (results, (tmp_path / "ends").read_text()) == ([[None], [None]], "xx")


def test_a_job_that_does_not_fit_alone_is_refused(spare):
    spare(100)
    (message,) = run(
        Visitor(), ("greedy", python("import time; x = b'x' * 150_000_000; time.sleep(999)"))
    )
    assert message.startswith("The server has no memory to spare for this")


def test_a_worker_stays_warm_for_the_next_job():
    assert compute("first", os.getpid, heavy=True) == compute("second", os.getpid, heavy=True)


@pytest.mark.parametrize("reason", ["unused", "no memory", "killed"])
def test_an_idle_worker_goes_and_another_takes_its_place(reason, spare, monkeypatch):
    process = psutil.Process(compute(("before", reason), os.getpid, heavy=True))
    with monkeypatch.context() as patch:
        if reason == "unused":
            patch.setattr(job_queue, "KEPT_WARM", 0)
        elif reason == "no memory":
            spare(10)
        else:
            process.kill()
        eventually(
            lambda: (
                not (
                    process.is_running() or any(not idle.is_alive for idle in caching._queue._idle)
                )
            )
        )
    spare(1_000)
    assert compute(("after", reason), os.getpid, heavy=True) != process.pid


def test_a_short_job_gets_past_any_number_of_long_ones(monkeypatch):
    monkeypatch.setattr(jobs, "LONG_AFTER", 0.05)
    monkeypatch.setattr(job_queue, "PATIENCE", 999)
    tabs = [Visitor() for _ in range(4)]
    long_jobs = [interrupted(tab, ("long", id(tab)), python("while True: pass")) for tab in tabs]
    oldest = long_jobs[0].attempt
    assert run(Visitor(), ("short one", partial(abs, -5))) == [5]
    assert long_jobs[0].attempt is oldest and not any(job.done.is_set() for job in long_jobs)
    for tab in tabs[:3]:
        tab.stop()
    eventually(lambda: long_jobs[3].attempt)
    tabs[3].stop()


def test_a_whole_class_may_wait_and_nobody_is_turned_away():
    def ask(number):
        return run(Visitor(), (("student", number), partial(abs, -number)))

    with ThreadPoolExecutor(60) as students:
        assert list(students.map(ask, range(60))) == [[number] for number in range(60)]


def test_visitors_who_open_the_same_file_hold_one_copy():
    call = partial(list, range(1_000))
    assert compute("file", call, heavy=True) is compute("file", call, heavy=True)


def test_a_worker_uses_one_thread_for_linear_algebra(monkeypatch):
    monkeypatch.setenv("OPENBLAS_NUM_THREADS", "2")
    process = WorkerProcess()
    libraries = pickle.loads(process.submit(pickle.dumps(threadpool_info), 60).result())
    process.end()
    assert {library["num_threads"] for library in libraries} == {1}


def test_a_worker_that_nobody_ends_ends_itself():
    process = WorkerProcess()
    assert isinstance(process.submit(pickle.dumps(ENDLESS), 0.1).exception(60), ProcessExpired)
    process.end()


def test_the_entry_point_loads_nothing_in_a_worker():
    code = "import runpy, sys; runpy.run_path('app.py', run_name='__mp_main__')\n"
    code += "assert not {'streamlit', 'edgecover'} & set(sys.modules)"
    subprocess.run([sys.executable, "-c", code], cwd=ROOT, check=True)


def test_a_worker_gives_way_to_the_server():
    usual, lowered = psutil.Process().nice(), compute("nice", own_priority, heavy=True)
    assert lowered == min(usual + 10, 19) or lowered == psutil.BELOW_NORMAL_PRIORITY_CLASS


def test_a_worker_gives_way_on_windows_too(monkeypatch):
    chosen = []
    with monkeypatch.context() as windows:
        windows.setattr(psutil.Process, "nice", lambda _, value: chosen.append(value))
        windows.setattr(psutil, "BELOW_NORMAL_PRIORITY_CLASS", 0x4000, raising=False)
        windows.setattr(sys, "platform", "win32")
        worker.lower_priority()
    assert chosen == [0x4000]


def test_a_full_server_keeps_no_more_large_results_but_still_gives_downloads(spare):
    spare(200)
    with pytest.raises(EdgeCoverError, match="no memory to spare"):
        compute("large", partial(bytearray, 2 * memory.MB), heavy=True)
    with pytest.raises(EdgeCoverError, match="no memory to spare"):
        require_room(bytes(2 * memory.MB))
    assert compute("small", partial(bytes, 3), heavy=True) == bytes(3)
    assert len(compute("text", partial("x".ljust, 2 * memory.MB), heavy=True)) == 2 * memory.MB
