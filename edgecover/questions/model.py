"""What an exercise is made of, and what each kind of exercise must provide."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from enum import Enum
from fractions import Fraction
from functools import cached_property
from typing import Any, NamedTuple

from edgecover.drawing.analysis import game_of
from edgecover.drawing.model import Drawing, Pair
from edgecover.drawing.scene import Scene
from edgecover.game import Game
from edgecover.questions.chance import Chance
from edgecover.questions.subjects import Graph

Answer = Collection[Pair] | Collection[str] | str | Mapping[str, str] | bool | Mapping[Pair, str]


class AnswerForm(Enum):
    EDGES = "edges"  # pairs of names, picked by clicking
    VERTICES = "vertices"  # names, picked by clicking
    NUMBER = "number"  # text
    SHARES = "shares"  # {name: text}
    YES_NO = "yes or no"  # a bool
    WEIGHTS = "weights"  # {pair of names: text}


@dataclass(frozen=True)
class Exercise:
    kind: str
    level: int
    seed: int
    drawing: Drawing  # every vertex is a player
    answer_form: AnswerForm
    question: str
    hint: str
    scene: Scene
    solution: str  # paragraphs, one to a line
    solution_scene: Scene
    frozen_answer: Any  # a mapping is kept as its items
    members: tuple[str, ...]  # the coalition that the question is about
    shares: tuple[Fraction, ...]  # the split that the question gives, in the drawing's order

    @cached_property
    def task(self) -> "Task":
        return Task(self.drawing, self.level, self.members, self.shares)

    @property
    def model_answer(self) -> Any:
        """One right answer, in the form that `judge` takes."""
        if self.answer_form in (AnswerForm.SHARES, AnswerForm.WEIGHTS):
            return dict(self.frozen_answer)
        return self.frozen_answer


class Feedback(NamedTuple):
    correct: bool
    text: str
    scene: Scene


@dataclass(frozen=True)
class Task(Graph):
    """All that a question gives. None of it may depend on which optimum a solver returns."""

    drawing: Drawing
    level: int
    members: tuple[str, ...] = ()
    shares: tuple[Fraction, ...] = ()

    @cached_property
    def game(self) -> Game:
        return game_of(self.drawing)

    def show(self, value: Fraction) -> str:
        return self.drawing.notation.show(value)


class Question(NamedTuple):
    text: str
    hint: str
    scene: Scene


class Solution(NamedTuple):
    paragraphs: list[str]
    scene: Scene
    answer: object


class Kind(ABC):
    title: str
    form: AnswerForm

    def task_on(self, drawing: Drawing, level: int, chance: Chance) -> Task:
        return Task(drawing, level)

    @abstractmethod
    def ask(self, task: Task) -> Question: ...

    @abstractmethod
    def solve(self, task: Task) -> Solution: ...

    @abstractmethod
    def judge(self, task: Task, answer: Any) -> Feedback: ...

    def vet(self, task: Task, answer: Any) -> None:  # noqa: B027
        """Refuses an answer that can be read and yet has no verdict. It solves nothing."""


class SeededKind(Kind):
    """A kind that also makes graphs of its own."""

    @abstractmethod
    def tasks(self, level: int, chance: Chance) -> Iterator[Task]:
        """Tasks on new graphs, each as hard as the level asks."""
