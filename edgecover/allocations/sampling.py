"""What each player adds to the heaviest matching on average, by sampling coalitions.

In a random order of arrival, those before a player are a coalition that takes each other player
with one chance p, itself uniform between 0 and 1. So one such coalition is a sample for everybody.
"""

from fractions import Fraction
from math import isqrt
from random import Random
from typing import NamedTuple

import numpy as np

from edgecover.allocations.limits import FAIREST_GOES_FURTHER
from edgecover.allocations.marginals import marginal_gains
from edgecover.covers.integers import Integers, total
from edgecover.covers.matching import heaviest
from edgecover.covers.savings import Savings
from edgecover.errors import LimitError
from edgecover.progress import report

MAX_PLAYERS = 2_000
MAX_EDGES = 50_000
# The work goes by size, not by the clock, so that a seed gives the same answer on every machine.
_WORK = 200_000
_FEWEST_PAIRS, _MOST_PAIRS = 50, 400


class Averages(NamedTuple):
    gains: list[Fraction]
    errors: list[Fraction]
    samples: int


def average_gains(part: Savings, seed: int) -> Averages:
    """The gains, scaled to add up to the heaviest matching, and their standard errors."""
    if part.size > MAX_PLAYERS or len(part.edge) > MAX_EDGES:
        raise LimitError(
            f"An estimate of the Shapley value is limited to sampling {MAX_PLAYERS:,} players and "
            f"{MAX_EDGES:,} edges worth sharing, not {part.size:,} and {len(part.edge):,}. "
            f"{FAIREST_GOES_FURTHER}"
        )
    pairs = min(_MOST_PAIRS, max(_FEWEST_PAIRS, _WORK // (2 * part.size + len(part.edge) // 4)))
    draws = _draw(part, pairs, Random(seed))
    saved = total(part.amount[heaviest(part)])
    sums, grand = draws.sum(axis=0), draws.sum()
    # The error of a ratio of sums: how far each draw is from the common proportions.
    squares = ((draws * grand - np.outer(draws.sum(axis=1), sums)) ** 2).sum(axis=0)
    return Averages(
        [Fraction(saved * own, grand) for own in sums],
        [Fraction(saved * isqrt(pairs * s // (pairs - 1)), grand**2) for s in squares],
        2 * pairs,
    )


def _draw(part: Savings, pairs: int, random: Random) -> Integers:
    """A row adds the gains for a coalition and for its complement, which cancels much noise."""
    draws = np.zeros((pairs, part.size), dtype=object)
    for done in range(pairs):
        report(f"Sampling coalition {2 * done + 1:,} of {2 * pairs:,}")
        members = np.array([random.random() for _ in range(part.size)]) < random.random()
        draws[done] = marginal_gains(part, members) + marginal_gains(part, ~members)
    return draws
