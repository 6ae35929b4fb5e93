"""An edge cover game as the subject of a question."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from typing import Any, Self

from edgecover.drawing.analysis import game_of
from edgecover.drawing.layout import impartial
from edgecover.drawing.model import Drawing, Edge, Vertex
from edgecover.drawing.scene import Scene, paint
from edgecover.errors import EdgeCoverError, LimitError
from edgecover.exact import Notation
from edgecover.game import Game
from edgecover.questions.subjects.subject import Document, Subject
from edgecover.wording import count

MOST_PLAYERS = 60


@dataclass(frozen=True)
class Graph(Subject):
    """An edge cover game. Every vertex of the drawing is a player, and has a place."""

    drawing: Drawing
    key = "graph"
    allows_negative_shares = False

    @classmethod
    def of(cls, drawing: Drawing) -> Self:
        """From a user's drawing."""
        return cls(players_only(drawing))

    @cached_property
    def game(self) -> Game:
        return game_of(self.drawing)

    @property
    def core_is_empty(self) -> bool:
        return self.game.ratio() < 1

    @property
    def players(self) -> tuple[str, ...]:
        return self.drawing.names

    def value(self, members: Collection[str]) -> Fraction:
        return self.game.cost(members)

    @property
    def notation(self) -> Notation:
        return self.drawing.notation

    def written_in(self, notation: Notation) -> Self:
        return replace(self, drawing=replace(self.drawing, spelling=notation))

    @property
    def fingerprint(self) -> str:
        return self.drawing.fingerprint

    @cached_property
    def scene(self) -> Scene:
        return paint(self.drawing)

    def to_document(self) -> Document:
        """It is also a saved file's document of version 1."""
        place = {name: index for index, name in enumerate(self.players)}
        return {
            "version": 1,
            "vertices": [[name, *(position or ())] for name, position in self.drawing.vertices],
            "edges": [[place[u], place[v], weight] for u, v, weight in self.drawing.edges],
        }

    @classmethod
    def from_document(cls, document: Mapping[str, Any]) -> Self:
        vertices = tuple(Vertex(name, tuple(spot) or None) for name, *spot in document["vertices"])
        edges = (Edge(vertices[u].name, vertices[v].name, w) for u, v, w in document["edges"])
        return cls(Drawing(vertices, tuple(edges)))


def players_only(drawing: Drawing) -> Drawing:
    """Without the isolated vertices, and without a layout that gives the cover away."""
    vertices = tuple(vertex for vertex in drawing.vertices if vertex.name not in drawing.isolated)
    if not vertices:
        raise EdgeCoverError("Your graph has no edge yet, so there is nothing to ask about it.")
    if len(vertices) > MOST_PLAYERS:
        raise LimitError(
            f"Your graph has {count(len(vertices), 'player')}, "
            f"past the limit of {MOST_PLAYERS} for an exercise."
        )
    return impartial(Drawing(vertices, drawing.edges))
