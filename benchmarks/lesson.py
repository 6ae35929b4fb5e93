"""Next in a lesson: against the top row, with a thousand phones, and for students who study."""

import asyncio
import json
import os
import re
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from html import unescape
from pathlib import Path
from random import Random
from statistics import median
from tempfile import TemporaryDirectory
from time import perf_counter, sleep, time
from typing import NamedTuple
from urllib.parse import urlencode

import psutil
from playwright.sync_api import sync_playwright

from benchmarks.client import Client
from benchmarks.crowd import cpu_seconds, elsewhere, slow
from benchmarks.measuring import seconds_text, table, target, watching_memory
from edgecover.lessons import library, links
from edgecover.lessons.model import Lesson, Mode, Step
from tests.browser.driver import Tab, launch, serving
from tests.phones.phone import Phone

PHONES, STUDENTS = 1_000, 200
PRESS_EVERY, PRESSES = 10, 12
CLOUD_CORES = 0.078  # the least that Community Cloud grants

_CLASS = "45-minute-class"
_TIMER = (Path(__file__).parent / "time_a_screen.js").read_text(encoding="utf-8")
_WARM_UP, _TURNS = 2, 9
_SAMPLE = "towns-and-roads"
# Each screen's link in the top row, and something that only it shows.
_SCREENS = {
    "Proof": ".ec-typeset.ec-lead",
    "Gap": ".st-key-citation .ec-text",
    "Compare": ".st-key-fares table",
    "Explore": ".ec-tabs",
}
_UNTIL = {"Proof": "1"}  # so that Next leaves it at once
_SHOWN_TO_PHONES = 12  # presses: slides, lobbies, questions and their reveals
_NEXT = re.compile(r'data-do="([^"]*next_step[^"]*)"')
_BUSY = 0.7  # of its share. Beyond that, presses queue up


def report() -> Iterator[str]:
    yield from _against_the_top_row()
    yield from _with_phones()
    yield from _studying()


def _against_the_top_row() -> Iterator[str]:
    """The two take turns, so that a busy moment of the machine slows both."""
    steps = (
        Step(id=page, title=page, sample=_SAMPLE, page=page.lower(), until=_UNTIL.get(page))
        for page in _SCREENS
    )
    lesson = Lesson("Screens", (Step(id="first", title="First", sample=_SAMPLE), *steps))
    times: dict[str, tuple[list[float], list[float]]] = {page: ([], []) for page in _SCREENS}
    with sync_playwright() as playwright, serving() as (address, _):
        browser = launch(playwright)
        ours = Tab(browser, address).open(links.link_to(lesson, Mode.STUDY))
        theirs = Tab(browser, address).open(f"/?sample={_SAMPLE}")
        for _ in range(_WARM_UP + _TURNS):
            for page, sign in _SCREENS.items():
                controls = "[data-turns=next]", f"a[data-page={page}]"
                for tab, control, taken in zip((ours, theirs), controls, times[page], strict=True):
                    taken.append(tab.page.evaluate(_TIMER, [control, sign]))
                    tab.settle()
            ours.page.evaluate("edgecover.outbox.add('go_to_step', ['first'])")
            ours.settle()
        assert not ours.faults + theirs.faults
    medians = {page: [median(ms[_WARM_UP:]) for ms in both] for page, both in times.items()}
    yield table(
        ("Screen", "Next", "Top row", "Ratio"),
        ((page, f"{a:.0f} ms", f"{b:.0f} ms", f"{a / b:.2f}") for page, (a, b) in medians.items()),
    )
    yield target("Next takes no longer than the top row", all(a <= b for a, b in medians.values()))


def _with_phones() -> Iterator[str]:
    with TemporaryDirectory() as folder, serving() as (address, server):
        joined = Path(folder) / "joined"
        with closing(Client(address, "lesson", f"shipped={_CLASS}")) as tab:
            tab.act("start_lesson", "present")
            tab.wait_until(lambda: tab.shows("Room "))
            tab.idle(1)
            code = tab.parts["receipt"]["checkpoint"]["aside"]["room"]
            with (
                watching_memory(server.pid) as peak,
                elsewhere(_follow, address, code, joined) as crowd,
            ):
                while not (joined.exists() or crowd.done()):
                    tab.idle(0.5)
                pressed, own = [], []
                for _ in range(_SHOWN_TO_PHONES):
                    tab.idle(4)
                    pressed.append(time())
                    own.append(_press_next(tab))
                tab.idle(4)
                joined.unlink()
                changes = crowd.result()
    delays = [
        max(next((seen for seen in phone if seen > when), float("inf")) for phone in changes) - when
        for when in pressed
    ]
    yield (
        f"- Over {len(delays)} presses, the last of {PHONES:,} phones has the new step after "
        f"{seconds_text(median(delays))} in the median and {seconds_text(max(delays))} at worst. "
        f"The projector has it after {seconds_text(median(own))}, in {peak.megabytes:.0f} MB.\n"
        + target(f"{PHONES:,} phones have each step within 2 s", max(delays) <= 2)
    )


class _Follower(Phone):
    def __init__(self, address: str, code: str) -> None:
        super().__init__(address, code)
        self.changes: list[float] = []

    def seen(self, before: dict) -> None:
        def stage(view: dict) -> tuple:
            task = view["task"]
            return task.get("number"), task.get("html"), view["own"].get("revealed")

        if stage(before) != stage(self.view):
            self.changes.append(time())


async def _follow(address: str, code: str, joined: Path) -> list[list[float]]:
    """When each phone saw something new, for as long as the file `joined` is there."""

    async def join(number: int) -> _Follower:
        await asyncio.sleep(20 * number / PHONES)
        await (phone := _Follower(address, code)).join()
        return phone

    phones = await asyncio.gather(*map(join, range(PHONES)))
    joined.touch()
    while joined.exists():
        await asyncio.sleep(0.5)
    return [phone.changes for phone in phones]


class _Student(NamedTuple):
    opening: float
    presses: list[float]


def _studying() -> Iterator[str]:
    """On a student's link, which holds the whole lesson. The server has one core."""
    query = urlencode(links.query_for(library.shipped(_CLASS), Mode.STUDY))
    cores = sorted(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else []
    with serving() as (address, server), watching_memory(server.pid) as peak:
        for thread in psutil.Process(server.pid).threads() if cores else ():
            os.sched_setaffinity(thread.id, cores[:1])
        Client(address, "lesson", query).close()
        before = cpu_seconds(server.pid)
        with ThreadPoolExecutor(STUDENTS) as hall:
            students = list(hall.map(lambda seat: _study(address, query, seat), range(STUDENTS)))
        cpu = cpu_seconds(server.pid) - before
    presses = [seconds for student in students for seconds in student.presses]
    each = cpu / len(presses)
    yield table(
        (
            "Students",
            "Presses",
            "Median",
            "95th percentile",
            "Opening",
            "CPU a press",
            "Peak memory",
        ),
        [
            (
                *(STUDENTS, f"{len(presses):,}"),
                *map(seconds_text, (median(presses), slow(presses))),
                *map(seconds_text, (median(student.opening for student in students), each)),
                f"{peak.megabytes:.0f} MB",
            )
        ],
    )
    fitting = _BUSY * CLOUD_CORES * PRESS_EVERY / each
    yield "\n".join(
        [
            f"- At that pace, {fitting:.0f} students keep {CLOUD_CORES} of such a core "
            f"{_BUSY:.0%} busy. The CPU of a press includes its part of opening the lesson.",
            target("95 % of presses take under 1 s", slow(presses) < 1),
            target("Within 400 MB", peak.megabytes <= 400),
        ]
    )


def _study(address: str, query: str, seat: int) -> _Student:
    """Students come within two pauses, and are spread over the lesson as in a second sitting."""
    chance, steps = Random(seat), library.shipped(_CLASS).steps
    sleep(chance.uniform(0, 2 * PRESS_EVERY))
    began = perf_counter()
    with closing(Client(address, "lesson", query)) as tab:
        _send_the_stores(tab)
        tab.wait_until(lambda: "strip" in tab.parts)
        opening, presses = perf_counter() - began, []
        tab.act("go_to_step", chance.choice(steps[:-6]).id)
        _send_the_stores(tab)
        for _ in range(PRESSES):
            tab.idle(PRESS_EVERY - (presses[-1] if presses else 0) % PRESS_EVERY)
            if tab.shows("All steps"):
                presses.append(tab.act("go_to_step", steps[0].id))
            else:
                presses.append(_press_next(tab) + _send_the_stores(tab))
    return _Student(opening, presses)


def _press_next(tab: Client) -> float:
    return tab.act(*json.loads(unescape(_NEXT.findall(tab.parts["strip"]["html"])[0])))


def _send_the_stores(tab: Client) -> float:
    """As `local_storage.js` does for a browser that is new to the lesson."""
    wanted = [part for part in tab.parts.values() if part.get("isLoaded") is False]
    for part in wanted:
        part["isLoaded"] = True
    return sum(tab.act("load_stored", part["item"], []) for part in wanted)
