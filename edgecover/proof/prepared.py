"""Small graphs with an optimum that needs rounding, one for each kind of move."""

from fractions import Fraction
from typing import NamedTuple

from edgecover.drawing.model import Drawing, Edge, Point, Vertex

_HALF, _WHOLE = Fraction(1, 2), Fraction(1)


class PreparedStart(NamedTuple):
    title: str
    drawing: Drawing
    start: dict[tuple[str, str], Fraction]


def _prepared(
    title: str, spots: dict[str, Point], edges: list[tuple[str, str, int, Fraction]]
) -> PreparedStart:
    """Each edge is (u, v, weight, x)."""
    drawing = Drawing(
        tuple(Vertex(name, spot) for name, spot in spots.items()),
        tuple(Edge(u, v, str(weight)) for u, v, weight, _ in edges),
        title=title,
    )
    return PreparedStart(title, drawing, {(u, v): x for u, v, _, x in edges})


PREPARED_STARTS = {
    "path": _prepared(
        "A path",
        {name: (100 * (i - 3), 60 if i % 2 else -60) for i, name in enumerate("abcdefg")},
        [
            ("a", "b", 2, _WHOLE),
            ("b", "c", 2, _HALF),
            ("c", "d", 3, _HALF),
            ("d", "e", 2, _HALF),
            ("e", "f", 1, _HALF),
            ("f", "g", 2, _WHOLE),
        ],
    ),
    "even-tour": _prepared(
        "An even tour",
        {"a": (-110, -110), "b": (110, -110), "c": (110, 110), "d": (-110, 110)},
        [("a", "b", 1, _HALF), ("b", "c", 2, _HALF), ("c", "d", 4, _HALF), ("a", "d", 3, _HALF)],
    ),
    "odd-tour": _prepared(
        "An odd tour at a slack vertex",
        {"a": (0, 0), "b": (170, -100), "c": (170, 100), "d": (-190, 0)},
        [("a", "b", 1, _HALF), ("b", "c", 3, _HALF), ("a", "c", 2, _HALF), ("a", "d", 2, _WHOLE)],
    ),
}
