"""A table game as the subject of a question."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property
from hashlib import sha256
from math import gcd
from typing import Any, Literal, Self

from edgecover.drawing.layout import impartial, place
from edgecover.drawing.model import Drawing, Edge, Vertex
from edgecover.drawing.scene import Mark, Scene, paint
from edgecover.exact import Notation
from edgecover.questions.subjects.subject import Document, Subject, Table
from edgecover.table_games import core, specs
from edgecover.table_games import table as tables
from edgecover.table_games.sentences import Sentences
from edgecover.wording import Names, listing

FEW_PLAYERS = 4  # whose every coalition is listed, whatever the family
MOST_TYPED_PLAYERS = 6  # whose typed table a student can still read

_RULES = {
    specs.Airport: "A coalition pays for the largest need among its members.",
    specs.Gloves: "A coalition earns 1 for each pair of a left and a right glove.",
    specs.EdgeCover: "A coalition pays for the cheapest edges that touch all its members.",
    specs.Matching: "A coalition earns the weight of a heaviest matching among its members.",
    specs.Savings: (
        "Alone, each player buys their cheapest edge. A coalition earns the most that it can save "
        "on that, by pairs of its members who share an edge."
    ),
}


@dataclass(frozen=True)
class TableSubject(Subject):
    """Of costs or of profits. A share may be negative."""

    spec: specs.GameSpec = field(hash=False)
    spelling: Notation | None = None  # of results, where it follows an answer
    key = "game"
    allows_negative_shares = True

    @cached_property
    def game(self) -> tables.Table:
        return self.spec.table()

    @cached_property
    def least_core(self) -> core.LeastCore:
        return core.least_core(self.game)

    @property
    def core_is_empty(self) -> bool:
        return self.least_core.value < 0

    @cached_property
    def players(self) -> tuple[str, ...]:
        return tuple(map(str, self.game.players))

    def value(self, members: Collection[str]) -> Fraction:
        return self.game.value(self.game.mask(members))

    @property
    def kind(self) -> Literal["cost", "profit"]:
        return "cost" if self.is_cost else "profit"

    @property
    def is_cost(self) -> bool:
        return self.game.kind is tables.Kind.COST

    @cached_property
    def unit(self) -> Fraction:
        """The largest number that every value is a whole multiple of."""
        return Fraction(gcd(*self.game.units.tolist()) or self.game.scale, self.game.scale)

    @cached_property
    def notation(self) -> Notation:
        return self.spelling or self.spec.notation

    def written_in(self, notation: Notation) -> Self:
        return replace(self, spelling=notation)

    @cached_property
    def fingerprint(self) -> str:
        game = self.game
        units = game.units.tolist()
        common = gcd(game.scale, *units)
        numbers = [number // common for number in (game.scale, *units)]
        text = "\t".join([self.kind, *self.players, *map(hex, numbers)])
        return sha256(text.encode()).hexdigest()[:32]

    def to_document(self) -> Document:
        return {"version": 1, **self.spec.model_copy(update={"about": ""}).document()}

    @classmethod
    def from_document(cls, document: Mapping[str, Any]) -> Self:
        fields = {key: value for key, value in document.items() if key != "version"}
        return cls(specs.from_document(fields))

    # How it is shown

    @cached_property
    def scene(self) -> Scene | None:
        spec = self.spec
        if not isinstance(spec, specs.OnGraph):
            return None
        # Of repeated edges, the game keeps the cheapest.
        given = sorted((Edge(*edge) for edge in spec.edges), key=lambda edge: -edge.value)
        edges = {edge.ends: edge for edge in given if edge.u != edge.v}
        drawing = Drawing(tuple(map(Vertex, spec.names)), tuple(edges.values()), all_edges=True)
        sources = [spec.source] if isinstance(spec, specs.SpanningTree) else []
        return paint(
            impartial(place(drawing)),
            marks=dict.fromkeys(spec.names, Mark.PLAIN) | dict.fromkeys(sources, Mark.CENTER),
            notes=dict.fromkeys(sources, "source"),
        )

    @cached_property
    def table(self) -> Table:
        if self.lists_values:
            masks = tables.masks_by_size(len(self.players))
            rows = (
                (self.group(mask), self.notation.exact(self.game.value(mask))) for mask in masks
            )
            return ("Coalition", self.kind.capitalize()), *rows
        noun, numbers = self._by_player()
        rows = ((self.names[name], number) for name, number in numbers.items())
        return (("Player", noun.capitalize()), *rows) if numbers else ()

    @property
    def lists_values(self) -> bool:
        if isinstance(self.spec, specs.TypedTable):
            return len(self.players) <= MOST_TYPED_PLAYERS
        return len(self.players) <= FEW_PLAYERS and not isinstance(self.spec, specs.OnGraph)

    @property
    def definition(self) -> str:
        """With the table or the picture, all that defines the game."""
        noun, numbers = self._by_player()
        if not (numbers and self.lists_values):
            return self._rule()
        each = listing((f"{number} for {self.names[name]}" for name, number in numbers.items()))
        return f"{self._rule()} The {noun.removesuffix('s')}s are {each}."

    @cached_property
    def sentences(self) -> Sentences:
        return Sentences(self.game, self.notation)

    def group(self, mask: int) -> str:
        return self.sentences.group(mask)

    @property
    def verb(self) -> str:
        return "pays" if self.is_cost else "gets"

    def share_list(self, shares: Sequence[Fraction]) -> str:
        pairs = zip(self.players, shares, strict=True)
        each = (f"{self.names[name]} {self.verb} {self.notation.exact(x)}" for name, x in pairs)
        return listing(each, len(shares))

    def term(self, value: Fraction) -> str:
        """In a sum or a product."""
        return f"({self.show(value)})" if value < 0 else self.show(value)

    def addition(self, values: Iterable[Fraction]) -> str:
        terms = list(values)
        total = self.show(sum(terms, Fraction(0)))
        return f"{' + '.join(map(self.term, terms))} = {total}" if terms[1:] else total

    def _rule(self) -> str:
        match self.spec:
            case specs.Bankruptcy(estate=estate):
                return (
                    f"A coalition gets what is left of an estate of {estate} after all the other "
                    "players' claims, or 0."
                )
            case specs.Voting(quota=quota):
                return f"A coalition earns 1 if it has at least {quota} votes, and 0 otherwise."
            case specs.SpanningTree(source=source):
                return (
                    "A coalition pays for a cheapest tree that links its members to the source, "
                    f"{Names([source])[source]}, through no other vertex."
                )
        verb = "pay" if self.is_cost else "earn"
        return _RULES.get(type(self.spec), f"Each coalition would {verb} the {self.kind} shown.")

    def _by_player(self) -> tuple[str, Mapping[str, str]]:
        match self.spec:
            case specs.Airport(needs=needs):
                return "need", needs
            case specs.Bankruptcy(claims=claims):
                return "claim", claims
            case specs.Voting(weights=weights):
                return "votes", weights
            case specs.Gloves(left=left, right=right):
                return "glove", dict.fromkeys(left, "left") | dict.fromkeys(right, "right")
        return "", {}
