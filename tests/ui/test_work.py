import os
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import psutil
import pytest

from edgecover import EdgeCoverError
from edgecover.exact import parse_number
from edgecover.ui.work import job_queue, jobs, memory, worker
from edgecover.ui.work.cache import BoundedCache
from edgecover.ui.work.once import User, afresh, once, require_room
from edgecover.ui.work.progress import describe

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


def interrupted(user, key, call=ENDLESS, when=lambda job: job.started):
    """The job of a run that an action has cut short."""

    def display(job):
        if job and when(job):
            raise Interruption(job)

    with pytest.raises(Interruption) as caught, user.running(display):
        once(key, call, heavy=True)
    return caught.value.args[0]


def run(user, *calls):
    """A whole run. Gives each call's result or error."""
    results = []
    with user.running(lambda job: None):
        for key, call in calls:
            try:
                results.append(once(key, call, heavy=True))
            except EdgeCoverError as error:
                results.append(str(error))
    return results


def python(code):
    return partial(exec, code)


def test_the_cache_forgets_what_was_used_longest_ago():
    cache = BoundedCache(10)
    for key in "abc":
        cache.put(key, key.upper(), 4)
        cache.get("a")
    assert [cache.get(key) for key in "abc"] == ["A", None, "C"]


def test_work_is_done_once_and_refusals_are_remembered():
    calls = []

    def refuse():
        calls.append(1)
        raise EdgeCoverError("no")

    for _ in range(2):
        with pytest.raises(EdgeCoverError, match="no"):
            once("refusal", refuse, heavy=False)
    assert calls == [1]


def test_heavy_work_runs_once_in_another_process():
    assert once("pid", os.getpid, heavy=True) == once("pid", os.getpid, heavy=True) != os.getpid()


@pytest.mark.parametrize(
    ("call", "message"),
    [(partial(parse_number, "l0"), "not a number"), (partial(os._exit, 9), "stopped early")],
)
def test_a_job_that_fails_gives_a_sentence(call, message):
    with pytest.raises(EdgeCoverError, match=message):
        afresh(message, call, heavy=True)


def test_a_job_is_stopped_at_the_limit(monkeypatch):
    monkeypatch.setattr(jobs, "TIME_LIMIT", 1)
    with pytest.raises(EdgeCoverError, match="limit of 1 seconds"):
        afresh("endless", partial(time.sleep, 999), heavy=True)


def test_a_job_reports_its_stages():
    call = python("import edgecover.progress as p, time; p.report('Counting'); time.sleep(999)")
    job = interrupted(user := User(), "stages", call, lambda job: job.stage == "Counting")
    assert describe(job).startswith("Counting… ") and describe(job).endswith("s of at most 60")
    user.stop()


def test_a_job_that_the_next_run_wants_goes_on(tmp_path):
    file, user = tmp_path / "starts", User()
    call = python(f"import time; open({str(file)!r}, 'a').write('x'); time.sleep(1)")
    interrupted(user, "kept", call, lambda job: file.exists())
    assert (run(user, ("kept", call)), file.read_text()) == ([None], "x")


@pytest.mark.parametrize("instead", [[], [("other work", os.getpid)]])
def test_a_job_that_the_next_run_does_not_want_is_ended(instead, monkeypatch):
    monkeypatch.setattr(job_queue, "PATIENCE", 999)
    job = interrupted(user := User(), "outdated")
    run(user, *instead)
    assert job.done.wait(30) and not job.held()


def test_the_job_of_a_closed_tab_is_ended(monkeypatch):
    monkeypatch.setattr(job_queue, "PATIENCE", 1)
    assert interrupted(User(), "closed").done.wait(30)


def test_stop_holds_for_that_user_and_that_work_until_they_try_again():
    stopper, other = User(), User()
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
    first, second = User(), User()
    interrupted(first, "long")
    assert run(second, ("short", partial(abs, -3))) == [3]
    spare(200)
    interrupted(first, "long")
    waiting = interrupted(second, "behind", partial(abs, -4), lambda job: job.ahead)
    assert describe(waiting) == "The server is busy. You are waiting behind 1 long job…"
    first.stop()
    assert run(second, ("behind", partial(abs, -4))) == [4]


def test_jobs_that_do_not_fit_together_take_turns(spare, tmp_path):
    spare(320)
    file = str(tmp_path / "ends")
    call = python(
        f"import time; x = b'x' * 200_000_000; time.sleep(1); open({file!r}, 'a').write('x')"
    )
    with ThreadPoolExecutor() as users:
        results = list(users.map(lambda key: run(User(), (key, call)), ["one", "two"]))
    assert (results, (tmp_path / "ends").read_text()) == ([[None], [None]], "xx")


def test_a_job_that_does_not_fit_alone_is_refused(spare):
    spare(100)
    (message,) = run(
        User(), ("greedy", python("import time; x = b'x' * 150_000_000; time.sleep(999)"))
    )
    assert message.startswith("The server has no memory to spare for this")


@pytest.mark.skipif(sys.platform == "win32", reason="there, every job starts through a launcher")
def test_a_job_behind_a_launcher_is_measured_and_ended(spare, monkeypatch, tmp_path):
    launcher, pid = tmp_path / "python", tmp_path / "pid"
    launcher.write_text(f'#!/bin/sh\n"{sys.executable}" "$@"\nexit $?\n')
    launcher.chmod(0o700)
    monkeypatch.setattr(sys, "executable", str(launcher))
    monkeypatch.setattr(jobs, "TIME_LIMIT", 10)
    spare(100)
    code = f"import os, time; open({str(pid)!r}, 'w').write(str(os.getpid()))\n"
    call = python(code + "x = b'x' * 150_000_000; time.sleep(999)")
    assert run(User(), ("launched", call))[0].startswith("The server has no memory to spare")
    assert memory.held_by(int(pid.read_text())) == 0


def test_a_worker_gives_way_to_the_server():
    usual, lowered = psutil.Process().nice(), afresh("nice", own_priority, heavy=True)
    assert lowered == min(usual + 10, 19) or lowered == psutil.BELOW_NORMAL_PRIORITY_CLASS


def test_a_worker_gives_way_on_windows_too(monkeypatch):
    chosen = []
    with monkeypatch.context() as windows:
        windows.setattr(psutil.Process, "nice", lambda _, value: chosen.append(value))
        windows.setattr(psutil, "BELOW_NORMAL_PRIORITY_CLASS", 0x4000, raising=False)
        windows.setattr(sys, "platform", "win32")
        worker.give_way()
    assert chosen == [0x4000]


def test_a_full_server_keeps_no_more_large_results_but_still_gives_downloads(spare):
    spare(200)
    with pytest.raises(EdgeCoverError, match="no memory to spare"):
        afresh("large", partial(bytes, 2 * memory.MB), heavy=True)
    with pytest.raises(EdgeCoverError, match="no memory to spare"):
        require_room(bytes(2 * memory.MB))
    assert afresh("small", partial(bytes, 3), heavy=True) == bytes(3)
    assert len(afresh("text", partial("x".ljust, 2 * memory.MB), heavy=True)) == 2 * memory.MB
