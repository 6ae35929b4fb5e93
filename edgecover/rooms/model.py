"""What a room is made of, and how large it may grow."""

from dataclasses import dataclass, field
from fractions import Fraction
from typing import NamedTuple

from edgecover.bargaining import Market
from edgecover.drawing.model import Drawing
from edgecover.errors import EdgeCoverError, LimitError
from edgecover.exact import Notation
from edgecover.questions import TITLES, Exercise

MOST_ROOMS = 1_000
MOST_ROOMS_EACH = 20  # for one lecturer's browser
MOST_MEGABYTES = 500  # past this, no new room opens
MOST_QUESTIONS = 50
MOST_STUDENTS = 2_000  # who answer one question, or play one round
MOST_KEYS = 50
MOST_DEVICES = 1_000
LONGEST_NICKNAME = 30
DAYS_KEPT = 30  # after the room's last question
LESSON_SECONDS = 3 * 3_600  # so long after its last question, a room's class is taken to be there
ROUND_SECONDS = (60, 120, 300)
USUAL_ROUND_SECONDS = 120

Values = tuple[Fraction, ...]
"""Any answer as numbers in the drawing's order: shares, weights, or 1 for each pick and for yes."""


@dataclass(frozen=True)
class Question:
    number: int  # from 1
    task: str  # as it is stored, which is quicker to compare than the exercise
    exercise: Exercise = field(compare=False)
    revealed: bool
    repeats: int | None  # the number of the question that this one asks again

    @property
    def drawing(self) -> Drawing:
        return self.exercise.drawing

    @property
    def title(self) -> str:
        return TITLES[self.exercise.kind] + ", again" * bool(self.repeats)


class Bargain(NamedTuple):
    """What a lecturer asks for, to get a round."""

    drawing: Drawing  # every vertex is a player
    market: Market
    seconds: int = USUAL_ROUND_SECONDS


@dataclass(frozen=True)
class Round:
    """Bargaining. It waits, runs and is over, and is numbered among the room's questions."""

    number: int
    task: str  # the same for all rounds on one graph
    drawing: Drawing = field(compare=False)
    market: Market
    seconds: int
    is_rehearsal: bool
    started: float | None  # None also for one that was passed over
    ends: float | None
    revealed: bool  # it is over

    @property
    def is_waiting(self) -> bool:
        return self.ends is None

    @property
    def is_running(self) -> bool:
        return not (self.is_waiting or self.revealed)

    @property
    def title(self) -> str:
        return "Bargain, rehearsed" if self.is_rehearsal else "Bargain"


@dataclass(frozen=True)
class Room:
    """It always has a question. Only the last takes answers, and only until it is revealed."""

    code: str
    questions: tuple[Question | Round, ...]
    asked: float  # when the last question was, in seconds since 1970

    @property
    def current(self) -> Question | Round:
        return self.questions[-1]

    def question(self, number: int) -> Question | Round:
        if not 1 <= number <= len(self.questions):
            raise EdgeCoverError(f"This room has no question {number}.")
        return self.questions[number - 1]

    def answerable(self, number: int) -> Question:
        if not isinstance(found := self.question(number), Question):
            raise EdgeCoverError(f"Question {number} is a round of bargaining.")
        return found

    def round(self, number: int) -> Round:
        if not isinstance(found := self.question(number), Round):
            raise EdgeCoverError(f"Question {number} is no round of bargaining.")
        return found

    @property
    def stage(self) -> str:
        """Changes whenever the room as a whole has something new to show."""
        now = self.current
        details = (now.market.subsidy, now.seconds, now.ends) if isinstance(now, Round) else ()
        return " ".join(map(str, (now.number, now.revealed, *details)))


class Student(NamedTuple):
    number: int  # in the order of joining
    nickname: str
    named: int = 0  # the number of the action that gave the nickname

    @property
    def name(self) -> str:
        return self.nickname or f"Student {self.number}"


class Reply(NamedTuple):
    student: Student
    values: Values
    sent: float
    notation: Notation = Notation.FRACTIONS  # in which its numbers come back as they were typed
    typed: tuple[str, ...] = ()
    action: int = 0  # the number that the phone gave it


class Turnout(NamedTuple):
    answers: int
    students: int


def limit(amount: int, most: int, things: str) -> None:
    if amount > most:
        raise LimitError(f"That is past the limit of {most:,} {things}.")
