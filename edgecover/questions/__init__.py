"""Seeded exercises as plain data, and a judge that accepts any right answer."""

from edgecover.questions.catalogue import (
    CLASS_KINDS,
    KINDS,
    LEVELS,
    TITLES,
    exercise,
    exercise_on,
    judge,
    sheet,
    vet,
)
from edgecover.questions.model import Answer, AnswerForm, Exercise, Feedback

__all__ = [
    "CLASS_KINDS",
    "KINDS",
    "LEVELS",
    "TITLES",
    "Answer",
    "AnswerForm",
    "Exercise",
    "Feedback",
    "exercise",
    "exercise_on",
    "judge",
    "sheet",
    "vet",
]
