"""An exact simplex method for sparse rows with small coefficients and bounds of any length."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import accumulate, chain
from math import lcm
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array

from edgecover.covers.integers import Indexes, Integers
from edgecover.errors import certify

Form = dict[int, int]  # a coefficient for each variable that has one

_FREE = -1


class Row(NamedTuple):
    """form·x ≤ bound. No bound is negative, so x = 0 is a start."""

    form: Form
    bound: int


class Simplex:
    """A feasible point, and rays that span every way in which it may still move.

    Ray k loosens the tight row `_basis[k]` and keeps the others of the basis tight. A ray without
    a row is free to go either way. Only the point and the slacks are long numbers: they share one
    denominator, and the rays are machine words.
    """

    def __init__(self, size: int, rows: Sequence[Row]) -> None:
        self._rows = rows
        entries = [*chain.from_iterable(row.form.items() for row in rows)]
        columns, values = np.array(entries, dtype=np.int64).reshape(-1, 2).T.copy()
        starts = [0, *accumulate(len(row.form) for row in rows)]
        self._matrix = csr_array((values, columns, starts), shape=(len(rows), size))
        self._open = np.arange(len(rows))
        self._slack: Integers = np.array([row.bound for row in rows], dtype=object)
        self._point: Integers = np.zeros(size, dtype=object)
        self._denominator = 1
        self._rays: Integers = np.eye(size, dtype=np.int64)
        self._basis = np.full(size, _FREE)
        self._space = self._rays.copy()  # the rays as they were before any pivot

    @property
    def freedom(self) -> int:
        """The dimension of the space that is left."""
        return len(self._rays)

    def coordinate(self, variable: int) -> Fraction:
        return Fraction(self._point[variable], self._denominator)

    def restrict(self, form: Form) -> None:
        """Keep form·x as it is from now on. This must come before any pivot."""
        rates = _products(self._rays, form)
        if len(moving := np.flatnonzero(rates)):
            self._eliminate(moving[0], rates)
            self._keep(np.arange(self.freedom) != moving[0])
            self._space = self._rays.copy()

    def maximize(self, objective: Form) -> list[int]:
        """Move to an optimum. Gives rows with a positive multiplier, which every optimum meets."""
        while True:
            gains = _products(self._rays, objective, object)
            better = np.flatnonzero((gains > 0) | ((gains < 0) & (self._basis == _FREE)))
            if not len(better):
                return self._confirm(objective, gains)
            # The lowest row leaves and the lowest enters, which rules out cycling (Bland).
            k = better[self._basis[better].argmin()]
            if gains[k] < 0:
                self._rays[k] *= -1
            self._pivot(k)

    def hold(self, binding: list[int], level: int) -> None:
        """Keep the other variables where these rows are tight, and set `level` free."""
        self._keep(~np.isin(self._basis, binding))
        self.drop_still_rows(level)
        fresh = np.zeros(len(self._point), dtype=np.int64)
        fresh[level] = 1
        tight = np.flatnonzero(self._basis != _FREE)
        if len(tight):
            rows = self._basis[tight]
            speeds = -self._own_rates(tight)
            fresh *= np.lcm.reduce(speeds)
            fresh += (self._matrix @ fresh)[rows] // speeds @ self._rays[tight]
        self._rays = np.vstack([self._rays, fresh // np.gcd.reduce(fresh)])
        self._basis = np.append(self._basis, _FREE)
        self._space = self._rays.copy()

    def drop_still_rows(self, level: int) -> None:
        """Forget the rows that no variable but `level` can move."""
        rays = self._rays[self._rays[:, level] == 0]
        # One mixture of the rays moves nearly every row that any of them moves.
        mixture = np.arange(1, len(rays) + 1) ** 2 % 1009 @ rays
        moving = (self._matrix @ mixture)[self._open] != 0
        for place in np.flatnonzero(~moving).tolist():
            moving[place] = _products(rays, self._rows[self._open[place]].form).any()
        self._open, self._slack = self._open[moving], self._slack[moving]

    def _pivot(self, k: int) -> None:
        """Slide along ray k until a row is tight, and let that row take the ray."""
        rates = (self._matrix @ self._rays[k])[self._open]
        closing = np.flatnonzero(rates > 0)
        certify(len(closing), "the optimum is bounded")
        # Fractions with such denominators stay apart when rounded to this many bits.
        precision = 2 * int(rates.max()).bit_length()
        first = closing[((self._slack[closing] << precision) // rates[closing]).argmin()]
        if distance := self._slack[first]:
            step = Fraction(distance, int(rates[first]))
            if step.denominator > 1:
                self._rescale(step.denominator)
            self._slack -= step.numerator * rates.astype(object)
            self._point += step.numerator * self._rays[k].astype(object)
        row = self._open[first]
        self._eliminate(k, _products(self._rays, self._rows[row].form))
        self._rays[k] *= -1
        self._basis[k] = row

    def _rescale(self, factor: int) -> None:
        self._slack = self._slack * factor
        self._point = self._point * factor
        self._denominator *= factor

    def _eliminate(self, k: int, rates: Integers) -> None:
        """Add ray k to the others until none of them has a rate."""
        others = np.flatnonzero(rates)
        others = others[others != k]
        if len(others):
            ray = self._rays[k] * np.sign(rates[k])
            rays = abs(rates[k]) * self._rays[others] - rates[others, None] * ray
            if abs(rates[k]) > 1 or np.abs(rays).max() > 1:
                rays //= np.gcd.reduce(rays, axis=1, keepdims=True)
            certify(np.abs(rays).max() < 2**28, "the rays stay far within a machine word")
            self._rays[others] = rays

    def _confirm(self, objective: Form, gains: Integers) -> list[int]:
        """Check the multipliers that prove the point optimal."""
        rays = np.flatnonzero(gains)
        binding: list[int] = self._basis[rays].tolist()
        multipliers = list(map(Fraction, gains[rays], self._own_rates(rays).tolist()))
        scale = lcm(*(multiplier.denominator for multiplier in multipliers))
        residue = {variable: scale * value for variable, value in objective.items()}
        for row, multiplier in zip(binding, multipliers, strict=True):
            form, bound = self._rows[row]
            paid = sum(value * self._point[variable] for variable, value in form.items())
            tight = paid == bound * self._denominator
            certify(tight and multiplier > 0, "the multipliers are positive, on tight rows")
            times = int(scale * multiplier)
            for variable, value in form.items():
                residue[variable] = residue.get(variable, 0) - times * value
        residue = {variable: value for variable, value in residue.items() if value}
        certify(
            not _products(self._space, residue, object).any(), "the multipliers give the objective"
        )
        certify(self._slack.min() >= 0, "no row is broken")
        return binding

    def _own_rates(self, rays: Indexes) -> Integers:
        """Each of these rays times its own row, which is negative."""
        pairs = zip(rays.tolist(), self._basis[rays].tolist(), strict=True)
        return np.array(
            [
                sum(c * self._rays[k, i] for i, c in self._rows[row].form.items())
                for k, row in pairs
            ],
            dtype=np.int64,
        )

    def _keep(self, rays: Integers) -> None:
        self._rays, self._basis = self._rays[rays], self._basis[rays]


def _products(vectors: Integers, form: Form, dtype: type = np.int64) -> Integers:
    products: Integers = vectors[:, list(form)] @ np.array(list(form.values()), dtype=dtype)
    return products
