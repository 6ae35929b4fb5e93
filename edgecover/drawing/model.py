"""A drawing: one immutable value that holds all that a user has made."""

from collections.abc import Sized
from dataclasses import dataclass, fields
from enum import StrEnum
from fractions import Fraction
from functools import cached_property
from hashlib import blake2b
from typing import Any, NamedTuple

import networkx as nx

from edgecover.drawing.relevance import edges_that_matter
from edgecover.errors import LimitError
from edgecover.exact import LONGEST_LABEL, Notation, parse_number

MAX_VERTICES = 50_000
MAX_EDGES = 250_000
MOST_DRAWN_VERTICES = 400
MOST_DRAWN_EDGES = 2_500
_FEW_EDGES = 24
_MOST_THINNED_EDGES = 10_000

Pair = tuple[str, str]
Point = tuple[float, float]
"""Canvas pixels, y pointing down. Neighbours read well about 120 apart."""


class ByCover(NamedTuple):
    """A point that the layout chose to show the cover, and that could so give it away."""

    x: float
    y: float


class Vertex(NamedTuple):
    name: str
    position: Point | None = None


class Edge(NamedTuple):
    u: str
    v: str
    weight: str = "1"  # as written, so that 0.5 stays a decimal and 1/2 a fraction

    @property
    def ends(self) -> frozenset[str]:
        return frozenset((self.u, self.v))

    @property
    def value(self) -> Fraction:
        return parse_number(self.weight)


class View(StrEnum):
    FRACTIONAL = "fractional"
    COVER = "cover"
    ALLOCATION = "allocation"
    COALITION = "coalition"

    @property
    def is_cover(self) -> bool:
        return self in (View.FRACTIONAL, View.COVER)


@dataclass(frozen=True)
class Drawing:
    """Names are distinct. Edges join two listed vertices, once, with a valid weight."""

    vertices: tuple[Vertex, ...] = ()
    edges: tuple[Edge, ...] = ()
    title: str = ""
    about: str = ""
    view: View = View.FRACTIONAL
    decimals: bool = False
    rule: str | None = None  # the rule behind shares that were not typed; None for the default
    shares: tuple[tuple[str, str], ...] = ()  # (name, share as typed)
    coalitions: tuple[tuple[str, ...], ...] = ()
    shown_coalition: int = 0
    all_edges: bool = False  # whether the picture of a dense graph keeps its needless edges
    spelling: Notation | None = None  # of results, where it follows an answer and not the weights

    def __reduce__(self) -> tuple[Any, ...]:
        # Columns of text pickle several times faster than 250,000 named tuples.
        others = [getattr(self, field.name) for field in fields(self)[2:]]
        return _from_columns, (self.vertices, list(zip(*self.edges, strict=True)), others)

    @cached_property
    def names(self) -> tuple[str, ...]:
        return tuple(vertex.name for vertex in self.vertices)

    @cached_property
    def isolated(self) -> tuple[str, ...]:
        """The vertices with no edge, who are not players."""
        touched = {end for edge in self.edges for end in (edge.u, edge.v)}
        return tuple(name for name in self.names if name not in touched)

    @cached_property
    def notation(self) -> Notation:
        if self.decimals:
            return Notation.DECIMALS
        return self.spelling or Notation.of(edge.weight for edge in self.edges)

    @cached_property
    def fingerprint(self) -> str:
        """The same for drawings of the same game, wherever their vertices stand."""
        digest = blake2b("\t".join(self.names).encode(), digest_size=16)
        digest.update("\n".join(["", *map("\t".join, self.edges)]).encode())
        return digest.hexdigest()

    @cached_property
    def needless(self) -> frozenset[Edge]:
        """The edges of a dense graph that change no coalition's cost. A sparse one keeps all."""
        if not max(_FEW_EDGES, 2 * len(self.vertices)) < len(self.edges) <= _MOST_THINNED_EDGES:
            return frozenset()
        return frozenset(self.edges) - edges_that_matter(self.edges)

    @property
    def drawable(self) -> bool:
        return (
            len(self.vertices) <= MOST_DRAWN_VERTICES
            and len(self.edges) - len(self.needless) <= MOST_DRAWN_EDGES
        )

    def weight_label(self, edge: Edge) -> str:
        """The weight as it was written, unless that is long or decimals are switched on."""
        if len(edge.weight) <= LONGEST_LABEL and not self.decimals:
            return edge.weight
        return self.notation.label(edge.value)

    def graph(self) -> nx.Graph:
        """A fresh graph with a Fraction `weight` on each edge, and `pos` where it is known."""
        graph = nx.Graph()
        graph.add_nodes_from(
            (name, {} if position is None else {"pos": position})
            for name, position in self.vertices
        )
        values = {text: parse_number(text) for text in {edge.weight for edge in self.edges}}
        graph.add_weighted_edges_from((u, v, values[weight]) for u, v, weight in self.edges)
        return graph


def check_size(vertices: Sized, edges: Sized) -> None:
    if len(vertices) > MAX_VERTICES or len(edges) > MAX_EDGES:
        raise LimitError(f"A graph has at most {MAX_VERTICES:,} vertices and {MAX_EDGES:,} edges.")


def _from_columns(
    vertices: tuple[Vertex, ...], columns: list[tuple[str, ...]], others: list[Any]
) -> Drawing:
    return Drawing(vertices, tuple(map(Edge._make, zip(*columns, strict=True))), *others)
