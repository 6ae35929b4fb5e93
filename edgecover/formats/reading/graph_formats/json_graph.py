"""Graphs in JSON: finds the vertices and the edges in each tool's layout."""

import re
from collections.abc import Iterator
from itertools import chain, pairwise
from typing import Any

from edgecover.drawing.model import MAX_VERTICES
from edgecover.errors import EdgeCoverError
from edgecover.formats.reading.adjacency import Listed, is_symmetric, propose_lists
from edgecover.formats.reading.choices import AmbiguousFileError, Inquiry, distinct_titles
from edgecover.formats.reading.graph_formats import json_search
from edgecover.formats.reading.graph_formats.json_search import EDGES, NODES, Object, member
from edgecover.formats.reading.graph_formats.json_values import Whole, table_of, text_of
from edgecover.formats.reading.graph_formats.node_link import flattened, read_node_link
from edgecover.formats.reading.proposal import Proposal
from edgecover.formats.reading.spelling.numbers import is_count
from edgecover.formats.reading.spelling.vocabulary import is_weight_word, titled_ends
from edgecover.formats.reading.tables.table_graph import read_table
from edgecover.wording import quote

_EDGE_NAME = re.compile("(?:e|edge).?[0-9]++")
_NO_GRAPH = (
    'The data holds no graph: expected {"a": {"b": 3}}, [["a", "b", 3]] or "nodes" and "edges".'
)


def read_data(document: Any, inquiry: Inquiry) -> Proposal:
    """Lists, dictionaries and text, from JSON or from a program."""
    document = _unwrapped(document, inquiry)
    if isinstance(document, list):
        return _read_list(document, inquiry)
    if not isinstance(document, dict):
        raise EdgeCoverError(_NO_GRAPH)
    nodes, edges = _nodes_and_edges(document)
    if edges is None:
        return _read_without_edges(document, nodes, inquiry)
    if isinstance(edges, dict):
        if json_search.neighbours_meet(edges) and not json_search.are_numbered_edges(edges):
            return _read_by_vertex(edges, nodes, inquiry)
        edges = list(edges.values())
    if not isinstance(nodes or [], list) or not isinstance(edges, list):
        raise EdgeCoverError(_NO_GRAPH)
    if member(document, ("weights", "costs")):
        raise EdgeCoverError('Put each weight beside its edge, as in ["a", "b", 3].')
    proposal = read_node_link(nodes or [], edges, inquiry)
    proposal.directed = document.get("directed") is True
    return proposal


def _unwrapped(document: Any, inquiry: Inquiry) -> Any:
    """Cytoscape keeps the graph under "elements", JSON Graph Format under "graph" or "graphs"."""
    if not isinstance(document, dict) or member(document, EDGES) is not None:
        return document
    graphs = document.get("graphs")
    if isinstance(graphs, list) and graphs:
        labels = [text_of(item.get("label")) if isinstance(item, dict) else "" for item in graphs]
        return graphs[inquiry.pick_part(labels, "graph")]
    for key in ("elements", "graph", "data"):
        inner = document.get(key)
        if isinstance(inner, dict) and member(inner, NODES + EDGES) is not None:
            return inner
    return document.get("elements", document)


def _nodes_and_edges(document: Object) -> tuple[Any, Any]:
    nodes, edges = member(document, NODES), member(document, EDGES)
    if document.keys() == {"V", "E"}:
        nodes, edges = document["V"], document["E"]
    if isinstance(nodes, dict):
        nodes = [{**node, "id": key} for key, node in nodes.items() if isinstance(node, dict)]
    if edges is None and isinstance(document.get("adjacency"), list) and isinstance(nodes, list):
        edges = list(_adjacent_edges(nodes, document["adjacency"]))
    return nodes, edges


def _adjacent_edges(nodes: list[Any], adjacency: list[Any]) -> Iterator[Object]:
    """NetworkX's `adjacency_data`."""
    for node, others in zip(nodes, adjacency, strict=False):
        if not isinstance(others, list) or {*map(type, (node, *others))} != {dict}:
            raise EdgeCoverError(_NO_GRAPH)
        for other in others:
            yield other | {"source": node.get("id"), "target": other.get("id")}


def _read_without_edges(document: Object, nodes: Any, inquiry: Inquiry) -> Proposal:
    """The document lists neighbours itself, or holds an object that does."""
    graphs = json_search.nested_graphs(document)
    if not graphs:
        if nodes is not None:
            raise EdgeCoverError(_NO_GRAPH)
        return _read_by_vertex(document, None, inquiry)
    titles = distinct_titles(map("/".join, graphs))
    if len(titles) > 1 and inquiry.asked.sheet is None:
        raise AmbiguousFileError("Several keys hold a graph. Which is meant?", "sheet", titles)
    index = inquiry.pick_part(titles, "graph")
    if len(titles) == 1:
        inquiry.note(f"The graph is the object under {quote(titles[0])}.")
    graph = list(graphs.values())[index]
    if isinstance(member(graph, EDGES), list):
        return read_data(graph, inquiry)
    return _read_by_vertex(graph, nodes, inquiry)


def _read_list(items: list[Any], inquiry: Inquiry) -> Proposal:
    """Rows of a table, records of edges, or Cytoscape's vertices and edges in one list."""
    if all(isinstance(item, list) and item and isinstance(item[0], list) for item in items):
        items = [_with_its_ends_unpacked(item) for item in items]
    if all(isinstance(item, list) and dict not in map(type, item) for item in items):
        return _read_rows(items, inquiry)
    nodes = [item for item in items if _is_node(item)]
    return read_node_link(nodes, [item for item in items if not _is_node(item)], inquiry)


def _with_its_ends_unpacked(item: list[Any]) -> list[Any]:
    """`[["a", "b"], 3]`, as the items of a dictionary of weights are."""
    return [*item[0], item[1]] if len(item) == 2 and type(item[1]) in (str, Whole) else item


def _read_rows(rows: list[list[Any]], inquiry: Inquiry) -> Proposal:
    if inquiry.asked.layout in (None, "neighbours") and (lists := _neighbours_by_place(rows)):
        return propose_lists(lists, Proposal(inquiry))
    if _is_too_deep(rows) or _are_one_sided_lists(rows):
        raise EdgeCoverError(_NO_GRAPH)
    return read_table(table_of(rows), inquiry)


def _neighbours_by_place(rows: list[list[Any]]) -> list[Listed]:
    """Each place in the list is a vertex, from 0 or from 1, if every edge then shows twice."""
    may_be_few_edges = len(rows) <= 3 and len({len(row) for row in rows}) <= 1
    if may_be_few_edges or len(rows) > MAX_VERTICES:
        return []
    for first in (0, 1):
        lists = [_listed(str(number), row) for number, row in enumerate(rows, first)]
        if is_symmetric(lists):
            return lists
    return []


def _is_too_deep(rows: list[list[Any]]) -> bool:
    """A row that holds only another list is neither an edge nor a row of a matrix."""
    return any(len(row) == 1 and isinstance(row[0], list) for row in rows)


def _are_one_sided_lists(rows: list[list[Any]]) -> bool:
    """`[[1, 2], [2], []]` lists neighbours, but does not show whether it counts from 0 or 1."""
    lengths = [len(row) for row in rows]
    is_triangle = {after - before for before, after in pairwise(lengths)} in ({1}, {-1})
    if is_triangle or min(lengths, default=2) >= 2:
        return False
    return all(isinstance(cell, list) or is_count(text_of(cell)) for cell in chain(*rows))


def _is_node(item: Any) -> bool:
    has_data = isinstance(item, dict) and isinstance(item.get("data"), dict)
    return has_data and not {"source", "target"} & flattened(item).keys()


def _read_by_vertex(document: Object, nodes: Any, inquiry: Inquiry) -> Proposal:
    """{"a": {"b": 3}}, {"a": {"b": {"weight": 3}}}, {"a": ["b"]} or {"a": [["b", 3]]}."""
    keys, values = list(document), list(document.values())
    if not all(isinstance(value, list | dict) for value in values):
        raise EdgeCoverError(_NO_GRAPH)
    is_even = len({(type(value), len(value)) for value in values}) == 1
    if is_even and (rows := _data_frame(document) or _dense_matrix(document)):
        return _read_list(rows, inquiry)
    kinds = {type(value) for value in values if value}
    if kinds == {dict, list}:
        raise EdgeCoverError(_NO_GRAPH)
    listed_nodes = nodes if isinstance(nodes, list) else []
    if dict in kinds or listed_nodes:
        return read_node_link(listed_nodes or keys, list(_edges_by_vertex(document)), inquiry)
    if is_even and len(keys) > 1 and all(map(_EDGE_NAME.fullmatch, keys)):
        inquiry.doubt(0, f"{quote(keys[0])} looks like the name of an edge.")
    return propose_lists(map(_listed, keys, values), Proposal(inquiry))


def _edges_by_vertex(document: Object) -> Iterator[list[Any]]:
    for u, neighbours in document.items():
        items = neighbours.items() if isinstance(neighbours, dict) else _listed(u, neighbours).items
        for v, value in items:
            yield from ([u, v, fields] for fields in _parallel_edges(value))


def _parallel_edges(value: Any) -> list[Any]:
    """A NetworkX multigraph has the attributes of each edge under the edge's key."""
    if isinstance(value, dict) and {type(inner) for inner in value.values()} == {dict}:
        return list(value.values())
    return [value]


def _data_frame(document: Object) -> list[list[Any]]:
    """The rows, if the keys are titles such as source and target, and so no cell names one."""
    titles = list(document)
    are_letters = any(len(title) < 2 for title in titles[:2])  # u and v may be vertices
    if not titled_ends(titles) or (are_letters and not any(map(is_weight_word, titles[2:]))):
        return []
    if len(titles) > 2 and all(map(_EDGE_NAME.fullmatch, titles)):  # e11 and e12 title no ends
        return []
    columns = [_values(column) for column in document.values()]
    if any(cell in titles for cell in chain(*columns)):
        return []
    return [titles, *map(list, zip(*columns, strict=True))]


def _dense_matrix(document: Object) -> list[list[Any]]:
    """The rows, if each has an entry for every vertex, since 0 then stands for no edge."""
    names, rows = list(document), list(document.values())
    if len(rows[0]) != len(names):
        return []
    if isinstance(rows[0], list):
        is_matrix = len(names) > 2 and all(row[at] in ("0", "0.0") for at, row in enumerate(rows))
    else:
        has_attributes = dict in map(type, rows[0].values())
        is_matrix = not has_attributes and all(list(row) == names for row in rows)
    if not is_matrix:
        return []
    return [["", *names], *([name, *_values(row)] for name, row in document.items())]


def _values(container: list[Any] | Object) -> list[Any]:
    return list(container.values()) if isinstance(container, dict) else container


def _listed(head: str, neighbours: list[Any]) -> Listed:
    pairs = [item if isinstance(item, list) else [item, None] for item in neighbours]
    if any(len(pair) != 2 for pair in pairs) or dict in map(type, neighbours):
        raise EdgeCoverError(_NO_GRAPH)
    return Listed(0, head, [(text_of(v), None if w is None else text_of(w)) for v, w in pairs])
