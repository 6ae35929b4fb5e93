"""Some coalitions, each with a weight."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Any

from edgecover.errors import EdgeCoverError
from edgecover.exact import Notation
from edgecover.questions.forms.form import Field, Form, Typed, Values, read_number
from edgecover.wording import Names

# Every coalition of four players, and more than a minimal balanced collection of 15 has.
MOST_COALITIONS = 16


@dataclass(frozen=True)
class WeightedCoalitions(Form):
    """Each row is two fields: the members as a bit mask in decimals, and the weight.

    The values are the same pairs, in the order of the masks.
    """

    players: tuple[str, ...]
    name = "collection"

    @cached_property
    def fields(self) -> tuple[Field, ...]:
        rows = range(1, 1 + min(MOST_COALITIONS, 2 ** len(self.players) - 1))
        return tuple(
            Field(f"{key} {row}", f"{label} {row}")
            for row in rows
            for key, label in (("members", "Coalition"), ("weight", "The weight of coalition"))
        )

    def read(self, typed: Typed) -> Values:
        weights: dict[int, Fraction] = {}
        for mask, weight in self._rows(typed):
            if mask in weights:
                raise EdgeCoverError(f"{self._group(mask)} is listed twice. Give it one weight.")
            weights[mask] = weight
        if not any(weights.values()):
            raise EdgeCoverError("Pick the members of a coalition, and give it a weight above 0.")
        return self.values_of(weights)

    @staticmethod
    def values_of(weights: dict[int, Fraction]) -> Values:
        masks = sorted(filter(weights.get, weights), key=lambda mask: (mask.bit_count(), mask))
        return tuple(value for mask in masks for value in (Fraction(mask), weights[mask]))

    @staticmethod
    def weights_of(values: Values) -> dict[int, Fraction]:
        return dict(zip(map(int, values[::2]), values[1::2], strict=True))

    def write(self, values: Values, notation: Notation) -> Typed:
        return *super().write(values, notation), *[""] * (len(self.fields) - len(values))

    def words(self, values: Values, notation: Notation) -> str:
        weights = self.weights_of(values).items()
        return ", ".join(f"{self._group(mask)} at {notation.exact(w)}" for mask, w in weights)

    def settings(self) -> dict[str, Any]:
        return {"players": list(map(self._names.short, self.players))}

    def _rows(self, typed: Typed) -> Iterator[tuple[int, Fraction]]:
        for row, (members, text) in enumerate(zip(typed[::2], typed[1::2], strict=True), 1):
            members = members or "0"
            if not (members.isdecimal() and int(members) < 2 ** len(self.players)):
                raise EdgeCoverError(f"Coalition {row} is not a coalition of these players.")
            if not (mask := int(members)):
                if text.strip():
                    raise EdgeCoverError(f"Coalition {row} has a weight, but no member.")
                continue
            if not text.strip():
                raise EdgeCoverError(f"Type a weight for {self._group(mask)}, such as 1/2.")
            if (weight := read_number(text, f"The weight of {self._group(mask)}")) < 0:
                raise EdgeCoverError(f"The weight of {self._group(mask)} is negative.")
            yield mask, weight

    @cached_property
    def _names(self) -> Names:
        return Names(self.players)

    def _group(self, mask: int) -> str:
        members = (self._names[name] for i, name in enumerate(self.players) if mask >> i & 1)
        return "{" + ", ".join(members) + "}"
