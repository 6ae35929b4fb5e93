"""All that a user has made of a table game, as one immutable value."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from edgecover.exact import Notation
from edgecover.table_games.specs import GameSpec

FIRST_RULE = "shapley"


@dataclass(frozen=True)
class Scenario:
    """A game, with the split and the coalition that are tried on it."""

    spec: GameSpec
    rule: str = FIRST_RULE  # behind the shares that were not typed
    shares: Mapping[str, str] = field(default_factory=dict)  # as typed
    coalition: tuple[str, ...] = ()
    decimals: bool = False

    @cached_property
    def fingerprint(self) -> str:
        return self.spec.fingerprint

    @cached_property
    def notation(self) -> Notation:
        return Notation.DECIMALS if self.decimals else self.spec.notation

    @property
    def title(self) -> str:
        return self.spec.title or self.spec.name
