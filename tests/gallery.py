"""Awkward graphs, on which every page's words must still be true."""

from dataclasses import replace
from itertools import combinations, pairwise

import pytest

from edgecover.drawing.model import Vertex
from tests.support import drawing_of

HOSPITALS = [f"University Hospital {side} Campus" for side in ("North", "South", "East")]
ENDLESS = ["x" * 3000, "x" * 2999 + "y", "c"]
CHINESE = ["北京", "上海", "广州", "乌鲁木齐"]
ARABIC = ["القاهرة", "دمشق", "بغداد", "عمّان"]


def _ring(names, weight=1):
    return [(u, v, weight) for u, v in pairwise([*names, names[0]])]


def _triangle(names):
    """Its core is empty. A fourth name gets an edge to a fifth vertex, apart from it."""
    edges = [(u, v, w) for (u, v), w in zip(combinations(names[:3], 2), (3, 4, 5), strict=True)]
    return drawing_of(edges + [(name, "e", 2) for name in names[3:]])


def _thirty():
    """Six pentagons, joined in a ring by dear edges."""
    names = [f"v{number}" for number in range(1, 31)]
    pentagons = [edge for i in range(6) for edge in _ring(names[5 * i : 5 * i + 5], 2 + i % 3)]
    return drawing_of(pentagons + _ring(names[::5], 9))


_TAILED = drawing_of([*_ring("abc"), ("c", "d", 3), ("d", "e", 1)])

GALLERY = {
    "one edge": drawing_of([("a", "b", 1)]),
    "two pieces": drawing_of(_ring("abc") + _ring("def")),
    "zero weight": drawing_of([("a", "b", 0), ("b", "c", 2), ("a", "c", 2), ("c", "d", 1)]),
    "all zero": drawing_of(_ring("abc", 0)),
    "tail": _TAILED,
    "lone vertex": replace(_TAILED, vertices=(*_TAILED.vertices, Vertex("z", (280, 0)))),
    "chord": drawing_of([*_ring("abcdefg"), ("a", "c", 3)]),
    "wheel": drawing_of(_ring("abcdefghi") + [("hub", name, 1) for name in "abcdefghi"]),
    "thirty": _thirty(),
    "long names": _triangle(HOSPITALS),
    "endless names": _triangle(ENDLESS),
    "chinese": _triangle(CHINESE),
    "arabic": _triangle(ARABIC),
}

each_awkward_graph = pytest.mark.parametrize("drawing", GALLERY.values(), ids=list(GALLERY))
