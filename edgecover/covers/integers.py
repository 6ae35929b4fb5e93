"""Exact integers in NumPy arrays: machine words while they fit, Python's own beyond."""

import math
from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray

from edgecover.errors import LimitError

Integers = NDArray[Any]
Indexes = NDArray[np.intp]

# Leaves an int64 room for the doublings and short sums that the solvers make.
_ROOMY = 2**56
_MOST_BITS = 2**30


def integers(values: Sequence[int]) -> Integers:
    roomy = not values or (min(values) > -_ROOMY and max(values) < _ROOMY)
    return np.array(values, dtype=np.int64 if roomy else object)


def total(values: Integers) -> int:
    """A sum that cannot overflow."""
    return sum(values.tolist())


def common_denominator(denominators: Iterable[int], size: int) -> int:
    """The least common multiple, provided that `size` numbers so long fit in memory."""
    scale = 1
    for denominator in set(denominators):
        scale = math.lcm(scale, denominator)
        if scale.bit_length() * size > _MOST_BITS:
            raise LimitError(
                "These fractions have too many different denominators to add exactly within "
                f"{_MOST_BITS // 2**23} MB. Round them to decimals."
            )
    return scale


def fractions(values: Integers, scale: int) -> list[Fraction]:
    numerators = values.tolist()
    distinct = {numerator: Fraction(numerator, scale) for numerator in set(numerators)}
    return [distinct[numerator] for numerator in numerators]
