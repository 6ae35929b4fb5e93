"""The α-core of an edge cover game as a chart, for the app and for a notebook."""

from collections.abc import Sequence
from fractions import Fraction

from edgecover.covers.cost_table import cost_table
from edgecover.covers.integers import fractions
from edgecover.display.charts.chart import Chart
from edgecover.display.charts.core import projected_core
from edgecover.display.charts.polytope import Point
from edgecover.display.charts.splits import ByRule, Splits
from edgecover.exact import Notation
from edgecover.game import Game, solver_of
from edgecover.wording import Names

DRAWN_WHOLE = (3, 4)
"""Numbers of players. Otherwise the α-core is seen on the shares of two."""


def title_of(alpha: Fraction, notation: Notation) -> str:
    return "The core" if alpha == 1 else f"The α-core for α = {notation.label(alpha)}"


def splits_of(game: Game, alpha: Fraction, names: Sequence[str]) -> Splits:
    """Of α times the cost, which must be positive."""
    network = solver_of(game).network
    costs = fractions(cost_table(network), network.scale)
    return Splits.without_negative_shares(names, costs, alpha * costs[-1])


def pair_chart(
    game: Game,
    title: str,
    names: Sequence[str],
    pair: tuple[int, int],
    corners: Sequence[Point],
    named: ByRule,
    notation: Notation,
    *,
    discreet: bool = False,
) -> Chart:
    """Each axis reaches from nothing to what that player would pay alone."""
    network, shown = solver_of(game).network, Names(names)
    alone = tuple(fractions(network.cheapest[list(pair)], network.scale))
    first, second = (shown.short(names[player]) for player in pair)
    return projected_core(
        f"{title}: {first} and {second}",
        (first, second),
        corners,
        {rule: [shares[player] for player in pair] for rule, shares in named.items()},
        notation,
        including=[(Fraction(0), Fraction(0)), alone],
        discreet=discreet,
    )
