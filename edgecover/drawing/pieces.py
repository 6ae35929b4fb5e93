"""A cover taken apart into its odd cycles and stars."""

from collections.abc import Sequence
from fractions import Fraction
from typing import Any, NamedTuple

from edgecover.covers.results import Cover, FractionalCover, Star
from edgecover.drawing.model import Drawing
from edgecover.exact import parse_number
from edgecover.gap.odd_cycles import edges_round
from edgecover.wording import Names

_MOST_NAMED = 40


class Piece(NamedTuple):
    name: str  # "cycle 1" or "star 2", as in the picture, or "edge 1" for a star of one
    vertices: str
    edges: Sequence[tuple[Any, Any]]
    cost: Fraction


def named_stars(stars: Sequence[Star]) -> list[tuple[str, Star]]:
    """Largest first. Single edges are counted apart, and only if there are several."""
    larger = sorted((star for star in stars if star.leaves[1:]), key=lambda star: -len(star.leaves))
    single = [star for star in stars if not star.leaves[1:]]
    return [
        *((f"star {number}", star) for number, star in enumerate(larger, 1)),
        *((f"edge {n}" if len(single) > 1 else "edge", star) for n, star in enumerate(single, 1)),
    ]


def pieces_of(drawing: Drawing, cover: Cover | FractionalCover) -> list[Piece]:
    cycles = cover.odd_cycles if isinstance(cover, FractionalCover) else []
    called = Names(drawing.names)
    shapes = [
        (f"cycle {number}", called.listing(cycle, _MOST_NAMED), edges_round(cycle), 2)
        for number, cycle in enumerate(cycles, 1)
    ] + [
        (
            name,
            f"{called[hub]} with {called.listing(ends, _MOST_NAMED)}",
            [(hub, e) for e in ends],
            1,
        )
        for name, (hub, ends) in named_stars(cover.stars)
    ]
    shape_of = {ends: i for i, shape in enumerate(shapes) for ends in shape[2]}
    weights = [Fraction(0)] * len(shapes)
    for u, v, weight in drawing.edges:
        if (i := shape_of.get((u, v), shape_of.get((v, u)))) is not None:
            weights[i] += parse_number(weight)
    return [
        Piece(name, vertices, edges, weight / parts)
        for (name, vertices, edges, parts), weight in zip(shapes, weights, strict=True)
    ]
