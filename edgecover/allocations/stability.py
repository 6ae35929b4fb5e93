"""Whether any coalition pays more than it would alone, found by one matching."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any

import numpy as np

from edgecover.covers.integers import common_denominator, integers, total
from edgecover.covers.matching import heaviest_fractional, heaviest_whole
from edgecover.covers.network import Network, Player
from edgecover.covers.savings import savings_of
from edgecover.covers.solver import Solver
from edgecover.errors import EdgeCoverError
from edgecover.exact import parse_share, readable
from edgecover.progress import report
from edgecover.wording import listing, quote


@dataclass(frozen=True)
class Check:
    """`worst_coalition` has the largest excess a(S) − c(S). It is empty when that is 0."""

    stable: bool
    in_core: bool
    worst_coalition: frozenset[Player]
    excess: Fraction

    def __repr__(self) -> str:
        if self.worst_coalition:
            members = listing(sorted(map(str, self.worst_coalition)))
            return f"Not stable: the coalition of {members} overpays by {readable(self.excess)}"
        if not self.stable:
            return "Not stable: a share is negative"
        return "Stable, and in the core" if self.in_core else "Stable, but not in the core"


def check(solver: Solver, allocation: Mapping[Player, object]) -> Check:
    network = solver.network
    shares = shares_in_order(network.players, allocation)
    members, excess = _worst_coalition(network, shares)
    stable = not excess and min(shares) >= 0
    in_core = stable and sum(shares) == solver.cover_cost
    return Check(stable, in_core, frozenset(network.players[i] for i in members), excess)


def shares_in_order(players: Sequence[Player], allocation: Mapping[Any, object]) -> list[Fraction]:
    if not hasattr(allocation, "items"):
        raise EdgeCoverError("An allocation maps each player to a share.")
    given, known = dict(allocation.items()), set(players)
    if strangers := [name for name in given if name not in known]:
        names = listing(map(quote, strangers))
        raise EdgeCoverError(f"The allocation names {names}, not among the players.")
    if missing := [player for player in players if player not in given]:
        raise EdgeCoverError(f"The allocation has no share for {listing(map(quote, missing))}.")
    return [to_share(given[player], player) for player in players]


def to_share(value: object, player: Player) -> Fraction:
    try:
        return parse_share(value)
    except EdgeCoverError as error:
        raise type(error)(f"The share of {quote(player)}: {error}.") from None


def _worst_coalition(network: Network, shares: Sequence[Fraction]) -> tuple[list[int], Fraction]:
    """Cover everyone as cheaply as possible, where a player may also stay out at their share."""
    denominators = [network.scale, *(share.denominator for share in shares)]
    scale = common_denominator(denominators, len(network.u) + len(shares))
    factor = scale // network.scale
    network = replace(
        network, weight=integers([w * factor for w in network.weight.tolist()]), scale=scale
    )
    share = integers([a.numerator * (scale // a.denominator) for a in shares])
    if (share >= 0).all() and (share[network.u] + share[network.v] <= network.weight).all():
        return [], Fraction(0)  # Lemma 6

    report("Looking for the worst coalition")
    price = np.minimum(share, network.cheapest)
    matched = heaviest_whole(heaviest_fractional(savings_of(network, price)))
    paired = np.zeros(len(shares), dtype=bool)
    paired[network.u[matched]] = paired[network.v[matched]] = True
    optimum = total(network.weight[matched]) + total(price[~paired])
    members = np.flatnonzero(paired | (share > price))
    return members.tolist(), Fraction(total(share) - optimum, scale)
