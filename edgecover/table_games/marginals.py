"""What a player adds to a coalition, and what follows from that alone."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import accumulate, combinations, pairwise
from math import comb
from operator import or_
from typing import NamedTuple

import numpy as np

from edgecover.covers.integers import Integers
from edgecover.table_games.table import Table, without_and_with


class NotConvex(NamedTuple):
    """The player adds more cost, or less profit, to the larger coalition. Both are masks."""

    player: int
    smaller: int
    larger: int


def marginal(table: Table, player: int, mask: int) -> Fraction:
    return table.value(mask | 1 << player) - table.value(mask)


def in_order(table: Table, order: Sequence[int]) -> list[Fraction]:
    """What each player adds on arrival. The result is by player, not by place in the order."""
    present = pairwise(accumulate((1 << player for player in order), or_, initial=0))
    added = [table.value(after) - table.value(before) for before, after in present]
    return [added[order.index(player)] for player in range(table.size)]


def means_by_place(table: Table) -> list[list[Fraction]]:
    """For each player, the mean of what they add when they arrive first, second, and so on."""
    sizes = np.bitwise_count(np.arange(1 << table.size - 1))
    by_size = np.argsort(sizes, kind="stable")
    counts = [comb(table.size - 1, others) for others in range(table.size)]
    starts = [0, *accumulate(counts[:-1])]
    means = []
    for player in range(table.size):
        sums = np.add.reduceat(_added(table.units, player)[by_size], starts).tolist()
        means.append([Fraction(a, b * table.scale) for a, b in zip(sums, counts, strict=True)])
    return means


def shapley(table: Table) -> list[Fraction]:
    return [sum(means, Fraction(0)) / table.size for means in means_by_place(table)]


def banzhaf(table: Table) -> list[Fraction]:
    denominator = table.scale << table.size - 1
    sums = (int(_added(table.units, player).sum()) for player in range(table.size))
    return [Fraction(total, denominator) for total in sums]


def scaled_to_whole(table: Table, shares: Sequence[Fraction]) -> list[Fraction] | None:
    """None if the shares add up to 0."""
    total = sum(shares)
    return [share * table.whole / total for share in shares] if total else None


def convexity_witness(table: Table) -> NotConvex | None:
    """If any two nested coalitions are a witness, so are two that differ by one newcomer."""
    masks = np.arange(len(table.units))
    for newcomer, player in combinations(range(table.size), 2):
        before, after = without_and_with(_added(table.costs, player), newcomer)
        if (grows := after > before).any():
            lacking_player = without_and_with(masks, player)[0].ravel()
            found = without_and_with(lacking_player, newcomer)[0][grows].tolist()
            smaller = min(found, key=int.bit_count)
            return NotConvex(player, smaller, smaller | 1 << newcomer)
    return None


def _added(by_mask: Integers, player: int) -> Integers:
    """By the mask of the others, from which the player's own bit is cut out."""
    before, after = without_and_with(by_mask, player)
    return np.ravel(after - before)
