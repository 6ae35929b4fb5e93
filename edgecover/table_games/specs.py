"""A game as what its user typed: a family with its few numbers, or a whole table.

This is what saved files, links, lessons and rooms store. Its keys are a released format.
"""

from collections import Counter
from collections.abc import Mapping, Sequence
from hashlib import blake2b
from sys import intern
from typing import Any, ClassVar, Self

import networkx as nx

from edgecover.covers.inputs import network_from
from edgecover.covers.network import Network
from edgecover.errors import EdgeCoverError
from edgecover.exact import Notation
from edgecover.table_games import families, graph_games, inputs
from edgecover.table_games.table import Kind, Table, check_size
from edgecover.validation import Document, Name, Typed, unknown_key

JOINER = "+"


class GameSpec(Document):
    """One subclass for each family. It may hold numbers that `table` refuses."""

    family: ClassVar[str]
    name: ClassVar[str]  # of the family, for people
    meaning: ClassVar[str]  # what a coalition's value is
    title: str = ""
    about: str = ""

    def table(self) -> Table:
        raise NotImplementedError

    def numbers(self) -> list[str]:
        """As they were typed."""
        return []

    def document(self) -> dict[str, Any]:
        return {"family": self.family, **self.fields()}

    @property
    def notation(self) -> Notation:
        return Notation.of(self.numbers())

    @property
    def fingerprint(self) -> str:
        """The same for the same game, whatever its title."""
        text = self.family + self.model_dump_json(exclude={"title", "about"})
        return blake2b(text.encode(), digest_size=16).hexdigest()


class Airport(GameSpec):
    family = "airport"
    name = "Airport"
    meaning = "A group pays for the largest need among its members."
    needs: dict[Name, Typed]

    def table(self) -> Table:
        return families.airport(self.needs)

    def numbers(self) -> list[str]:
        return list(self.needs.values())


class Bankruptcy(GameSpec):
    family = "bankruptcy"
    name = "Bankruptcy"
    meaning = "A group gets what is left of the estate after all other claims."
    estate: Typed
    claims: dict[Name, Typed]

    def table(self) -> Table:
        return families.bankruptcy(self.estate, self.claims)

    def numbers(self) -> list[str]:
        return [self.estate, *self.claims.values()]


class Voting(GameSpec):
    family = "voting"
    name = "Weighted voting"
    meaning = "A group gets 1 if its weight reaches the quota."
    quota: Typed
    weights: dict[Name, Typed]

    def table(self) -> Table:
        return families.voting(self.quota, self.weights)


class Gloves(GameSpec):
    family = "gloves"
    name = "Gloves"
    meaning = "A group gets 1 for each pair of gloves that it has."
    left: tuple[Name, ...]
    right: tuple[Name, ...]

    def table(self) -> Table:
        return families.gloves(self.left, self.right)


class OnGraph(GameSpec):
    """`vertices` gives the order of the players, and those that have no edge."""

    edges: tuple[tuple[Name, Name, Typed], ...]
    vertices: tuple[Name, ...] = ()

    @classmethod
    def of(cls, vertices: Sequence[str], edges: Sequence[tuple[str, str, str]]) -> Self:
        """Refuses a graph with too many players, before it is stored anywhere."""
        touched = {end for edge in edges for end in edge[:2]}
        check_size([name for name in vertices if name in touched])
        return cls.read({"vertices": vertices, "edges": edges}, "In the graph")

    def numbers(self) -> list[str]:
        return [weight for _, _, weight in self.edges]

    @property
    def names(self) -> list[str]:
        ends = (end for edge in self.edges for end in edge[:2])
        return list(dict.fromkeys([*self.vertices, *ends]))

    def network(self) -> Network:
        graph = nx.MultiGraph()
        graph.add_nodes_from(self.names)
        graph.add_weighted_edges_from(self.edges)
        return network_from(graph, "weight", drop_isolated=True)[0]


class EdgeCover(OnGraph):
    family = "edge-cover"
    name = "Edge cover"
    meaning = "A group pays for the cheapest edges that touch all its members."

    def table(self) -> Table:
        return graph_games.edge_cover(self.network())


class Savings(OnGraph):
    family = "savings"
    name = "Matching on the savings"
    meaning = "A group gets the most that its pairs save by sharing an edge."

    def table(self) -> Table:
        return graph_games.savings(self.network())


class Matching(OnGraph):
    family = "matching"
    name = "Matching"
    meaning = "A group gets the weight of a heaviest matching within it."

    def table(self) -> Table:
        return graph_games.matching(self.network(), self.names)


class SpanningTree(OnGraph):
    family = "spanning-tree"
    name = "Spanning tree"
    meaning = "A group pays for a cheapest tree on itself and the source."
    source: Name

    @classmethod
    def of(cls, vertices: Sequence[str], edges: Sequence[tuple[str, str, str]]) -> Self:
        """The source is a vertex with most edges, since every player needs one to it."""
        degrees = Counter(end for edge in edges for end in edge[:2])
        source = max(vertices, key=degrees.__getitem__, default="")
        check_size([name for name in vertices if name != source])
        return cls.read({"vertices": vertices, "edges": edges, "source": source}, "In the graph")

    def table(self) -> Table:
        return graph_games.spanning_tree(self.network(), self.names, self.source)


class TypedTable(GameSpec):
    """A key of `values` is the members, joined by +. `players` gives their order."""

    family = "table"
    name = "Typed table"
    meaning = "Each group has the value that is typed for it."
    kind: Kind
    values: dict[Name, Typed]
    players: tuple[Name, ...] = ()

    def table(self) -> Table:
        entries = [
            inputs.Entry([intern(member.strip()) for member in key.split(JOINER)], value)
            for key, value in self.values.items()
        ]
        return inputs.table_of(entries, self.kind, self.players)

    def numbers(self) -> list[str]:
        return list(self.values.values())


FAMILIES: Mapping[str, type[GameSpec]] = {
    spec.family: spec
    for spec in (
        Airport,
        Bankruptcy,
        Voting,
        Gloves,
        EdgeCover,
        Savings,
        Matching,
        SpanningTree,
        TypedTable,
    )
}


def from_document(document: object, place: str = "In the game") -> GameSpec:
    """Without a `family` it is a table."""
    if not isinstance(document, Mapping):
        raise EdgeCoverError(f"{place}: it should be a table of keys and values.")
    fields = dict(document)
    family = str(fields.pop("family", TypedTable.family))
    if family not in FAMILIES:
        raise EdgeCoverError(f"{place}: {unknown_key(family, FAMILIES, 'family')}.")
    return FAMILIES[family].read(fields, place)
