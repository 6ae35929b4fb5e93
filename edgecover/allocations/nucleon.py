"""Among allocations of the whole cost, the best sorted ratios a(S) / c(S)."""

from fractions import Fraction

from edgecover.allocations.lexicographic.engine import Level, Settlement, settle
from edgecover.allocations.lexicographic.table_levels import TableLevels
from edgecover.allocations.limits import check_players
from edgecover.covers.cost_table import MAX_PLAYERS
from edgecover.covers.solver import Solver


def solve(solver: Solver) -> Settlement:
    """A level's value is a ratio, and falls from level to level."""
    instead = 'The rule "happy-nucleolus" goes much further.'
    check_players(len(solver.network.players), MAX_PLAYERS, "The nucleon", instead)
    return settle(TableLevels(solver.network, by_ratio=True))


def shares(solver: Solver) -> list[Fraction]:
    return solve(solver).shares


def levels(solver: Solver) -> list[Level]:
    return solve(solver).levels
