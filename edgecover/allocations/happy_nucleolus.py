"""The fairest stable split: among stable allocations that share LP, the best sorted slacks."""

from fractions import Fraction

from edgecover.allocations.lexicographic.engine import Settlement, settle
from edgecover.allocations.lexicographic.pair_levels import PairLevels
from edgecover.allocations.limits import check_players
from edgecover.covers.solver import Solver


def solve(solver: Solver) -> Settlement:
    """The levels list single players and edges only."""
    check_players(solver, "The happy nucleolus")
    return settle(PairLevels(solver))


def shares(solver: Solver) -> list[Fraction]:
    return solve(solver).shares
