"""Two hundred phones join a room and answer, on a quiet server and beside the largest uploads."""

import csv
import re
from collections import Counter
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from fractions import Fraction
from pathlib import Path
from random import Random
from statistics import median, quantiles
from tempfile import TemporaryDirectory
from threading import Event
from time import perf_counter, sleep
from typing import NamedTuple

import psutil
from playwright.sync_api import Browser, sync_playwright

from benchmarks.client import Client
from benchmarks.drawings import largest_file
from benchmarks.measuring import seconds_text, table, target, watching_memory
from edgecover.rooms.spreadsheet import answers_csv
from edgecover.rooms.store import Store
from tests.browser.driver import Tab, launch, serving

STUDENTS = 200
SECONDS = 20
UPLOADERS = 5

_ARRIVING = 14  # seconds over which the phones come, evenly
_TYPING = (0.3, 1.2)  # seconds before each of the three shares, and before Send
_WAITING = 12


class _Lesson(NamedTuple):
    lasted: float
    delays: list[float]  # from Send to its confirmation
    behind: float
    is_whole: bool
    waiting_load: float
    following: float
    megabytes: float


class _Phone:
    def __init__(self, number: int) -> None:
        first = Fraction(number, STUDENTS)  # no two phones send the same split
        self.shares = [str(first), "1", str(1 - first)]
        self._number, self._chance = number, Random(number)
        self.answered = Event()

    def take_part(self, address: str, code: str) -> None:
        sleep(_ARRIVING * self._number / STUDENTS)
        with closing(Client(address, "class", f"room={code}")) as tab:
            tab.idle(self._chance.uniform(*_TYPING))
            for index, share in enumerate(self.shares):
                cells = {"index": index, "key": [], "column": 0, "block": [[share]]}
                pause = self._chance.uniform(*_TYPING)
                tab.type_then_idle(pause, "type_answers", f"{code} 1", list("abc"), cells)
            self.delay = tab.act("send_answer", code, 1)
            self.confirmed = perf_counter()
            assert tab.shows("Received")
            self.answered.set()
            tab.wait_until(lambda: tab.shows("would walk away"), 600)
            self.followed = perf_counter()


def report() -> Iterator[str]:
    with sync_playwright() as playwright, TemporaryDirectory() as folder:
        quiet = _lesson(Path(folder) / "quiet")
        cloud = _lesson(Path(folder) / "cloud", statistics=True)
        uploads = _Uploads(launch(playwright), Path(folder))
        busy = _lesson(Path(folder) / "busy", uploads.start)
    lessons = {
        f"{STUDENTS} students": quiet,
        "with Cloud's usage statistics": cloud,
        f"with {UPLOADERS} uploads": busy,
    }
    columns = ("Load", "All answered", "Median", "95th percentile", "Count behind", "Peak memory")
    yield table(
        columns,
        (
            (name, *map(seconds_text, times), f"{one.megabytes:.0f} MB")
            for name, one in lessons.items()
            for times in [(one.lasted, median(one.delays), _slow(one), one.behind)]
        ),
    )
    yield "\n".join(
        [
            f"- Waiting phones take {quiet.waiting_load:.0%} of a core. The last had its verdict "
            f"{seconds_text(quiet.following)} after the reveal.",
            f"- Of the uploads, {', '.join(f'{n} {end}' for end, n in uploads.endings.items())}.",
            target(f"All answer within {SECONDS} s", quiet.lasted <= SECONDS),
            target("95 % are confirmed within 0.5 s", _slow(quiet) <= 0.5),
            target("The count is at most 2 s behind", quiet.behind <= 2),
            target("None is lost or counted twice", all(one.is_whole for one in lessons.values())),
            target("Under 600 MB", quiet.megabytes < 600),
            target("Under 690 MB with the uploads", busy.megabytes < 690),
        ]
    )


def _slow(lesson: _Lesson) -> float:
    return quantiles(lesson.delays, n=20, method="inclusive")[-1]


def _lesson(
    folder: Path,
    disturb: Callable[[str], Callable[[], None]] = lambda address: lambda: None,
    *,
    statistics: bool = False,
) -> _Lesson:
    """`disturb` starts other work on the server, and gives a way to wait for its end."""
    phones = [_Phone(number) for number in range(STUDENTS)]
    with (
        serving(
            EDGECOVER_DATA=str(folder), STREAMLIT_BROWSER_GATHER_USAGE_STATS=str(statistics)
        ) as (address, server),
        watching_memory(server.pid) as peak,
        closing(Client(address, query="sample=triangle")) as lecturer,
        ThreadPoolExecutor(STUDENTS + 1) as hall,
    ):
        lecturer.act("ask_about_graph", "", 0, "split-cost")
        code = lecturer.parts["receipt"]["checkpoint"]["aside"]["room"]
        calm_down = disturb(address)
        began = perf_counter()
        counting = hall.submit(_watch_count, lecturer)
        seats = [hall.submit(phone.take_part, address, code) for phone in phones]
        calm_down()
        counts = counting.result()
        process = psutil.Process(server.pid)
        process.cpu_percent()
        lecturer.idle(_WAITING)
        waiting_load, revealed = process.cpu_percent() / 100, perf_counter()
        lecturer.act("reveal_answers", code, 1)
        for seat in seats:
            seat.result()
    # The server has been killed, so this is what the disk holds.
    with closing(Store(folder)) as store:
        rows = csv.DictReader(answers_csv(store, code, lecturer.token).splitlines())
        stored = sorted(re.findall(r"pays ([\d/]+)", row["answer"]) for row in rows)
    confirmed = sorted(phone.confirmed for phone in phones)
    return _Lesson(
        confirmed[-1] - began,
        [phone.delay for phone in phones],
        max(shown - when for shown, when in zip(counts, confirmed, strict=False)),
        stored == sorted(phone.shares for phone in phones)
        and lecturer.shows(f"None of the {STUDENTS} splits"),
        waiting_load,
        max(phone.followed for phone in phones) - revealed,
        peak.megabytes,
    )


def _watch_count(lecturer: Client) -> list[float]:
    """When the projector first showed 1 answer or more, 2 or more, and so on."""
    times: list[float] = []

    def everyone() -> bool:
        shown = re.search(r"(\d+) answer", lecturer.html)
        times.extend([perf_counter()] * (int(shown[1]) - len(times) if shown else 0))
        return len(times) >= STUDENTS

    lecturer.wait_until(everyone, 300)
    return times


class _Uploads:
    """Five Chromium tabs, each with a file of its own."""

    def __init__(self, browser: Browser, folder: Path) -> None:
        self._browser, self.endings = browser, Counter[str]()
        self._files = [largest_file(folder, seed) for seed in range(UPLOADERS)]

    def start(self, address: str) -> Callable[[], None]:
        tabs = [Tab(self._browser, address).open().press("Upload") for _ in self._files]

        def upload() -> None:
            sleep(_ARRIVING / 3)
            for tab, file in zip(tabs, self._files, strict=True):
                tab.app.locator("input[type=file]").set_input_files(file)
            self.endings.update(map(ending, tabs))

        return upload


def ending(tab: Tab) -> str:
    """Waits for an upload to end."""
    tab.app.locator("input[type=file]").wait_for(state="detached", timeout=600_000)
    tab.app.wait_for_function(
        "document.documentElement.dataset.settled === 'true'", timeout=600_000
    )
    tab.app.locator("[data-test-script-state=notRunning]").wait_for(timeout=600_000)
    assert not tab.settle().faults, tab.faults
    if "no memory to spare" in tab.app.locator("body").inner_text():
        return "were refused for lack of memory"
    tab.shows("49,999 vertices")
    assert len(tab.numbers()) == 3
    return "were solved"
