"""The fairest stable split: among stable allocations that share LP, the best sorted slacks."""

from fractions import Fraction

from edgecover.allocations.lexicographic.engine import Settlement, settle
from edgecover.allocations.lexicographic.pair_levels import PairLevels
from edgecover.covers.solver import Solver
from edgecover.errors import LimitError

MAX_PLAYERS = 10_000


def solve(solver: Solver) -> Settlement:
    """The levels list single players and edges only."""
    if (size := len(solver.network.players)) > MAX_PLAYERS:
        raise LimitError(
            f"The happy nucleolus is limited to {MAX_PLAYERS:,} players, and this game has "
            f'{size:,}. The rule "dual" shares as much, at any size.'
        )
    return settle(PairLevels(solver))


def shares(solver: Solver) -> list[Fraction]:
    return solve(solver).shares
