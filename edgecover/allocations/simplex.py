"""An exact dual simplex method for few variables and many rows, in integers.

Everything is homogeneous. A point x / d is the vector (x, d), a direction is (x, 0), and the row
(a, −b) stands for a·x ≤ b, so a point breaks a row when their product is positive.
"""

from collections.abc import Sequence
from fractions import Fraction
from math import gcd, lcm

import numpy as np

from edgecover.covers.integers import Integers
from edgecover.errors import certify


class Rows:
    """Rows, kept sparse so that all of them can be tried at every pivot."""

    def __init__(self, matrix: Integers) -> None:
        self.matrix = matrix
        rows, self._columns = np.nonzero(matrix)
        self._starts = np.searchsorted(rows, np.arange(len(matrix)))
        self._values = matrix[rows, self._columns]
        self._norm = int(np.abs(self._values).max()) * matrix.shape[1]
        self._words = self._values.astype(np.int64) if self._norm < 2**63 else self._values

    def most_broken(self, point: Integers) -> Integers | None:
        if self._norm * max(map(abs, point.tolist())) < 2**63:
            terms = self._words * point.astype(np.int64)[self._columns]
        else:
            terms = self._values * point[self._columns]
        excess = np.add.reduceat(terms, self._starts)
        worst = excess.argmax()
        return self.matrix[worst].astype(object) if excess[worst] > 0 else None


class Simplex:
    """A corner with its edges: `point` is tight on each row of a basis, and ray k leaves row k.

    No coordinate of an optimum may come to ±`reach`. That box stands in for rows not yet met.
    Ties go to the lexicographically greatest point, which rules out cycling.
    """

    def __init__(self, size: int, reach: int) -> None:
        self._reach = reach
        self.point: Integers = np.array([reach] * size + [1], dtype=object)
        self.rays: Integers = -np.eye(size, size + 1, dtype=object)
        self._basis = [self._wall(-ray) for ray in self.rays]
        self._space = self.rays.copy()  # the directions that are free, as they were before pivots

    def coordinates(self) -> list[Fraction]:
        return [Fraction(x, self.point[-1]) for x in self.point[:-1]]

    def restrict(self, row: Integers) -> None:
        """Keep the row tight from now on."""
        rates = _products(self.rays, row)
        if len(moving := np.flatnonzero(rates)):
            self._exchange(moving[0], row, rates)
            self._drop(moving[:1].tolist())
            self._space = self.rays.copy()

    def maximize(self, objective: Integers, rows: Rows) -> None:
        """Move to the optimum, starting from the last one."""
        for k, gain in enumerate(_products(self.rays, objective)):
            if (gain or next(filter(None, self.rays[k]))) > 0:
                self._enter(k, self._wall(-self._basis[k]))
        while (row := rows.most_broken(self.point)) is not None:
            rates = _products(self.rays, row)
            self._exchange(self._cheapest_ray(objective, rates), row, rates)

    def confirm(self, objective: Integers) -> list[int]:
        """Check the multipliers that prove the point optimal.

        Gives the basis rows with a positive multiplier, which are tight in every optimum.
        """
        inside = max(map(abs, self.point[:-1])) < self._reach * self.point[-1]
        certify(inside, "the optimum is bounded by the rows alone")
        gains = _products(self.rays, objective)
        binding: list[int] = np.flatnonzero(gains).tolist()
        multipliers = [Fraction(gains[k], self._basis[k] @ self.rays[k]) for k in binding]
        scale = lcm(*(multiplier.denominator for multiplier in multipliers))
        residue = scale * objective
        for k, multiplier in zip(binding, multipliers, strict=True):
            tight = not self._basis[k] @ self.point
            certify(tight and multiplier > 0, "the multipliers are positive, on tight rows")
            residue -= int(scale * multiplier) * self._basis[k]
        certify(not _products(self._space, residue).any(), "the multipliers give the objective")
        return binding

    def hold(self, binding: Sequence[int], axis: int) -> None:
        """Stay where these basis rows are tight, but let the variable `axis` start afresh."""
        self._drop(binding)
        unit = np.zeros_like(self.point)
        unit[axis] = 1
        fresh = unit
        for row, ray in zip(self._basis, self.rays, strict=True):
            fresh = _reduced((row @ fresh) * ray - (row @ ray) * fresh)
        self.rays = np.vstack([self.rays, fresh])
        self._space = self.rays.copy()
        self._basis.append(unit)
        self._enter(len(self.rays) - 1, self._wall(unit))

    def _wall(self, normal: Integers) -> Integers:
        """The row in this direction that just takes in the whole box."""
        return np.array([*normal[:-1], -self._reach * sum(map(abs, normal[:-1]))], dtype=object)

    def _drop(self, rays: Sequence[int]) -> None:
        self.rays = np.delete(self.rays, rays, axis=0)
        self._basis = [row for k, row in enumerate(self._basis) if k not in rays]

    def _cheapest_ray(self, objective: Integers, rates: Integers) -> int:
        """The ray that mends a broken row at the least loss."""
        candidates = np.flatnonzero(rates < 0)
        certify(len(candidates), "the rows can all be met")
        rays = self.rays[candidates]
        gains = np.column_stack([_products(rays, objective), rays]).tolist()
        speeds = (-rates[candidates]).tolist()
        best = 0
        for k in range(1, len(gains)):
            for mine, theirs in zip(gains[k], gains[best], strict=True):
                if lead := mine * speeds[best] - theirs * speeds[k]:
                    best = k if lead > 0 else best
                    break
        return int(candidates[best])

    def _enter(self, k: int, row: Integers) -> None:
        self._exchange(k, row, _products(self.rays, row))

    def _exchange(self, k: int, row: Integers, rates: Integers) -> None:
        """Slide along ray k until `row` is tight, and let it take row k's place."""
        speed = abs(rates[k])
        ray = self.rays[k] * (1 if rates[k] < 0 else -1)
        self.point = _reduced(speed * self.point + (row @ self.point) * ray)
        others = np.flatnonzero(rates)
        even = rates[others] % speed == 0
        # Most rays need no scaling, and so change only where ray k is not 0.
        plain, columns = others[even], np.flatnonzero(ray)
        self.rays[plain[:, None], columns] += (rates[plain] // speed)[:, None] * ray[columns]
        for other in others[~even].tolist():
            self.rays[other] = _reduced(speed * self.rays[other] + rates[other] * ray)
        self.rays[k], self._basis[k] = ray, row


def _products(vectors: Integers, row: Integers) -> Integers:
    columns = np.flatnonzero(row)
    products: Integers = vectors[:, columns] @ row[columns]
    return products


def _reduced(vector: Integers) -> Integers:
    divisor = gcd(*vector.tolist())
    return vector // divisor if divisor > 1 else vector
