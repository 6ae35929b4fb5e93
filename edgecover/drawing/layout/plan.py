"""What a layout has to respect: the cover's pieces, the links between them, and room for names."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import IntEnum
from typing import Any, NamedTuple

import networkx as nx
import numpy as np
from numpy.typing import NDArray

from edgecover.covers.integers import Indexes
from edgecover.drawing.analysis import game_of
from edgecover.drawing.digits import with_short_weights
from edgecover.drawing.layout.geometry import Points
from edgecover.drawing.lettering import RADIUS, label_width
from edgecover.drawing.model import Drawing, Edge, Pair
from edgecover.errors import EdgeCoverError
from edgecover.wording import Names

SPACING = 120
ASPECT = 1.55  # of the canvas on a projector


class Role(IntEnum):
    HIDDEN = 0  # not drawn, but it keeps near things near
    DRAWN = 1
    BOUGHT = 2  # by the cheapest cover alone
    PIECE = 3  # bought by the fractional cover


class Piece(NamedTuple):
    vertices: Indexes  # in order round a cycle, or a star's centre and then its leaves
    is_cycle: bool


@dataclass(frozen=True)
class Plan:
    """One connected part of a drawing, with its vertices numbered from 0."""

    names: list[str]
    reach: Points  # half the width and height of each vertex
    links: Indexes  # pairs of vertices
    roles: NDArray[np.int_]
    pieces: list[Piece]


def plans(drawing: Drawing, shown: Sequence[Pair] | None) -> Iterator[Plan]:
    skeleton = _skeleton(drawing)
    shown, bought = _covers(drawing) if shown is None else (shown, shown)
    skeleton.add_edges_from(bought, role=Role.BOUGHT)
    skeleton.add_edges_from(shown, role=Role.PIECE)
    pieces = list(_pieces(shown))
    covered = {name for members, _ in pieces for name in members}
    pieces += [([name], False) for name in drawing.names if name not in covered]
    for part in nx.connected_components(skeleton):
        yield _plan(skeleton, [name for name in drawing.names if name in part], pieces)


def reach_of(names: Sequence[str]) -> Points:
    """Half the width and height of each vertex."""
    short = Names(names).short
    return np.array([(label_width(short(name)) / 2, RADIUS) for name in names])


def _covers(drawing: Drawing) -> tuple[Sequence[Any], Sequence[Any]]:
    """The edges of the fractional cover, and those of the cheapest."""
    try:
        game = game_of(with_short_weights(drawing))
    except EdgeCoverError:  # no edge, or weights past a limit: there is no cover to show
        return [], []
    return list(game.fractional_cover().values), game.cover().edges


def _pieces(edges: Sequence[Pair]) -> Iterator[tuple[list[str], bool]]:
    """Each cycle's or star's vertices, and whether it is a cycle. A cut-off cycle is neither."""
    graph, seen = nx.Graph(edges), set()
    for first in graph:
        if first in seen:
            continue
        members = list(nx.dfs_preorder_nodes(graph, first))
        seen.update(members)
        centre = max(members, key=graph.degree)
        if len(graph.edges(members)) >= len(members):
            yield [u for u, _ in nx.find_cycle(graph, first)], True
        elif graph.degree(centre) == len(members) - 1:
            yield [centre, *graph[centre]], False


def _skeleton(drawing: Drawing) -> nx.Graph:
    """The edges that will be drawn, and a lightest spanning forest to hold them together."""
    skeleton = nx.empty_graph(drawing.names)
    if drawing.needless:
        joined = nx.utils.UnionFind()
        for u, v, _ in sorted(drawing.edges, key=_rough_weight):
            if joined[u] != joined[v]:
                joined.union(u, v)
                skeleton.add_edge(u, v, role=Role.HIDDEN)
    drawn = (edge[:2] for edge in drawing.edges if edge not in drawing.needless)
    skeleton.add_edges_from(drawn, role=Role.DRAWN)
    return skeleton


def _rough_weight(edge: Edge) -> float:
    top, _, bottom = edge.weight.partition("/")
    return float(top) / float(bottom or 1)


def _plan(skeleton: nx.Graph, names: list[str], pieces: list[tuple[list[str], bool]]) -> Plan:
    number = {name: i for i, name in enumerate(names)}
    rows = [(number[u], number[v], role) for u, v, role in skeleton.edges(names, data="role")]
    links = np.array(rows, np.intp).reshape(-1, 3)
    return Plan(
        names,
        reach_of(names),
        links[:, :2],
        links[:, 2],
        [
            Piece(np.array([number[name] for name in members]), is_cycle)
            for members, is_cycle in pieces
            if members[0] in number
        ],
    )
