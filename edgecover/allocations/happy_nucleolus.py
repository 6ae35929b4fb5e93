"""The fairest stable split: among stable allocations that share LP, the best sorted slacks."""

from fractions import Fraction

from edgecover.allocations.lexicographic.engine import Settlement, settle
from edgecover.allocations.lexicographic.pair_levels import PairLevels
from edgecover.allocations.limits import check_players
from edgecover.covers.solver import Solver

MAX_PLAYERS = 10_000


def solve(solver: Solver, name: str = "The happy nucleolus") -> Settlement:
    """The levels list single players and edges only. `name` is for the refusal."""
    instead = 'The rule "dual" shares as much, at any size.'
    check_players(len(solver.network.players), MAX_PLAYERS, name, instead)
    return settle(PairLevels(solver))


def shares(solver: Solver) -> list[Fraction]:
    return solve(solver).shares
