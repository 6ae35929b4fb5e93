"""What a `Game` takes: graphs, views of their edges, lists and DataFrames."""

from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from fractions import Fraction
from math import isfinite
from os import PathLike
from typing import Any

import networkx as nx
from networkx.classes.reportviews import OutEdgeDataView, OutEdgeView

from edgecover.covers import input_warnings
from edgecover.covers.network import Network, Player, exact_weight, network_of, network_of_edges
from edgecover.errors import EdgeCoverError
from edgecover.exact import to_weight
from edgecover.wording import listing, quote

_Row = tuple[str, Any, Any, Any]  # its place, both ends, and its weight
_Edge = tuple[Player, Player, Fraction]
_Doubted = tuple[Network, list[str]]  # with what the caller should be warned of


def network_from(given: Any, weight: str | None, drop_isolated: bool) -> _Doubted:
    if callable(weight) or not isinstance(weight, Hashable):
        raise EdgeCoverError(
            f"weight= takes the name of an attribute or a column, not a {type(weight).__name__}."
        )
    if isinstance(given, nx.Graph):
        return _from_graph(given, weight, drop_isolated)
    # By its looks, since importing pandas would take longer than most games.
    if hasattr(given, "columns") and hasattr(given, "iloc"):
        network = _merged((), _checked(_frame_rows(given, weight)), drop_isolated)
        return network, list(input_warnings.about_names(network.players))
    return _from_list(given, weight, drop_isolated)


def _from_graph(graph: nx.Graph, weight: str | None, drop_isolated: bool) -> _Doubted:
    edges = graph.edges(data=True)
    if graph.is_directed() or graph.is_multigraph():
        exact = ((u, v, exact_weight(data.get(weight, 1), u, v)) for u, v, data in edges if u != v)
        network = _merged(graph, exact, drop_isolated)
    else:
        network = network_of(graph, weight, drop_isolated)
    if weight is None or _is_plain(graph, weight):
        return network, []
    return network, list(input_warnings.about_attributes(edges, weight))


def _from_list(given: Any, weight: str | None, drop_isolated: bool) -> _Doubted:
    edges = _listed(given)
    attributed = [(u, v, _attributes(rest, weight)) for u, v, *rest in edges]
    rows = (
        (f"Edge {number}", u, v, data.get(weight, 1))
        for number, (u, v, data) in enumerate(attributed, 1)
    )
    network = _merged((), _checked(rows), drop_isolated)
    if weight is None:
        return network, []
    if isinstance(given, OutEdgeDataView) and len(edges[0]) == 2:
        return network, [input_warnings.BARE_VIEW]
    return network, [
        *input_warnings.about_rows(edges),
        *input_warnings.about_attributes(attributed, weight),
    ]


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


def _is_plain(graph: nx.Graph, weight: str) -> bool:
    """A short cut for the commonest graphs: all edges have the attribute, or none has any."""
    rows = [row.values() for _, row in graph.adjacency()]
    return not graph.is_multigraph() and (
        all(weight in data for row in rows for data in row)
        or (weight == "weight" and not any(map(any, rows)))
    )


def _checked(rows: Iterable[_Row]) -> Iterator[_Edge]:
    for place, u, v, amount in rows:
        try:
            is_named = None not in {u, v}
        except TypeError:
            is_named = False
        if not is_named:
            raise EdgeCoverError(f"{place}: a player must be hashable, and not None.")
        yield u, v, to_weight(amount, f"{place}, {quote(u)} to {quote(v)}")


def _merged(players: Iterable[Player], edges: Iterable[_Edge], drop_isolated: bool) -> Network:
    """Directions and loops are dropped, and the cheapest of parallel edges stays."""
    known = dict.fromkeys(players)
    cheapest: dict[frozenset[Player], _Edge] = {}
    for edge in edges:
        known[edge[0]] = known[edge[1]] = None
        if len(ends := frozenset(edge[:2])) == 2 and edge[2] < cheapest.setdefault(ends, edge)[2]:
            cheapest[ends] = edge
    return network_of_edges(list(known), list(cheapest.values()), drop_isolated)


def _listed(given: Any) -> list[Sequence[Any]]:
    if isinstance(given, OutEdgeView):  # G.edges, which alone would give no attributes
        given = given(data=True)
    elif isinstance(given, OutEdgeDataView) and getattr(given, "keys", False):
        return [(u, v, *data) for u, v, _key, *data in given]
    is_path = isinstance(given, str | bytes | PathLike)
    is_matrix = hasattr(given, "shape")  # three columns would pass for edges
    if is_path or is_matrix or isinstance(given, Mapping) or not isinstance(given, Iterable):
        raise EdgeCoverError(
            "A game needs a NetworkX graph, a list of edges or a DataFrame, "
            f"not {type(given).__name__}." + " For a file, call read_graph first." * is_path
        )
    edges = list(given)
    for number, edge in enumerate(edges, 1):
        if not (isinstance(edge, tuple | list) and len(edge) in (2, 3)):
            raise EdgeCoverError(f"Edge {number}: {quote(edge)} is not (u, v) or (u, v, weight).")
    return edges


def _attributes(rest: list[Any], weight: str | None) -> Mapping[Any, Any]:
    """What follows an edge's ends in a list: nothing, its attributes, or its weight."""
    if not rest or weight is None:
        return {}
    return rest[0] if isinstance(rest[0], Mapping) else {weight: rest[0]}


def _frame_rows(frame: Any, weight: str | None) -> Iterator[_Row]:
    sources, targets = (_column(frame, name) for name in ("source", "target"))
    # Numbers in another column, such as "distance", are more likely meant than weights of 1.
    others = frame.drop(columns=[sources.name, targets.name])
    has_weights = (
        len(others.select_dtypes("number").columns)
        or _headings(others, "weight")
        or any(
            input_warnings.could_be_weights(name, column.dropna())
            for name, column in others.items()
        )
    )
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
