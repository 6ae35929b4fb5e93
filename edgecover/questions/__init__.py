"""Everything that can be asked: questions, the forms of their answers, and a class's tally."""

from edgecover.questions.catalogue import (
    CLASS_KINDS,
    KINDS,
    LEVELS,
    from_document,
    from_text,
    question_on,
    seeded,
    to_text,
)
from edgecover.questions.composing import compose
from edgecover.questions.kinds.coalition_cost import CoalitionCost
from edgecover.questions.kinds.own import OwnChoice, OwnNumber
from edgecover.questions.question import Answer, Question, Solution, Standing, Verdict
from edgecover.questions.subjects import Graph, Subject, players_only
from edgecover.questions.tally import Tally

__all__ = [
    "CLASS_KINDS",
    "KINDS",
    "LEVELS",
    "Answer",
    "CoalitionCost",
    "Graph",
    "OwnChoice",
    "OwnNumber",
    "Question",
    "Solution",
    "Standing",
    "Subject",
    "Tally",
    "Verdict",
    "compose",
    "from_document",
    "from_text",
    "players_only",
    "question_on",
    "seeded",
    "to_text",
]
