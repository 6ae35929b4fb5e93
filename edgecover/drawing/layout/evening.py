"""Spreading points evenly over a page, keeping who is left of and above whom."""

import math

import numpy as np
from numpy.typing import NDArray

from edgecover.covers.integers import Indexes
from edgecover.drawing.layout.geometry import Points
from edgecover.drawing.layout.plan import ASPECT

_THIN = 7


def evened(points: Points, areas: NDArray[np.float64], page: Points) -> Points:
    """The middle of a cell for each point. The cells tile the page, in proportion to `areas`."""
    cells = np.empty_like(points)

    def share(members: Indexes, corner: Points, size: Points) -> None:
        if len(members) == 1:
            cells[members] = corner + size / 2
            return
        axis = int(size[1] > size[0])
        members = members[np.argsort(points[members, axis], kind="stable")]
        parts = np.cumsum(areas[members])[:-1] / areas[members].sum()
        cut = int(np.argmin(np.abs(parts - 0.5)))
        first, second = np.where(np.arange(2) == axis, [[parts[cut]], [1 - parts[cut]]], 1)
        share(members[: cut + 1], corner, size * first)
        share(members[cut + 1 :], corner + size * (1 - second), size * second)

    share(np.arange(len(points)), np.zeros(2), page)
    return cells


def folded(points: Points) -> Points:
    """A long, thin layout, such as a path's, snakes back and forth."""
    length, breadth = np.ptp(points, axis=0)
    if length < _THIN * breadth:
        return points
    pitch = breadth + 1.5
    rows = max(round(math.sqrt(length / pitch / ASPECT)), 1)
    width = length / rows + 1e-6
    row, x = np.divmod(points[:, 0] - points[:, 0].min(), width)
    way = 1 - 2 * (row % 2)
    return np.stack([way * (x - width / 2), way * points[:, 1] + row * pitch], axis=1)
