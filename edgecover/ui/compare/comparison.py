"""Several rules' splits of one game, and the switches that choose among the rules."""

from collections.abc import Hashable, Iterable, Sequence
from fractions import Fraction
from typing import NamedTuple

from edgecover.display.charts.markers import LOOKS, icon
from edgecover.display.charts.splits import ByRule, Kind
from edgecover.display.markup import Content, joined, tag
from edgecover.drawing.analysis import Shares
from edgecover.exact import Notation
from edgecover.ui.actions.compare import RULES_OFF, show_rule
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.controls import switch


class Entry(NamedTuple):
    rule: str
    title: str
    about: str  # what the rule is after, or why it has no shares
    shares: Shares  # in the players' order; empty if it has none
    errors: Shares | None = None  # of an estimate


class Comparison(NamedTuple):
    players: Sequence[Hashable]
    entries: Sequence[Entry]
    notation: Notation
    kind: Kind = "cost"
    ranges: Sequence[tuple[Fraction, Fraction]] = ()  # each player's stable shares, if known

    @property
    def answered(self) -> list[Entry]:
        return [entry for entry in self.entries if entry.shares]


def by_rule(entries: Iterable[Entry]) -> ByRule:
    return {entry.rule: list(entry.shares.values()) for entry in entries if entry.shares}


def switched_on(board: Board, rules: Iterable[str]) -> list[str]:
    """The others need not be worked out."""
    off = board.recall(RULES_OFF)
    return [rule for rule in rules if rule not in off]


def rule_switches(board: Board, rules: Sequence[str]) -> Content:
    on = switched_on(board, rules)
    switches = (
        switch(joined([icon(rule), LOOKS[rule].short]), rule in on, do(show_rule, rule))
        for rule in rules
    )
    return tag("div", switches, css="ec-row ec-rules", role="group", aria_label="Rules on show")
