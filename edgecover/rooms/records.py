"""Questions and answers as the text that is stored, and back."""

import json
from collections.abc import Sequence
from fractions import Fraction
from functools import lru_cache
from itertools import compress
from typing import Any

from edgecover.bargaining import Market
from edgecover.drawing.model import Drawing
from edgecover.errors import EdgeCoverError, LimitError
from edgecover.exact import Notation, fraction_text, tidy_number
from edgecover.formats import saved
from edgecover.questions import Answer, AnswerForm, Exercise, answers, prices
from edgecover.questions.catalogue import written
from edgecover.questions.model import Task
from edgecover.rooms.model import Bargain, Values, limit
from edgecover.wording import count

LONGEST_NUMBER = 100
LONGEST_ANSWER = 8_000
LONGEST_TASK = 100_000


def task_text(asked: Exercise | Bargain) -> str:
    """A frozen copy: the graph itself, and not the recipe that made it."""
    bare = Drawing(asked.drawing.vertices, asked.drawing.edges)
    graph = {"version": saved.VERSION} | saved.to_document(bare, by_number=True)
    task: dict[str, Any] = {"kind": "bargain", "graph": graph}
    if isinstance(asked, Exercise):
        task = {
            "kind": asked.kind,
            "level": asked.level,
            "seed": asked.seed,
            "graph": graph,
            "members": asked.members,
            "shares": [fraction_text(share) for share in asked.shares],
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


@lru_cache(maxsize=64)
def drawing_from(text: str) -> Drawing:
    return saved.from_document(json.loads(text)["graph"])


def market_text(market: Market) -> str:
    return json.dumps(market.to_document(), ensure_ascii=False, separators=(",", ":"))


@lru_cache(maxsize=64)
def market_from(text: str) -> Market:
    return Market.from_document(json.loads(text))


def values_text(values: Values) -> str:
    numbers = [fraction_text(value) for value in values]
    require_short(numbers)
    return " ".join(numbers)


def require_short(numbers: Sequence[str]) -> None:
    limit(max(map(len, numbers), default=0), LONGEST_NUMBER, "characters for a number")
    limit(len(" ".join(numbers)), LONGEST_ANSWER, "characters for an answer")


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


def items_of(exercise: Exercise) -> Sequence[Any]:
    """What an answer has a number for: each edge, each player, or just one thing."""
    if exercise.answer_form in (AnswerForm.EDGES, AnswerForm.WEIGHTS):
        return prices.pairs_of(exercise.drawing.edges)
    if exercise.answer_form in (AnswerForm.VERTICES, AnswerForm.SHARES):
        return exercise.drawing.names
    return ("",)


def answer_from(exercise: Exercise, typed: Sequence[str]) -> Answer:
    """In the form that Practice judges. A pick, and yes, are "1"."""
    if len(typed) != len(items := items_of(exercise)):
        raise EdgeCoverError(f"This question takes {count(len(items), 'number')}.")
    match exercise.answer_form:
        case AnswerForm.EDGES | AnswerForm.VERTICES:
            return list(compress(items, (text == "1" for text in typed)))
        case AnswerForm.SHARES | AnswerForm.WEIGHTS:
            return dict(zip(items, typed, strict=True))
        case AnswerForm.NUMBER:
            return typed[0]
        case AnswerForm.YES_NO:
            return typed[0] == "1"


def notation_of(exercise: Exercise, typed: Sequence[str]) -> Notation:
    """Whole numbers leave it to the graph's weights."""
    tidy = [tidy_number(text) for text in typed]
    if all(text.isdecimal() for text in tidy):
        return exercise.drawing.notation
    return Notation.of(tidy)
