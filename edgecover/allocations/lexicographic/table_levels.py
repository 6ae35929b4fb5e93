"""Levels among all allocations of c(V), by a sequence of exact LPs over the cost table.

The variables are the shares and the level t, which is maximised. A coalition's row is
a(S) + t ≤ c(S) for slacks, and a(S) ≤ −t·c(S) for ratios. Rows join the LP when a search of the
table finds them broken.
"""

from collections.abc import Iterator
from fractions import Fraction

import numpy as np

from edgecover.allocations.lexicographic.engine import MOST_LISTED, Level
from edgecover.allocations.lexicographic.open_coalitions import OpenCoalitions
from edgecover.allocations.simplex import Rows, Simplex
from edgecover.covers.cost_table import cost_table
from edgecover.covers.integers import Indexes, Integers
from edgecover.covers.network import Network
from edgecover.progress import report


class TableLevels:
    """With `by_ratio`, no share is negative, and a player with a free edge pays nothing."""

    def __init__(self, network: Network, by_ratio: bool) -> None:
        report("Working out the cost of every coalition")
        self._open = OpenCoalitions(cost_table(network))
        self._size = size = len(network.players)
        self._scale, self._by_ratio = network.scale, by_ratio
        whole = int(self._open.costs[-1])
        self._simplex = Simplex(size + 1, reach=2 * whole + 3)
        self._simplex.restrict(np.array([1] * size + [0, -whole], dtype=object))
        axes = np.eye(size + 1, size + 2, dtype=object)
        self._objective = axes[size]
        self._floors = -axes[: size if by_ratio else 0]
        if by_ratio:
            for player in np.flatnonzero(network.cheapest == 0):
                self._simplex.restrict(axes[player])
        singles = 1 << np.arange(size)
        self._pool = np.concatenate([singles, 2**size - 1 - singles])
        self._close_settled()

    def steps(self) -> Iterator[Level]:
        while len(self._pool):
            tight = self._optimize()
            level = self._simplex.coordinates()[-1]
            # A coalition that is tight here may not be in other optima. The multipliers tell.
            self._simplex.hold(self._simplex.confirm(self._objective), axis=self._size)
            self._close_settled()
            value = -level if self._by_ratio else level / self._scale
            yield self._level(value, tight[self._open.closed[tight]])

    def shares(self) -> list[Fraction]:
        return [share / self._scale for share in self._simplex.coordinates()[:-1]]

    def _optimize(self) -> Indexes:
        """Solve one LP over all the open coalitions. Gives those that are tight."""
        while True:
            self._simplex.maximize(self._objective, self._rows())
            *shares, level, denominator = self._simplex.point.tolist()
            margin, factor = (0, -level) if self._by_ratio else (level, denominator)
            found = self._open.search(shares, margin, factor)
            if not len(found.overcharged):
                return found.tight
            self._pool = np.concatenate([self._pool, found.overcharged])

    def _rows(self) -> Rows:
        costs = self._open.costs[self._pool]
        ones = np.ones(len(costs), dtype=np.int64)
        last = (costs, 0 * ones) if self._by_ratio else (ones, -costs)
        rows = np.column_stack([self._members(self._pool), *last])
        return Rows(np.vstack([rows, self._floors.astype(rows.dtype)]))

    def _members(self, masks: Indexes) -> Integers:
        return masks[:, None] >> np.arange(self._size) & 1

    def _close_settled(self) -> None:
        """The pool holds every single player, so it empties only when all shares are settled."""
        self._open.keep_moved_by(self._simplex.rays[:, : self._size])
        self._pool = self._pool[~self._open.closed[self._pool]]

    def _level(self, value: Fraction, masks: Indexes) -> Level:
        smallest = masks[np.argsort(np.bitwise_count(masks), kind="stable")[:MOST_LISTED]]
        listed = tuple(tuple(np.flatnonzero(row).tolist()) for row in self._members(smallest))
        return Level(value, listed, len(masks) - len(listed))
