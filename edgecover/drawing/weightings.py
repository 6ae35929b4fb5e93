"""A drawing under other weights: all ones, a seeded draw, and the best α over many draws."""

from fractions import Fraction
from random import Random

import numpy as np

from edgecover.drawing.edits import with_edges
from edgecover.drawing.model import Drawing, Edge
from edgecover.errors import LimitError
from edgecover.gap.typical import best_ratios

DRAWS = 300
HEAVIEST = 9
MOST_EDGES = 5_000


def with_unit_weights(drawing: Drawing) -> Drawing:
    return with_edges(drawing, (Edge(u, v) for u, v, _ in drawing.edges))


def with_random_weights(drawing: Drawing, seed: int) -> Drawing:
    weights = zip(drawing.edges, _draw(len(drawing.edges), seed), strict=True)
    return with_edges(drawing, (Edge(u, v, str(weight)) for (u, v, _), weight in weights))


def has_random_weights(drawing: Drawing, seed: int) -> bool:
    weights = zip(drawing.edges, _draw(len(drawing.edges), seed), strict=True)
    return all(edge.weight == str(weight) for edge, weight in weights)


def numbered_ends(drawing: Drawing) -> tuple[tuple[int, int], ...]:
    """All that the draws depend on. Lone vertices get no number."""
    numbers: dict[str, int] = {}
    return tuple(
        (numbers.setdefault(u, len(numbers)), numbers.setdefault(v, len(numbers)))
        for u, v, _ in drawing.edges
    )


def require_few_edges(drawing: Drawing) -> None:
    if len(drawing.edges) > MOST_EDGES:
        raise LimitError(
            f"Solving {DRAWS} random weightings is limited to {MOST_EDGES:,} edges, "
            f"not {len(drawing.edges):,}."
        )


def random_ratios(ends: tuple[tuple[int, int], ...]) -> list[Fraction]:
    """The best α under `with_random_weights`, for each seed from 0."""
    u, v = np.sort(np.array(ends, dtype=np.intp)).T
    draws = [np.array(_draw(len(ends), seed), dtype=np.int64) for seed in range(DRAWS)]
    return best_ratios(u, v, draws)


def _draw(edges: int, seed: int) -> list[int]:
    """Of all its methods, Python promises the same sequence in every version only for `random`."""
    chance = Random(seed).random
    return [1 + int(HEAVIEST * chance()) for _ in range(edges)]
