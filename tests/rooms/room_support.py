from itertools import count

from edgecover.formats.samples import sample
from edgecover.questions import exercise_on
from edgecover.rooms import records, students

LECTURER, ANA, BEN, CAI = (name.ljust(32, "0") for name in ("lecturer", "ana", "ben", "cai"))
SPLIT, RAISE = (exercise_on(sample("triangle"), kind) for kind in ("split-cost", "raise"))


def shares(text):
    return dict(zip("abc", text.split(), strict=True))


_actions = count(1)


def opened(store, asked=SPLIT, lecturer=LECTURER):
    return store.open(lecturer, asked, f"request {next(_actions)}").code


def answer(store, code, who, text, number=1, action=None):
    """`text` has the numbers, with spaces between."""
    student = students.enter(store, code, who)
    students.answer(store, code, student, number, text.split(), action or next(_actions))


def rename(store, code, who, nickname):
    students.rename(store, code, students.enter(store, code, who), nickname, next(_actions))


def given(store, code, number=1):
    replies = students.replies(store, code, LECTURER, number)
    return [" ".join(map(str, reply.values)) for reply in replies]


def right_answer(asked):
    return " ".join(map(str, records.values_of(asked, asked.model_answer)))


class Clock:
    now = 1_800_000_000.0

    def __call__(self):
        return self.now
