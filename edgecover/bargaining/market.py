"""A market: the game as it is played, with its prices in whole steps."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from fractions import Fraction
from functools import cached_property
from typing import Any, NamedTuple

from edgecover.errors import EdgeCoverError
from edgecover.exact import Notation, fraction_text

_VERSION = 1


class Subsidy(StrEnum):
    NONE = "none"
    LEAST = "least"
    TWICE = "twice"


class Road(NamedTuple):
    """An edge, with its weight before any subsidy."""

    u: int
    v: int
    weight: int


class Grant(NamedTuple):
    """A part of the subsidy. It lowers the price of two players' edge, or of one player alone."""

    players: tuple[int, ...]
    amount: int


@dataclass(frozen=True)
class Market:
    """A player is a place in `names`. Every amount is a whole number of steps."""

    names: tuple[str, ...]
    step: Fraction
    roads: tuple[Road, ...]
    rounded: bool = False  # whether the weights differ from the drawing's
    subsidy: Subsidy = Subsidy.NONE
    grants: tuple[Grant, ...] = ()  # none where the core needs no subsidy

    @property
    def players(self) -> range:
        return range(len(self.names))

    @property
    def subsidy_total(self) -> int:
        return sum(grant.amount for grant in self.grants)

    @cached_property
    def prices(self) -> tuple[Mapping[int, int], ...]:
        """`prices[u][v]` is what the edge costs after the subsidy, for each neighbour v of u."""
        prices: list[dict[int, int]] = [{} for _ in self.players]
        for u, v, weight in self.roads:
            prices[u][v] = prices[v][u] = weight - self._granted(u, v)
        return tuple(prices)

    @cached_property
    def alone(self) -> tuple[int, ...]:
        """What each player pays with no deal: μ, worked out again after the subsidy."""
        alone = [min(prices.values()) for prices in self.prices]
        for u, v, weight in self.roads:
            for end in (u, v):
                alone[end] = min(alone[end], weight - self._granted(end))
        return tuple(alone)

    @cached_property
    def savings(self) -> tuple[Mapping[int, int], ...]:
        """`savings[u][v]` is what a deal saves the two together, where that is more than 0."""
        alone = self.alone
        return tuple(
            {
                v: saving
                for v, price in prices.items()
                if (saving := alone[u] + alone[v] - price) > 0
            }
            for u, prices in enumerate(self.prices)
        )

    def offer_range(self, player: int, neighbour: int) -> range:
        """What `player` may pay in their deal. Empty if the edge costs more than both alone."""
        return range(self.prices[player][neighbour] - self.alone[neighbour], self.alone[player] + 1)

    def money(self, steps: int | Fraction) -> str:
        """An amount in the graph's units, exactly: 0.55, 5e-30, or 7/60 if decimals never end."""
        short = Notation.AS_TYPED.show(amount := steps * self.step)
        return Notation.AS_TYPED.exact(amount) if "≈" in short else short

    def to_document(self) -> dict[str, Any]:
        """For JSON. It holds the grants themselves, so reading it back solves nothing."""
        return {
            "version": _VERSION,
            "names": list(self.names),
            "step": fraction_text(self.step),
            "roads": [list(road) for road in self.roads],
            "rounded": self.rounded,
            "subsidy": self.subsidy.value,
            "grants": [[list(players), amount] for players, amount in self.grants],
        }

    @classmethod
    def from_document(cls, document: Mapping[str, Any]) -> "Market":
        if document["version"] != _VERSION:
            raise EdgeCoverError("This round was stored by a newer edgecover. Upgrade to open it.")
        return cls(
            tuple(document["names"]),
            Fraction(document["step"]),
            tuple(Road(*road) for road in document["roads"]),
            document["rounded"],
            Subsidy(document["subsidy"]),
            tuple(Grant(tuple(players), amount) for players, amount in document["grants"]),
        )

    def _granted(self, *players: int) -> int:
        return self._grants.get(frozenset(players), 0)

    @cached_property
    def _grants(self) -> dict[frozenset[int], int]:
        return {frozenset(players): amount for players, amount in self.grants}
