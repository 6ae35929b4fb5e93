"""Marking, by the command and in the app. Every question varies, and half the answers are wrong."""

import asyncio
import json
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory
from time import perf_counter

import networkx as nx
from playwright.sync_api import sync_playwright

from benchmarks.crowd import Projector, elsewhere, slow
from benchmarks.measuring import seconds_text, table, timed, watching_memory
from edgecover.homework.assignment import Assignment, Homework
from edgecover.homework.codes import to_code
from edgecover.lessons.documents import FORMAT, from_document
from edgecover.lessons.files import to_toml
from edgecover.lessons.model import Lesson
from edgecover.questions import Question, seeded
from edgecover.questions.forms.form import Typed
from tests.browser.driver import Tab, launch, serving
from tests.homework import lms_downloads as lms
from tests.phones.phone import Phone

SIZES = 250, 500, 1_000
PHONES = 100
ASKS = (
    "cover",
    "cost",
    "walk-away",
    "raise",
    "core",
    "split-cost",
    "cover",
    "cost",
    "split",
    "core",
)


def ten_questions() -> Lesson:
    """On ten graphs of 6 to 9 players. Each has a core that can be emptied."""
    drawings = [seeded("core", 2, number).drawing for number in range(len(ASKS))]
    graphs = {str(n): {"edges": list(map(list, d.edges))} for n, d in enumerate(drawings) if d}
    steps = [
        {"title": f"Question {n}", "graph": str(n), "ask": ask, "vary": "weights"}
        for n, ask in enumerate(ASKS)
    ]
    return from_document({"format": FORMAT, "version": 1, "graphs": graphs, "steps": steps})


def submissions(lesson: Lesson, size: int) -> list[lms.Submission]:
    chance, homework, handed_in = Random(size), Homework(lesson), []
    for number in range(size):
        assignment = Assignment(homework, chance.getrandbits(64))
        answers = {name: _answer(asked, chance) for name, asked in assignment.questions.items()}
        text = lms.as_pasted(to_code(assignment.hand_in(answers)), chance)
        handed_in.append(lms.Submission(f"Student {number}", number, f"{number}@example.org", text))
    return handed_in


def _answer(question: Question, chance: Random) -> Typed:
    assert question.model_answer
    typed = list(question.write(question.model_answer))
    if chance.random() < 0.5:
        if len(typed) == 1:
            return ["0" if typed[0] == "1" else "1"]
        chance.shuffle(typed)
    return typed


def _marked(lesson: Path, download: Path) -> tuple[int, float]:
    """How many got a mark, and the peak megabytes."""
    command = [sys.executable, "-m", "edgecover", "mark", lesson, download, "--json"]
    command += ["-o", download.with_name("marks.csv"), "--feedback-into", "Feedback"]
    process = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
    with watching_memory(process.pid) as peak:
        listed = json.loads(process.communicate()[0])
    return sum(entry["points"] is not None for entry in listed), peak.megabytes


def _peer(lesson: Lesson, size: int) -> None:
    """The least that marking takes with NetworkX: one heaviest matching for each answer."""
    for drawing in [*lesson.graphs.values()] * size:
        nx.max_weight_matching(drawing.graph())


async def _answering(address: str, code: str, end: Path) -> list[float]:
    """Each phone changes its answer every few seconds, until that file exists."""
    delays = []

    async def student(chance: Random) -> None:
        phone = Phone(address, code)
        await phone.join()
        while not end.exists():
            await asyncio.sleep(chance.uniform(1, 5))
            began, share = perf_counter(), chance.randint(0, 100)
            typed = [f"{share}/100", f"{100 - share}/100", "1"]
            assert not await phone.send("answer", question=1, typed=typed)
            delays.append(perf_counter() - began)
        phone.leave()

    await asyncio.gather(*map(student, map(Random, range(PHONES))))
    return delays


def _in_the_app(lesson: Path, download: Path) -> str:
    end = download.with_name("end")
    with sync_playwright() as playwright, serving() as (address, server):
        projector = Projector(
            address, "", "sample=triangle", "ask_about_graph", "", 0, "split-cost"
        )
        tab = Tab(launch(playwright), address).open().upload(lesson).press("Homework").press("Mark")
        answering = elsewhere(_answering, address, projector.code, end)
        with projector.watching(), answering as delays, watching_memory(server.pid) as peak:
            try:
                began = perf_counter()
                tab.app.locator("input[type=file]").set_input_files(download)
                tab.app.locator(".ec-progress").get_by_text("Marking").wait_for()
                tab.app.get_by_text("Download the marks").wait_for(timeout=300_000)
                seconds = perf_counter() - began
            finally:
                end.touch()
        return (
            f"- In the app the zip takes {seconds_text(seconds)}, with its progress shown, and the "
            f"server with its workers {peak.megabytes:.0f} MB. Meanwhile 95 % of the answers of "
            f"{PHONES} phones in a room are confirmed within {seconds_text(slow(delays.result()))}."
        )


def report() -> Iterator[str]:
    lesson, rows = ten_questions(), []
    everyone = submissions(lesson, max(SIZES))
    with TemporaryDirectory() as folder:
        lesson_file, download = Path(folder, "lesson.toml"), Path(folder, "download")
        lesson_file.write_text(to_toml(lesson), encoding="utf-8")
        cases = [*((lms.moodle_worksheet, size) for size in SIZES), (lms.canvas_zip, max(SIZES))]
        for written, size in cases:
            download.write_bytes(written(everyone[:size]))
            (marked, megabytes), seconds = timed(_marked, lesson_file, download)
            ratio = seconds / timed(_peer, lesson, size)[1]
            kind = written.__name__.partition("_")[2]
            rows.append(
                [kind, marked, seconds_text(seconds), f"{ratio:.1f}×", f"{megabytes:.0f} MB"]
            )
        yield table(["Download", "Marked", "Time", "Against NetworkX", "Peak memory"], rows)
        yield _in_the_app(lesson_file, download)
