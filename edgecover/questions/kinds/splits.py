"""What the questions that ask for a share of each player have in common."""

from fractions import Fraction

from edgecover.allocations.stability import Check
from edgecover.drawing.analysis import Shares
from edgecover.drawing.verdicts import split_verdict
from edgecover.drawing.views import allocation_scene, coalition_scene
from edgecover.exact import common_unit
from edgecover.questions import prices
from edgecover.questions.forms import amounts
from edgecover.questions.question import Remark
from edgecover.questions.subjects import Graph

WALKING_AWAY = "A group walks away if it can buy edges that touch all its members for less."


def shares_form(graph: Graph, total: Fraction | None = None) -> amounts.Shares:
    """The sliders come from the weights alone, so they give no answer away."""
    unit = common_unit([edge.value for edge in graph.drawing.edges])
    most = max(*prices.alone(graph.drawing).values(), unit)
    if total is not None:
        most = min(2 * most, total) or unit
    return amounts.Shares(graph.players, graph.notation, unit, most, total=total)


def stability(graph: Graph, shares: Shares) -> tuple[Check, Remark]:
    """Whether the split is stable, and who would walk away from it."""
    drawing, check = graph.drawing, graph.game.check(shares)
    text = split_verdict(check, shares, graph.game.cover().cost, graph.notation)
    if not check.worst_coalition:
        return check, Remark(text, allocation_scene(drawing, shares))
    members = [name for name in graph.players if name in check.worst_coalition]
    bought = prices.pairs_of(prices.cheapest_edges(graph, members))
    return check, Remark(
        text, coalition_scene(drawing, members, bought, shares, everyone_pays=True)
    )
