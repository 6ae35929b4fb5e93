"""What every subject provides."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Mapping
from fractions import Fraction
from functools import cached_property
from typing import Any, ClassVar, Literal, Self

from edgecover.drawing.scene import Scene
from edgecover.exact import Notation
from edgecover.wording import Names

Document = dict[str, Any]
Table = tuple[tuple[str, ...], ...]
"""Rows of two texts, such as a coalition and its value. The first row names the columns."""


class Subject(ABC):
    """An immutable value. Making one solves nothing."""

    key: ClassVar[str]  # under which a question's document holds it
    allows_negative_shares: ClassVar[bool]

    @property
    @abstractmethod
    def players(self) -> tuple[str, ...]: ...

    @abstractmethod
    def value(self, members: Collection[str]) -> Fraction: ...

    @property
    @abstractmethod
    def notation(self) -> Notation: ...

    @abstractmethod
    def written_in(self, notation: Notation) -> Self:
        """The same game, whose results are written as a student wrote an answer."""

    @property
    @abstractmethod
    def fingerprint(self) -> str:
        """The same for the same game, however it is drawn."""

    @abstractmethod
    def to_document(self) -> Document: ...

    @classmethod
    @abstractmethod
    def from_document(cls, document: Mapping[str, Any]) -> Self: ...

    @property
    def kind(self) -> Literal["cost", "profit"]:
        return "cost"

    @property
    def scene(self) -> Scene | None:
        """The bare picture, for a game that has one."""
        return None

    @property
    def table(self) -> Table:
        """The numbers that define the game, where no picture shows them."""
        return ()

    @cached_property
    def names(self) -> Names:
        """`names[player]` is for a sentence."""
        return Names(self.players)

    def show(self, value: Fraction) -> str:
        return self.notation.show(value)
