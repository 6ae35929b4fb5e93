"""Every rule's shares for this graph, and the user's own."""

from typing import NamedTuple

from edgecover.allocations.rules import RULES
from edgecover.drawing.analysis import Shares, default_rule, with_typed
from edgecover.errors import EdgeCoverError
from edgecover.ui.widgets.charts.splits import Splits
from edgecover.ui.work.solving import Solved

_OWN_AIM = "What you typed on the Explore page, under Who pays."


class Entry(NamedTuple):
    title: str
    about: str  # what the rule is after, or why it has no shares
    shares: Shares | None = None
    errors: Shares | None = None  # of an estimate


def entries_of(solved: Solved) -> list[Entry]:
    entries = [_entry(solved, rule) for rule in RULES]
    if solved.drawing.shares:
        own = with_typed(solved.drawing, solved.shares(default_rule(solved.drawing)))
        entries.append(Entry("Your own split", _OWN_AIM, own))
    return entries


def splits_of(entries: list[Entry]) -> Splits:
    return {entry.title: list(entry.shares.values()) for entry in entries if entry.shares}


def _entry(solved: Solved, rule: str) -> Entry:
    title, aim = RULES[rule]
    try:
        if rule != "shapley":
            return Entry(title, aim, solved.shares(rule))

        estimate = solved.once(
            "estimate", solved.game.shapley_estimate, heavy=solved.is_heavy(rule)
        )
    except EdgeCoverError as error:
        return Entry(title, str(error))
    if not estimate.samples:
        return Entry(title, aim, estimate.shares)
    about = f"{aim} Estimated from {estimate.samples:,} random coalitions; ± is one standard error."
    return Entry(f"{title} (estimate)", about, estimate.shares, estimate.errors)
