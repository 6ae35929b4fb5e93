"""The refusals that the rules give past their sizes."""

from edgecover.covers.blossoms import EXPOSED
from edgecover.covers.solver import Solver
from edgecover.errors import LimitError

MAX_PLAYERS = 10_000
MAX_PAIRED = 2_500
MAX_EDGES = 50_000

FAIREST_GOES_FURTHER = 'The fairest stable split (the rule "happy-nucleolus") goes further.'
DUAL_GOES_FURTHER = 'The rule "dual" gives a stable split at any size.'


def check_players(
    solver: Solver, what: str, most: int = MAX_PLAYERS, instead: str = DUAL_GOES_FURTHER
) -> None:
    _check(len(solver.network.players), most, "players", what, instead)


def check_levels(solver: Solver, what: str) -> None:
    """There may be a level for each pair that shares an edge, and each level visits every edge."""
    check_players(solver, what)
    matching, instead = solver.matching, FAIREST_GOES_FURTHER
    _check(len(matching.savings.edge), MAX_EDGES, "edges worth sharing", what, instead)
    paired = int((matching.successor != EXPOSED).sum())
    _check(paired, MAX_PAIRED, "players who pair up to save", what, instead)


def _check(size: int, most: int, things: str, what: str, instead: str) -> None:
    if size > most:
        raise LimitError(f"{what} is limited to {most:,} {things}, not {size:,}. {instead}")
