"""What the theory says of a market: of the game as played, subsidised and rounded."""

from dataclasses import dataclass
from fractions import Fraction

import networkx as nx

from edgecover.allocations import nucleolus
from edgecover.allocations.ranges import share_ranges
from edgecover.bargaining.market import Market, Subsidy
from edgecover.covers.network import network_of_edges
from edgecover.covers.rounding import odd_cycles
from edgecover.game import Game, game_on, solver_of
from edgecover.wording import listing


@dataclass(frozen=True)
class Theory:
    """Amounts are in steps, like the market's, though the nucleolus may fall between two."""

    cover_cost: int  # the least that a table can pay
    stable_total: int  # the most that it can pay with no edge overpaid
    core_ranges: tuple[tuple[Fraction, Fraction], ...] | None  # least and most; None if empty
    nucleolus: tuple[Fraction, ...]
    odd_cycle: tuple[int, ...]  # one that empties the core, if it is empty
    explanation: str

    @property
    def core_is_empty(self) -> bool:
        return self.core_ranges is None


def theory_of(market: Market) -> Theory:
    game, size = _game_as_played(market), len(market.names)
    solver = solver_of(game)
    cost, stable = int(solver.cover_cost), int(solver.fractional_cost)
    shares = tuple(nucleolus.shares(solver)[:size])
    if stable < cost:
        cycle = _cycle_to_blame(market, game)
        return Theory(cost, stable, None, shares, cycle, _why_empty(market, cycle, cost, stable))
    ranges = tuple(share_ranges(solver)[:size])
    return Theory(cost, stable, ranges, shares, (), _why_stable(market, ranges, cost))


def _game_as_played(market: Market) -> Game:
    """A price alone becomes an edge to an outsider, whom a free edge to a second one covers.

    The outsiders add nothing to any coalition's cost, so they pay nothing and change no share.
    """
    outsider = len(market.names)
    edges = [(u, v, market.prices[u][v]) for u, v, _ in market.roads]
    edges += [(player, outsider, price) for player, price in enumerate(market.alone)]
    return game_on(network_of_edges(range(outsider + 2), [*edges, (outsider, outsider + 1, 0)]))


def _cycle_to_blame(market: Market, game: Game) -> tuple[int, ...]:
    """A fractional cover may also have cycles in parts of the graph that could do without."""
    solver = solver_of(game)
    dual = solver.dual()
    parts = nx.connected_components(nx.Graph({u: list(market.savings[u]) for u in market.players}))
    short = [part for part in parts if sum(dual[player] for player in part) < game.cost(part)]
    cycles = odd_cycles(solver.network, solver.halves)
    blamed = (cycle for cycle in cycles if any(part.issuperset(cycle) for part in short))
    return min(map(tuple, blamed), key=len)


def _why_empty(market: Market, cycle: tuple[int, ...], cost: int, stable: int) -> str:
    names = listing(market.names[player] for player in sorted(cycle))
    return (
        f"{_opening(market)} core is empty, so no table could settle. If no two neighbours pay "
        f"more than their edge, a table pays {market.money(stable)} at most, but the cheapest "
        f"cover costs {market.money(cost)}. Pairs within the odd cycle of {names} always leave "
        "one out."
    )


def _why_stable(market: Market, ranges: tuple[tuple[Fraction, Fraction], ...], cost: int) -> str:
    opening = f"{_opening(market)} core is not empty, so "
    if market.subsidy != Subsidy.NONE and not market.grants:
        opening += "no subsidy was needed and "
    if not any(market.savings):
        return f"{opening}every table was settled from the start: no deal saves anything."
    is_point = all(least == most for least, most in ranges)
    return (
        f"{opening}every table could settle. "
        f"There {'is just one stable split' if is_point else 'are many stable splits'} "
        f"of the cheapest cover's cost of {market.money(cost)}."
    )


def _opening(market: Market) -> str:
    """Says how the game as played differs from the drawing's, whose core may differ too."""
    changes = ["the weights rounded"] if market.rounded else []
    if market.grants:
        changes.append(f"the subsidy of {market.money(market.subsidy_total)}")
    return f"With {listing(changes)}, the" if changes else "The"
