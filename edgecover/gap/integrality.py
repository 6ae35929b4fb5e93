"""The integrality gap of a graph: the largest c(V) / LP that any weights can give it."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from edgecover.covers.network import Network, Pair, Player
from edgecover.gap.odd_cycles import shortest_odd_cycle
from edgecover.gap.removable import BUDGET, shortest_removable
from edgecover.progress import report
from edgecover.wording import listing, outline


@dataclass(frozen=True)
class Gap:
    """The gap is 1 + 1/ℓ*, for the shortest odd cycle whose removal leaves no isolated vertex.

    It lies between `lower` and `upper`, which differ only if the search ran out of its budget.
    `weights`, 1 on each edge that touches `cycle` and else 0, reach `lower`. Where `lower` is 1,
    both are None.
    """

    shortest_cycle: list[Player] | None
    cycle: list[Player] | None
    weights: dict[Pair, Fraction] | None
    upper: Fraction

    @property
    def odd_girth(self) -> int | None:
        """ℓ, the length of the shortest odd cycle. None on a bipartite graph."""
        return len(self.shortest_cycle) if self.shortest_cycle else None

    @property
    def bound(self) -> Fraction:
        """The paper's 1 + 1/ℓ, which the gap never exceeds."""
        return gap_for(self.odd_girth)

    @property
    def lower(self) -> Fraction:
        return gap_for(len(self.cycle) if self.cycle else None)

    @property
    def exact(self) -> Fraction | None:
        return self.upper if self.lower == self.upper else None

    def __repr__(self) -> str:
        if not self.shortest_cycle:
            return "Integrality gap 1: there is no odd cycle"
        rows = [f"shortest odd cycle: {listing(self.shortest_cycle)}, so at most {self.bound}"]
        if self.cycle:
            rows.append(f"worst case: weight 1 on the edges that touch {listing(self.cycle)}")
        value = self.exact or f"between {self.lower} and {self.upper}"
        return outline(f"Integrality gap {value}", rows)


def gap_for(length: int | None) -> Fraction:
    """1 + 1/length for an odd cycle, and 1 for none."""
    return 1 + Fraction(1, length) if length else Fraction(1)


def guarantee(length: int | None) -> Fraction:
    """The α that all weights allow when no odd cycle is shorter: ℓ/(ℓ + 1), or 1 for none."""
    return 1 / gap_for(length)


def gap_of(network: Network, budget: int = BUDGET) -> Gap:
    """The budget counts work, not time, so the same graph always gets the same answer."""
    report("Finding the shortest odd cycle")
    shortest = shortest_odd_cycle(network)
    report("Finding the exact gap")
    cycle, at_least = shortest_removable(network, shortest, budget)
    return Gap(
        shortest_cycle=_named(network, shortest),
        cycle=_named(network, cycle),
        weights=_worst_weights(network, cycle) if cycle else None,
        upper=gap_for(at_least),
    )


def _named(network: Network, cycle: list[int] | None) -> list[Player] | None:
    return [network.players[i] for i in cycle] if cycle else None


def worst_case(cycle: Iterable[Player]) -> Callable[[Player, Player], int]:
    """An edge's worst-case weight, from its ends: 1 if it touches the cycle, and else 0."""
    on_cycle = frozenset(cycle)
    return lambda u, v: int(u in on_cycle or v in on_cycle)


def _worst_weights(network: Network, cycle: list[int]) -> dict[Pair, Fraction]:
    dear, values = worst_case(network.players[i] for i in cycle), (Fraction(0), Fraction(1))
    return {ends: values[dear(*ends)] for ends in network.pairs(np.arange(len(network.u)))}
