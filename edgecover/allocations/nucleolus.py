"""Among allocations of the whole cost, the best sorted slacks c(S) − a(S)."""

from fractions import Fraction

from edgecover.allocations import happy_nucleolus
from edgecover.allocations.lexicographic.engine import Settlement, settle
from edgecover.allocations.lexicographic.table_levels import TableLevels
from edgecover.allocations.limits import FAIREST_GOES_FURTHER, check_players
from edgecover.covers.cost_table import MAX_PLAYERS
from edgecover.covers.solver import Solver


def solve(solver: Solver) -> Settlement:
    """A level's value is a slack, and rises from level to level.

    Where the core is not empty, the levels list single players and edges only.
    """
    if solver.fractional_cost == solver.cover_cost:
        return happy_nucleolus.solve(solver, "The nucleolus")
    what = "With an empty core, the nucleolus"
    check_players(len(solver.network.players), MAX_PLAYERS, what, FAIREST_GOES_FURTHER)
    return settle(TableLevels(solver.network, by_ratio=False))


def shares(solver: Solver) -> list[Fraction]:
    return solve(solver).shares
