"""Lists of vertices and edges, as NetworkX, d3, vis.js, Sigma and Cytoscape write them.

NetworkX takes the ends of a d3 link for ids even where they are indexes into the list of nodes.
"""

from functools import lru_cache
from typing import Any

from edgecover.drawing.model import Point
from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import limits
from edgecover.formats.reading.choices import Inquiry, find
from edgecover.formats.reading.graph_formats.attributes import AttributeProposal, label_in
from edgecover.formats.reading.graph_formats.json_values import Whole, text_of
from edgecover.formats.reading.proposal import Proposal
from edgecover.formats.reading.spelling.numbers import to_point
from edgecover.formats.reading.spelling.vocabulary import titled_ends
from edgecover.wording import quote

_NESTS = ("data", "attributes", "metadata", "properties")
_IDS = ("id", "key", "name", "label")
_NOT_WEIGHTS = ("id", "key", "index", "SUID")

Fields = dict[str, Any]


def read_node_link(nodes: list[Any], edges: list[Any], inquiry: Inquiry) -> Proposal:
    limits.check_claim(len(nodes))
    limits.check(len(edges), limits.MAX_LISTED_EDGES, "listed edges")
    vertices = [flattened(node) if isinstance(node, dict) else {"id": node} for node in nodes]
    ends = {end for n, edge in enumerate(edges, 1) for end in _split(edge, n, inquiry)[:2]}
    proposal = AttributeProposal(inquiry)
    for key, vertex in zip(_keys(vertices, ends), vertices, strict=True):
        proposal.declare(key, label_in(vertex) or _id_of(vertex), _position(vertex))
    for index, edge in enumerate(edges):
        u, v, fields = _split(edge, index + 1, inquiry)
        texts = {key: text_of(value) for key, value in fields.items() if key not in _NOT_WEIGHTS}
        proposal.edge_with(str(u), str(v), texts)
        edges[index] = None  # the document is the bulk of the memory in use
    return proposal.weighed()


def flattened(item: Fields) -> Fields:
    """An item's fields together with those that it keeps in a nested object."""
    fields = dict(item)
    for nest in _NESTS:
        if isinstance(fields.get(nest), dict):
            fields.update(fields.pop(nest))
    return fields


def _split(edge: Any, number: int, inquiry: Inquiry) -> tuple[str, str, Fields]:
    if isinstance(edge, list) and len(edge) in (2, 3):
        u, v, extra = edge[0], edge[1], edge[2] if edge[2:] else None
        fields = extra if isinstance(extra, dict) else {"weight": extra}
    elif isinstance(edge, dict):
        fields = flattened(edge)
        keys = _end_keys(tuple(fields), inquiry.asked.source, inquiry.asked.target)
        u, v = (fields.pop(key, None) for key in keys)
    else:
        u = v = None
    u, v = _end(u), _end(v)
    if not (u and v):
        raise EdgeCoverError(f'Edge {number:,} needs a source and a target, as in ["a", "b", 3].')
    return u, v, fields


@lru_cache(64)
def _end_keys(keys: tuple[str, ...], *asked: str | None) -> list[str]:
    usual = [keys[at] for at in titled_ends(keys) or ()] or ["source", "target"]
    return [keys[find(name, keys, "field")] if name else usual[at] for at, name in enumerate(asked)]


def _end(value: Any) -> str:
    """After a simulation, d3 has put the vertices themselves in place of their ids."""
    if isinstance(value, dict):
        return _id_of(value) or text_of(value.get("index"))
    return value if isinstance(value, str) else text_of(value)


def _id_of(vertex: Fields) -> str:
    return next((text_of(vertex[key]) for key in _IDS if vertex.get(key) is not None), "")


def _keys(vertices: list[Fields], ends: set[str]) -> list[str]:
    """What the edges call each vertex: its id, its name, or its place in the list."""
    places = [str(index) for index in range(len(vertices))]
    ids = [_id_of(vertex) or place for vertex, place in zip(vertices, places, strict=True)]
    has_ids = any("id" in vertex or "key" in vertex for vertex in vertices)
    are_numbers = all(isinstance(end, Whole) for end in ends)
    others = (
        [text_of(vertex.get(key)) for vertex in vertices] for key in ("name", "label", "node")
    )
    first = [places] if are_numbers and not has_ids else []
    for keys in (*first, ids, *others, places, [f"{place}.0" for place in places]):
        if ends <= set(keys):
            return keys
    if vertices and (first or ends.isdisjoint(ids)):
        stray = min(ends - set(places if first else ids))
        raise EdgeCoverError(f"An edge names vertex {quote(stray)}, which is not among the nodes.")
    return ids


def _position(vertex: Fields) -> Point | None:
    pos = vertex.get("pos")
    if isinstance(pos, list) and len(pos) > 1:
        return to_point(pos[0], pos[1], y_up=True)  # NetworkX draws with y upwards
    place = vertex["position"] if isinstance(vertex.get("position"), dict) else vertex
    return to_point(place.get("x"), place.get("y"), y_up=False)
