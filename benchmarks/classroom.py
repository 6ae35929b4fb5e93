"""Thirty students on one server, and then one of them with the heaviest work allowed."""

from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from statistics import median, quantiles
from tempfile import TemporaryDirectory
from threading import Event
from time import perf_counter, sleep

from playwright.sync_api import sync_playwright

from benchmarks.drawings import drawing_of, largest_file
from benchmarks.graphs import benchmark_graph
from benchmarks.measuring import seconds_text, table, target, watching_memory
from benchmarks.student import Student
from edgecover.drawing.model import View
from edgecover.formats import saved
from tests.browser.driver import Tab, launch, serving

STUDENTS = 30
SECONDS = 120
_AFTERMATH = 10  # seconds that stay in a job's phase, so that a short one has edits enough
_LONG_JOB_PLAYERS = 2_001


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
        tab = Tab(launch(playwright), address)
        files = {
            f"a {_LONG_JOB_PLAYERS:,}-player nucleon": _nucleon_file(Path(folder)),
            "the largest upload": largest_file(Path(folder)),
        }
        alone, everyone = [Student(0)], [Student(number + 1) for number in range(STUDENTS)]
        with _working(alone, address), phase("One student", alone):
            sleep(SECONDS / 2)
        with _working(everyone, address):
            with phase(f"{STUDENTS} students", everyone):
                sleep(SECONDS)
            for name, file in files.items():
                with phase(f"{STUDENTS} students and {name}", everyone):
                    endings.append(f"- {name.capitalize()} {_upload(tab, file)}.")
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


def _nucleon_file(folder: Path) -> Path:
    file, drawing = (
        folder / "nucleon.json",
        drawing_of(benchmark_graph("narrow", _LONG_JOB_PLAYERS)),
    )
    asking = replace(drawing, rule="nucleon", view=View.ALLOCATION)
    file.write_text(saved.to_json(asking), encoding="utf-8")
    return file


def _upload(tab: Tab, file: Path) -> str:
    tab.open().press("Upload").app.locator("input[type=file]").set_input_files(file)
    began = perf_counter()
    tab.app.locator(".ec-progress").wait_for()
    notices = tab.settle().app.locator(".ec-notice").all_inner_texts()
    assert notices or len(tab.numbers()) == 3
    outcome = f'with "{notices[0]}"' if notices else "with its answer"
    return f"showed progress, and ended {outcome} after {perf_counter() - began:.0f} s"
