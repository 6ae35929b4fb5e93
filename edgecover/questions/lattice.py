"""Small random graphs on a triangular lattice, where no edges cross and no labels meet.

Links depend on every draw made here, and on the order of the draws.
"""

import math
from collections.abc import Iterator
from itertools import combinations
from string import ascii_lowercase

from edgecover.drawing.model import Drawing, Edge, Point, Vertex
from edgecover.gap.odd_cycles import edges_round
from edgecover.questions.chance import Chance

_STEP, _ROW_HEIGHT = 140, 121
_MOST_NEIGHBOURS = 4  # leaves an opening for a vertex's note
_SIZES = {1: (4, 5), 2: (6, 7), 3: (8, 9)}
_EXTRA_EDGES = {1: (0, 2), 2: (1, 3), 3: (2, 4)}

_Links = list[frozenset[Point]]


def shapes(
    level: int, chance: Chance, sizes: tuple[int, ...] = (), five_cycle: bool = False
) -> Iterator[Drawing]:
    """Connected graphs without end, every weight 1. A `five_cycle` in them has no chord."""
    sizes = sizes or _SIZES[level]
    while True:
        board = _board(max(sizes), chance)
        start = chance.pick(_pentagons(board)) if five_cycle else [chance.pick(board)]
        links = [frozenset(side) for side in edges_round(start)] if five_cycle else []
        spots = _grow(links, start, board, chance.pick(sizes), chance)
        most = len(spots) - 1 + chance.between(*_EXTRA_EDGES[level])
        near = [pair for pair in combinations(spots, 2) if _adjacent(*pair)]
        for pair in chance.shuffled(pair for pair in near if not set(pair) <= set(start)):
            if len(links) < most and frozenset(pair) not in links and _has_room(links, *pair):
                links.append(frozenset(pair))
        yield _lettered(spots, links)


def _board(size: int, chance: Chance) -> list[Point]:
    """At most four columns, which a phone can show."""
    columns, rows = (3, 2) if size <= 5 else (3, 3) if size <= 7 else (4, 3)
    shifted = chance.between(0, 1)
    return [
        (_STEP * column + _STEP // 2 * ((row + shifted) % 2), _ROW_HEIGHT * row)
        for row in range(rows)
        for column in range(columns)
    ]


def _pentagons(board: list[Point]) -> list[list[Point]]:
    """Three spots in a row, and the two between them in the next row."""
    half, spots = _STEP // 2, set(board)
    rings = (
        [(x - _STEP, y), (x, y), (x + _STEP, y), (x + half, y + rise), (x - half, y + rise)]
        for x, y in board
        for rise in (-_ROW_HEIGHT, _ROW_HEIGHT)
    )
    return [ring for ring in rings if spots.issuperset(ring)]


def _grow(
    links: _Links, start: list[Point], board: list[Point], size: int, chance: Chance
) -> list[Point]:
    """Link one new spot at a time, and return all the spots in reading order."""
    taken = list(start)
    while len(taken) < size:
        roomy = [spot for spot in taken if _has_room(links, spot)]
        free = [spot for spot in board if spot not in taken]
        old, new = chance.pick([(old, new) for old in roomy for new in free if _adjacent(old, new)])
        links.append(frozenset((old, new)))
        taken.append(new)
    return [spot for spot in board if spot in taken]


def _lettered(spots: list[Point], links: _Links) -> Drawing:
    name = dict(zip(spots, ascii_lowercase, strict=False))
    ends = sorted(sorted(name[spot] for spot in link) for link in links)
    vertices = tuple(Vertex(name[spot], spot) for spot in spots)
    return Drawing(vertices, tuple(Edge(u, v) for u, v in ends))


def _adjacent(one: Point, other: Point) -> bool:
    return math.dist(one, other) < 1.1 * _STEP


def _has_room(links: _Links, *spots: Point) -> bool:
    return all(sum(spot in link for link in links) < _MOST_NEIGHBOURS for spot in spots)
