"""The least-core value: the nucleolus's first level."""

from fractions import Fraction

from edgecover.allocations.lexicographic.descent import find_anchor
from edgecover.allocations.limits import check_levels
from edgecover.covers.solver import Solver


def value(solver: Solver) -> Fraction:
    """The largest slack c(S) − a(S) that an allocation of c(V) can give all proper non-empty S.

    It is negative exactly when the core is empty: some coalition must then be overcharged by at
    least its absolute value.
    """
    if solver.fractional_cost < solver.cover_cost:
        check_levels(solver, "With an empty core, the least-core value")
        anchor = find_anchor(solver)
        return Fraction(-anchor.excess, anchor.scale)
    if len(solver.network.players) == 2:
        return solver.cover_cost / 2
    return Fraction(0)  # a cheapest cover splits V into parts whose slacks add up to 0
