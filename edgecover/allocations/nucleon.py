"""Among allocations of the whole cost, the best sorted ratios a(S) / c(S)."""

from fractions import Fraction

from edgecover.allocations.lexicographic.engine import Settlement, settle
from edgecover.allocations.lexicographic.table_levels import TableLevels
from edgecover.allocations.limits import FAIREST_GOES_FURTHER, check_players
from edgecover.covers.cost_table import MAX_PLAYERS
from edgecover.covers.solver import Solver


def solve(solver: Solver) -> Settlement:
    """A level's value is a ratio, and falls from level to level."""
    check_players(len(solver.network.players), MAX_PLAYERS, "The nucleon", FAIREST_GOES_FURTHER)
    return settle(TableLevels(solver.network, by_ratio=True))


def shares(solver: Solver) -> list[Fraction]:
    return solve(solver).shares
