"""A weighted graph as arrays: players numbered from 0, weights as integers over one scale."""

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from itertools import chain, compress
from math import inf
from typing import Any, TypeGuard

import networkx as nx
import numpy as np

from edgecover.covers.integers import Indexes, Integers, common_denominator, integers, total
from edgecover.errors import EdgeCoverError
from edgecover.exact import MAX_DIGITS, to_weight
from edgecover.wording import listing, quote

Player = Hashable
Pair = tuple[Player, Player]


@dataclass(frozen=True, eq=False)
class Network:
    """Edge e joins u[e] < v[e] and weighs weight[e] / scale. Every player has an edge."""

    players: tuple[Player, ...]
    u: Indexes
    v: Indexes
    weight: Integers
    scale: int

    @cached_property
    def index(self) -> dict[Player, int]:
        return {player: i for i, player in enumerate(self.players)}

    @cached_property
    def cheapest(self) -> Integers:
        """μ: the weight of each player's cheapest edge."""
        cheapest = np.full(len(self.players), self.weight.max(), dtype=self.weight.dtype)
        for ends in (self.u, self.v):
            np.minimum.at(cheapest, ends, self.weight)
        return cheapest

    @cached_property
    def cheapest_edge(self) -> Indexes:
        """For each player, the first edge that weighs μ."""
        first = np.full(len(self.players), len(self.u))
        for ends in (self.u, self.v):
            edges = np.flatnonzero(self.weight == self.cheapest[ends])
            np.minimum.at(first, ends[edges], edges)
        return first

    def members(self, coalition: Iterable[Player]) -> list[int]:
        try:
            return sorted({self.index[player] for player in coalition})
        except KeyError as error:
            raise EdgeCoverError(f"{quote(error.args[0])} is not a player.") from None
        except TypeError:
            raise EdgeCoverError("A coalition is a collection of players.") from None

    def pairs(self, edges: Indexes) -> list[Pair]:
        name = self.players.__getitem__
        return list(
            zip(map(name, self.u[edges].tolist()), map(name, self.v[edges].tolist()), strict=True)
        )

    def cost(self, edges: Indexes) -> Fraction:
        return Fraction(total(self.weight[edges]), self.scale)


def network_of(graph: nx.Graph, weight: str | None, drop_isolated: bool) -> Network:
    """The graph has no directions and no parallel edges. Its loops are dropped."""
    return _network(list(graph), *_edges(graph, weight), drop_isolated)


def network_of_edges(
    names: Sequence[Player], edges: Sequence[tuple[Any, Any, Any]], drop_isolated: bool = True
) -> Network:
    """What `network_of` gives for the graph of these distinct edges, in far less memory."""
    index = {name: i for i, name in enumerate(names)}
    ends = np.fromiter((index[end] for edge in edges for end in edge[:2]), np.intp)
    u, v = np.sort(ends.reshape(-1, 2)).T
    order = np.argsort(u, kind="stable")
    values = [edges[e][2] for e in order.tolist()]
    return _network(names, u[order], v[order], values, drop_isolated)


def _network(
    players: Sequence[Player], u: Indexes, v: Indexes, values: list[Any], drop_isolated: bool
) -> Network:
    if not values:
        raise EdgeCoverError("The graph has no edge between two vertices, so there is no game.")
    numerators, scale = _scaled(values, players, u, v)

    touched = np.zeros(len(players), dtype=bool)
    touched[u] = touched[v] = True
    if not (drop_isolated or touched.all()):
        names = listing(map(quote, compress(players, ~touched)))
        raise EdgeCoverError(
            f"No edge touches {names}, so no cover exists. "
            "Pass drop_isolated=True to leave such vertices out."
        )
    renumbered = np.cumsum(touched) - 1
    kept = tuple(compress(players, touched.tolist()))
    return Network(kept, renumbered[u], renumbered[v], integers(numerators), scale)


def _edges(graph: nx.Graph, weight: str | None) -> tuple[Indexes, Indexes, list[Any]]:
    # Walking the adjacency with iterators takes a third of the time of `graph.edges(data=...)`.
    index = {player: i for i, player in enumerate(graph)}
    adjacency = dict(graph.adjacency())
    rows = [adjacency[player] for player in index]
    u = np.repeat(np.arange(len(rows)), list(map(len, rows)))
    v = np.fromiter(map(index.__getitem__, chain.from_iterable(rows)), np.intp, len(u))
    once = u < v
    attributes = compress(chain.from_iterable(row.values() for row in rows), once.tolist())
    return u[once], v[once], [data.get(weight, 1) for data in attributes]


def _scaled(
    values: list[Any], players: Sequence[Player], u: Indexes, v: Indexes
) -> tuple[list[int], int]:
    if set(map(type, values)) == {int} and min(values) >= 0:
        return values, 1
    if all(map(_is_digits, values)):
        return list(map(int, values)), 1
    ratios = [
        _plain_ratio(value) or exact_weight(value, players[u[e]], players[v[e]]).as_integer_ratio()
        for e, value in enumerate(values)
    ]
    scale = common_denominator((bottom for _, bottom in ratios), len(ratios))
    return [top * (scale // bottom) for top, bottom in ratios], scale


def _is_digits(value: object) -> TypeGuard[str]:
    return type(value) is str and value.isascii() and value.isdigit() and len(value) < MAX_DIGITS


def _plain_ratio(value: object) -> tuple[int, int] | None:
    """A short cut for the commonest kinds of valid weight."""
    if _is_digits(value):
        return int(value), 1
    if isinstance(value, float) and 0 <= value < inf:
        return Decimal(float.__repr__(value)).as_integer_ratio()
    if type(value) is Fraction and value.numerator >= 0:
        return int(value.numerator), int(value.denominator)
    return None


def exact_weight(value: object, u: Player, v: Player) -> Fraction:
    return to_weight(value, f"Edge {quote(u)} to {quote(v)}")
