"""The answers that a page needs about a table game, each worked out once."""

from collections.abc import Callable, Hashable, Sequence
from fractions import Fraction
from functools import partial
from typing import Literal, TypeVar

from edgecover.table_games import core, marginals, nucleolus
from edgecover.table_games.game import allocate
from edgecover.table_games.scenario import Scenario
from edgecover.table_games.sentences import Sentences
from edgecover.table_games.table import Kind, Table
from edgecover.ui.work.caching import cached
from edgecover.wording import Names

_T = TypeVar("_T")

# Work up to these sizes takes some tenths of a second at most.
_LIGHT_CHARACTERS = 2_000_000  # of a game's numbers, as they were typed
_LIGHT_BITS = 2**23  # of its table: 77 digits a value at 15 players
_BY_LEVELS = {"nucleolus": nucleolus.nucleolus, "prenucleolus": nucleolus.prenucleolus}


class SolvedGame:
    """A scenario with its table. Numbers that make no game raise their one line here."""

    def __init__(self, scenario: Scenario) -> None:
        self.scenario, self.notation, spec = scenario, scenario.notation, scenario.spec
        is_long = sum(map(len, spec.numbers())) > _LIGHT_CHARACTERS
        self.table: Table = cached((scenario.fingerprint, "table"), spec.table, heavy=is_long)
        bits = int(abs(self.table.units).max()).bit_length() << self.table.size
        self._is_heavy = bits > _LIGHT_BITS
        self.players = [str(player) for player in self.table.players]
        self.names = Names(self.players)
        self.kind: Literal["cost", "profit"] = "cost" if self.table.kind is Kind.COST else "profit"
        self.sentences = Sentences(self.table, self.notation)

    def least_core(self) -> core.LeastCore:
        return self._cached("least core", core.least_core)

    @property
    def core_is_empty(self) -> bool:
        return self.least_core().value < 0

    def ratio(self) -> Fraction:
        return self._cached("ratio", core.ratio)

    def ranges(self) -> Sequence[tuple[Fraction, Fraction]]:
        """None at all for an empty core."""
        return () if self.core_is_empty else self._cached("ranges", core.share_ranges)

    def not_convex(self) -> marginals.NotConvex | None:
        return self._cached("convexity", marginals.convexity_witness)

    def means_by_place(self) -> list[list[Fraction]]:
        return self._cached("places", marginals.means_by_place)

    def levels(self, rule: str) -> nucleolus.Nucleolus:
        return self._cached(rule, _BY_LEVELS[rule])

    def shares(self, rule: str) -> list[Fraction]:
        if rule in _BY_LEVELS:
            return self.levels(rule).shares
        return self._cached(rule, partial(allocate, rule=rule))

    def _cached(self, topic: Hashable, call: Callable[[Table], _T]) -> _T:
        key = self.scenario.fingerprint, topic
        return cached(key, partial(call, self.table), heavy=self._is_heavy)
