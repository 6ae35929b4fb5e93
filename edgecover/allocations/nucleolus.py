"""Among allocations of the whole cost, the best sorted slacks c(S) − a(S)."""

from fractions import Fraction

from edgecover.allocations import happy_nucleolus
from edgecover.allocations.lexicographic.blossom_levels import BlossomLevels
from edgecover.allocations.lexicographic.engine import Settlement, settle
from edgecover.allocations.limits import check_levels, check_players
from edgecover.covers.solver import Solver


def solve(solver: Solver) -> Settlement:
    """A level's value is a slack, and rises from level to level."""
    check_players(solver, "The nucleolus")
    if solver.fractional_cost == solver.cover_cost:
        return happy_nucleolus.solve(solver)
    check_levels(solver, "With an empty core, the nucleolus")
    return settle(BlossomLevels(solver))


def shares(solver: Solver) -> list[Fraction]:
    return solve(solver).shares
