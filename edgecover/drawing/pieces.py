"""A cover taken apart into its odd cycles and stars."""

from collections.abc import Sequence
from fractions import Fraction
from typing import Any, NamedTuple

from edgecover.covers.results import Cover, FractionalCover, Star
from edgecover.drawing.model import Drawing
from edgecover.exact import parse_number
from edgecover.gap.odd_cycles import edges_round
from edgecover.wording import listing

_MOST_NAMED = 40


class Piece(NamedTuple):
    name: str  # as in the picture: "cycle 1", "star 2", or "edge" for a star of one
    vertices: str
    edges: Sequence[tuple[Any, Any]]
    cost: Fraction


def named_stars(stars: Sequence[Star]) -> list[tuple[str, Star]]:
    """Largest first. A single edge gets no number."""
    ordered = sorted(stars, key=lambda star: -len(star.leaves))
    return [(f"star {n}" if star.leaves[1:] else "edge", star) for n, star in enumerate(ordered, 1)]


def pieces_of(drawing: Drawing, cover: Cover | FractionalCover) -> list[Piece]:
    cycles = cover.odd_cycles if isinstance(cover, FractionalCover) else []
    shapes = [
        (f"cycle {number}", listing(cycle, _MOST_NAMED), edges_round(cycle), 2)
        for number, cycle in enumerate(cycles, 1)
    ] + [
        (name, f"{hub} with {listing(ends, _MOST_NAMED)}", [(hub, e) for e in ends], 1)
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
