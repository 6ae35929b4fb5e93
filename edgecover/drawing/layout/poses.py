"""The ways to draw one piece: an odd cycle as a regular ring, and a star as a fan."""

import math

import numpy as np

from edgecover.drawing.layout.geometry import Points, directions
from edgecover.drawing.layout.plan import Piece

_CLEAR = (26, 14)  # between two leaves
_RING_BONUS = 90  # pixels round a ring, so that a triangle stays open from afar
_WIDEST_FAN = math.radians(50)  # between two spokes


def poses(piece: Piece, reach: Points, shown: float) -> Points:
    """[pose, vertex, axis], each just large enough for `shown` pixels of every edge to be seen."""
    size = len(piece.vertices)
    if size == 1:
        return np.zeros((1, 1, 2))
    shapes = _rings(size) if piece.is_cycle else _fans(size - 1)
    if size > 4:  # long names make an oval
        shapes = shapes * (np.clip(np.median(reach[:, 0]) / 35, 1, 1.5), 1)
    shown += _RING_BONUS * piece.is_cycle / size
    first = np.arange(size) if piece.is_cycle else np.zeros(size, int)[1:]
    second = np.roll(first, 1) if piece.is_cycle else np.arange(1, size)
    steps = np.abs(shapes[:, first] - shapes[:, second]).clip(1e-9)
    ends = sum((reach[end] / steps).min(axis=2) for end in (first, second))
    scale = (ends + shown / np.hypot(*steps.T).T).max(axis=1)
    if size > 2:
        rim = np.arange(size) if piece.is_cycle else second
        apart = np.abs(shapes[:, rim] - shapes[:, np.roll(rim, 1)]).clip(1e-9)
        needed = (reach[rim] + reach[np.roll(rim, 1)] + _CLEAR) / apart
        scale = np.maximum(scale, needed.min(axis=2).max(axis=1))
    sized = shapes * scale[:, None, None]
    centres = ((sized + reach).max(axis=1) + (sized - reach).min(axis=1)) / 2
    centred: Points = sized - centres[:, None]
    return centred


def _rings(size: int) -> Points:
    """A vertex at the top or at the bottom, and either way round."""
    starts = np.arange(2 * size)[:: 1 + size // 12] * math.pi / size - math.pi / 2
    steps = np.arange(size) * math.tau / size
    return directions(np.concatenate([starts[:, None] + way * steps for way in (1, -1)]))


def _fans(leaves: int) -> Points:
    whole = math.tau / leaves
    angles = {min(whole, _WIDEST_FAN)}
    if 1 < leaves < 7:
        angles |= {whole, 2 * whole / 3}
    middles = np.arange(12 if leaves == 1 else 8) * math.tau / (12 if leaves == 1 else 8)
    steps = np.arange(leaves) - (leaves - 1) / 2
    ways = (1, -1)[: min(leaves, 2)]
    turns = [middles[:, None] + way * angle * steps for angle in sorted(angles) for way in ways]
    tips = directions(np.concatenate(turns))
    return np.concatenate([np.zeros((len(tips), 1, 2)), tips], axis=1)
