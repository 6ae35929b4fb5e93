"""The least-core value: the nucleolus's first level."""

from fractions import Fraction

from edgecover.allocations.lexicographic.table_levels import TableLevels
from edgecover.allocations.limits import check_players
from edgecover.covers.cost_table import MAX_PLAYERS
from edgecover.covers.solver import Solver


def value(solver: Solver) -> Fraction:
    """The largest slack c(S) − a(S) that an allocation of c(V) can give all proper non-empty S.

    It is negative exactly when the core is empty: some coalition must then be overcharged by at
    least its absolute value.
    """
    size = len(solver.network.players)
    if size > 2 and solver.fractional_cost == solver.cover_cost:
        return Fraction(0)  # a cheapest cover splits V into parts whose slacks add up to 0
    instead = "The best α tells how far the core is from having a point, at any size."
    check_players(size, MAX_PLAYERS, "With an empty core, the least-core value", instead)
    return next(TableLevels(solver.network, by_ratio=False).steps()).value
