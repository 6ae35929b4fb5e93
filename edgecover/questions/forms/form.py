"""What every form of answer provides. A form knows nothing of who is right."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from enum import Enum
from fractions import Fraction
from typing import Any, ClassVar, NamedTuple

from edgecover.drawing.scene import Scene
from edgecover.errors import EdgeCoverError
from edgecover.exact import Notation, parse_number, require_one_reading
from edgecover.wording import Names, isolate, listing, quote

Typed = Sequence[str]
"""An answer as JSON, finished or not: one text for each field of its form. A pick is "1"."""

Values = tuple[Fraction, ...]
"""An answer that has been read. Equal answers have equal values, however they were spelt."""


class Field(NamedTuple):
    key: str  # under which a draft keeps its text
    label: str
    ends: tuple[str, ...] = ()  # the vertex or the edge that stands for it in the picture
    start: str = ""  # its text before any is typed
    is_offered: bool = True

    @property
    def full_label(self) -> str:
        """With no name cut short."""
        return "–".join(map(isolate, self.ends)) or self.label


class Display(Enum):
    """The ways in which the tally of a class's answers is drawn."""

    BARS = "bars"  # a bar for each answer
    LINE = "line"  # a dot for each answer, along the question's measure
    VOTES = "votes"  # how many picked each edge or player
    SPLITS = "splits"  # a dot for each split of a fixed total


class Form(ABC):
    """An immutable value. Its editor is `<name>.js` beside its module, with any `<name>.css`."""

    name: ClassVar[str]

    @property
    @abstractmethod
    def fields(self) -> tuple[Field, ...]: ...

    @property
    def displays(self) -> tuple[Display, ...]:
        return (Display.BARS,)

    @abstractmethod
    def read(self, typed: Typed) -> Values:
        """There is a text for each field. An EdgeCoverError says what cannot be read."""

    def write(self, values: Values, notation: Notation) -> Typed:
        return tuple(map(notation.exact, values))

    @abstractmethod
    def words(self, values: Values, notation: Notation) -> str:
        """The whole answer, exactly, on one line."""

    @property
    def gesture(self) -> str:
        """The canvas's gesture that edits the field on whose vertex or edge it is made."""
        return ""

    def settings(self) -> dict[str, Any]:
        """What the editor needs beside the fields."""
        return {}

    def dress(self, scene: Scene, typed: Typed) -> Scene:
        """The question's picture, with the work so far on it."""
        return scene

    def options(self) -> tuple[Values, ...]:
        """Every possible answer, for a form that lists them."""
        return ()

    def editor(self) -> dict[str, Any]:
        """The JSON from which `createEditor` makes the editor, on a phone or a page."""
        fields = [[label, start, is_offered] for _, label, _, start, is_offered in self.fields]
        return {"name": self.name, "fields": fields, **self.settings()}


def key_of(*ends: str) -> str:
    """The key of a vertex's or an edge's field. No name holds a tab."""
    return "\t".join(sorted(ends))


def field_at(names: Names, *ends: str, start: str = "", is_offered: bool = True) -> Field:
    label = names.edge(*ends) if ends[1:] else names[ends[0]]
    return Field(key_of(*ends), label, ends, start, is_offered)


def player_fields(players: Sequence[str]) -> tuple[Field, ...]:
    names = Names(players)
    return tuple(field_at(names, player) for player in players)


def read_number(text: str, place: str = "") -> Fraction:
    require_one_reading(text, place)
    try:
        return parse_number(text)
    except EdgeCoverError as error:
        raise type(error)(f"{place}: {error}." if place else f"{error}.") from None


def read_split(players: Sequence[str], shares: Mapping[str, str]) -> Values:
    """A lecturer's shares, by name, in the players' order."""
    for names, fault in (
        ([name for name in shares if name not in players], "There is no player"),
        ([name for name in players if name not in shares], "There is no share for"),
    ):
        if names:
            raise EdgeCoverError(f"{fault} {listing(map(quote, names), joiner='or')}.")
    return tuple(read_number(shares[name], f"The share of {quote(name)}") for name in players)
