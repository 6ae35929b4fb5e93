"""The short cuts that students try first. An exercise is harder the more of them fail."""

from collections.abc import Collection
from fractions import Fraction

from edgecover.drawing.analysis import Shares
from edgecover.drawing.model import Drawing, Edge
from edgecover.questions import prices
from edgecover.questions.subjects import Graph


def cheapest_first(drawing: Drawing, members: Collection[str]) -> Fraction:
    """Buy each edge that covers someone new, cheapest first; then return those not needed."""
    bought: list[Edge] = []
    for edge in sorted(drawing.edges, key=lambda edge: edge.value):
        if edge.ends.intersection(members) - prices.touched_by(bought):
            bought.append(edge)
    for edge in bought[::-1]:
        if prices.touched_by(other for other in bought if other != edge).issuperset(members):
            bought.remove(edge)
    return prices.cost_of(bought)


def largest_saving_first(drawing: Drawing, members: Collection[str]) -> Fraction:
    price, saving = prices.alone(drawing), prices.savings(drawing, members)
    pairs = prices.disjoint(sorted(saving, key=lambda edge: -saving[edge]))
    return prices.total(price[name] for name in members) - prices.total(saving[e] for e in pairs)


def first_come_pays_most(drawing: Drawing) -> Fraction:
    """The total of the stable split that charges each player in turn all that it can."""
    shares: Shares = {}
    for name in drawing.names:
        shares[name] = prices.room(drawing, shares, name)
    return prices.total(shares.values())


def cover_suits_level(graph: Graph, members: Collection[str], level: int) -> bool:
    """Level 1 yields to the cheapest edges, level 2 does not, and level 3 not to savings either."""
    drawing = graph.drawing
    by_weight = cheapest_first(drawing, members)
    if level == 1:
        return bool(prices.savings(drawing, members)) and by_weight == graph.game.cost(members)
    by_saving = largest_saving_first(drawing, members)
    if level == 2:
        return by_weight > by_saving
    return min(by_weight, by_saving) > graph.game.cost(members)
