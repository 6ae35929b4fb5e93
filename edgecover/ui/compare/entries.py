"""Every rule's shares for this graph, and the user's own."""

from collections.abc import Iterable
from functools import partial

from edgecover.allocations.ranges import share_ranges
from edgecover.allocations.rules import RULES
from edgecover.display.charts.markers import LOOKS, OWN
from edgecover.errors import EdgeCoverError, LimitError
from edgecover.exact import rounded_text
from edgecover.game import solver_of
from edgecover.ui.actions.reveals import Secret, hidden
from edgecover.ui.actions.shares import split_on
from edgecover.ui.compare.comparison import Comparison, Entry, switched_on
from edgecover.ui.compare.groups import in_words
from edgecover.ui.state.board import Board
from edgecover.ui.work.solving import Solved

_OWN_AIM = "What you typed on the Explore page, under Who pays."
_RANGE = "Stable range: a player's shares over all stable splits with the largest total."


def rules_on_offer(board: Board) -> list[str]:
    rules = [] if Secret.SHARES in hidden(board) else list(RULES)
    return [*rules, OWN] if board.drawing.shares else rules


def entries_of(board: Board, solved: Solved) -> list[Entry]:
    """Of the rules that are neither hidden nor switched off."""
    return [_entry(board, solved, rule) for rule in switched_on(board, rules_on_offer(board))]


def comparison_of(solved: Solved, entries: Iterable[Entry]) -> tuple[Comparison, str]:
    """With a note on the stable ranges, or on why there are none."""
    plain = Comparison(solved.game.players, list(entries), solved.drawing.notation)
    call = partial(share_ranges, solver_of(solved.game))
    try:
        ranges = solved.cached("ranges", call, heavy=solved.is_heavy("happy-nucleolus"))
    except LimitError as error:
        return plain, str(error)
    return plain._replace(ranges=ranges), _RANGE


def objection(solved: Solved, entry: Entry) -> str:
    """Why the entry's split is not stable, or nothing if it is."""
    check = solved.check(entry.shares)
    if not check.worst_coalition:
        return "" if check.stable else "a share is negative"
    excess = (rounded_text if entry.errors else solved.drawing.notation.label)(check.excess)
    return f"{in_words(check.worst_coalition, solved.game.players)} would pay {excess} too much"


def _entry(board: Board, solved: Solved, rule: str) -> Entry:
    title = LOOKS[rule].title
    if rule == OWN:
        return Entry(OWN, title, _OWN_AIM, split_on(board, solved).shares)
    aim = RULES[rule].aim
    try:
        if rule != "shapley":
            return Entry(rule, title, aim, solved.shares(rule))
        call = solved.game.shapley_estimate
        estimate = solved.cached("estimate", call, heavy=solved.is_heavy(rule))
    except EdgeCoverError as error:
        return Entry(rule, title, str(error), {})
    if not estimate.samples:
        return Entry(rule, title, aim, estimate.shares)
    about = f"{aim} Estimated from {estimate.samples:,} random coalitions; ± is one standard error."
    return Entry(rule, f"{title} (estimate)", about, estimate.shares, estimate.errors)
