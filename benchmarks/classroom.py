"""Thirty students on one server, and then one of them with the heaviest work allowed."""

from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path
from statistics import median, quantiles
from tempfile import TemporaryDirectory
from threading import Event
from time import perf_counter, sleep
from urllib.parse import urlencode

from playwright.sync_api import sync_playwright

from benchmarks.drawings import drawing_of
from benchmarks.graphs import benchmark_graph, graph_with_empty_core
from benchmarks.measuring import seconds_text, table, target, watching_memory
from benchmarks.student import Student
from edgecover.drawing.model import MAX_VERTICES, View
from edgecover.formats import links
from edgecover.formats.writers.edge_list import to_csv
from tests.browser.driver import Tab, launch, serving

STUDENTS = 30
SECONDS = 120
_AFTERMATH = 10  # seconds that stay in a job's phase, so that a short one has edits enough
_LONG_JOB_PLAYERS = 101


def report() -> Iterator[str]:
    rows, peaks, endings = [], [], []

    @contextmanager
    def phase(name: str, students: Sequence[Student]) -> Iterator[None]:
        began = perf_counter()
        with watching_memory(server.pid) as peak:
            yield
        delays = [delay for one in students for when, delay in one.delays if when >= began]
        spread = map(
            seconds_text, (median(delays), quantiles(delays, n=20, method="inclusive")[-1])
        )
        peaks.append(peak.megabytes)
        rows.append((name, len(delays), *spread, f"{peak.megabytes:.0f} MB"))

    with sync_playwright() as playwright, TemporaryDirectory() as folder, serving() as running:
        address, server = running
        tab = Tab(launch(playwright), address).open()
        jobs = {
            f"a {_LONG_JOB_PLAYERS}-player nucleon": partial(tab.page.goto, _nucleon_link(address)),
            "the heaviest upload": partial(_start_upload, tab, _heaviest_file(Path(folder))),
        }
        alone, everyone = [Student(0)], [Student(number + 1) for number in range(STUDENTS)]
        with _working(alone, address), phase("One student", alone):
            sleep(SECONDS / 2)
        with _working(everyone, address):
            with phase(f"{STUDENTS} students", everyone):
                sleep(SECONDS)
            for name, start in jobs.items():
                with phase(f"{STUDENTS} students and {name}", everyone):
                    start()
                    endings.append(f"- {name.capitalize()} {_ending(tab)}.")
                    sleep(_AFTERMATH)
        assert not tab.faults, tab.faults
    yield table(("Load", "Edits", "Median delay", "95th percentile", "Peak memory"), rows)
    yield "\n".join([*endings, target("Under 600 MB throughout", max(peaks) < 600)])


@contextmanager
def _working(students: Sequence[Student], address: str) -> Iterator[None]:
    """An error on a student's page, another's graph or a wrong number ends the benchmark."""
    bell = Event()
    with ThreadPoolExecutor(len(students)) as room:
        lessons = [room.submit(student.work, address, bell) for student in students]
        try:
            yield
        finally:
            bell.set()
    for student, lesson in zip(students, lessons, strict=True):
        lesson.result()
        student.check_answers()


def _nucleon_link(address: str) -> str:
    drawing = drawing_of(graph_with_empty_core("narrow", _LONG_JOB_PLAYERS))
    query = links.to_query(replace(drawing, rule="nucleon", view=View.ALLOCATION), {})
    return f"{address}/?{urlencode(query or {})}"


def _heaviest_file(folder: Path) -> Path:
    """Just under both limits, in the slowest family, with an odd count."""
    file = folder / "heaviest.csv"
    drawing = drawing_of(benchmark_graph("narrow", MAX_VERTICES - 1), prefix="town ")
    file.write_text(to_csv(drawing), encoding="utf-8")
    return file


def _start_upload(tab: Tab, file: Path) -> None:
    tab.press("Upload").page.locator("input[type=file]").set_input_files(file)


def _ending(tab: Tab) -> str:
    began = perf_counter()
    tab.page.locator(".ec-progress").wait_for()
    tab.settle()
    notices = tab.page.locator(".st-key-notice, .ec-lead").all_inner_texts()
    outcome = f'with "{notices[0]}"' if notices else "with its answer"
    assert notices or len(tab.numbers()) == 3
    return f"showed progress, and ended {outcome} after {perf_counter() - began:.0f} s"
