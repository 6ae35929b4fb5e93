"""A room's students and answers, and how large a room may grow."""

import json
from fractions import Fraction
from typing import NamedTuple

from edgecover.errors import LimitError
from edgecover.exact import fraction_text
from edgecover.questions import Answer, Standing

MOST_ROOMS = 1_000
MOST_ROOMS_EACH = 20  # for one lecturer's browser
MOST_MEGABYTES = 500  # past this, no new room opens
MOST_ACTIVITIES = 200
MOST_STUDENTS = 2_000  # who answer one question, or play one round
MOST_KEYS = 50
MOST_DEVICES = 1_000
LONGEST_NICKNAME = 30
DAYS_KEPT = 30  # after the room was last used
LESSON_SECONDS = 3 * 3_600  # so long after it was last used, a room's class is taken to be there


class Student(NamedTuple):
    number: int  # in the order of joining
    nickname: str
    named: int = 0  # the number of the action that gave the nickname

    @property
    def name(self) -> str:
        return self.nickname or f"Student {self.number}"


class Summary(NamedTuple):
    """A verdict, as the projector and the CSV need it."""

    standing: Standing
    measure: Fraction
    right: str
    reason: str

    @classmethod
    def from_text(cls, text: str) -> "Summary":
        standing, measure, right, reason = json.loads(text)
        return cls(Standing(standing), Fraction(measure), right, reason)

    @property
    def text(self) -> str:
        """As it is stored."""
        cells = self.standing.value, fraction_text(self.measure), self.right, self.reason
        return json.dumps(cells, ensure_ascii=False)


class Reply(NamedTuple):
    student: Student
    answer: Answer
    typed: tuple[str, ...]
    sent: float
    action: int  # the number that the phone gave it
    summary: Summary | None  # once it is stored


class Turnout(NamedTuple):
    answers: int
    students: int  # who have answered, or are connected


def limit(amount: int, most: int, things: str) -> None:
    if amount > most:
        raise LimitError(f"That is past the limit of {most:,} {things}.")
