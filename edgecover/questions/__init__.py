"""Everything that can be asked: questions, the forms of their answers, and a class's tally."""

from edgecover.questions.catalogue import (
    CLASS_KINDS,
    GAME_KINDS,
    KINDS,
    LEVELS,
    SEEDED_KINDS,
    from_document,
    from_text,
    question_on,
    question_on_game,
    seeded,
    to_text,
)
from edgecover.questions.composing import compose
from edgecover.questions.kinds.coalition_cost import CoalitionCost
from edgecover.questions.kinds.own import OwnChoice, OwnNumber
from edgecover.questions.question import Answer, Question, Solution, Standing, Verdict
from edgecover.questions.subjects import Graph, Subject, TableSubject, players_only
from edgecover.questions.tally import Tally

__all__ = [
    "CLASS_KINDS",
    "GAME_KINDS",
    "KINDS",
    "LEVELS",
    "SEEDED_KINDS",
    "Answer",
    "CoalitionCost",
    "Graph",
    "OwnChoice",
    "OwnNumber",
    "Question",
    "Solution",
    "Standing",
    "Subject",
    "TableSubject",
    "Tally",
    "Verdict",
    "compose",
    "from_document",
    "from_text",
    "players_only",
    "question_on",
    "question_on_game",
    "seeded",
    "to_text",
]
