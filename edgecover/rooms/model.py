"""What a room is made of, and how large it may grow."""

from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from edgecover.errors import EdgeCoverError
from edgecover.lessons.practice import Exercise

MOST_ROOMS = 1_000
MOST_ROOMS_EACH = 20  # for one lecturer's browser
MOST_MEGABYTES = 500  # past this, no new room opens
MOST_QUESTIONS = 50
MOST_STUDENTS = 500
MOST_KEYS = 50
LONGEST_NICKNAME = 30
DAYS_KEPT = 30  # after the room's last question

Values = tuple[Fraction, ...]
"""Any answer as numbers in the drawing's order: shares, weights, or 1 for each pick and for yes."""


@dataclass(frozen=True)
class Question:
    number: int  # from 1
    exercise: Exercise
    revealed: bool
    repeats: int | None  # the number of the question that this one asks again


@dataclass(frozen=True)
class Room:
    """It always has a question. Only the last takes answers, and only until it is revealed."""

    code: str
    questions: tuple[Question, ...]
    asked: float  # when the last question was, in seconds since 1970

    @property
    def current(self) -> Question:
        return self.questions[-1]

    def question(self, number: int) -> Question:
        if not 1 <= number <= len(self.questions):
            raise EdgeCoverError(f"This room has no question {number}.")
        return self.questions[number - 1]

    @property
    def stage(self) -> tuple[int, bool]:
        """Changes whenever a phone has something new to show."""
        return self.current.number, self.current.revealed


class Student(NamedTuple):
    number: int  # in the order of joining
    nickname: str

    @property
    def name(self) -> str:
        return self.nickname or f"Student {self.number}"


class Reply(NamedTuple):
    student: Student
    values: Values
    sent: float


class Turnout(NamedTuple):
    answers: int
    students: int
