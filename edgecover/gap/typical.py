"""The best α of one graph under many weightings, exactly."""

from collections.abc import Sequence
from fractions import Fraction

import numpy as np

from edgecover.covers.integers import Indexes, Integers
from edgecover.covers.network import Network
from edgecover.covers.solver import Solver
from edgecover.progress import reporting

_EDGES_AT_ONCE = 20_000


def best_ratios(u: Indexes, v: Indexes, weightings: Sequence[Integers]) -> list[Fraction]:
    """Edge e joins u[e] < v[e], and each weighting gives all edges small whole weights."""
    batch = max(1, _EDGES_AT_ONCE // len(u))
    ratios: list[Fraction] = []
    for start in range(0, len(weightings), batch):
        words = f"Solving weighting {start + 1:,} of {len(weightings):,}"
        with reporting(words, start / len(weightings)):
            ratios += _side_by_side(u, v, np.array(weightings[start : start + batch]))
    return ratios


def _side_by_side(u: Indexes, v: Indexes, weights: Integers) -> list[Fraction]:
    """One copy of the graph for each row, solved as one graph, which is several times faster.

    A cover of them all is cheapest only if it is cheapest on each.
    """
    copies, size = len(weights), int(v.max()) + 1
    first = size * np.arange(copies)[:, None]
    players = tuple(range(copies * size))
    solver = Solver(Network(players, (first + u).ravel(), (first + v).ravel(), weights.ravel(), 1))
    bought = np.zeros(weights.size, dtype=np.int64)
    bought[solver.cover_edges] = 2
    fractional, whole = (
        (halves.reshape(weights.shape) * weights).sum(axis=1).tolist()
        for halves in (solver.halves, bought)
    )
    return [
        Fraction(low, high) if high else Fraction(1)
        for low, high in zip(fractional, whole, strict=True)
    ]
