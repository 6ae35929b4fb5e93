"""Covers as callers see them: in players' names and Fractions."""

from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from edgecover.covers.integers import Indexes, Integers, total
from edgecover.covers.network import Network, Pair, Player
from edgecover.covers.rounding import odd_cycles
from edgecover.exact import readable
from edgecover.wording import count, listing, outline

_VALUES = {1: Fraction(1, 2), 2: Fraction(1)}


class Star(NamedTuple):
    """Edges that share one end. A single edge is a star with one leaf."""

    center: Player
    leaves: list[Player]


@dataclass(frozen=True)
class Cover:
    """A cheapest set of edges that touches every player. It falls into disjoint stars."""

    cost: Fraction
    edges: list[Pair]
    stars: list[Star]

    def __repr__(self) -> str:
        edges = count(len(self.edges), "edge")
        heading = f"Cheapest cover of cost {readable(self.cost)}, with {edges}"
        return outline(heading, list(map(_star_text, self.stars)))


@dataclass(frozen=True)
class FractionalCover:
    """An optimum of the LP: 1/2 on disjoint odd cycles, and 1 on stars that avoid them."""

    cost: Fraction
    values: dict[Pair, Fraction]
    odd_cycles: list[list[Player]]
    stars: list[Star]

    def __repr__(self) -> str:
        cycles = [f"odd cycle, at 1/2: {listing(cycle)}" for cycle in self.odd_cycles]
        parts = f"{count(len(cycles), 'odd cycle')} and {count(len(self.stars), 'star')}"
        heading = f"Fractional cover of cost {readable(self.cost)}, with {parts}"
        return outline(heading, [*cycles, *map(_star_text, self.stars)])


def _star_text(star: Star) -> str:
    return f"star: {star.center} with {listing(star.leaves)}"


def describe_cover(network: Network, edges: Indexes) -> Cover:
    return Cover(network.cost(edges), network.pairs(edges), _stars(network, edges))


def fractional_cost(network: Network, halves: Integers) -> Fraction:
    used = np.flatnonzero(halves)
    return Fraction(total(network.weight[used] * halves[used]), 2 * network.scale)


def describe_fractional(network: Network, rounded: Integers) -> FractionalCover:
    used = np.flatnonzero(rounded)
    values = map(_VALUES.__getitem__, rounded[used].tolist())
    return FractionalCover(
        fractional_cost(network, rounded),
        dict(zip(network.pairs(used), values, strict=True)),
        [[network.players[i] for i in cycle] for cycle in odd_cycles(network, rounded)],
        _stars(network, np.flatnonzero(rounded == 2)),
    )


def _stars(network: Network, edges: Indexes) -> list[Star]:
    u, v = network.u[edges], network.v[edges]
    degree = np.bincount(np.concatenate([u, v]), minlength=len(network.players))
    centers = np.where(degree[v] > 1, v, u)
    leaves: dict[int, list[Player]] = {}
    for center, leaf in zip(centers.tolist(), (u + v - centers).tolist(), strict=True):
        leaves.setdefault(center, []).append(network.players[leaf])
    return [Star(network.players[center], around) for center, around in leaves.items()]
