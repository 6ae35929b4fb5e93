"""The core: whether a split is in it, whether any is, and how near the best one comes."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from edgecover.allocations.stability import Check
from edgecover.errors import UndefinedError, certify
from edgecover.exact import readable
from edgecover.table_games.dual_simplex import Program, Row
from edgecover.table_games.table import Kind, Table, braced
from edgecover.wording import listing


@dataclass(frozen=True, repr=False)
class ProfitCheck(Check):
    """`worst_coalition` has the largest excess v(S) − x(S)."""

    def __repr__(self) -> str:
        if not self.worst_coalition:
            return super().__repr__()
        members = listing(sorted(map(str, self.worst_coalition)))
        return f"Not stable: the coalition of {members} gets {readable(self.excess)} too little"


class LeastCore(NamedTuple):
    value: Fraction  # the greatest least slack; negative exactly when the core is empty
    shares: list[Fraction]  # a split of the whole that reaches it
    collection: dict[int, Fraction]  # balanced weights, by mask, that show that none does better


def worst_coalition(table: Table, shares: Sequence[Fraction]) -> tuple[int, Fraction]:
    """The mask with the largest excess, and that excess. Both are 0 if nobody walks away."""
    slacks, scale = table.slacks(shares)
    least = slacks.min()
    smallest = min(np.flatnonzero(slacks == least).tolist(), key=int.bit_count)
    return smallest, Fraction(-int(least), scale)


def check(table: Table, shares: Sequence[Fraction]) -> Check:
    mask, excess = worst_coalition(table, shares)
    result = Check if table.kind is Kind.COST else ProfitCheck
    in_core = not excess and sum(shares) == table.whole
    return result(not excess, in_core, frozenset(table.members(mask)), excess)


def least_core(table: Table) -> LeastCore:
    is_proper = np.ones(len(table.units), dtype=bool)
    is_proper[[0, -1]] = False
    program = Program(table.costs, is_proper)
    whole = Row(table.everyone, 0, int(table.costs[-1]), is_equation=True)
    singles = [program.coalition(1 << i) for i in range(table.size)]
    optimum = program.maximise(Row(0, 1, 0), [whole, *singles])
    load = -optimum.multipliers.pop(whole)
    collection = {row.mask: weight / load for row, weight in optimum.multipliers.items()}
    certify(
        all(load_of(player, collection) == 1 for player in range(table.size)),
        "the collection is balanced",
    )
    return LeastCore(
        optimum.margin / table.scale,
        [table.from_cost(share) for share in optimum.shares],
        dict(sorted(collection.items(), key=lambda item: (item[0].bit_count(), item[0]))),
    )


def load_of(player: int, collection: dict[int, Fraction]) -> Fraction:
    """A collection is balanced if this is 1 for every player."""
    return sum((weight for mask, weight in collection.items() if mask >> player & 1), Fraction(0))


def worth_of(table: Table, collection: dict[int, Fraction]) -> Fraction:
    return sum((weight * table.value(mask) for mask, weight in collection.items()), Fraction(0))


def best_stable_shares(table: Table) -> list[Fraction]:
    """The most that can be charged, or the least that must be paid out, with no negative slack."""
    is_open = np.ones(len(table.units), dtype=bool)
    is_open[0] = False
    program = Program(table.costs, is_open)
    no_margin = Row(0, 1, 0, is_equation=True)
    singles = [program.coalition(1 << i) for i in range(table.size)]
    optimum = program.maximise(Row(table.everyone, 0, 0), [no_margin, *singles])
    return [table.from_cost(share) for share in optimum.shares]


def share_ranges(table: Table) -> list[tuple[Fraction, Fraction]]:
    """Each player's least and greatest share in the core, which must not be empty."""
    is_proper = np.ones(len(table.units), dtype=bool)
    is_proper[[0, -1]] = False
    program, whole = Program(table.costs, is_proper), int(table.costs[-1])
    equations = [Row(0, 1, 0, is_equation=True), Row(table.everyone, 0, whole, is_equation=True)]
    singles = [program.coalition(1 << i) for i in range(table.size)]
    ranges = []
    for i, single in enumerate(singles):
        others = singles[:i] + singles[i + 1 :]
        most = program.maximise(Row(single.mask, 0, 0), [*equations, single, *others])
        least = program.maximise(Row(table.everyone ^ single.mask, 0, 0), [*equations, *others])
        low, high = sorted(table.from_cost(optimum.shares[i]) for optimum in (least, most))
        ranges.append((low, high))
    return ranges


def ratio(table: Table) -> Fraction:
    if table.whole <= 0:
        raise UndefinedError(
            f"The best α is undefined here. It is a part of the whole {table.kind}, "
            f"which is {readable(table.whole)} and not positive."
        )
    if table.units.min() < 0:
        mask = int(table.units.argmin())
        raise UndefinedError(
            "The best α is undefined here. It needs values that are not negative, and "
            f"{table.kind.letter}({braced(table.members(mask))}) = {readable(table.value(mask))}."
        )
    total = sum(best_stable_shares(table), Fraction(0))
    return total / table.whole if table.kind is Kind.COST else table.whole / total
