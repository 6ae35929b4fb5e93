"""One visitor's work against another's: a class on Compare, heavy files, and one file for all."""

from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing, contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from threading import Event
from time import perf_counter, sleep
from urllib.parse import urlencode

import psutil
from playwright.sync_api import sync_playwright

from benchmarks.client import Client
from benchmarks.drawings import drawing_of, drawing_with_pendant
from benchmarks.graphs import benchmark_graph
from benchmarks.measuring import seconds_text, table, watching_memory
from edgecover.drawing.model import View
from edgecover.formats import links, saved
from edgecover.formats.writers.edge_list import to_csv
from tests.browser.driver import ROOT, Tab, launch, serving

STUDENTS = 60
UPLOADERS = 100
HEAVY_INPUTS = ROOT / "tests/data/heavy-inputs"

_LONG_JOBS, _LONG_JOB_PLAYERS = 3, 2_001
_SIZES = (14, 20)  # the Shapley value of the second is a job, which must pass the long ones
_TOUR = (
    ("look", "view", View.ALLOCATION),
    ("look", "view", View.COALITION),
    ("turn_to", "Compare"),
    ("turn_to", "Gap"),
    ("turn_to", "Proof"),
)
_REFUSALS = ("Too many long jobs", "no memory to spare", "This was stopped", "stopped early")
_UPLOADS_IN_A_ROW = 8


def report() -> Iterator[str]:
    about_class = ("Median", "Slowest", "Refused", "Peak memory")
    yield f"{STUDENTS} students open Compare at once, beside {_LONG_JOBS} long jobs:"
    yield table(("Vertices each", "Alone", *about_class), map(class_on_compare, _SIZES))
    yield (
        "One visitor takes a file through Who pays, a coalition, Compare, Gap and Proof. Another "
        f"keeps editing, and when the first turns to Compare, so do {STUDENTS} students with "
        f"{_SIZES[0]} vertices each:"
    )
    columns = ("File", "Time", "An edit, alone", "Slowest edit", *about_class)
    yield table(columns, map(heavy_input, sorted(HEAVY_INPUTS.iterdir())))
    yield same_file_for_all()
    yield uploads_in_a_row()


def class_on_compare(vertices: int) -> tuple[object, ...]:
    first, second, *queries = (_own_graph(vertices, seed) for seed in range(STUDENTS + 2))
    with serving() as (address, server), ExitStack() as tabs:
        _open_compare(address, tabs, first)  # the server loads its modules
        alone, _ = _open_compare(address, tabs, second)
        with watching_memory(server.pid) as peak:
            for seed in range(_LONG_JOBS):
                _start_long_job(tabs.enter_context(closing(Client(address))), seed)
            waits = _all_at_once(address, tabs, queries)
    return vertices, seconds_text(alone), *waits, f"{peak.megabytes:.0f} MB"


def heavy_input(file: Path) -> tuple[object, ...]:
    """A red error box ends the benchmark."""
    text = file.read_text(encoding="utf-8").strip()
    query = text.removeprefix("/?") if text.startswith("/?") else ""
    queries = [_own_graph(_SIZES[0], seed) for seed in range(STUDENTS)]
    with (
        serving() as (address, server),
        watching_memory(server.pid) as peak,
        _bystander(address) as (alone, delays),
        ExitStack() as tabs,
        ThreadPoolExecutor(1) as thread,
    ):
        began = perf_counter()
        tab = tabs.enter_context(closing(Client(address, query=query)))
        for action in _TOUR if query else (("open_text", {"text": text}), *_TOUR):
            if action == ("turn_to", "Compare"):
                room = thread.submit(_all_at_once, address, tabs, queries)
            tab.act(*action)
            assert not tab.shows("That could not be done")
        seconds, waits = perf_counter() - began, room.result()
    times = map(seconds_text, (seconds, alone, max(delays)))
    return file.name, *times, *waits, f"{peak.megabytes:.0f} MB"


def _open_compare(address: str, tabs: ExitStack, query: str) -> tuple[float, bool]:
    began = perf_counter()
    tab = tabs.enter_context(closing(Client(address, "compare", query)))
    assert tab.shows("Shapley value")
    return perf_counter() - began, _is_refused(tab)


def _all_at_once(address: str, tabs: ExitStack, queries: list[str]) -> tuple[str, str, int]:
    """The median and the longest wait, and how many were refused. Their tabs stay open."""
    with ThreadPoolExecutor(len(queries)) as room:
        opened = room.map(partial(_open_compare, address, tabs), queries)
        seconds, refused = zip(*opened, strict=True)
    return seconds_text(median(seconds)), seconds_text(max(seconds)), refused.count(True)


def same_file_for_all() -> str:
    text = to_csv(drawing_of(benchmark_graph("random", 10_000)))
    with serving() as (address, server), ExitStack() as stack:
        tabs = [stack.enter_context(closing(Client(address))) for _ in range(UPLOADERS)]
        first = tabs[0].act("open_text", {"text": text})
        growth = _growth_of(server.pid)
        seconds = [tab.act("open_text", {"text": text}) for tab in tabs[1:]]
        return (
            f"- {UPLOADERS} students paste the same {len(text) / 1e3:.0f} KB. The first takes "
            f"{seconds_text(first)}, and each other {seconds_text(median(seconds))} and "
            f"{growth() / len(seconds):.1f} MB. Refused: {sum(map(_is_refused, tabs))}."
        )


def uploads_in_a_row() -> str:
    """Streamlit would keep every file of a tab, if the Upload menu did not remove them."""
    with sync_playwright() as playwright, TemporaryDirectory() as folder, serving() as running:
        address, server = running
        tab, file = Tab(launch(playwright), address).open(), Path(folder) / "padded.txt"

        def upload(weight: int) -> None:
            file.write_text(f"a b {weight}\n" + f"# {'-' * 997}\n" * 15_000, encoding="utf-8")
            tab.upload(file)

        upload(0)
        growth = _growth_of(server.pid)
        for weight in range(1, _UPLOADS_IN_A_ROW + 1):
            upload(weight)
        return f"- {_UPLOADS_IN_A_ROW} more uploads of 15 MB in one tab add {growth():.0f} MB."


def _own_graph(vertices: int, seed: int) -> str:
    return urlencode(links.to_query(drawing_with_pendant(vertices, seed), {}) or {})


def _start_long_job(tab: Client, seed: int) -> None:
    drawing = drawing_of(benchmark_graph("narrow", _LONG_JOB_PLAYERS), prefix=f"{seed}.")
    asking = replace(drawing, rule="nucleon", view=View.ALLOCATION)
    tab.begin("open_text", {"text": saved.to_json(asking)})
    tab.wait_until(lambda: any("Settling" in paragraph for paragraph in tab.paragraphs))


def _is_refused(tab: Client) -> bool:
    said = "".join(tab.paragraphs)
    return any(refusal in said or tab.shows(refusal) for refusal in _REFUSALS)


def _growth_of(pid: int) -> Callable[[], float]:
    """Gives the megabytes that the process has gained since."""
    process = psutil.Process(pid)
    before = process.memory_info().rss
    return lambda: (process.memory_info().rss - before) / 1e6


@contextmanager
def _bystander(address: str) -> Iterator[tuple[float, list[float]]]:
    """Edits the triangle again and again. Gives an edit's seconds alone, and those from then on."""
    bell, delays = Event(), []

    def edit() -> None:
        delays.append(tab.act("set_weight", "a", "b", str(len(delays) + 2)))

    def keep_editing() -> None:
        while not bell.is_set():
            edit()
            sleep(0.2)

    with closing(Client(address, query="sample=triangle")) as tab, ThreadPoolExecutor(1) as thread:
        for _ in range(5):
            edit()
        editing = thread.submit(keep_editing)
        try:
            yield median(delays), delays
        finally:
            bell.set()
        editing.result()
