"""The coalitions whose payment is not settled yet, and a search through all of them."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from edgecover.covers.cost_table import subset_sums
from edgecover.covers.integers import Indexes, Integers

# Some twenty roundings of numbers up to 1 stay a hundred times below this.
_ROUNDING = 2.0**-41
_BLOCK = 2**15
_MOST_FOUND = 40


class Found(NamedTuple):
    """Bit masks. `tight` is complete only where `overcharged` is empty."""

    overcharged: Indexes
    tight: Indexes


class OpenCoalitions:
    """A table is a matrix here: a mask's high bits are its row, and its low bits its column."""

    def __init__(self, costs: Integers) -> None:
        self.costs = costs
        self._size = len(costs).bit_length() - 1
        self._low_bits = self._size // 2
        self._highest = max(1, int(costs[-1]))
        self._rough_costs = np.empty(len(costs))
        for start in range(0, len(costs), _BLOCK):
            block = slice(start, start + _BLOCK)
            self._rough_costs[block] = costs[block] / self._highest
        self.closed = np.zeros(len(costs), dtype=bool)

    def keep_moved_by(self, directions: Integers) -> None:
        """Close the coalitions that pay the same however the shares move along `directions`."""
        self.closed[:] = True
        for direction in directions.tolist():
            high, low = self._halves(direction, _exact_type(sum(map(abs, direction))))
            self.closed &= np.equal.outer(-high, low).ravel()

    def search(self, shares: Sequence[int], margin: int, factor: int) -> Found:
        """The open coalitions with shares(S) + margin above, or equal to, factor·c(S).

        Floating point only passes over those that are far too well off for rounding to matter.
        """
        magnitude = sum(map(abs, shares)) + abs(margin) + abs(factor) * self._highest or 1
        high, low = self._halves([share / magnitude for share in shares], float)
        rough = np.add.outer(high, low + margin / magnitude)
        flat = rough.ravel()
        flat -= factor * self._highest / magnitude * self._rough_costs
        np.putmask(flat, self.closed, -np.inf)
        # The worst of each row differ more from each other than the worst overall.
        leaders = rough.argmax(axis=1) + np.arange(0, len(flat), len(low))
        if len(broken := _worst(leaders, flat[leaders], _ROUNDING)):
            return Found(broken, broken[:0])

        high, low = self._halves(shares, _exact_type(magnitude))
        close = np.flatnonzero(flat >= -_ROUNDING)
        overcharged, tight = [], []
        for masks in np.array_split(close, len(close) // _BLOCK + 1):
            paid = (high + margin)[masks >> self._low_bits] + low[masks % len(low)]
            excess = paid - factor * self.costs[masks].astype(low.dtype)
            overcharged.append(_worst(masks, excess, 0))
            tight.append(masks[excess == 0])
        return Found(np.concatenate(overcharged), np.concatenate(tight))

    def _halves(self, values: Sequence[float], dtype: type) -> tuple[Integers, Integers]:
        split = self._low_bits
        return subset_sums(values[split:], dtype), subset_sums(values[:split], dtype)


def _exact_type(magnitude: int) -> type:
    return np.int64 if magnitude < 2**63 else object


def _worst(masks: Indexes, excess: NDArray[np.float64] | Integers, floor: float) -> Indexes:
    above = np.flatnonzero(excess > floor)
    return masks[above[np.argsort(-excess[above], kind="stable")[:_MOST_FOUND]]]
