"""The public facade of a table game."""

import warnings
from collections.abc import Callable, Iterable, Mapping
from fractions import Fraction
from functools import cached_property
from typing import Any

import networkx as nx

from edgecover.allocations.stability import Check, shares_in_order
from edgecover.covers.inputs import network_from
from edgecover.covers.network import Network
from edgecover.table_games import core, families, graph_games, inputs, marginals, nucleolus, tau
from edgecover.table_games.rules import check_rule
from edgecover.table_games.table import Player, Table
from edgecover.wording import count, listing

_SHARES: dict[str, Callable[[Table], list[Fraction]]] = {
    "shapley": marginals.shapley,
    "banzhaf": marginals.banzhaf,
    "nucleolus": lambda table: nucleolus.nucleolus(table).shares,
    "prenucleolus": lambda table: nucleolus.prenucleolus(table).shares,
    "tau": tau.tau,
}


class TableGame:
    """A game of 2 to 15 players, given by the value of every coalition.

    `values` maps tuples of players to numbers, and `kind` is `"cost"` or `"profit"`.

    >>> game = TableGame({("A",): 4, ("B",): 6, ("A", "B"): 8}, "cost")
    >>> print(*game.allocation("shapley").values(), game.core_is_empty())
    3 5 False
    """

    def __init__(self, values: Mapping[Any, object], kind: str | None = None) -> None:
        stated = inputs.to_kind(kind)
        self._table = inputs.table_of(inputs.entries_of(values), stated)

    @classmethod
    def airport(cls, needs: Mapping[Any, object]) -> "TableGame":
        """A coalition pays for the largest need among its members."""
        return game_on(families.airport(needs))

    @classmethod
    def bankruptcy(cls, estate: object, claims: Mapping[Any, object]) -> "TableGame":
        """A coalition gets what is left of the estate after all other claims, or 0."""
        return game_on(families.bankruptcy(estate, claims))

    @classmethod
    def voting(cls, quota: object, weights: Mapping[Any, object]) -> "TableGame":
        """A coalition gets 1 if its weight is at least the quota."""
        return game_on(families.voting(quota, weights))

    @classmethod
    def gloves(cls, left: Iterable[Player], right: Iterable[Player]) -> "TableGame":
        """Each player has one glove, and a coalition gets 1 for each pair."""
        return game_on(families.gloves(left, right))

    @classmethod
    def matching(cls, graph: Any) -> "TableGame":
        """A coalition gets the weight of a heaviest matching within it."""
        return game_on(graph_games.matching(*_network_and_vertices(graph)))

    @classmethod
    def spanning_tree(cls, graph: Any, source: Player) -> "TableGame":
        """A coalition pays for a cheapest tree on itself and the source."""
        return game_on(graph_games.spanning_tree(*_network_and_vertices(graph), source))

    def __repr__(self) -> str:
        players = f"{count(len(self.players), 'player')}: {listing(self.players)}"
        return f"<{self.kind.capitalize()} game of {players}>"

    @property
    def players(self) -> tuple[Player, ...]:
        """In the order in which they first appear."""
        return self._table.players

    @property
    def kind(self) -> str:
        return self._table.kind.value

    def value(self, coalition: Iterable[Player]) -> Fraction:
        """c(S) or v(S)."""
        return self._table.value(self._table.mask(coalition))

    def check(self, allocation: Mapping[Any, object]) -> Check:
        """Whether any coalition does better alone, and which gains most. Shares may be negative."""
        return core.check(self._table, shares_in_order(self.players, allocation))

    def core_is_empty(self) -> bool:
        return self._least_core.value < 0

    def balanced_collection(self) -> dict[tuple[Player, ...], Fraction] | None:
        """Weights that sum to 1 at each player and beat the whole, or None if there is a core."""
        if not self.core_is_empty():
            return None
        weights = self._least_core.collection.items()
        return {self._table.members(mask): weight for mask, weight in weights}

    def least_core_value(self) -> Fraction:
        """The best least slack among splits of the whole: negative for an empty core."""
        return self._least_core.value

    def ratio(self) -> Fraction:
        """The best α: how much of the whole a stable allocation can share, or pay for."""
        return core.ratio(self._table)

    def is_convex(self) -> bool:
        """Whether marginal profits never shrink, or marginal costs never grow."""
        return marginals.convexity_witness(self._table) is None

    def allocation(self, rule: str = "shapley") -> dict[Player, Fraction]:
        """Shares by `shapley`, `banzhaf`, `nucleolus`, `prenucleolus` or `tau`."""
        return dict(zip(self.players, allocate(self._table, rule), strict=True))

    @cached_property
    def _least_core(self) -> core.LeastCore:
        return core.least_core(self._table)


def allocate(table: Table, rule: str) -> list[Fraction]:
    check_rule(rule)
    return _SHARES[rule](table)


def table_of(game: TableGame) -> Table:
    """The workings behind a game, for this package's own pages."""
    return game._table


def game_on(table: Table) -> TableGame:
    game = TableGame.__new__(TableGame)
    game._table = table
    return game


def _network_and_vertices(graph: Any) -> tuple[Network, list[Player]]:
    """A vertex with no edge is still a player."""
    network, doubts = network_from(graph, "weight", drop_isolated=True)
    for doubt in doubts:
        warnings.warn(doubt, stacklevel=3)
    return network, list(graph if isinstance(graph, nx.Graph) else network.players)
