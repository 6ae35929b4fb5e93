import os
import time
from functools import partial

import networkx as nx
import pytest

from edgecover import EdgeCoverError, Game
from edgecover.exact import parse_number
from edgecover.ui.work import jobs
from edgecover.ui.work.cache import BoundedCache
from edgecover.ui.work.once import afresh, once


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


def test_a_job_reports_its_stages():
    job = jobs.Job(Game(nx.cycle_graph(5)).ratio)
    while not job.wait(1):
        pass
    assert (str(job.outcome), job.stage) == ("5/6", "Finding the cheapest cover")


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
