"""A class's answers to one question, as plain data."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from edgecover.questions.forms.form import Values
from edgecover.questions.question import Answer, Question, Standing

Judged = Mapping[Answer, tuple[Standing, Fraction]]
"""The standings and measures that need not be worked out again."""


class Group(NamedTuple):
    """The students who gave the same answer."""

    answer: Answer  # as the first of them typed it
    students: tuple[str, ...]
    standing: Standing
    measure: Fraction


@dataclass(frozen=True)
class Tally:
    question: Question
    groups: tuple[Group, ...]  # the commonest answer first

    @classmethod
    def of(
        cls, question: Question, replies: Iterable[tuple[str, Answer]], judged: Judged | None = None
    ) -> "Tally":
        """Each reply is a student's name and answer."""
        alike: dict[Values, list[tuple[str, Answer]]] = defaultdict(list)
        for name, answer in replies:
            alike[answer.values].append((name, answer))
        groups = []
        for same in alike.values():
            answer = same[0][1]
            if not (known := (judged or {}).get(answer)):
                verdict = question.judge(answer)
                known = verdict.standing, verdict.measure
            groups.append(Group(answer, tuple(name for name, _ in same), *known))
        groups.sort(key=lambda group: (-len(group.students), group.answer.values))
        return cls(question, tuple(groups))

    def count(self, standing: Standing) -> int:
        return sum(len(group.students) for group in self.groups if group.standing is standing)

    def votes(self) -> list[int]:
        """For each edge or player, how many students picked it."""
        picks = (
            [len(group.students) * int(value) for value in group.answer.values]
            for group in self.groups
        )
        return [sum(column) for column in zip(*picks, strict=True)]

    @property
    def headline(self) -> str:
        if not self.groups:
            return "Nobody answered."
        sound = (group.measure for group in self.groups if group.standing is Standing.SOUND)
        counts = {standing: self.count(standing) for standing in Standing}
        return self.question.headline(counts, max(sound, default=None))
