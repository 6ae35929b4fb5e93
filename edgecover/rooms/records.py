"""Questions and answers as the text that is stored, and back."""

import json
from fractions import Fraction
from functools import lru_cache
from itertools import compress
from typing import Any

from edgecover.drawing.model import Drawing
from edgecover.errors import LimitError
from edgecover.exact import fraction_text
from edgecover.formats import saved
from edgecover.lessons.practice import Answer, AnswerForm, Exercise, answers, prices
from edgecover.lessons.practice.catalogue import written
from edgecover.lessons.practice.model import Task
from edgecover.rooms.model import Values

LONGEST_NUMBER = 100
LONGEST_ANSWER = 8_000
LONGEST_TASK = 100_000


def task_text(exercise: Exercise) -> str:
    """A frozen copy: the graph itself, and not the recipe that made it."""
    bare = Drawing(exercise.drawing.vertices, exercise.drawing.edges)
    task = {
        "kind": exercise.kind,
        "level": exercise.level,
        "seed": exercise.seed,
        "graph": {"version": saved.VERSION} | saved.to_document(bare, by_number=True),
        "members": exercise.members,
        "shares": [fraction_text(share) for share in exercise.shares],
    }
    text = json.dumps(task, ensure_ascii=False, separators=(",", ":"))
    if len(text) > LONGEST_TASK:
        raise LimitError(
            f"This graph is past the limit of {LONGEST_TASK:,} characters for a question. "
            "Shorten its names."
        )
    return text


@lru_cache(maxsize=64)
def exercise_from(text: str) -> Exercise:
    stored = json.loads(text)
    givens = tuple(stored["members"]), tuple(map(Fraction, stored["shares"]))
    task = Task(saved.from_document(stored["graph"]), stored["level"], *givens)
    return written(stored["kind"], stored["seed"], task)


def values_text(values: Values) -> str:
    numbers = [fraction_text(value) for value in values]
    for longest, text, what in (
        (LONGEST_NUMBER, max(numbers, key=len), "a number"),
        (LONGEST_ANSWER, " ".join(numbers), "an answer"),
    ):
        if len(text) > longest:
            raise LimitError(f"That is past the limit of {longest:,} characters for {what}.")
    return " ".join(numbers)


def values_from(text: str) -> Values:
    return tuple(map(Fraction, text.split()))


def values_of(exercise: Exercise, answer: Any) -> Values:
    """Equal answers get equal values, however they were spelt."""
    drawing = exercise.drawing
    match exercise.answer_form:
        case AnswerForm.EDGES:
            bought = set(answers.read_edges(drawing, answer))
            return tuple(Fraction(edge in bought) for edge in drawing.edges)
        case AnswerForm.VERTICES:
            members = answers.read_members(drawing, answer)
            return tuple(Fraction(name in members) for name in drawing.names)
        case AnswerForm.SHARES:
            return tuple(answers.read_shares(drawing, answer).values())
        case AnswerForm.WEIGHTS:
            return tuple(edge.value for edge in answers.read_weights(drawing, answer).edges)
        case AnswerForm.NUMBER:
            return (answers.read_number(answer),)
        case AnswerForm.YES_NO:
            return (Fraction(answer is True),)


def answer_from(exercise: Exercise, values: Values) -> Answer:
    """In the form that Practice judges."""
    drawing = exercise.drawing
    pairs, texts = prices.pairs_of(drawing.edges), list(map(drawing.notation.exact, values))
    match exercise.answer_form:
        case AnswerForm.EDGES:
            return list(compress(pairs, values))
        case AnswerForm.VERTICES:
            return list(compress(drawing.names, values))
        case AnswerForm.SHARES:
            return dict(zip(drawing.names, texts, strict=True))
        case AnswerForm.WEIGHTS:
            return dict(zip(pairs, texts, strict=True))
        case AnswerForm.NUMBER:
            return texts[0]
        case AnswerForm.YES_NO:
            return bool(values[0])
