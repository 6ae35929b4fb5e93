"""A nucleolus or the nucleon, level by level: who is worst off, and by how much."""

from collections.abc import Hashable, Sequence
from fractions import Fraction
from typing import NamedTuple

from edgecover.allocations.lexicographic.engine import Settlement
from edgecover.display.charts.markers import LOOKS
from edgecover.display.charts.splits import Kind
from edgecover.display.markup import Content
from edgecover.exact import Notation, rounded_text
from edgecover.formats.writers.tables import Table
from edgecover.ui.actions.compare import level_key
from edgecover.ui.actions.places import remember
from edgecover.ui.compare.groups import in_words
from edgecover.ui.exports import screen
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.state.keys import Key
from edgecover.ui.widgets.controls import button, choice
from edgecover.ui.widgets.grid import Row, grid
from edgecover.ui.widgets.text import words
from edgecover.wording import listing

_RULE = Key("levels of", str, "")
_MOST_ALIKE = 3  # other coalitions that a sentence names, and members of each


class _Wording(NamedTuple):
    verb: str
    alone: str
    worse: str
    even: str
    better: str
    wronged: str


_WORDINGS = {
    "cost": _Wording(
        "pay", "do it alone for {}", "too much", "just their cost", "less", "overcharged"
    ),
    "profit": _Wording(
        "get", "earn {} alone", "too little", "just their worth", "more", "underpaid"
    ),
}


def rule_on(board: Board, rules: Sequence[str]) -> str:
    return rule if (rule := board.recall(_RULE)) in rules else rules[0]


def rule_picker(rule: str, rules: Sequence[str]) -> Content:
    titles = {name: LOOKS[name].title for name in rules}
    return choice("Rule", titles, rule, do(remember, _RULE.name))


class Levels:
    """One rule's levels, of which one is on show. Each is told by its first coalition.

    A level's value is a slack, or for the nucleon a ratio.
    """

    def __init__(
        self,
        board: Board,
        rule: str,
        settlement: Settlement,
        players: Sequence[Hashable],
        notation: Notation,
        kind: Kind = "cost",
    ) -> None:
        self._board, self._rule, self._notation = board, rule, notation
        self._levels, self._players = settlement.levels, list(map(str, players))
        self._wording = _WORDINGS[kind]
        self._key = level_key(rule)
        self._at = max(0, min(board.recall(self._key), len(self._levels) - 1))
        self.shares = dict(zip(self._players, settlement.shares, strict=True))
        self.members = self._names(self._at)
        self.name = f"{rule} level {self._at + 1}"

    def headline(self, value: Fraction) -> Content:
        """`value` is the cost or profit of the `members` on their own."""
        at, show, wording = self._at, self._notation.label, self._wording
        share = sum((self.shares[name] for name in self.members), Fraction(0))
        who = "Worst off of the rest" if at else "Worst off"
        return words(
            f"Level {at + 1:,} of {len(self._levels):,}. {who}: {self._who(at)}. "
            f"They {wording.verb} {show(share)} and could {wording.alone.format(show(value))}, "
            f"so they {wording.verb} {self._fate(at)}.{self._alike(at)}",
            "bad" if self._excess(at) > 0 else "good",
        )

    def table(self) -> Content:
        def dress(at: int, cells: Row) -> Row:
            show = do(remember, self._key.name, at)
            return button(cells[0], show, aria_label=f"Show level {at + 1}"), *cells[1:]

        rows = [(str(at + 1), self._who(at), self._fate(at)) for at in range(len(self._levels))]
        columns = ("Level", "Coalitions settled", f"They {self._wording.verb}")
        screen.table(f"Levels of the {self._rule}", lambda: Table(columns, rows))
        measure = "percentage" if self._rule == "nucleon" else "amount"
        return (
            grid(self._board, "levels", columns, rows, dress=dress, chosen=self._at),
            words(
                f"Each level finds who is {self._wording.wronged} by the largest {measure}, or "
                "gains least, does the best it can for them, and settles what they "
                f"{self._wording.verb}. Then it turns to the next worst. It passes over coalitions "
                "whose payment follows from earlier levels.",
                "small",
            ),
        )

    def _names(self, at: int, which: int = 0) -> list[str]:
        return [self._players[i] for i in self._levels[at].coalitions[which]]

    def _who(self, at: int) -> str:
        earlier = {
            f"those of level {k + 1}": set(self._names(k)) for k in (0, at - 1)[: min(at, 2)]
        }
        return in_words(set(self._names(at)), self._players, earlier)

    def _excess(self, at: int) -> Fraction:
        value = self._levels[at].value
        return value - 1 if self._rule == "nucleon" else -value

    def _fate(self, at: int) -> str:
        if not (excess := self._excess(at)):
            return self._wording.even
        if self._rule == "nucleon":
            size = f"{rounded_text(100 * abs(excess))}\xa0%"
        else:
            size = self._notation.label(abs(excess))
        return f"{size} {self._wording.worse if excess > 0 else self._wording.better}"

    def _alike(self, at: int) -> str:
        others = [self._names(at, k) for k in range(1, len(self._levels[at].coalitions))]
        if not others:
            return ""
        if max(map(len, others)) > _MOST_ALIKE:
            return " Other coalitions fare the same."
        names = listing(in_words(set(members), self._players) for members in others[:_MOST_ALIKE])
        return f" The same goes for {names}."
