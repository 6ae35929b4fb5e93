"""Kinds of exercise that give more than a graph: a coalition, or a split."""

from abc import abstractmethod
from collections.abc import Iterator

from edgecover.drawing.model import Drawing
from edgecover.questions.chance import Chance
from edgecover.questions.graphs import weighted_graphs
from edgecover.questions.model import SeededKind, Task

_TRIES = 12


class DrawnGivens(SeededKind):
    @abstractmethod
    def pose(self, drawing: Drawing, level: int, chance: Chance) -> Task:
        """A sound task with random givens, which may be easier than the level asks."""

    @abstractmethod
    def suits_level(self, task: Task) -> bool: ...

    def tasks(self, level: int, chance: Chance) -> Iterator[Task]:
        drawings = weighted_graphs(level, chance)
        return filter(self.suits_level, (self.pose(drawing, level, chance) for drawing in drawings))

    def task_on(self, drawing: Drawing, level: int, chance: Chance) -> Task:
        """A user's graph may have no task as hard as the level, so the search is short."""
        for _ in range(_TRIES):
            task = self.pose(drawing, level, chance)
            if self.suits_level(task):
                break
        return task
