"""A layout by the cover: each connected part on its own, and then the parts side by side."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import product

import numpy as np
from threadpoolctl import ThreadpoolController

from edgecover.covers.integers import Indexes
from edgecover.drawing.layout.geometry import Points, crossing_count, distances, grazes
from edgecover.drawing.layout.plan import ASPECT, SPACING, Plan, Role, plans
from edgecover.drawing.layout.settling import settle
from edgecover.drawing.layout.stress import spread
from edgecover.drawing.model import Drawing, Pair, Point

_BETWEEN_PARTS = 70
_SHOWN = 56  # pixels of an edge between its ends, for its weight
_LEGIBLE_HEIGHT = 620  # a layout up to this fits the canvas with its names
_MOST_WASTE = 2.1  # a larger one may take so many times the room that it needs
_STRETCHES = (2, 3.5, 6, 1.4)
_MOST_RETRIED = 300  # vertices, over all tries
_MOST_POLISHED = 40  # vertices; among more, some unbought edge will always graze one
_THREADS = ThreadpoolController()


def arrange(drawing: Drawing, shown: Sequence[Pair] | None = None) -> dict[str, Point]:
    """Round the cycles and stars that the edges `shown` make, or else those of its own covers."""
    return each_part(drawing, shown, plain_or_settled)


def each_part(
    drawing: Drawing, shown: Sequence[Pair] | None, shape: Callable[[Plan, int], Points]
) -> dict[str, Point]:
    """`shape` lays out one connected part, given the number of vertices in all."""
    parts = sorted(plans(drawing, shown), key=lambda plan: -len(plan.names))
    # On matrices this small, BLAS's threads only wait for each other when the machine is busy.
    with _THREADS.limit(limits=1, user_api="blas"):
        shapes = [shape(plan, len(drawing.names)) for plan in parts]
    points = _packed(shapes, [plan.reach for plan in parts])
    spots = (points - points.mean(axis=0)).round().astype(int).tolist()
    names = (name for plan in parts for name in plan.names)
    return {name: (x, y) for name, (x, y) in zip(names, spots, strict=True)}


def plain_or_settled(plan: Plan, total: int) -> Points:
    """`total` counts the vertices of all parts, which share the time."""
    is_one_ring = len(plan.pieces) == 1 and plan.pieces[0].is_cycle  # which should stand upright
    plain = None if is_one_ring else _plain(plan)
    return _settled(plan, total) if plain is None else plain


def roomy(points: Points, reach: Points, links: Indexes) -> Points:
    """Scaled so that the vertices stand apart, and each link has room for its weight."""
    apart = np.abs(points[:, None] - points).clip(1e-9)
    room = reach[:, None] + reach + 24.0
    room[tuple(links.T)] += _SHOWN - 24
    scale = ((room / apart).min(axis=2) * (1 - np.eye(len(points)))).max()
    if len(links):
        scale = max(scale, 1.1 * SPACING / np.median(distances(points)[*links.T]))
    scaled: Points = points * scale
    return scaled


def _plain(plan: Plan) -> Points | None:
    """All edges alike, if that happens to show the cover. It keeps a grid a grid."""
    size = len(plan.names)
    if size == 1:
        return np.zeros((1, 2))
    if len(plan.links) > max(2 * size, 15) or (plan.roles == Role.HIDDEN).any():
        return None
    points = roomy(spread(plan, np.ones(len(plan.links))), plan.reach, plan.links)
    height = (np.ptp(points, axis=0) / (ASPECT, 1)).max()
    least = size * SPACING * (SPACING + 2 * np.mean(plan.reach[:, 0] - plan.reach[:, 1]))
    if height > _LEGIBLE_HEIGHT and ASPECT * height**2 > _MOST_WASTE * least:
        return None
    return points if _is_clear(plan, points) else None


def _settled(plan: Plan, total: int) -> Points:
    """The fractional cover never crosses itself, but other flaws may take another try."""
    # The last resort gives up on the unbought edges, to part those of the cheapest cover.
    bought_only = replace(plan, roles=np.where(plan.roles == Role.DRAWN, Role.HIDDEN, plan.roles))
    ways = list(product((plan, bought_only), _STRETCHES))
    tries: list[tuple[tuple[int, int], Points]] = []
    for way, stretch in ways[: max(_MOST_RETRIED // total, 1)]:
        points = settle(way, stretch, share=len(plan.names) / total)
        tries.append((_flaws(plan, points), points))
        crossed, grazed = min(flaws for flaws, _ in tries)
        can_polish = total <= _MOST_POLISHED and len(tries) < len(_STRETCHES)
        if not (crossed or (grazed and can_polish)):
            break
    return min(tries, key=lambda tried: tried[0])[1]


def _flaws(plan: Plan, points: Points) -> tuple[int, int]:
    """How often bought edges cross, and how often an edge passes through a vertex."""
    bought, drawn = (points[plan.links[plan.roles >= role]] for role in (Role.BOUGHT, Role.DRAWN))
    return crossing_count(bought), int(grazes(drawn, points, plan.reach + 4).sum())


def _is_clear(plan: Plan, points: Points) -> bool:
    """No edge passes through a vertex, no bought edges cross, and every ring is round and empty."""
    if any(_flaws(plan, points)):
        return False
    for vertices, is_cycle in plan.pieces:
        if is_cycle:
            radii = np.hypot(*(points - points[vertices].mean(axis=0)).T)
            if np.delete(radii, vertices).min(initial=math.inf) < radii[vertices].max():
                return False
            if radii[vertices].max() > 1.4 * radii[vertices].min():
                return False
    return True


def _packed(shapes: list[Points], reaches: list[Points]) -> Points:
    """In the rows that fill the canvas best."""
    lows = np.array([(s - reach).min(axis=0) for s, reach in zip(shapes, reaches, strict=True)])
    highs = np.array([(s + reach).max(axis=0) for s, reach in zip(shapes, reaches, strict=True)])
    sizes = highs - lows + _BETWEEN_PARTS
    width = math.sqrt(ASPECT * sizes.prod(axis=1).sum())
    trials = [_shelved(sizes, width * factor) for factor in np.linspace(0.8, 1.8, 11)]
    corners = min(trials, key=lambda at: ((at + sizes).max(axis=0) / (ASPECT, 1)).max())
    return np.concatenate([s + at for s, at in zip(shapes, corners - lows, strict=True)])


def _shelved(sizes: Points, width: float) -> Points:
    """The corner of each box. In a high row, low boxes stand on top of each other."""
    corners = np.empty_like(sizes)
    left = right = top = bottom = y = 0.0
    for box in np.argsort(-sizes[:, 1], kind="stable"):
        across, down = sizes[box]
        if y + down > bottom:
            left, y = right, top
        if left and left + across > width:
            left, right, top, y = 0, 0, bottom, bottom
        corners[box] = left, y
        right, y = max(right, left + across), y + down
        bottom = max(bottom, y)
    return corners
