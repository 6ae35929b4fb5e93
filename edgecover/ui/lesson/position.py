"""One step of one lesson, or its end."""

from functools import lru_cache
from typing import NamedTuple

from edgecover.lessons.asking import question_of
from edgecover.lessons.model import Lesson, Step
from edgecover.questions import Question
from edgecover.ui.lesson.opened import END, digest


class Position(NamedTuple):
    lesson: Lesson
    number: int  # from 0. At the end it is the number of steps

    @classmethod
    def of(cls, lesson: Lesson, step_id: str | None) -> "Position":
        """The first step, if the lesson has lost that one meanwhile."""
        ids = [*(step.id for step in lesson.steps), END]
        return cls(lesson, ids.index(step_id) if step_id in ids else 0)

    @property
    def is_end(self) -> bool:
        return self.number == len(self.lesson.steps)

    @property
    def step(self) -> Step:
        return self.lesson.steps[self.number]

    @property
    def step_id(self) -> str:
        return END if self.is_end else self.step.id

    @property
    def title(self) -> str:
        return self.step.title or f"Step {self.number + 1}"

    @property
    def key(self) -> str:
        """What the step's work is kept under. It outlasts all edits but of the title or the id."""
        return f"{lesson_key(self.lesson)} {self.step_id}"

    @property
    def question(self) -> Question:
        return _question(self)


def positions(lesson: Lesson) -> list[Position]:
    return [Position(lesson, number) for number in range(len(lesson.steps))]


def lesson_key(lesson: Lesson) -> str:
    return digest(lesson.title)


@lru_cache(maxsize=256)
def _question(at: Position) -> Question:
    """One object for all who study the lesson, so that it is solved once."""
    return question_of(at.lesson, at.step, is_marked=True)
