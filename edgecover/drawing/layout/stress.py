"""Stress majorisation: distances on the page follow distances in the graph."""

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import coo_array
from scipy.sparse.csgraph import shortest_path

from edgecover.drawing.layout.geometry import GOLDEN_ANGLE, Points, directions, distances
from edgecover.drawing.layout.plan import Plan

_MOST_ROUNDS = 150
_WORK = 4_000_000  # pairs of vertices, over all rounds


def spread(plan: Plan, lengths: NDArray[np.float64]) -> Points:
    """Each link is about as long as `lengths` says. The long way lies across."""
    size = len(plan.names)
    if size < 3:
        return np.array([[0.0, 0.0], [1.0, 0.0]])[:size]
    arcs = coo_array((lengths, tuple(plan.links.T.astype(np.int32))), (size, size))
    wanted = shortest_path(arcs.tocsr(), "D", directed=False)
    points = _classical_scaling(wanted)
    pull = np.divide(1, wanted**2, out=np.zeros_like(wanted), where=wanted > 0)
    smoothing = np.linalg.inv(np.diag(pull.sum(axis=1)) - pull + 1 / size)
    pull *= wanted
    for _ in range(min(_MOST_ROUNDS, 2 * size**2, _WORK // size**2)):
        push = pull / distances(points).clip(1e-9)
        points = smoothing @ (push.sum(axis=1)[:, None] * points - push @ points)
    turned: Points = points @ np.linalg.eigh(points.T @ points)[1][:, ::-1]
    return turned


def _classical_scaling(wanted: NDArray[np.float64]) -> Points:
    size, squares = len(wanted), wanted**2
    means = squares.mean(axis=0)
    products = (means + means[:, None] - squares - means.mean()) / 2
    values, vectors = np.linalg.eigh(products)
    points: Points = vectors[:, :-3:-1] * np.sqrt(values[:-3:-1].clip(0))
    points += directions(np.arange(size) * GOLDEN_ANGLE) / 200  # twins start apart
    return points
