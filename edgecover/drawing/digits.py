"""How long a drawing's weights are once they stand over one denominator."""

from dataclasses import replace
from decimal import Context

from edgecover.drawing.model import Drawing, Edge

_MOST_DIGITS = 1_000
_ROUNDING = Context(prec=17)


def weight_digits(drawing: Drawing) -> int:
    """A bound on the digits of any weight over the common denominator, from their text alone."""
    longest, denominators = 0, set()
    for text in {edge.weight for edge in drawing.edges}:
        numerator, _, denominator = text.partition("/")
        digits, _, exponent = numerator.lower().partition("e")
        longest = max(longest, len(digits) + abs(int(exponent or 0)))
        denominators.add(denominator)
    return 2 * longest + sum(map(len, denominators))


def with_short_weights(drawing: Drawing) -> Drawing:
    """Rounded if they are very long. This is good enough for a layout, and never for an answer."""
    if weight_digits(drawing) <= _MOST_DIGITS:
        return drawing
    edges = (
        Edge(edge.u, edge.v, str(_ROUNDING.divide(*edge.value.as_integer_ratio())))
        for edge in drawing.edges
    )
    return replace(drawing, edges=tuple(edges))
