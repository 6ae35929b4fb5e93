"""Which edges matter, so that the picture of a dense graph can leave the others out."""

from fractions import Fraction
from functools import lru_cache
from typing import TypeVar

from edgecover.exact import parse_number

_Edge = TypeVar("_Edge", bound=tuple[str, str, str])


@lru_cache(maxsize=8)  # every click paints the same edges again
def edges_that_matter(edges: tuple[_Edge, ...]) -> frozenset[_Edge]:
    """Those that save something, w < μ(u) + μ(v), or are a vertex's cheapest.

    Any other can give way to its ends' cheapest edges, so it changes no coalition's cost.
    """
    value = {text: _value(text) for text in {edge[2] for edge in edges}}
    cheapest: dict[str, Fraction | int] = {}
    for u, v, text in sorted(edges, key=lambda edge: value[edge[2]], reverse=True):
        cheapest[u] = cheapest[v] = value[text]
    return frozenset(
        edge
        for edge in edges
        for weight, ends in [(value[edge[2]], (cheapest[edge[0]], cheapest[edge[1]]))]
        if weight in ends or weight < ends[0] + ends[1]
    )


def _value(text: str) -> Fraction | int:
    return int(text) if text.isdecimal() else parse_number(text)
