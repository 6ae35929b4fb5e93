"""Where vertices go. Those that a user has put somewhere stay there."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import count

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components, shortest_path

from edgecover.drawing.model import Drawing, Point, Vertex

_Points = NDArray[np.float64]

SPACING = 120
_ROUNDS = 150
_LEAST_GAP = 0.9
_MOST_IN_FOCUS = 250
_MOST_BESIDE_FOCUS = 120
_GOLDEN_ANGLE = math.pi * (3 - math.sqrt(5))


def tidy(drawing: Drawing) -> Drawing:
    """Lay everything out afresh, so that distances on the page follow distances in the graph."""
    if not (drawing.vertices and drawing.drawable):
        return drawing
    size = len(drawing.names)
    index = {name: i for i, name in enumerate(drawing.names)}
    ends = np.array([(index[u], index[v]) for u, v, _ in drawing.edges], np.int32).reshape(-1, 2)
    arcs = coo_array((np.ones(len(ends)), tuple(ends.T)), (size, size)).tocsr()
    hops = shortest_path(arcs, directed=False, unweighted=True)
    pieces, piece_of = connected_components(arcs, directed=False)
    members = [np.flatnonzero(piece_of == piece) for piece in range(pieces)]
    members.sort(key=len, reverse=True)
    points = np.zeros((size, 2))
    points[np.concatenate(members)] = _packed([_spread(hops[np.ix_(m, m)]) for m in members])
    return _placed_at(drawing, points * _room(drawing))


def place(drawing: Drawing) -> Drawing:
    """Find a spot near its neighbours for each vertex that has none."""
    spots = {name: position for name, position in drawing.vertices if position is not None}
    if len(spots) == len(drawing.vertices) or not drawing.drawable:
        return drawing
    if not spots:
        return tidy(drawing)
    graph = drawing.graph()
    for name in drawing.names:
        if name not in spots:
            near = [spots[other] for other in graph[name] if other in spots]
            spots[name] = _free_spot(np.mean(near or list(spots.values()), axis=0), spots.values())
    return replace(drawing, vertices=tuple(Vertex(name, spots[name]) for name in drawing.names))


def fit_to_canvas(drawing: Drawing) -> Drawing:
    """Bring a file's coordinates, in whatever unit, to a readable size. Their shape is kept."""
    known = [vertex.position for vertex in drawing.vertices if vertex.position is not None]
    if not drawing.drawable:
        return drawing
    if 2 * len(set(known)) <= len(drawing.vertices):
        return tidy(drawing)
    unit = float(np.abs(known).max()) or 1
    points = np.array(known) / unit
    scale = _room(drawing) / max(_usual_gap(np.unique(points, axis=0)), 1e-4)
    spots = iter(((points - points.mean(axis=0)) * scale).round().astype(int).tolist())
    vertices = (
        Vertex(name, position and tuple(next(spots))) for name, position in drawing.vertices
    )
    return place(replace(drawing, vertices=tuple(vertices)))


def neighbourhood(drawing: Drawing, piece: Sequence[tuple[str, str]]) -> Drawing:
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
    return tidy(Drawing(tuple(map(Vertex, kept)), tuple(edges), decimals=drawing.decimals))


def _room(drawing: Drawing) -> float:
    """Long names need wider spacing."""
    letters = float(np.median([len(name) for name in drawing.names]))
    return SPACING + 8 * min(max(letters - 3, 0), 15)


def _placed_at(drawing: Drawing, points: _Points) -> Drawing:
    spots = (points - points.mean(axis=0)).round().astype(int).tolist()
    vertices = (Vertex(name, (x, y)) for name, (x, y) in zip(drawing.names, spots, strict=True))
    return replace(drawing, vertices=tuple(vertices))


def _distances(points: _Points) -> _Points:
    x, y = points.T
    distances: _Points = np.hypot(x[:, None] - x, y[:, None] - y)
    return distances


def _usual_gap(points: _Points) -> float:
    if len(points) < 2:
        return 1
    return float(np.quantile(np.sort(_distances(points))[:, 1], 0.3))


def _spread(hops: _Points) -> _Points:
    """Stress majorisation of one component, started from classical scaling; a unit apart."""
    size = len(hops)
    if size < 3:
        return np.array([[0.0, 0.0], [1.0, 0.0]])[:size]
    centring = np.eye(size) - 1 / size
    values, vectors = np.linalg.eigh(-centring @ hops**2 @ centring / 2)
    points = vectors[:, :-3:-1] * np.sqrt(values[:-3:-1].clip(0))
    turns = np.arange(size) * _GOLDEN_ANGLE
    points += np.column_stack([np.cos(turns), np.sin(turns)]) / 20  # twins start apart
    pull = np.divide(1, hops**2, out=np.zeros_like(hops), where=hops > 0)
    smoothing = np.linalg.inv(np.diag(pull.sum(axis=1)) - pull + 1 / size)
    for _ in range(_ROUNDS):
        push = pull * hops / _distances(points).clip(1e-9)
        points = smoothing @ (push.sum(axis=1)[:, None] * points - push @ points)
    points = points @ np.linalg.eigh(points.T @ points)[1][:, ::-1]  # the long way across
    return _decluttered(points / max(_usual_gap(points), 0.05))


def _decluttered(points: _Points) -> _Points:
    """Vertices that the graph's shape has put on top of each other make room."""
    for _ in range(_ROUNDS // 3):
        distances = _distances(points).clip(1e-9)
        push = (_LEAST_GAP - distances).clip(0) / distances / 3
        np.fill_diagonal(push, 0)
        points = points + push.sum(axis=1)[:, None] * points - push @ points
    return points


def _packed(pieces: list[_Points]) -> _Points:
    """The pieces in rows, filling a box wider than it is high."""
    extents = [np.ptp(piece, axis=0) + 1 for piece in pieces]
    width = math.sqrt(2.2 * sum(float(extent.prod()) for extent in extents))
    x = y = bottom = 0.0
    moved = []
    for piece, (across, down) in zip(pieces, extents, strict=True):
        if x and x + across / 2 > width:
            x, y = 0, bottom
        moved.append(piece - piece.min(axis=0) + (x, y))
        x, bottom = x + across, max(bottom, y + down)
    return np.concatenate(moved)


def _free_spot(centre: _Points, taken: Iterable[Point]) -> Point:
    others = np.array(list(taken))
    spiral = (
        centre + 25 * math.sqrt(step) * np.array([math.cos(turn), math.sin(turn)])
        for step in count(6)
        for turn in [step * _GOLDEN_ANGLE]
    )
    x, y = next(spot for spot in spiral if np.hypot(*(others - spot).T).min() >= SPACING * 0.9)
    return round(x), round(y)
