"""The Shapley value: what each player adds to the cost, on average over all orders of arrival.

A player adds μ, less what the heaviest matching by savings gains. The gain depends only on the
player's own component of the savings graph, so each component is a game by itself.
"""

from dataclasses import dataclass
from decimal import Context
from fractions import Fraction
from math import comb, lcm

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from edgecover.allocations.marginals import part_of
from edgecover.allocations.sampling import Averages, average_gains
from edgecover.covers.cost_table import MAX_PLAYERS, costs_from
from edgecover.covers.integers import Indexes, Integers, fractions
from edgecover.covers.network import Network, Player
from edgecover.covers.savings import Savings, savings_of
from edgecover.covers.solver import Solver
from edgecover.errors import LimitError
from edgecover.exact import readable, rounded_text
from edgecover.progress import report
from edgecover.wording import count, outline

_BLOCK_BITS = 14


@dataclass(frozen=True)
class Estimate:
    """`errors` are standard errors, and 0 for exact shares. `samples` counts coalitions drawn."""

    shares: dict[Player, Fraction]
    errors: dict[Player, Fraction]
    samples: int

    def __repr__(self) -> str:
        rows = [
            f"{player}: {rounded_text(share)} ± {_two_digits(self.errors[player])}"
            if self.errors[player]
            else f"{player}: {readable(share)}"
            for player, share in self.shares.items()
        ]
        source = f"from {count(self.samples, 'sample')}" if self.samples else "exact"
        return outline(f"Shapley value, {source}", rows)


def _two_digits(error: Fraction) -> str:
    """Not by way of a float, which weights of 1e400 overflow."""
    return f"{Context(prec=2).divide(error.numerator, error.denominator):g}"


def shares(solver: Solver) -> list[Fraction]:
    savings = savings_of(solver.network)
    label, sizes = _components(savings)
    if (largest := sizes.max(initial=0)) > MAX_PLAYERS:
        raise LimitError(
            f"The exact Shapley value is limited to {MAX_PLAYERS} players linked by edges worth "
            f"sharing, not {largest:,}. "
            "Ask for an estimate instead (--estimate, or Game.shapley_estimate)."
        )
    return _exact_shares(solver.network, savings, _grouped(np.arange(len(label)), label))


def estimate(solver: Solver, seed: int = 0) -> Estimate:
    """Exact on components of up to 20 players, and sampled on the others. It adds up to c(V)."""
    network, savings = solver.network, savings_of(solver.network)
    label, sizes = _components(savings)
    small, large = np.flatnonzero(sizes <= MAX_PLAYERS), np.flatnonzero(sizes > MAX_PLAYERS)
    players, part = part_of(savings, large)
    sampled = average_gains(part, seed) if len(large) else Averages([], [], 0)
    values = _exact_shares(network, savings, _grouped(small, label))
    errors = dict.fromkeys(network.players, Fraction(0))
    for player, gain, error in zip(players, sampled.gains, sampled.errors, strict=True):
        values[player] -= gain / network.scale
        errors[network.players[player]] = error / network.scale
    return Estimate(dict(zip(network.players, values, strict=True)), errors, sampled.samples)


def _components(savings: Savings) -> tuple[Indexes, Indexes]:
    """For each edge, the label of its component and the number of players in that."""
    links = coo_array((np.ones(len(savings.u)), (savings.u, savings.v)), (savings.size,) * 2)
    label = connected_components(links, directed=False)[1]
    return label[savings.u], np.bincount(label)[label[savings.u]]


def _grouped(edges: Indexes, label: Indexes) -> list[Indexes]:
    edges = edges[np.argsort(label[edges], kind="stable")]
    return np.split(edges, np.flatnonzero(np.diff(label[edges])) + 1) if len(edges) else []


def _exact_shares(network: Network, savings: Savings, components: list[Indexes]) -> list[Fraction]:
    """Players outside these components pay μ."""
    values = fractions(network.cheapest, network.scale)
    for number, edges in enumerate(components, 1):
        report(f"Averaging over all orders in part {number:,} of {len(components):,}")
        players, part = part_of(savings, edges)
        costs = costs_from(network.cheapest[players], part)
        for player, value in zip(players, _average_marginals(costs, part.size), strict=True):
            values[player] = value / network.scale
    return values


def _average_marginals(costs: Integers, size: int) -> list[Fraction]:
    """Σ over S without i of chance(|S|)·(c(S + i) − c(S)), gathered by coalition."""
    scale = lcm(*range(1, size + 1))
    # The chance that a player finds one given set of k others, padded so that k = −1 or n gives 0.
    chance = np.array([*(scale // (size * comb(size - 1, k)) for k in range(size)), 0])
    chance = chance.astype(np.int64 if int(costs[-1]) * scale * size < 2**61 else object)
    low_bits = min(size, _BLOCK_BITS)
    columns = np.arange(1 << low_bits)
    by_column, by_row, everyone = 0 * chance[:1], [], 0
    for row, block in enumerate(costs.reshape(-1, len(columns))):
        members = np.bitwise_count(columns).astype(np.intp) + row.bit_count()
        weighted = (chance[members - 1] + chance[members]) * block
        by_column = by_column + weighted
        by_row.append(weighted.sum())
        everyone += int(chance[members] @ block)
    sums = _sums_by_bit(by_column) + _sums_by_bit(np.array(by_row, dtype=chance.dtype))
    return [Fraction(own - everyone, scale) for own in sums]


def _sums_by_bit(table: Integers) -> list[int]:
    """For each bit, the sum of the entries whose index has it."""
    bits = range(len(table).bit_length() - 1)
    return [int(table.reshape(-1, 2, 1 << bit)[:, 1].sum()) for bit in bits]
