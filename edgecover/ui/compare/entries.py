"""Every rule's shares for this graph, and the user's own."""

from typing import NamedTuple

from edgecover.allocations.rules import RULES
from edgecover.display.plots.markers import LOOKS, OWN
from edgecover.drawing.analysis import Shares
from edgecover.errors import EdgeCoverError
from edgecover.ui.actions.shares import split_on
from edgecover.ui.state.board import Board
from edgecover.ui.work.solving import Solved

_OWN_AIM = "What you typed on the Explore page, under Who pays."


class Entry(NamedTuple):
    rule: str
    title: str
    about: str  # what the rule is after, or why it has no shares
    shares: Shares  # empty if it has none
    errors: Shares | None = None  # of an estimate


def entries_of(board: Board, solved: Solved) -> list[Entry]:
    return [*(_entry(solved, rule) for rule in RULES), *own_entry(board, solved)]


def own_entry(board: Board, solved: Solved) -> list[Entry]:
    if not board.drawing.shares:
        return []
    return [Entry(OWN, LOOKS[OWN].title, _OWN_AIM, split_on(board, solved).shares)]


def _entry(solved: Solved, rule: str) -> Entry:
    title, aim = LOOKS[rule].title, RULES[rule].aim
    try:
        if rule != "shapley":
            return Entry(rule, title, aim, solved.shares(rule))
        call = solved.game.shapley_estimate
        estimate = solved.once("estimate", call, heavy=solved.is_heavy(rule))
    except EdgeCoverError as error:
        return Entry(rule, title, str(error), {})
    if not estimate.samples:
        return Entry(rule, title, aim, estimate.shares)
    about = f"{aim} Estimated from {estimate.samples:,} random coalitions; ± is one standard error."
    return Entry(rule, f"{title} (estimate)", about, estimate.shares, estimate.errors)
