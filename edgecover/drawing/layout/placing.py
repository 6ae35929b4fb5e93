"""Positions for a whole drawing, for the vertices that lack one, and for a part of a large one."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import count

import numpy as np

from edgecover.drawing.layout.arranging import arrange
from edgecover.drawing.layout.geometry import GOLDEN_ANGLE, Points, crossing_count, usual_gap
from edgecover.drawing.layout.plan import SPACING
from edgecover.drawing.layout.shaping import by_shape, on_a_circle
from edgecover.drawing.model import ByCover, Drawing, Pair, Point, Vertex

TIDY_WAYS = {"cover": "By its cover", "shape": "By its shape", "circle": "On a circle"}

_FARTHEST = 10**7  # pixels; no zoom shows more
_STRAY = 1000  # a point so many times as far out as most are is a slip
_MOST_IN_FOCUS = 250
_MOST_BESIDE_FOCUS = 120


def tidy(drawing: Drawing, by: str = "cover") -> Drawing:
    """Lay everything out afresh, in one of the `TIDY_WAYS`.

    By the cover, each odd cycle is an open ring and each star a fan.
    """
    if not (drawing.vertices and drawing.drawable):
        return drawing
    if by != "cover":
        return _placed_at(drawing, {"shape": by_shape, "circle": on_a_circle}[by](drawing))
    return _placed_at(drawing, {name: ByCover(*spot) for name, spot in arrange(drawing).items()})


def impartial(drawing: Drawing) -> Drawing:
    """For while the cover is asked for or hidden: `tidy` draws bought edges short.

    If most vertices stand where it put them, all are laid out by the visible edges alone.
    Otherwise this is the same drawing.
    """
    telling = sum(isinstance(position, ByCover) for _, position in drawing.vertices)
    if 2 * telling <= len(drawing.vertices) or not drawing.drawable:
        return drawing
    return _placed_at(drawing, arrange(drawing, shown=()))


def place(drawing: Drawing) -> Drawing:
    """Find a spot near its neighbours for each vertex that has none.

    A drawing that reaches beyond any canvas is first brought back.
    """
    spots = {name: position for name, position in drawing.vertices if position is not None}
    if any(max(abs(x), abs(y)) > _FARTHEST for x, y in spots.values()):
        return fit_to_canvas(drawing)
    if len(spots) == len(drawing.vertices) or not drawing.drawable:
        return drawing
    if not spots:
        return tidy(drawing)
    graph = drawing.graph()
    for name in drawing.names:
        if name not in spots:
            near = [spots[other] for other in graph[name] if other in spots]
            spots[name] = _free_spot(np.mean(near or list(spots.values()), axis=0), spots.values())
    return _placed_at(drawing, spots)


def fit_to_canvas(drawing: Drawing) -> Drawing:
    """Bring a file's coordinates, in whatever unit, to a readable size. Their shape is kept."""
    if not drawing.drawable:
        return drawing
    known = _without_strays({name: spot for name, spot in drawing.vertices if spot is not None})
    if 2 * len(set(known.values())) <= len(drawing.vertices):
        return tidy(drawing)
    points = _normalised(np.array(list(known.values()), float))
    scale = _room(drawing) / max(usual_gap(np.unique(points, axis=0)), 1e-4)
    scaled = ((points - points.mean(axis=0)) * scale).round().astype(int).tolist()
    spots = {name: (x, y) for name, (x, y) in zip(known, scaled, strict=True)}
    vertices = (Vertex(name, spots.get(name)) for name in drawing.names)
    return place(replace(drawing, vertices=tuple(vertices)))


def _normalised(points: Points) -> Points:
    """Round their median, and at most 1 from it either way."""
    quarters = points / 4  # whose sums and differences cannot overflow
    centred = quarters - np.median(quarters, axis=0)
    normalised: Points = centred / (np.abs(centred).max() or 1)
    return normalised


def _without_strays(spots: dict[str, Point]) -> dict[str, Point]:
    """Beside one point that is far out, all the others would fall on the same pixel."""
    if not spots:
        return spots
    out = np.abs(_normalised(np.array(list(spots.values()), float))).max(axis=1)
    limit = _STRAY * np.median(out) or 1
    return {name: spots[name] for name, far in zip(spots, out, strict=True) if far <= limit}


def is_tangled(drawing: Drawing, edges: Sequence[Pair]) -> bool:
    """Whether these edges cross more often than `tidy` lets bought edges do."""
    if not drawing.drawable:
        return False
    spots = dict(drawing.vertices)
    return (
        crossing_count(np.array([(spots[u], spots[v]) for u, v in edges], float)) > len(edges) / 20
    )


def neighbourhood(drawing: Drawing, piece: Sequence[Pair]) -> Drawing:
    """Some edges, such as a cycle's, with as many of their neighbours as make a clear picture."""
    own = set(map(frozenset, piece[:_MOST_IN_FOCUS]))
    core = dict.fromkeys(end for ends in piece[:_MOST_IN_FOCUS] for end in ends)
    kept, edges, others = dict(core), [], 0
    for edge in drawing.edges:
        if edge.u not in core and edge.v not in core:
            continue
        if edge.ends in own:
            edges.append(edge)
        elif others < _MOST_BESIDE_FOCUS:
            others += 1
            kept |= dict.fromkeys((edge.u, edge.v))
            edges.append(edge)
    part = Drawing(tuple(map(Vertex, kept)), tuple(edges), decimals=drawing.decimals)
    return _placed_at(part, arrange(part, piece[:_MOST_IN_FOCUS]))


def _placed_at(drawing: Drawing, spots: Mapping[str, Point]) -> Drawing:
    return replace(drawing, vertices=tuple(Vertex(name, spots[name]) for name in drawing.names))


def _room(drawing: Drawing) -> float:
    """Long names need wider spacing."""
    letters = float(np.median([len(name) for name in drawing.names]))
    return SPACING + 8 * min(max(letters - 3, 0), 15)


def _free_spot(centre: Points, taken: Iterable[Point]) -> Point:
    others = np.array(list(taken), float)
    spiral = (
        centre + 25 * math.sqrt(step) * np.array([math.cos(turn), math.sin(turn)])
        for step in count(6)
        for turn in [step * GOLDEN_ANGLE]
    )
    x, y = next(spot for spot in spiral if np.hypot(*(others - spot).T).min() >= SPACING * 0.9)
    return round(x), round(y)
