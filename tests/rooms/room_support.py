import sqlite3
from contextlib import closing
from itertools import count

from edgecover.formats.samples import sample
from edgecover.questions import question_on
from edgecover.rooms import presenting, students
from edgecover.rooms.activities.question import question_plan
from edgecover.rooms.activities.round import round_plan
from edgecover.rooms.database import FILE_NAME
from edgecover.rooms.spreadsheet import room_csv
from tests.support import DATA

LECTURER, ANA, BEN, CAI = (name.ljust(32, "0") for name in ("lecturer", "ana", "ben", "cai"))
SPLIT, RAISE = (question_plan(question_on(sample("triangle"), k)) for k in ("split-cost", "raise"))
BARGAIN = round_plan(sample("triangle"))

_actions = count(1)


def opened(store, plan=SPLIT, lecturer=LECTURER):
    """With no plan, the room is empty."""
    code = store.open(lecturer, f"request {next(_actions)}").code
    if plan:
        ask(store, code, lecturer, plan, 0)
    return code


def ask(store, code, lecturer, plan, after):
    return presenting.add(store, code, lecturer, plan, after)


def answer(store, code, who, text, number=1, action=None):
    """`text` has the numbers, with spaces between."""
    student, asked = students.enter(store, code, who), store.room(code).question(number)
    asked.take_answer(store, student, text.split(), action or next(_actions))


def rename(store, code, who, nickname):
    students.rename(store, code, students.enter(store, code, who), nickname, next(_actions))


def replies(store, code, number=1):
    return store.room(code).question(number).replies(store)


def turnout(store, code, number=1):
    return store.room(code).question(number).turnout(store)


def given(store, code, number=1):
    return [reply.answer.text for reply in replies(store, code, number)]


def states(store, code):
    return [activity.state for activity in store.room(code).activities]


def answers_csv(store, code, lecturer=LECTURER):
    return room_csv(store, code, lecturer, "answers")


def deals_csv(store, code, lecturer=LECTURER):
    return room_csv(store, code, lecturer, "deals")


def right_answer(question):
    return " ".join(question.write(question.model_answer))


def frozen(folder, version):
    with closing(sqlite3.connect(folder / FILE_NAME)) as file:
        file.executescript((DATA / f"rooms-v{version}.sql").read_text(encoding="utf-8"))


class Clock:
    now = 1_800_000_000.0

    def __call__(self):
        return self.now
