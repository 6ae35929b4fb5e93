"""An exact dual simplex method whose rows are coalitions, and are never all written down.

The variables are the shares x and a margin t. Each open coalition S asks for x(S) + t ≤ c(S).
A basis is a matrix of zeros and ones, so its adjugate fits machine words however long the costs.
"""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from edgecover.covers.integers import Integers
from edgecover.errors import certify
from edgecover.table_games.table import subset_sums, times


class Row(NamedTuple):
    """x(mask) + margin·t ≤ bound, or = bound."""

    mask: int
    margin: int
    bound: int
    is_equation: bool = False


class Optimum(NamedTuple):
    shares: list[Fraction]
    margin: Fraction
    multipliers: dict[Row, Fraction]  # those of the basis that are not 0


class Program:
    """`ceilings` are further rows without the margin, which are few enough to list."""

    def __init__(
        self, costs: Integers, is_open: NDArray[np.bool_], ceilings: Sequence[Row] = ()
    ) -> None:
        self._costs, self._ceilings = costs, ceilings
        self._size = len(costs).bit_length() - 1
        self._open = np.flatnonzero(is_open)
        self._largest = max(int(np.abs(costs).max()), 1)
        self._rough_costs = np.where(is_open, (costs / self._largest).astype(float), np.inf)

    def coalition(self, mask: int) -> Row:
        return Row(mask, 1, int(self._costs[mask]))

    def maximise(self, goal: Row, start: Iterable[Row]) -> Optimum:
        """The first independent rows of `start` must give the goal with no negative multiplier."""
        basis = _Basis(self._size, goal, start)
        while violated := self._violated_row(basis):
            basis.exchange(violated)
        *shares, margin = (Fraction(unit, basis.determinant) for unit in basis.point())
        multipliers = basis.multipliers()
        certify(
            all(row.is_equation or weight > 0 for row, weight in multipliers.items()),
            "the multipliers prove the optimum",
        )
        return Optimum(shares, margin, multipliers)

    def _violated_row(self, basis: "_Basis") -> Row | None:
        """Floats propose one. Only an exact pass over all coalitions says that there is none."""
        point, determinant = basis.point(), basis.determinant
        for row in (*self._ceilings, self._roughly_worst(point, determinant)):
            used = sum(unit for i, unit in enumerate(point[:-1]) if row.mask >> i & 1)
            if used + row.margin * point[-1] > row.bound * determinant:
                return row
        slacks = (times(self._costs, determinant) - subset_sums(point[:-1]))[self._open]
        worst = int(slacks.argmin())
        return self.coalition(int(self._open[worst])) if int(slacks[worst]) < point[-1] else None

    def _roughly_worst(self, point: list[int], determinant: int) -> Row:
        paid = np.zeros(len(self._costs))
        for i, unit in enumerate(point[:-1]):
            np.add(paid[: 1 << i], unit / (determinant * self._largest), out=paid[1 << i : 2 << i])
        return self.coalition(int((self._rough_costs - paid).argmin()))


class _Basis:
    """As many tight rows as variables. Their matrix times `_adjugate` is `determinant` times I."""

    def __init__(self, size: int, goal: Row, start: Iterable[Row]) -> None:
        self._size, self.determinant = size, 1
        self._adjugate = np.eye(size + 1, dtype=np.int64)
        rows: dict[int, Row] = {}
        for row in start:
            parts = self._vector(row) @ self._adjugate
            if free := [place for place in np.flatnonzero(parts).tolist() if place not in rows]:
                self._pivot(free[0], parts)
                rows[free[0]] = row
        self._rows = [rows[place] for place in range(size + 1)]
        # Ties are broken as if a little of each first row were added to the goal, so none recurs.
        self._goals = np.array([self._vector(row) for row in (goal, *self._rows)])

    def point(self) -> list[int]:
        """Times the determinant."""
        bounds = np.array([row.bound for row in self._rows], dtype=object)
        units: list[int] = (self._adjugate @ bounds).tolist()
        return units

    def multipliers(self) -> dict[Row, Fraction]:
        weights = zip(self._rows, (self._goals[0] @ self._adjugate).tolist(), strict=True)
        return {row: Fraction(weight, self.determinant) for row, weight in weights if weight}

    def exchange(self, entering: Row) -> None:
        parts = self._vector(entering) @ self._adjugate
        sizes = parts.tolist()
        places = [k for k, row in enumerate(self._rows) if sizes[k] > 0 and not row.is_equation]
        certify(places, "the program has a solution")
        for weights in (self._goals @ self._adjugate).tolist():
            places = _least_ratios(places, weights, sizes)
            if len(places) == 1:
                break
        self._pivot(places[0], parts)
        self._rows[places[0]] = entering

    def _vector(self, row: Row) -> Integers:
        return (row.mask | row.margin << self._size) >> np.arange(self._size + 1) & 1

    def _pivot(self, place: int, parts: Integers) -> None:
        """Edmonds's rule: the division is always exact."""
        pivot, column = int(parts[place]), self._adjugate[:, place]
        adjugate = (self._adjugate * pivot - np.outer(column, parts)) // self.determinant
        adjugate[:, place] = column
        self._adjugate, self.determinant = adjugate * np.sign(pivot), abs(pivot)


def _least_ratios(places: list[int], tops: list[int], bottoms: list[int]) -> list[int]:
    best = places[0]
    for place in places:
        if tops[place] * bottoms[best] < tops[best] * bottoms[place]:
            best = place
    return [k for k in places if tops[k] * bottoms[best] == tops[best] * bottoms[k]]
