"""Graphs in JSON: finds the vertices and the edges in each tool's layout."""

import json
import re
from collections.abc import Iterator
from itertools import chain, pairwise
from typing import Any

from edgecover.drawing.edits import with_edges
from edgecover.drawing.model import MAX_VERTICES, Drawing, Edge
from edgecover.errors import EdgeCoverError
from edgecover.formats.reading.adjacency import Listed, is_symmetric, propose_lists
from edgecover.formats.reading.choices import NO_WEIGHT, Inquiry
from edgecover.formats.reading.graph_formats.json_values import Whole, load_json, table_of, text_of
from edgecover.formats.reading.graph_formats.node_link import flattened, read_node_link
from edgecover.formats.reading.proposal import Proposal
from edgecover.formats.reading.spelling.numbers import is_count
from edgecover.formats.reading.spelling.vocabulary import is_weight_word, titled_ends
from edgecover.formats.reading.tables.table_graph import read_table
from edgecover.formats.saved import from_document
from edgecover.wording import quote

_NODES = ("nodes", "vertices")
_EDGES = ("edges", "links", "arcs")
_WEIGHT = ([str], [Whole])
_NO_GRAPH = (
    'The data holds no graph: expected {"a": {"b": 3}}, [["a", "b", 3]] or "nodes" and "edges".'
)


def read_json(text: str, inquiry: Inquiry) -> Proposal | Drawing:
    document = load_json(text)
    if not isinstance(document, dict) or document.get("format") != "edgecover":
        return read_data(document, inquiry)
    del document
    try:
        document = json.loads(text, strict=False)
    except ValueError:
        raise EdgeCoverError("The saved file holds a number with far too many digits.") from None
    drawing, wanted = from_document(document), inquiry.asked.weight or "weight"
    if wanted.lower() == NO_WEIGHT:
        return with_edges(drawing, (Edge(u, v) for u, v, _ in drawing.edges))
    if wanted.lower() != "weight":
        raise EdgeCoverError(f'No edge has {quote(wanted)}; a saved graph has only "weight".')
    return drawing


def read_data(document: Any, inquiry: Inquiry) -> Proposal:
    """Lists, dictionaries and text, from JSON or from a program."""
    document = _unwrapped(document, inquiry)
    if isinstance(document, list):
        return _read_list(document, inquiry)
    if not isinstance(document, dict):
        raise EdgeCoverError(_NO_GRAPH)
    nodes, edges = _member(document, _NODES), _member(document, _EDGES)
    if document.keys() == {"V", "E"}:
        nodes, edges = document["V"], document["E"]
    if isinstance(nodes, dict):
        nodes = [{**node, "id": key} for key, node in nodes.items() if isinstance(node, dict)]
    if edges is None and isinstance(document.get("adjacency"), list) and isinstance(nodes, list):
        edges = list(_adjacent_edges(nodes, document["adjacency"]))
    if nodes is None and edges is None:
        return _read_by_vertex(document, inquiry)
    if isinstance(edges, dict):
        edges = list(edges.values())
    if not isinstance(nodes or [], list) or not isinstance(edges, list):
        raise EdgeCoverError(_NO_GRAPH)
    if _member(document, ("weights", "costs")):
        raise EdgeCoverError('Put each weight beside its edge, as in ["a", "b", 3].')
    proposal = read_node_link(nodes or [], edges, inquiry)
    proposal.directed = document.get("directed") is True
    return proposal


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


def _read_list(items: list[Any], inquiry: Inquiry) -> Proposal:
    """Rows of a table, records of edges, or Cytoscape's vertices and edges in one list."""
    if all(isinstance(item, list) and [*map(type, item)][:1] == [list] for item in items):
        items = [[*one[0], one[1]] if [*map(type, one)][1:] in _WEIGHT else one for one in items]
    if all(isinstance(item, list) and not any(isinstance(x, dict) for x in item) for item in items):
        lengths = [len(item) for item in items]
        is_open = inquiry.asked.layout in (None, "neighbours") and len(items) <= MAX_VERTICES
        may_be_lists = is_open and (len(items) > 3 or len(set(lengths)) > 1)
        for first in (0, 1) if may_be_lists else ():
            lists = [_listed(str(number), item) for number, item in enumerate(items, first)]
            if is_symmetric(lists):  # each place in the list is a vertex
                return propose_lists(lists, Proposal(inquiry))
        is_triangle = {b - a for a, b in pairwise(lengths)} in ({1}, {-1})
        is_deep = any(isinstance(x, list) for item in items if len(item) == 1 for x in item)
        are_places = all(isinstance(x, list) or is_count(text_of(x)) for x in chain(*items))
        if is_deep or (are_places and min(lengths, default=2) < 2 and not is_triangle):
            raise EdgeCoverError(_NO_GRAPH)
        return read_table(table_of(items), inquiry)
    nodes = [item for item in items if _is_node(item)]
    return read_node_link(nodes, [item for item in items if not _is_node(item)], inquiry)


def _is_node(item: Any) -> bool:
    has_data = isinstance(item, dict) and isinstance(item.get("data"), dict)
    return has_data and not {"source", "target"} & flattened(item).keys()


def _adjacent_edges(nodes: list[Any], adjacency: list[Any]) -> Iterator[dict[str, Any]]:
    """NetworkX's `adjacency_data`."""
    for node, others in zip(nodes, adjacency, strict=False):
        if not isinstance(others, list) or {*map(type, (node, *others))} != {dict}:
            raise EdgeCoverError(_NO_GRAPH)
        yield from (one | {"source": node.get("id"), "target": one.get("id")} for one in others)


def _read_by_vertex(document: dict[str, Any], inquiry: Inquiry) -> Proposal:
    """{"a": {"b": 3}}, {"a": {"b": {"weight": 3}}}, {"a": ["b"]} or {"a": [["b", 3]]}."""
    keys, values = list(document), list(document.values())
    if not all(isinstance(value, list | dict) for value in values):
        raise EdgeCoverError(_NO_GRAPH)
    is_even = len({(type(value), len(value)) for value in values}) == 1
    is_worded = all(key[1:] for key in keys[:2]) or any(map(is_weight_word, keys[2:]))
    if is_even and is_worded and titled_ends(keys):  # the columns of a data frame
        columns = [list(one.values()) if isinstance(one, dict) else one for one in values]
        if not any(cell in keys for cells in columns for cell in cells):
            return _read_list([keys, *map(list, zip(*columns, strict=True))], inquiry)
    kinds = {type(value) for value in values if value}
    if is_even and len(values[0]) == len(keys) and _is_matrix(keys, values):  # with 0 for no edge
        rows = (one.values() if dict in kinds else one for one in values)
        return _read_list([["", *keys], *([key, *next(rows)] for key in keys)], inquiry)
    if kinds == {dict, list}:
        raise EdgeCoverError(_NO_GRAPH)
    if dict in kinds:
        edges = [[u, v, one] for u, value in document.items() for v, one in dict(value).items()]
        return read_node_link(keys, edges, inquiry)
    if is_even and len(keys) > 1 and all(re.fullmatch("(?:e|edge).?[0-9]++", key) for key in keys):
        inquiry.doubt(0, f"{quote(keys[0])} looks like the name of an edge.")
    return propose_lists(map(_listed, keys, values), Proposal(inquiry))


def _is_matrix(keys: list[str], rows: list[Any]) -> bool:
    if isinstance(rows[0], list):
        return len(keys) > 2 and all(row[at] in ("0", "0.0") for at, row in enumerate(rows))
    return all([*row] == keys for row in rows) and dict not in map(type, rows[0].values())


def _listed(head: str, neighbours: list[Any]) -> Listed:
    pairs = [one if isinstance(one, list) else [one, None] for one in neighbours]
    if any(len(pair) != 2 for pair in pairs) or dict in map(type, neighbours):
        raise EdgeCoverError(_NO_GRAPH)
    return Listed(0, head, [(text_of(v), None if w is None else text_of(w)) for v, w in pairs])
