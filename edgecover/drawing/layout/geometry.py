"""Distances and crossings, for many points and segments at once."""

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

Points = NDArray[np.float64]
"""The last axis is (x, y)."""
Segments = NDArray[np.float64]
"""The last two axes are (start, end) and (x, y)."""
Flags = NDArray[np.bool_]

GOLDEN_ANGLE = math.pi * (3 - math.sqrt(5))


def directions(turns: NDArray[np.floating[Any]]) -> Points:
    return np.stack([np.cos(turns), np.sin(turns)], axis=-1)


def distances(points: Points) -> NDArray[np.float64]:
    x, y = points.T
    between: NDArray[np.float64] = np.sqrt((x[:, None] - x) ** 2 + (y[:, None] - y) ** 2)
    return between


def usual_gap(points: Points) -> float:
    """The distance to the nearest neighbour, among the more crowded points."""
    if len(points) < 2:
        return 1
    return float(np.quantile(np.partition(distances(points), 1)[:, 1], 0.3))


def crossings(some: Segments, others: Segments) -> Flags:
    """[i, j] is whether some[i] crosses others[j]. Sharing an end is no crossing."""
    crossed: Flags = _straddles(some, others) & _straddles(others, some).T
    return crossed


def crossing_count(segments: Segments) -> int:
    return int(crossings(segments, segments).sum()) // 2


def grazes(segments: Segments, points: Points, reach: Points) -> Flags:
    """[..., i, j] is whether segments[..., i] passes through the box points[..., j] ± reach[j].

    A segment does not graze the points at its own ends.
    """
    start, step = segments[..., 0, :], segments[..., 1, :] - segments[..., 0, :]
    along = step @ points.mT - (step * start).sum(axis=-1, keepdims=True)
    between: Flags = (along > 1) & (along < (step**2).sum(axis=-1, keepdims=True) - 1)
    near: Flags = np.abs(_sides(segments, points)) < np.abs(step[..., ::-1]) @ reach.T
    return between & near


def _sides(segments: Segments, points: Points) -> NDArray[np.float64]:
    """Cross products, whose signs tell on which side of each segment each point lies."""
    start = segments[..., 0, :]
    normal = (segments[..., 1, :] - start)[..., ::-1] * (-1, 1)
    sides: NDArray[np.float64] = normal @ points.mT - (normal * start).sum(axis=-1, keepdims=True)
    return sides


def _straddles(lines: Segments, segments: Segments) -> Flags:
    return _sides(lines, segments[:, 0]) * _sides(lines, segments[:, 1]) < -1
