"""What each player adds to the heaviest matching, averaged over random orders of arrival."""

from collections.abc import Sequence
from fractions import Fraction
from math import isqrt
from random import Random
from typing import NamedTuple

import numpy as np

from edgecover.covers.blossoms import EXPOSED
from edgecover.covers.certificates import certify_matching
from edgecover.covers.savings import Savings
from edgecover.covers.search import _Search
from edgecover.errors import LimitError
from edgecover.progress import report

MAX_PLAYERS_TIMES_EDGES = 5_000_000
# Work is counted, not timed, so that a seed gives the same answer on every machine.
_WORK = 4_000_000
_WORK_PER_VISIT = 8
_FEWEST_PAIRS, _MOST_PAIRS = 10, 1_000
_ROOT_PRECISION = 10**6


class Averages(NamedTuple):
    gains: list[Fraction]
    errors: list[Fraction]
    orders: int


def average_gains(savings: Savings, seed: int) -> Averages:
    """Each order is used forwards and backwards, which cancels much of the noise."""
    if savings.size * len(savings.edge) > MAX_PLAYERS_TIMES_EDGES:
        raise LimitError(
            f"An estimate of the Shapley value is limited to {MAX_PLAYERS_TIMES_EDGES:,} for the "
            f"sampled players times their edges worth sharing, not {savings.size:,} × "
            f'{len(savings.edge):,}. The rule "happy-nucleolus" goes further.'
        )
    random, order = Random(seed), list(range(savings.size))
    sums, squares = np.zeros((2, savings.size), dtype=object)
    pairs = work = 0
    while pairs < _FEWEST_PAIRS or (pairs < _MOST_PAIRS and work < _WORK):
        report(f"Sampling order {2 * pairs + 1:,}")
        random.shuffle(order)
        forwards, backwards = Arrivals(savings), Arrivals(savings)
        both = np.array([forwards.gains(order), backwards.gains(order[::-1])], object).sum(axis=0)
        sums, squares = sums + both, squares + both * both
        pairs, work = pairs + 1, work + forwards.work + backwards.work
    spreads = (pairs * squares - sums * sums) * _ROOT_PRECISION**2 // (pairs - 1)
    return Averages(
        [Fraction(total, 2 * pairs) for total in sums],
        [Fraction(isqrt(spread), 2 * pairs * _ROOT_PRECISION) for spread in spreads],
        2 * pairs,
    )


class Arrivals(_Search):
    """A heaviest matching that is kept up while the players arrive.

    A newcomer starts with a dual that is high enough for all their edges. One search lowers it as
    far as it goes, and what is left is what the matching has gained.
    """

    def __init__(self, savings: Savings) -> None:
        self._problem = savings.u, savings.v, 2 * savings.amount
        highest = 2 * int(savings.amount.max())
        super().__init__(*self._problem, [EXPOSED] * savings.size, [highest] * savings.size)
        self._present: dict[int, tuple[list[int], list[int]]] = {}  # neighbours, and the weights
        self.work = 0

    def gains(self, order: Sequence[int]) -> list[int]:
        """By player, when all of them arrive in this order."""
        gains = [0] * len(order)
        for player in order:
            self._connect(player)
            self.settle(player)
            gains[player] = self.dual[player] // 2
        certify_matching(*self._problem, self.result())
        return gains

    def _connect(self, player: int) -> None:
        self._present[player] = [], []
        for other, weight in super()._edges(player):
            if other in self._present:
                for near, far in ((player, other), (other, player)):
                    self._present[near][0].append(far)
                    self._present[near][1].append(weight)

    def _edges(self, x: int) -> "zip[tuple[int, int]]":
        neighbours, weights = self._present[x]
        self.work += _WORK_PER_VISIT + len(neighbours)
        return zip(neighbours, weights, strict=True)
