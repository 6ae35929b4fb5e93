"""The quantities that a student works out by hand."""

from collections.abc import Collection, Hashable, Iterable, Mapping
from fractions import Fraction
from functools import lru_cache
from math import lcm
from typing import cast

from edgecover.drawing.analysis import Shares, purchase
from edgecover.drawing.model import Drawing, Edge, Pair
from edgecover.game import Game
from edgecover.questions.subjects import Graph


def total(values: Iterable[Fraction]) -> Fraction:
    return sum(values, Fraction(0))


def common_denominator(values: Iterable[Fraction]) -> int:
    return lcm(*(value.denominator for value in values))


def cost_of(edges: Iterable[Edge]) -> Fraction:
    return total(edge.value for edge in edges)


def pairs_of(edges: Iterable[Edge]) -> tuple[Pair, ...]:
    return tuple((edge.u, edge.v) for edge in edges)


def touched_by(edges: Iterable[Edge]) -> set[str]:
    return {end for edge in edges for end in edge.ends}


def alone(drawing: Drawing) -> Shares:
    """The weight of each player's cheapest edge."""
    dearest_first = sorted(drawing.edges, key=lambda edge: -edge.value)
    cheapest = {end: edge.value for edge in dearest_first for end in edge.ends}
    return {name: cheapest[name] for name in drawing.names}


def savings(drawing: Drawing, members: Collection[str]) -> dict[Edge, Fraction]:
    """What two members save by sharing their edge, where that is anything."""
    price = alone(drawing)
    return overcharges(drawing, {name: price[name] for name in members})


def overcharges(drawing: Drawing, shares: Mapping[str, Fraction]) -> dict[Edge, Fraction]:
    """The edges whose ends both have a share and pay more than the weight, and by how much."""
    inside = (edge for edge in drawing.edges if edge.u in shares and edge.v in shares)
    excesses = ((edge, shares[edge.u] + shares[edge.v] - edge.value) for edge in inside)
    return {edge: excess for edge, excess in excesses if excess > 0}


def room(drawing: Drawing, shares: Mapping[str, Fraction], name: str) -> Fraction:
    """The most that a player can pay beside these shares without overcharging an edge."""
    return min(
        edge.value - shares.get(edge.u if edge.v == name else edge.v, 0)
        for edge in drawing.edges
        if name in edge.ends
    )


def disjoint(edges: Iterable[Edge]) -> list[Edge]:
    """Each edge in turn, unless it meets one that was taken."""
    taken: list[Edge] = []
    for edge in edges:
        if not edge.ends & touched_by(taken):
            taken.append(edge)
    return taken


def cheapest_edges(graph: Graph, members: Collection[str]) -> list[Edge]:
    bought = _bought(graph, tuple(members))
    return [edge for edge in graph.drawing.edges if edge.ends in bought]


@lru_cache(maxsize=256)  # from a class's splits, the same few coalitions walk away
def _bought(graph: Graph, members: tuple[str, ...]) -> set[frozenset[Hashable]]:
    return set(map(frozenset, purchase(graph.game, members).edges))


def largest_split(graph: Graph, members: Collection[str]) -> Shares:
    """A stable split with the largest total, in which only the members pay."""
    return dict(_largest_split(graph, tuple(members)))


@lru_cache(maxsize=16)  # every wrong answer of a class is shown the same one
def _largest_split(graph: Graph, members: tuple[str, ...]) -> Shares:
    network, hub = graph.drawing.graph(), object()
    network.add_edges_from(((name, hub) for name in graph.players if name not in members), weight=0)
    shares = cast(Shares, Game(network).allocation())
    return {name: shares[name] for name in graph.players if name in members}
