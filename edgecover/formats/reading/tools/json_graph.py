"""Graphs in JSON: finds the vertices and the edges in each tool's layout."""

import json
from collections.abc import Iterator
from typing import Any

from edgecover.drawing.edits import with_edges
from edgecover.drawing.model import Drawing, Edge
from edgecover.errors import EdgeCoverError
from edgecover.formats.reading.choices import NO_WEIGHT, Inquiry
from edgecover.formats.reading.proposal import Proposal
from edgecover.formats.reading.tables.table import SHEET, Row, Table
from edgecover.formats.reading.tables.table_graph import read_table
from edgecover.formats.reading.tools.json_values import load_json, text_of
from edgecover.formats.reading.tools.node_link import flattened, read_node_link
from edgecover.formats.saved import from_document
from edgecover.wording import quote

_NODES = ("nodes", "vertices")
_EDGES = ("edges", "links", "arcs")
_NO_GRAPH = 'The JSON holds no graph: it needs "nodes", and "edges" or "links".'


def read_json(text: str, inquiry: Inquiry) -> Proposal | Drawing:
    document = load_json(text)
    if isinstance(document, dict) and document.get("format") == "edgecover":
        del document
        return _read_saved(text, inquiry)
    document = _unwrapped(document, inquiry)
    if isinstance(document, list):
        return _read_list(document, inquiry)
    if not isinstance(document, dict):
        raise EdgeCoverError(_NO_GRAPH)
    nodes, edges = _member(document, _NODES), _member(document, _EDGES)
    if isinstance(nodes, dict):
        nodes = [{**node, "id": key} for key, node in nodes.items() if isinstance(node, dict)]
    if edges is None and isinstance(document.get("adjacency"), list) and isinstance(nodes, list):
        edges = list(_adjacent_edges(nodes, document["adjacency"]))
    if nodes is None and edges is None:
        nodes, edges = list(document), list(_neighbour_edges(document))
    if isinstance(edges, dict):
        edges = list(edges.values())
    if not isinstance(nodes or [], list) or not isinstance(edges, list):
        raise EdgeCoverError(_NO_GRAPH)
    return read_node_link(nodes or [], edges, document.get("directed") is True, inquiry)


def _plain_values(text: str) -> Any:
    try:
        return json.loads(text, strict=False)
    except ValueError:
        raise EdgeCoverError("The saved file holds a number with far too many digits.") from None


def _member(document: dict[str, Any], names: tuple[str, ...]) -> Any:
    found = [value for key, value in document.items() if key.lower() in names]
    return next(filter(None, found), found[0] if found else None)


def _unwrapped(document: Any, inquiry: Inquiry) -> Any:
    """Cytoscape keeps the graph under "elements", JSON Graph Format under "graph" or "graphs"."""
    if not isinstance(document, dict) or _member(document, _EDGES) is not None:
        return document
    if isinstance(graphs := document.get("graphs"), list) and graphs:
        labels = [text_of(one.get("label")) if isinstance(one, dict) else "" for one in graphs]
        return graphs[inquiry.pick_part(labels, "graph")]
    for key in ("elements", "graph", "data"):
        inner = document.get(key)
        if isinstance(inner, dict) and _member(inner, _NODES + _EDGES) is not None:
            return inner
    return document.get("elements", document)


def _read_saved(text: str, inquiry: Inquiry) -> Drawing:
    drawing, wanted = from_document(_plain_values(text)), inquiry.asked.weight or "weight"
    if wanted.lower() == NO_WEIGHT:
        return with_edges(drawing, (Edge(u, v) for u, v, _ in drawing.edges))
    if wanted.lower() != "weight":
        raise EdgeCoverError(f'No edge has {quote(wanted)}; a saved graph has only "weight".')
    return drawing


def _read_list(items: list[Any], inquiry: Inquiry) -> Proposal:
    """Rows of a table, records of edges, or Cytoscape's vertices and edges in one list."""
    if all(isinstance(item, list) and not any(isinstance(x, dict) for x in item) for item in items):
        return read_table(Table(lambda: _rows(items), SHEET), inquiry)
    nodes, edges = [], []
    for item in items:
        is_node = isinstance(item, dict) and isinstance(item.get("data"), dict)
        if is_node and not {"source", "target"} & flattened(item).keys():
            nodes.append(item)
        else:
            edges.append(item)
    return read_node_link(nodes, edges, False, inquiry)


def _rows(items: list[list[Any]]) -> Iterator[Row]:
    for number, item in enumerate(items, 1):
        if any(cells := [text_of(value).strip() for value in item]):
            yield Row(number, cells)


def _adjacent_edges(nodes: list[Any], adjacency: list[Any]) -> Iterator[dict[str, Any]]:
    """NetworkX's `adjacency_data`."""
    for node, neighbours in zip(nodes, adjacency, strict=False):
        if not isinstance(neighbours, list) or not all(
            isinstance(item, dict) for item in (node, *neighbours)
        ):
            raise EdgeCoverError(_NO_GRAPH)
        for edge in neighbours:
            yield {**edge, "source": node.get("id"), "target": edge.get("id")}


def _neighbour_edges(document: dict[str, Any]) -> Iterator[Any]:
    """{"a": {"b": 3}}, {"a": {"b": {"weight": 3}}}, {"a": ["b"]} or {"a": [["b", 3]]}."""
    for u, neighbours in document.items():
        if isinstance(neighbours, dict):
            yield from ([u, v, value] for v, value in neighbours.items())
        elif isinstance(neighbours, list) and not any(isinstance(v, dict) for v in neighbours):
            yield from ([u, *v] if isinstance(v, list) else [u, v] for v in neighbours)
        else:
            raise EdgeCoverError(_NO_GRAPH)
