"""From a drawing to its market, with or without a subsidy."""

from collections.abc import Iterator
from dataclasses import replace
from math import ceil, floor

from edgecover.bargaining.market import Grant, Market, Road, Subsidy
from edgecover.bargaining.steps import playable, step_for
from edgecover.covers.matching import heaviest_whole
from edgecover.covers.network import network_of_edges
from edgecover.covers.solver import Solver
from edgecover.drawing.model import Drawing
from edgecover.errors import EdgeCoverError, certify

_TIMES_THE_LEAST = {Subsidy.NONE: 0, Subsidy.LEAST: 1, Subsidy.TWICE: 2}


def market_of(drawing: Drawing, subsidy: Subsidy = Subsidy.NONE) -> Market:
    """Vertices with no edge are left out. The step does not depend on the subsidy."""
    if not drawing.edges:
        raise EdgeCoverError("Your graph has no edge yet, so there is nothing to bargain over.")
    names = tuple(name for name in drawing.names if name not in drawing.isolated)
    player = {name: place for place, name in enumerate(names)}
    drawn = [(player[edge.u], player[edge.v], edge.value) for edge in drawing.edges]
    played = playable(drawn)
    step = step_for(played)
    roads = tuple(Road(u, v, weight // step) for u, v, weight in played)
    market = Market(names, step, roads, rounded=played != drawn, subsidy=subsidy)
    grants = (
        Grant(players, min(price, _TIMES_THE_LEAST[subsidy] * (price - stable_price)))
        for players, price, stable_price in _cheapest_outcome(market)
    )
    return replace(market, grants=tuple(grant for grant in grants if grant.amount))


def _cheapest_outcome(market: Market) -> Iterator[tuple[tuple[int, ...], int, int]]:
    """Each pair and lone player of a heaviest matching, its price, and what a dual charges it."""
    solver = Solver(network_of_edges(market.players, market.roads))
    network = solver.network
    # Every weight is even, so moving to the odd number between two even ones keeps a dual optimal.
    dual = [floor(share / 2) + ceil(share / 2) for share in solver.dual()]
    certify(sum(dual) == solver.fractional_cost, "whole steps reach an optimal dual")
    lone = set(market.players)
    for edge in heaviest_whole(solver.matching):
        u, v = int(network.u[edge]), int(network.v[edge])
        lone -= {u, v}
        yield (u, v), market.prices[u][v], dual[u] + dual[v]
    for player in sorted(lone):
        yield (player,), market.alone[player], dual[player]
