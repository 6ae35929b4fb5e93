"""Chapters 2 and 3: the doubled graph, its cheapest cover, and folding that into x*."""

from collections.abc import Iterator, Sequence

import numpy as np

from edgecover.drawing.lettering import label_width
from edgecover.drawing.model import Drawing, Edge, Vertex
from edgecover.drawing.scene import paint
from edgecover.drawing.views import cover_scene
from edgecover.proof.board import AMOUNTS, Board
from edgecover.proof.step import Chapter, Step, capped
from edgecover.wording import Names, all_of, count

_ROW_HEIGHT = 80
_LEAST_WIDTH = 320
_ASPECT = 1.2  # of the space between the columns, which has to hold the weights
_PRIMES = frozenset("′″'\"’”")
_COPIES_BOUGHT = ("neither copy", "one copy", "both copies")


def doubling_steps(board: Board) -> Iterator[Step]:
    doubled, cover = _doubled(board), board.solver.doubled
    taken = np.column_stack(cover).ravel()
    bought = [edge for edge, is_taken in zip(doubled.edges, taken, strict=True) if is_taken]
    cost = board.show(board.weight_of((np.flatnonzero(taken) // 2).tolist()))
    yield _two_copies(board, doubled)
    yield _cheapest_cover(board, doubled, bought, cost)
    yield _folded(board, cost)


def _copy(name: str, prime: str) -> str:
    """Brackets keep the left copy of a′ from looking like the right copy of a."""
    return f"{name}{prime}" if _PRIMES.isdisjoint(name) else f"({name}){prime}"


def _doubled(board: Board) -> Drawing:
    """Edges 2e and 2e + 1 are the forward and backward copies of the network's edge e."""
    rows, network = len(board.names), board.network
    widest = max(label_width(board.called.short(name)) for name in board.names)
    half_width = (max(_LEAST_WIDTH, rows * _ROW_HEIGHT * _ASPECT) + widest) / 2
    left, right = ([_copy(name, prime) for name in board.names] for prime in "′″")
    vertices = tuple(
        Vertex(name, (x, (row - (rows - 1) / 2) * _ROW_HEIGHT))
        for x, column in ((-half_width, left), (half_width, right))
        for row, name in enumerate(column)
    )
    edges = tuple(
        Edge(left[a], right[b], edge.weight)
        for u, v, edge in zip(network.u.tolist(), network.v.tolist(), board.edges, strict=True)
        for a, b in ((u, v), (v, u))
    )
    return Drawing(
        vertices, edges, decimals=board.drawing.decimals, all_edges=board.drawing.all_edges
    )


def _two_copies(board: Board, doubled: Drawing) -> Step:
    called = Names(doubled.names)
    copies = [called.edge(edge.u, edge.v) for edge in doubled.edges]
    return Step(
        Chapter.DOUBLING,
        "Make two copies of everything",
        "Lemma 2",
        "Each vertex gets a left copy (′) and a right copy (″). Each edge becomes two edges of the "
        "same weight, from the left copy of either end to the right copy of the other. "
        f"{all_of(len(copies), 'edges').capitalize()} run from left to right, so the doubled graph "
        "is bipartite.",
        paint(doubled),
        r"uv \;\longmapsto\; u'v'',\; v'u''",
        capped(
            f"{board.edge_name(edge)} gives {copies[2 * edge]} and {copies[2 * edge + 1]}, "
            f"each of weight {board.show(weight)}"
            for edge, weight in enumerate(board.weights)
        ),
    )


def _cheapest_cover(board: Board, doubled: Drawing, bought: Sequence[Edge], cost: str) -> Step:
    called = Names(doubled.names)
    return Step(
        Chapter.DOUBLING,
        "Cover the doubled graph",
        "Lemma 1",
        "On a bipartite graph, parts of edges save nothing: the LP has an optimum of whole edges. "
        f"This one buys {count(len(bought), 'edge')} for {cost}. Copying the best fractional cover "
        f"of our graph onto both copies of each edge covers the doubled graph too, so {cost} is "
        "at most \f2·LP\f.",
        cover_scene(doubled, [(edge.u, edge.v) for edge in bought]),
        lines=capped(
            f"{called.edge(edge.u, edge.v)} costs {board.show(edge.value)}" for edge in bought
        ),
    )


def _folded(board: Board, doubled_cost: str) -> Step:
    halves = board.solver.doubled.fold()
    return Step(
        Chapter.FOLDING,
        "Fold it back into x*",
        "Lemma 2",
        "Give each edge the average of its two copies: \f0\f, \f½\f or \f1\f. Both copies of "
        "every vertex were covered, so this \fx*\f is a fractional cover. It costs half of "
        f"{doubled_cost}, which is {board.cost_text(halves)}. That is at most \fLP\f: \fx*\f is "
        "optimal.",
        board.scene(halves),
        r"x^*_{uv} = \tfrac12\,(\bar x_{u'v''} + \bar x_{v'u''})",
        capped(
            f"{board.edge_name(edge)}: {_COPIES_BOUGHT[halves[edge]]} bought, "
            f"so \fx* = {AMOUNTS[halves[edge]]}\f"
            for edge in np.argsort(-halves, kind="stable").tolist()
        ),
    )
