"""GraphML for Gephi, yEd, igraph and NetworkX.

NetworkX's writer would turn 1/3 into a double and nothing more. Here a weight that no decimal
holds also travels as text, which edgecover prefers when it reads the file again.
"""

from collections.abc import Iterator
from decimal import Context
from xml.sax.saxutils import escape, quoteattr

from edgecover.drawing.model import Drawing, Edge, Vertex
from edgecover.exact import parse_number

EXACT_WEIGHT = "exact_weight"
_KEYS = (
    ("node", "label", "string"),
    ("node", "x", "double"),
    ("node", "y", "double"),
    ("edge", "weight", "double"),
    ("edge", EXACT_WEIGHT, "string"),
)


def to_graphml(drawing: Drawing) -> str:
    return "\n".join(_lines(drawing)) + "\n"


def numeric_text(weight: str) -> str:
    """A weight as other tools read it: a fraction becomes a decimal of 17 digits at most."""
    if "/" not in weight:
        return weight
    value = parse_number(weight)
    return str(Context(prec=17).divide(value.numerator, value.denominator))


def _lines(drawing: Drawing) -> Iterator[str]:
    yield '<?xml version="1.0" encoding="UTF-8"?>'
    yield '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">'
    for owner, name, kind in _KEYS:
        yield f'  <key id="{name}" for="{owner}" attr.name="{name}" attr.type="{kind}"/>'
    yield '  <graph edgedefault="undirected">'
    yield from map(_node, drawing.vertices)
    yield from map(_edge, drawing.edges)
    yield "  </graph>"
    yield "</graphml>"


def _node(vertex: Vertex) -> str:
    data = _data("label", vertex.name)
    if vertex.position is not None:
        x, y = vertex.position
        data += _data("x", str(float(x))) + _data("y", str(0.0 - y))  # Gephi's y points up
    return f"    <node id={quoteattr(vertex.name)}>{data}</node>"


def _edge(edge: Edge) -> str:
    data = _data("weight", numeric_text(edge.weight))
    if "/" in edge.weight:
        data += _data(EXACT_WEIGHT, edge.weight)
    return f"    <edge source={quoteattr(edge.u)} target={quoteattr(edge.v)}>{data}</edge>"


def _data(key: str, text: str) -> str:
    return f'<data key="{key}">{escape(text)}</data>'
