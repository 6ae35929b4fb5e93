"""What the projector shows of a question's answers, as plain data."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from edgecover.drawing.analysis import default_rule
from edgecover.exact import Notation
from edgecover.questions import AnswerForm, Exercise
from edgecover.rooms.model import Reply, Student, Values
from edgecover.rooms.outcomes import Standing, outcome_of, words_for
from edgecover.rooms.records import values_of
from edgecover.wording import count

_MOST_PLAYERS_FOR_RULES = 13  # these rules visit every coalition


class Group(NamedTuple):
    """The students who gave the same answer."""

    values: Values
    students: tuple[Student, ...]
    standing: Standing
    measure: Fraction
    notation: Notation  # as the first of them typed it


@dataclass(frozen=True)
class Tally:
    exercise: Exercise
    groups: tuple[Group, ...]  # the commonest answer first

    def count(self, *standings: Standing) -> int:
        wanted = standings or tuple(Standing)
        return sum(len(group.students) for group in self.groups if group.standing in wanted)

    def votes(self) -> list[int]:
        """For each edge or player, how many students picked it."""
        picks = ([len(g.students) * int(value) for value in g.values] for g in self.groups)
        return [sum(column) for column in zip(*picks, strict=True)]


def tally(
    exercise: Exercise,
    replies: Iterable[Reply],
    judged: Mapping[Values, tuple[Standing, Fraction]] | None = None,
) -> Tally:
    """`judged` holds the standings and measures that need not be worked out again."""
    alike: dict[Values, list[Reply]] = defaultdict(list)
    for reply in replies:
        alike[reply.values].append(reply)
    groups = [
        Group(values, students, standing, measure, same[0].notation)
        for values, same in alike.items()
        for students in [tuple(reply.student for reply in same)]
        for standing, measure in [(judged or {}).get(values) or outcome_of(exercise, values)[:2]]
    ]
    return Tally(exercise, tuple(sorted(groups, key=lambda g: (-len(g.students), g.values))))


@lru_cache(maxsize=16)
def target(exercise: Exercise) -> tuple[str, Fraction]:
    """The best that an answer's measure can be, and what to call it."""
    best = outcome_of(exercise, values_of(exercise, exercise.model_answer)).measure
    match exercise.answer_form:
        case AnswerForm.SHARES:
            return "the most", exercise.task.game.fractional_cover().cost
        case AnswerForm.EDGES:
            return "the cheapest", best
        case AnswerForm.VERTICES:
            split = dict(zip(exercise.drawing.names, exercise.shares, strict=True))
            return "the largest gain", exercise.task.game.check(split).excess
        case AnswerForm.WEIGHTS:
            proved = exercise.task.game.gap().exact is not None
            return "the worst possible" if proved else "the worst known", best
        case _:
            return "right", best


@lru_cache(maxsize=16)
def rule_marks(exercise: Exercise) -> Mapping[str, Values]:
    """The splits to set beside the class's, by rule."""
    game = exercise.task.game
    small = len(game.players) <= _MOST_PLAYERS_FOR_RULES
    rules = ("nucleolus", "shapley") if small else (default_rule(exercise.drawing),)
    return {rule: tuple(game.allocation(rule).values()) for rule in rules}


def headline(tallied: Tally) -> str:
    exercise, everyone, right = tallied.exercise, tallied.count(), tallied.count(Standing.RIGHT)
    if not everyone:
        return "Nobody answered."
    if exercise.kind == "split-cost":
        return f"{_some_of(right, everyone, 'split')} stable."
    if exercise.answer_form is not AnswerForm.SHARES:
        return f"{_some_of(right, everyone, 'answer')} right."
    most = exercise.task.show(target(exercise)[1])
    stable = [group.measure for group in tallied.groups if group.standing is not Standing.FAULTY]
    start = _some_of(everyone - tallied.count(Standing.FAULTY), everyone, "answer") + " stable."
    if right:
        return f"{start} {right} reached {most}, the most possible."
    best = f" The best raised {exercise.task.show(max(stable))}." if stable else ""
    return f"{start}{best} The most possible is {most}."


def legend(tallied: Tally) -> dict[Standing, str]:
    """Each standing that occurs, with its count."""
    return {
        standing: f"{words_for(tallied.exercise, standing)} ({number})"
        for standing in Standing
        if (number := tallied.count(standing))
    }


def _some_of(some: int, everyone: int, noun: str) -> str:
    if everyone == 1:
        return f"The one {noun} is{'' if some else ' not'}"
    if some in (0, everyone):
        return f"All {everyone} {noun}s are" if some else f"None of the {everyone} {noun}s is"
    return f"{some} of {count(everyone, noun)} {'is' if some == 1 else 'are'}"
