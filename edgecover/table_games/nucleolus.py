"""The nucleolus and the prenucleolus, by one linear program for each level of slack."""

from fractions import Fraction
from math import gcd, lcm
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from edgecover.errors import UndefinedError
from edgecover.exact import readable
from edgecover.table_games.dual_simplex import Optimum, Program, Row
from edgecover.table_games.table import Kind, Table, subset_sums, times


class Level(NamedTuple):
    slack: Fraction
    coalitions: list[int]  # the masks that end at this slack, and that no earlier level had fixed
    settled: list[int]  # the players whose share no later level can change


class Nucleolus(NamedTuple):
    shares: list[Fraction]
    levels: list[Level]


def prenucleolus(table: Table) -> Nucleolus:
    return _descend(table, is_rational=False)


def nucleolus(table: Table) -> Nucleolus:
    """Among the imputations, where no single player does worse than alone."""
    alone = sum((table.value(1 << i) for i in range(table.size)), Fraction(0))
    if table.kind.sign * (alone - table.whole) < 0:
        verb, side = ("pay", "less") if table.kind is Kind.COST else ("earn", "more")
        raise UndefinedError(
            f"The nucleolus is undefined here. Alone the players {verb} {readable(alone)} in all, "
            f"{side} than the whole of {readable(table.whole)}, so there is no imputation. "
            "The prenucleolus needs none."
        )
    return _descend(table, is_rational=True)


class _Fixed:
    """The coalitions whose total is known, and the directions in which shares can still move."""

    def __init__(self, size: int) -> None:
        self.totals: dict[int, Fraction] = {}
        self.directions = [[1 if i == j else 0 for i in range(size)] for j in range(size)]

    def add(self, mask: int, total: Fraction) -> None:
        changes = [sum(d for i, d in enumerate(way) if mask >> i & 1) for way in self.directions]
        pivot = next((k for k, change in enumerate(changes) if change), None)
        if pivot is None:
            return
        self.totals[mask] = total
        lost, lost_change = self.directions.pop(pivot), changes.pop(pivot)
        self.directions = [
            _reduced([a * lost_change - b * change for a, b in zip(way, lost, strict=True)])
            for way, change in zip(self.directions, changes, strict=True)
        ]

    def open_coalitions(self) -> NDArray[np.bool_]:
        return np.asarray(np.any([subset_sums(way) != 0 for way in self.directions], axis=0))

    def is_settled(self, player: int) -> bool:
        return not any(way[player] for way in self.directions)


def _reduced(direction: list[int]) -> list[int]:
    divisor = gcd(*direction)
    return [entry // divisor for entry in direction]


def _descend(table: Table, *, is_rational: bool) -> Nucleolus:
    fixed = _Fixed(table.size)
    fixed.add(table.everyone, Fraction(int(table.costs[-1])))
    open_at: dict[Fraction, NDArray[np.bool_]] = {}
    settled_at: dict[int, Fraction] = {}
    while fixed.directions:
        is_open = fixed.open_coalitions()
        optimum, stretch = _next_level(table, fixed, is_open, is_rational=is_rational)
        # A row that is merely tight may be slack at another optimum; one with a multiplier is not.
        for row in optimum.multipliers:
            fixed.add(row.mask, (row.bound - row.margin * optimum.margin) / stretch)
        slack = optimum.margin / (stretch * table.scale)
        open_at.setdefault(slack, is_open)
        for player in filter(fixed.is_settled, range(table.size)):
            settled_at.setdefault(player, slack)
    shares = [table.from_cost(share / stretch) for share in optimum.shares]
    slacks, scale = table.slacks(shares)
    levels = []
    for slack, is_open in open_at.items():
        masks = np.flatnonzero(is_open & (slacks == int(slack * scale))).tolist()
        settled = sorted(player for player, at in settled_at.items() if at == slack)
        levels.append(Level(slack, sorted(masks, key=int.bit_count), settled))
    return Nucleolus(shares, levels)


def _next_level(
    table: Table, fixed: _Fixed, is_open: NDArray[np.bool_], *, is_rational: bool
) -> tuple[Optimum, int]:
    """All numbers are stretched by a factor that makes the fixed totals whole."""
    stretch = lcm(*(total.denominator for total in fixed.totals.values()))
    costs = times(table.costs, stretch)
    singles = [1 << i for i in range(table.size) if is_open[1 << i]]
    ceilings = [Row(mask, 0, int(costs[mask])) for mask in singles] if is_rational else []
    program = Program(costs, is_open, ceilings)
    equations = [Row(mask, 0, int(total * stretch), True) for mask, total in fixed.totals.items()]
    # Half of a coalition and half of all the others bound the margin, which gives a start.
    start = map(program.coalition, [table.everyone ^ singles[0], *singles])
    return program.maximise(Row(0, 1, 0), [*equations, *start]), stretch
