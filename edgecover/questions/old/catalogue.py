"""Exercises by kind, level and seed."""

from collections.abc import Collection

from edgecover.drawing.layout import impartial
from edgecover.drawing.model import Drawing
from edgecover.drawing.scene import Scene
from edgecover.errors import EdgeCoverError, LimitError
from edgecover.exact import LONGEST_LABEL
from edgecover.questions.arguments import edge_list
from edgecover.questions.chance import Chance
from edgecover.questions.model import (
    Answer,
    AnswerForm,
    Exercise,
    Feedback,
    Kind,
    SeededKind,
    Task,
)
from edgecover.questions.old.kinds.cheapest_cover import CheapestCover
from edgecover.questions.old.kinds.choose_weights import ChooseWeights
from edgecover.questions.old.kinds.coalition_cost import CoalitionCost
from edgecover.questions.old.kinds.empty_core import EmptyCore
from edgecover.questions.old.kinds.for_a_class import RaiseTheMost, SplitTheCost
from edgecover.questions.old.kinds.stable_split import StableSplit
from edgecover.questions.old.kinds.walk_away import WalkAway
from edgecover.wording import count, listing, quote

MOST_PLAYERS = 60

_SEEDED: dict[str, SeededKind] = {
    "cover": CheapestCover(),
    "cost": CoalitionCost(),
    "walk-away": WalkAway(),
    "split": StableSplit(),
    "core": EmptyCore(),
    "weights": ChooseWeights(),
}
_FOR_A_CLASS: dict[str, Kind] = {"split-cost": SplitTheCost(), "raise": RaiseTheMost()}
_KINDS = {**_SEEDED, **_FOR_A_CLASS}
KINDS = {slug: kind.title for slug, kind in _SEEDED.items()}
CLASS_KINDS = {slug: kind.title for slug, kind in _FOR_A_CLASS.items()}
TITLES = KINDS | CLASS_KINDS
LEVELS = {1: "Warm-up", 2: "Standard", 3: "Challenge"}

SheetItem = tuple[str, str, Scene]


def exercise(kind: str, level: int, seed: int) -> Exercise:
    """The same three values give the same exercise in every release."""
    chance = _chance(kind, KINDS, level, seed)
    return written(kind, seed, next(_SEEDED[kind].tasks(level, chance)))


def exercise_on(drawing: Drawing, kind: str, level: int = 1, seed: int = 0) -> Exercise:
    """An exercise on a user's graph, without its isolated vertices or a layout by the cover."""
    chance = _chance(kind, TITLES, level, seed)
    players = players_only(drawing)
    if _KINDS[kind].form is not AnswerForm.WEIGHTS:
        _require_short_weights(players)
    return written(kind, seed, _KINDS[kind].task_on(players, level, chance))


def judge(exercise: Exercise, answer: Answer) -> Feedback:
    """Any right answer is accepted. One that cannot be read raises an EdgeCoverError."""
    vet(exercise, answer)
    return _KINDS[exercise.kind].judge(exercise.task, answer)


def vet(exercise: Exercise, answer: Answer) -> None:
    _KINDS[exercise.kind].vet(exercise.task, answer)


def sheet(level: int, seed: int) -> tuple[tuple[SheetItem, ...], tuple[SheetItem, ...]]:
    """The questions and the answers of a worksheet with one exercise of each kind."""
    exercises = [exercise(kind, level, seed) for kind in KINDS]
    return (
        tuple((KINDS[e.kind], e.question, e.scene) for e in exercises),
        tuple((KINDS[e.kind], e.solution, e.solution_scene) for e in exercises),
    )


def _chance(kind: str, kinds: Collection[str], level: int, seed: int) -> Chance:
    for what, value, known in (("kind of exercise", kind, kinds), ("level", level, LEVELS)):
        if value not in known:
            choices = listing(known, joiner="or")
            raise EdgeCoverError(f"There is no {what} {quote(value)}. Use {choices}.")
    return Chance(f"{kind}/{level:d}/{seed:d}")


def players_only(drawing: Drawing) -> Drawing:
    vertices = tuple(vertex for vertex in drawing.vertices if vertex.name not in drawing.isolated)
    if not vertices:
        raise EdgeCoverError("Your graph has no edge yet, so there is nothing to ask about it.")
    if len(vertices) > MOST_PLAYERS:
        raise LimitError(
            f"Your graph has {count(len(vertices), 'player')}, "
            f"past the limit of {MOST_PLAYERS} for an exercise."
        )
    return impartial(Drawing(vertices, drawing.edges))


def _require_short_weights(drawing: Drawing) -> None:
    """A student cannot find an exact answer from a rounded label."""
    for edge in drawing.edges:
        if drawing.weight_label(edge).startswith("≈"):
            raise EdgeCoverError(
                f"The weight of {edge_list([edge])} is too long to show exactly. "
                f"An exercise needs weights of at most {LONGEST_LABEL} characters."
            )


def written(kind: str, seed: int, task: Task) -> Exercise:
    """The words and pictures for a task."""
    question, solution = _KINDS[kind].ask(task), _KINDS[kind].solve(task)
    return Exercise(
        kind=kind,
        level=task.level,
        seed=seed,
        drawing=task.drawing,
        answer_form=_KINDS[kind].form,
        question=question.text,
        hint=question.hint,
        scene=question.scene,
        solution="\n".join(solution.paragraphs),
        solution_scene=solution.scene,
        frozen_answer=solution.answer,
        members=task.members,
        shares=task.shares,
    )
