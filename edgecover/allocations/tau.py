"""The τ-value (Tijs, 1981): everyone goes the same part of the way from their least to their most.

A player's least is what they add to the cost of all the others. Their most is the lowest bill they
can get by founding a coalition in which the others pay only their least.
"""

from fractions import Fraction

import numpy as np

from edgecover.allocations.limits import check_players
from edgecover.allocations.marginals import marginal_gains
from edgecover.covers.integers import fractions
from edgecover.covers.savings import savings_of
from edgecover.covers.solver import Solver
from edgecover.errors import UndefinedError
from edgecover.exact import rounded_text
from edgecover.progress import report
from edgecover.wording import Names

_UNDEFINED = "The τ-value is undefined here."


def shares(solver: Solver) -> list[Fraction]:
    check_players(solver, "The τ-value")
    network, savings = solver.network, savings_of(solver.network)
    report("Finding what each player adds to all the others")
    gains = marginal_gains(savings, np.ones(savings.size, dtype=bool))
    least = fractions(network.cheapest - gains, network.scale)

    # The least shares overcharge some coalition only if they overcharge the ends of an edge. If
    # they do not, a further pair never lowers a founder's bill, so the founder takes one partner.
    excess = savings.amount - gains[savings.u] - gains[savings.v]
    if excess.max(initial=0) > 0:
        edge = savings.edge[excess.argmax()]
        u, v = network.u[edge], network.v[edge]
        names = Names(network.players)
        first, second = (names[network.players[end]] for end in (u, v))
        raise UndefinedError(
            f"{_UNDEFINED} It charges everyone at least what they add to all the others' cost. "
            f'For "{first}" and "{second}" that comes to '
            f"{rounded_text(least[u] + least[v])}, yet their own edge costs "
            f"{rounded_text(Fraction(int(network.weight[edge]), network.scale))}."
        )
    rights = np.zeros_like(gains)
    for founder, partner in ((savings.u, savings.v), (savings.v, savings.u)):
        np.maximum.at(rights, founder, savings.amount - gains[partner])
    most = fractions(network.cheapest - rights, network.scale)

    low, high, cost = sum(least), sum(most, Fraction(0)), solver.cover_cost
    if high < cost:
        raise UndefinedError(
            f"{_UNDEFINED} It charges nobody more than they could get away with in a coalition of "
            f"their own. Those bills come to {rounded_text(high)}, "
            f"yet the cover costs {rounded_text(cost)}."
        )
    part = (cost - low) / (high - low) if high > low else 0
    return [a + part * (b - a) for a, b in zip(least, most, strict=True)]
