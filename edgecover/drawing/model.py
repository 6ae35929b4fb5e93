"""A drawing: one immutable value that holds all that a user has made."""

from dataclasses import dataclass
from enum import StrEnum
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

import networkx as nx

from edgecover.exact import Notation, parse_number, rounded_text

MAX_VERTICES = 50_000
MAX_EDGES = 250_000
_LONGEST_LABEL = 10

Point = tuple[float, float]
"""Canvas pixels, y pointing down. Neighbours read well about 120 apart."""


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
        return Notation.of(edge.weight for edge in self.edges)

    def weight_label(self, edge: Edge) -> str:
        """The weight as it was written, unless that is long or decimals are switched on."""
        if len(edge.weight) <= _LONGEST_LABEL and not self.decimals:
            return edge.weight
        text = self.notation.show(edge.value)
        return text if len(text) <= _LONGEST_LABEL else rounded_text(edge.value)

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
