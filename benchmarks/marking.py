"""`edgecover mark` on a class whose every question varies, and half of whose answers are wrong."""

import json
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

import networkx as nx

from benchmarks.measuring import seconds_text, table, timed, watching_memory
from edgecover.homework.assignment import Assignment, Homework
from edgecover.homework.codes import to_code
from edgecover.lessons.documents import FORMAT, from_document
from edgecover.lessons.files import to_toml
from edgecover.lessons.model import Lesson
from edgecover.questions import Question, seeded
from edgecover.questions.forms.form import Typed
from tests.homework import lms_downloads as lms

SIZES = 250, 500, 1_000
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
