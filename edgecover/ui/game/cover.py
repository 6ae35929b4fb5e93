"""An edge cover game's balanced collection from its fractional cover, and its savings game."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import partial
from typing import cast

from edgecover.display.markup import Content, row
from edgecover.drawing.layout import place
from edgecover.drawing.model import Drawing, Edge, Vertex
from edgecover.drawing.views import fractional_scene
from edgecover.formats.writers.tables import Cell
from edgecover.table_games import core
from edgecover.table_games.graph_games import cover_collection
from edgecover.table_games.scenario import Scenario
from edgecover.table_games.specs import OnGraph, Savings
from edgecover.ui.actions.opening_games import choose_family
from edgecover.ui.canvas import canvas
from edgecover.ui.game.witnesses import worked_table
from edgecover.ui.page import columns
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.controls import button
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.text import words
from edgecover.ui.work.caching import cached
from edgecover.ui.work.solving import Solved
from edgecover.ui.work.solving_games import SolvedGame

_COLUMNS = ("Coalition", "Weight", "Cost\nc(S)", "Singly\nΣμ", "Saving\nv(S)")


def show(board: Board, solved: SolvedGame) -> None:
    spec = cast(OnGraph, solved.scenario.spec)
    drawing = _drawing(board, solved, spec)
    cover = Solved(drawing).analysis.fractional
    collection = {solved.table.mask(S): weight for S, weight in cover_collection(cover).items()}
    savings = SolvedGame(Scenario(Savings(edges=spec.edges, vertices=spec.vertices)))
    left, right = columns()
    with right:
        panel("game-summary", _verdict(solved, collection))
    with left:
        canvas.show(board, fractional_scene(drawing, cover), frame=spec.names, is_own=False)
    with right:
        panel("game-cover", _table(solved, savings, collection), _about_savings(solved, savings))


def _drawing(board: Board, solved: SolvedGame, spec: OnGraph) -> Drawing:
    """Where Explore has the same graph, its vertices stand as they do there."""
    network = spec.network()
    weights = (Fraction(weight, network.scale) for weight in network.weight.tolist())
    pairs = zip(network.u.tolist(), network.v.tolist(), weights, strict=True)
    names = solved.players
    edges = tuple(Edge(names[u], names[v], solved.notation.exact(w)) for u, v, w in pairs)
    is_same = {edge.ends for edge in edges} == {edge.ends for edge in board.drawing.edges}
    spots = dict(board.drawing.vertices) if is_same else {}
    drawing = Drawing(tuple(Vertex(name, spots.get(name)) for name in names), edges)
    drawing = replace(drawing, decimals=solved.scenario.decimals)
    return cached(("placed", drawing), partial(place, drawing), heavy=False)


def _verdict(solved: SolvedGame, collection: dict[int, Fraction]) -> Content:
    show, worth = solved.notation.show, core.worth_of(solved.table, collection)
    recipe = "Take each edge of an odd cycle at ½, and each whole star at 1: every player has 1."
    if worth < solved.table.whole:
        result = f"less than the whole of {show(solved.table.whole)}, so the core is empty"
        return words(f"{recipe} They cost {show(worth)}, {result}.", "warn")
    result = "just the whole. No balanced collection costs less, so there is a core"
    return words(f"{recipe} They cost {show(worth)}, {result}.", "good")


def _table(solved: SolvedGame, savings: SolvedGame, collection: dict[int, Fraction]) -> Content:
    costs, saved = solved.table, savings.table

    def amounts(weights: dict[int, Fraction]) -> tuple[Fraction, ...]:
        cost, saving = core.worth_of(costs, weights), core.worth_of(saved, weights)
        return cost, cost + saving, saving

    rows: list[Sequence[Cell]] = [
        (solved.sentences.group(mask), str(weight), *amounts({mask: Fraction(1)}))
        for mask, weight in collection.items()
    ]
    rows.append(("Sum", "", *amounts(collection)))
    rows.append(("Everyone", "", *amounts({costs.everyone: Fraction(1)})))
    return worked_table(solved, "The cover's collection", _COLUMNS, rows, "ec-summed ec-twice")


def _about_savings(solved: SolvedGame, savings: SolvedGame) -> Iterator[Content]:
    sentences = [
        "μ is a player's cheapest edge. Two ends save μ(u) + μ(v) − w by sharing one, and v(S) is "
        "a heaviest matching by these savings. Since c(S) = Σμ − v(S), both cores are empty or "
        "neither is."
    ]
    if solved.core_is_empty:
        ours, theirs = (solved.notation.show(game.ratio()) for game in (solved, savings))
        sentences.append(f"The best α is {ours} for the costs, and {theirs} for the savings.")
    yield words(" ".join(sentences), "small")
    yield row(button("Open the savings game", do(choose_family, Savings.family)))
