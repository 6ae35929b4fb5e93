"""Names for points that may lie close together or coincide, each on a short leader line."""

import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

_PIXELS = 290  # across the smallest plot; on a larger one the points only move apart
_SAME = 1.5 / _PIXELS
_LETTER, _LINE = 7.5, 17
_REACHES, _DIRECTIONS = (22, 44, 70), 16


class Callout(NamedTuple):
    names: list[str]  # of all the points at this spot
    lines: list[str]
    offset: tuple[float, float]  # of the label's centre, in pixels right and up


def callouts(
    spots: Mapping[str, Sequence[float]], keep_clear: Sequence[Sequence[float]] = ()
) -> list[Callout]:
    """Spots lie in the unit square. Each label takes the nearest place that covers least."""
    together: list[list[str]] = []
    for name, spot in spots.items():
        same = next((one for one in together if math.dist(spot, spots[one[0]]) < _SAME), None)
        if same:
            same.append(name)
        else:
            together.append([name])
    dots = [(_pixels(spot), np.array([7, 7]), 9) for spot in spots.values()]
    taken = dots + [(_pixels(spot), np.array([14, 12]), 2) for spot in keep_clear]
    placed = []
    for names in together:
        spot = _pixels(spots[names[0]])
        lines = [", ".join(names[k : k + 2]) for k in range(0, len(names), 2)]
        if len(names) == len(spots) > 2:
            lines = ["Every rule"]
        half = np.array([_LETTER * max(map(len, lines)) + 10, _LINE * len(lines) + 6]) / 2
        offset = min(_offsets(half), key=lambda offset: _harm(spot, offset, half, taken))
        taken.append((spot + offset, half, 9))
        taken += [(spot + offset * way, np.array([3, 3]), 3) for way in (0.25, 0.5)]
        placed.append(Callout(names, lines, (float(offset[0]), float(offset[1]))))
    return placed


def _pixels(spot: Sequence[float]) -> Any:
    return _PIXELS * np.array(spot[-2:], dtype=float)


def _offsets(half: Any) -> list[Any]:
    turns = np.linspace(0, 2 * math.pi, _DIRECTIONS, endpoint=False) + math.pi / 2
    ways = np.column_stack([np.cos(turns), np.sin(turns)])
    return [way * (reach + half) for reach in _REACHES for way in ways]


def _harm(spot: Any, offset: Any, half: Any, taken: list[tuple[Any, Any, int]]) -> float:
    """The weighted area that a label covers or sticks out by, and a little for a long leader."""
    low, high = spot + offset - half, spot + offset + half
    covered = sum(
        weight * (np.minimum(high, centre + size) - np.maximum(low, centre - size)).clip(0).prod()
        for centre, size, weight in taken
    )
    outside = (-low).clip(0).sum() + (high - _PIXELS).clip(0).sum()
    return float(covered + 40 * outside + np.hypot(*offset))
