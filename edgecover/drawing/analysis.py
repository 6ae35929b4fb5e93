"""What a drawing's game comes to: its covers, its shares, and how a coalition fares."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any, NamedTuple

from edgecover.covers.cost_table import cost_table
from edgecover.covers.integers import fractions
from edgecover.covers.network import Pair, network_of_edges
from edgecover.covers.results import Cover, FractionalCover
from edgecover.covers.solver import coalition_edges
from edgecover.drawing import views
from edgecover.drawing.model import Drawing, Edge, View
from edgecover.drawing.scene import Mark, Scene, Stroke
from edgecover.exact import parse_share
from edgecover.game import Game, game_on, solver_of

Shares = dict[Any, Fraction]

# Up to here the happy nucleolus keeps up with drawing.
_MOST_FAIR_PLAYERS, _MOST_FAIR_EDGES = 100, 600


@dataclass(frozen=True)
class Analysis:
    game: Game
    cover: Cover
    fractional: FractionalCover
    ratio: Fraction

    @property
    def subsidy(self) -> Fraction:
        """The cost of stability."""
        return self.cover.cost - self.fractional.cost


class Purchase(NamedTuple):
    """What a coalition would buy on its own."""

    cost: Fraction
    edges: list[Pair]


def game_of(drawing: Drawing) -> Game:
    """Vertices with no edge are left out."""
    return game_on(network_of_edges(drawing.names, drawing.edges))


def analyse(drawing: Drawing) -> Analysis:
    game = game_of(drawing)
    return Analysis(game, game.cover(), game.fractional_cover(), game.ratio())


def default_rule(drawing: Drawing) -> str:
    players = len(drawing.names) - len(drawing.isolated)
    quick = players <= _MOST_FAIR_PLAYERS and len(drawing.edges) <= _MOST_FAIR_EDGES
    return "happy-nucleolus" if quick else "dual"


def with_typed(drawing: Drawing, by_rule: Shares) -> Shares:
    """The shares on the board: as typed, and by the rule for players who have none typed."""
    typed = {name: parse_share(text) for name, text in drawing.shares if name in by_rule}
    return by_rule | typed


def scaled_to(shares: Mapping[Any, Fraction], total: Fraction) -> Shares:
    """The same proportions, adding up to `total`. Where there are none, equal parts."""
    paid = sum(shares.values())
    return {
        name: total * share / paid if paid else total / len(shares)
        for name, share in shares.items()
    }


def purchase(game: Game, members: Iterable[str]) -> Purchase:
    network = solver_of(game).network
    edges = coalition_edges(network, members)
    return Purchase(network.cost(edges), network.pairs(edges))


def all_coalitions(game: Game, shares: Shares) -> list[tuple[list[Any], Fraction, Fraction]]:
    """(members, a(S), c(S)) for each non-empty coalition, least slack first."""
    network = solver_of(game).network
    costs = fractions(cost_table(network), network.scale)
    members: list[list[Any]] = [[]]
    paid = [Fraction(0)]
    for player in game.players:
        members += [[*others, player] for others in members]
        paid += [others + shares[player] for others in paid]
    rows = list(zip(members, paid, costs, strict=True))[1:]
    return sorted(rows, key=lambda row: (row[2] - row[1], len(row[0])))


def telling_coalition(drawing: Drawing, analysis: Analysis, shares: Shares) -> tuple[str, ...]:
    """The two neighbours who are nearest to walking away, on an odd cycle for choice.

    If the split overcharges any group it overcharges these two. A game of two gives just one.
    """
    halves = {frozenset(ends) for ends, x in analysis.fractional.values.items() if x < 1}

    def rank(edge: Edge) -> tuple[Fraction, bool, Fraction]:
        paid = shares[edge.u], shares[edge.v]
        return edge.value - sum(paid), edge.ends not in halves, -min(paid)

    return min(drawing.edges, key=rank)[: min(2, len(shares) - 1)]


def shown_members(drawing: Drawing, shares: Shares) -> list[str]:
    """The players of the coalition that is on show."""
    row = drawing.coalitions[drawing.shown_coalition] if drawing.coalitions else ()
    return [name for name in row if name in shares]


def scene_of(
    drawing: Drawing, analysis: Analysis, shares: Shares, buy: Callable[[list[str]], Purchase]
) -> Scene:
    """The drawing in its chosen view. `buy` is `purchase` for its game, which may be cached."""
    if drawing.view is View.FRACTIONAL:
        return views.fractional_scene(drawing, analysis.fractional)
    if drawing.view is View.COVER:
        return views.cover_scene(drawing, analysis.cover.edges)
    if drawing.view is View.ALLOCATION:
        return views.allocation_scene(drawing, shares)
    members = shown_members(drawing, shares)
    cost, edges = buy(members)
    scene = views.coalition_scene(drawing, members, edges, shares, everyone_pays=True)
    label, paid = drawing.notation.label, sum((shares[name] for name in members), Fraction(0))
    meanings = {
        Mark.MEMBER: f"in the coalition, which pays {label(paid)}",
        Stroke.WHOLE: f"what it would buy alone, for {label(cost)}",
    }
    legend = tuple((look, meanings.get(look, meaning)) for look, meaning in scene.legend)
    return replace(scene, legend=legend)
