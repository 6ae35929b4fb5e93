"""A lesson's graphs. They have the fields of a saved file, but `vertices` is optional."""

from dataclasses import replace
from typing import Any

from edgecover.drawing.model import Drawing
from edgecover.errors import EdgeCoverError
from edgecover.formats import saved
from edgecover.validation import Document, Name, Typed
from edgecover.wording import quote

_SAVED = "In the saved graph, "


class _Graph(Document):
    """What a saved file would pass over in silence is refused here. It checks the rest."""

    title: str = ""
    about: str = ""
    vertices: tuple[Any, ...] = ()
    edges: tuple[tuple[Typed, ...], ...]
    view: str = ""
    decimals: bool = False
    rule: str = ""
    shares: dict[Name, Typed] = {}  # noqa: RUF012 - pydantic copies it
    coalitions: tuple[tuple[Name, ...], ...] = ()
    shown_coalition: int = 0
    all_edges: bool = False
    by_cover: str = ""


def read_graph(name: str, fields: object) -> Drawing:
    place = f"Graph {quote(name)}"
    document = _Graph.read(fields, place).fields()
    # An edge without a weight costs 1, and a vertex without a position needs no brackets.
    edges = [[*edge, "1"] if len(edge) == 2 else edge for edge in document["edges"]]
    rows = [row if isinstance(row, list) else [row] for row in document.get("vertices", [])]
    vertices = [[str(row[0]), *row[1:]] if row else row for row in rows]
    listed = {row[0] for row in vertices if row}
    ends = dict.fromkeys(end for edge in edges for end in edge[:2])
    vertices += [[end] for end in ends if end not in listed]
    try:
        return saved.from_document(document | {"version": 1, "vertices": vertices, "edges": edges})
    except EdgeCoverError as error:
        cause = str(error).removeprefix(_SAVED)
        raise type(error)(f"{place}: {cause[0].lower()}{cause[1:]}") from None


def graph_fields(drawing: Drawing) -> dict[str, Any]:
    """Without the vertices, where the edges say all about them."""
    fields = saved.to_document(drawing, by_number=False)
    ends = dict.fromkeys(end for edge in drawing.edges for end in (edge.u, edge.v))
    if fields.get("vertices") == [[end] for end in ends]:
        del fields["vertices"]
    return fields | {"edges": fields.get("edges", [])}


def bare(drawing: Drawing) -> Drawing:
    """Without the remark, the shares and the coalitions, which could give an answer away."""
    return replace(Drawing(drawing.vertices, drawing.edges), title=drawing.title)
