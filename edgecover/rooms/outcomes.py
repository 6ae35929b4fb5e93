"""How one answer fares, in words for the whole class. Nothing here is stored."""

from collections.abc import Sequence
from dataclasses import replace
from enum import Enum
from fractions import Fraction
from functools import lru_cache
from itertools import compress
from typing import Any, NamedTuple

from edgecover.drawing.scene import Scene
from edgecover.drawing.views import cover_scene
from edgecover.exact import Notation
from edgecover.questions import (
    AnswerForm,
    Exercise,
    Feedback,
    arguments,
    judge,
    prices,
)
from edgecover.questions.model import Task
from edgecover.questions.old.kinds.choose_weights import with_weights
from edgecover.questions.old.kinds.for_a_class import stability
from edgecover.questions.old.kinds.walk_away import gain_of, reckoning
from edgecover.rooms.model import Values
from edgecover.rooms.records import answer_from
from edgecover.wording import listing


class Standing(Enum):
    RIGHT = "right"
    SOUND = "sound"  # it keeps the rules, but a better answer exists
    FAULTY = "faulty"


class Outcome(NamedTuple):
    standing: Standing
    measure: Fraction  # the total, the cost, the gain, the best α, or the number itself
    text: str
    scene: Scene
    feedback: Feedback  # in words for the student who gave it


_WORDS = {
    AnswerForm.SHARES: ("stable, and the most", "stable", "not stable"),
    AnswerForm.EDGES: ("a cheapest cover", "a dearer cover", "not a cover"),
    AnswerForm.VERTICES: ("right", "gains, but not the most", "gains nothing"),
    AnswerForm.WEIGHTS: ("the core is empty", "", "the core is not empty"),
}
MEASURES = {
    AnswerForm.SHARES: "total",
    AnswerForm.EDGES: "cost",
    AnswerForm.VERTICES: "gain",
    AnswerForm.WEIGHTS: "best α",
}


def words_for(exercise: Exercise, standing: Standing) -> str:
    if exercise.kind == "split-cost" and standing is Standing.RIGHT:
        return "stable"
    words = _WORDS.get(exercise.answer_form, ("right", "", "wrong"))
    return dict(zip(Standing, words, strict=True))[standing]


def answer_text(exercise: Exercise, values: Values, notation: Notation | None = None) -> str:
    """The whole answer, exactly, on one line."""
    return typed_text(exercise, list(map((notation or exercise.drawing.notation).exact, values)))


def typed_text(exercise: Exercise, typed: Sequence[str]) -> str:
    answer: Any = answer_from(exercise, typed)
    match exercise.answer_form:
        case AnswerForm.SHARES:
            return ", ".join(f"{name} pays {share}" for name, share in answer.items())
        case AnswerForm.WEIGHTS:
            return ", ".join(f"{u}–{v} weighs {weight}" for (u, v), weight in answer.items())
        case AnswerForm.EDGES:
            return ", ".join(map("–".join, answer)) or "no edge"
        case AnswerForm.VERTICES:
            return "{" + ", ".join(answer) + "}"
        case AnswerForm.YES_NO:
            return "Yes" if answer else "No"
        case AnswerForm.NUMBER:
            return str(answer)


def outcome_of(exercise: Exercise, values: Values, notation: Notation | None = None) -> Outcome:
    if notation not in (None, exercise.drawing.notation):
        exercise = _spelt(exercise, notation)
    typed = list(map(exercise.drawing.notation.exact, values))
    task, answer = exercise.task, answer_from(exercise, typed)
    right, text, scene = feedback = judge(exercise, answer)
    sound, measure = False, values[0]
    match exercise.answer_form:
        case AnswerForm.SHARES:
            measure = prices.total(values)
            sound, text, scene = stability(task, dict(zip(task.drawing.names, values, strict=True)))
        case AnswerForm.EDGES:
            sound, measure, text, scene = _cover(task, values)
        case AnswerForm.VERTICES:
            members = list(compress(task.drawing.names, values))
            measure, (text, scene) = gain_of(task, members), reckoning(task, members)
            sound = measure > 0
        case AnswerForm.WEIGHTS:
            measure, text, scene = _weighted(task, answer)
    standing = Standing.RIGHT if right else Standing.SOUND if sound else Standing.FAULTY
    return Outcome(standing, measure, text, scene, feedback)


@lru_cache(maxsize=16)
def _spelt(exercise: Exercise, notation: Notation) -> Exercise:
    return replace(exercise, drawing=replace(exercise.drawing, spelling=notation))


def _cover(task: Task, values: Values) -> tuple[bool, Fraction, str, Scene]:
    drawing, picked = task.drawing, list(compress(task.drawing.edges, values))
    cost, touched = prices.cost_of(picked), prices.touched_by(picked)
    if missed := [name for name in drawing.names if name not in touched]:
        text = f"Not a cover: no edge touches {listing(missed, joiner='or')}."
        scene = arguments.fault_scene(drawing, missed, "not covered", picked, "bought")
        return False, cost, text, scene
    extra = cost - task.game.cover().cost
    how = f"That is {task.show(extra)} more than the cheapest." if extra else "None is cheaper."
    text = f"A cover: {arguments.purchase(task, picked)}. {how}"
    return True, cost, text, cover_scene(drawing, prices.pairs_of(picked))


def _weighted(task: Task, weights: Any) -> tuple[Fraction, str, Scene]:
    weighted = with_weights(task, tuple(weights.items()))
    alpha, show = weighted.game.ratio(), weighted.show
    text = (
        f"With these weights a stable split shares {show(weighted.game.fractional_cover().cost)} "
        f"of the cost {show(weighted.game.cover().cost)}, so the best α is {show(alpha)}."
    )
    return alpha, text, arguments.core_evidence(weighted)[1]
