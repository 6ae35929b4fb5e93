"""Among allocations of the whole cost, the best sorted ratios a(S) / c(S)."""

from fractions import Fraction

from edgecover.allocations.lexicographic.engine import Settlement, settle
from edgecover.allocations.lexicographic.ratio_levels import RatioLevels
from edgecover.allocations.limits import check_levels
from edgecover.covers.solver import Solver


def solve(solver: Solver) -> Settlement:
    """A level's value is a ratio, and falls from level to level."""
    check_levels(solver, "The nucleon")
    if not solver.cover_cost:
        return Settlement(solver.dual(), [])
    return settle(RatioLevels(solver))


def shares(solver: Solver) -> list[Fraction]:
    return solve(solver).shares
