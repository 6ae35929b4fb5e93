"""What a `Game` takes besides weighted edges of a graph: lists, DataFrames and positions."""

from collections.abc import Hashable, Iterable, Iterator, Mapping
from contextlib import suppress
from math import isfinite
from os import PathLike
from typing import Any

import networkx as nx

from edgecover.errors import EdgeCoverError
from edgecover.exact import to_weight
from edgecover.wording import listing, quote

_Row = tuple[str, Any, Any, Any]  # its place, both ends, and its weight


def graph_of(edges: Any, weight: str | None) -> nx.Graph:
    """With an exact `weight` on each edge. The cheapest of repeated edges stays."""
    graph = nx.Graph()
    rows = _frame_rows(edges, weight) if _is_frame(edges) else _listed_rows(edges, weight)
    for place, u, v, amount in rows:
        try:
            graph.add_nodes_from([(u, {}), (v, {})])
        except (TypeError, ValueError):
            raise EdgeCoverError(f"{place}: a player must be hashable, and not None.") from None
        value = to_weight(amount, f"{place}, {quote(u)} to {quote(v)}")
        if not graph.has_edge(u, v) or value < graph[u][v]["weight"]:
            graph.add_edge(u, v, weight=value)
    return graph


def positions_in(graph: nx.Graph) -> dict[Hashable, tuple[float, float]]:
    """Each `pos` that is two finite numbers."""
    positions = {}
    for vertex, pos in graph.nodes(data="pos"):
        if pos is not None and not isinstance(pos, str):
            with suppress(TypeError, ValueError, OverflowError):
                x, y = map(float, pos)
                if isfinite(x) and isfinite(y):
                    positions[vertex] = (x, y)
    return positions


def _is_frame(edges: object) -> bool:
    # By its looks, since importing pandas would take longer than most games.
    return hasattr(edges, "columns") and hasattr(edges, "iloc")


def _listed_rows(edges: object, weight: str | None) -> Iterator[_Row]:
    is_path = isinstance(edges, str | bytes | PathLike)
    is_matrix = hasattr(edges, "shape")  # three columns would pass for edges
    is_mapping = isinstance(edges, Mapping) and not isinstance(edges, nx.reportviews.OutEdgeView)
    if is_path or is_matrix or is_mapping or not isinstance(edges, Iterable):
        raise EdgeCoverError(
            "A game needs a NetworkX graph, a list of edges or a DataFrame, "
            f"not {type(edges).__name__}." + " For a file, call read_graph first." * is_path
        )
    for number, edge in enumerate(edges, 1):
        if not (isinstance(edge, tuple | list) and len(edge) in (2, 3)):
            raise EdgeCoverError(f"Edge {number}: {quote(edge)} is not (u, v) or (u, v, weight).")
        amount = edge[2] if len(edge) == 3 and weight is not None else 1
        if isinstance(amount, Mapping):
            amount = amount.get(weight, 1)
        yield f"Edge {number}", edge[0], edge[1], amount


def _frame_rows(frame: Any, weight: str | None) -> Iterator[_Row]:
    sources, targets = (_column(frame, name) for name in ("source", "target"))
    # Numbers in another column, such as "distance", are more likely meant than weights of 1.
    others = frame.drop(columns=[sources.name, targets.name])
    has_weights = len(others.select_dtypes("number").columns) or _headings(others, "weight")
    if weight is None or (weight == "weight" and not has_weights):
        amounts = [1] * len(frame)
    else:
        advice = " Name the weights with weight=, or pass weight=None to make them all 1."
        amounts = list(_column(frame, weight, advice).array)
    is_blank = sources.isna() | targets.isna()
    for label, u, v, amount, blank in zip(
        frame.index, sources, targets, amounts, is_blank, strict=True
    ):
        if blank:
            raise EdgeCoverError(f"Row {quote(label)}: an edge needs a source and a target.")
        yield f"Row {quote(label)}", u, v, amount


def _headings(frame: Any, name: Hashable) -> list[Hashable]:
    """Those that are `name`, or else that differ from it only in case and outer spaces."""
    exact = [heading for heading in frame.columns if heading == name]
    return exact or [h for h in frame.columns if str(h).strip().lower() == str(name).lower()]


def _column(frame: Any, name: Hashable, advice: str = "") -> Any:
    found = _headings(frame, name)
    if len(found) != 1:
        present = listing(map(quote, frame.columns)) or "none"
        raise EdgeCoverError(
            f"The DataFrame needs one column {quote(name)}, and it has {present}.{advice}"
        )
    return frame[found[0]]
