"""What a question is about: a game, with its players and what each coalition is worth."""

from collections.abc import Mapping
from typing import Any

from edgecover.drawing.model import Drawing
from edgecover.questions.subjects.graph import Graph, players_only
from edgecover.questions.subjects.subject import Document, Subject, Table
from edgecover.questions.subjects.table_game import TableSubject
from edgecover.table_games.specs import GameSpec

__all__ = [
    "Document",
    "Graph",
    "Subject",
    "Table",
    "TableSubject",
    "players_only",
    "subject_in",
    "subject_of",
]

SUBJECTS: tuple[type[Subject], ...] = (Graph, TableSubject)


def subject_of(given: Drawing | GameSpec) -> Subject:
    """From what a user has drawn or typed."""
    return Graph.of(given) if isinstance(given, Drawing) else TableSubject(given)


def subject_in(document: Mapping[str, Any]) -> Subject | None:
    """The subject that a question's document holds, if it holds one."""
    held = (kind.from_document(document[kind.key]) for kind in SUBJECTS if kind.key in document)
    return next(held, None)
