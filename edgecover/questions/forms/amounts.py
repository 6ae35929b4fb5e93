"""A number for each player, or for each edge. An empty field is 0."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from math import ceil, floor, log10
from typing import Any, ClassVar, NamedTuple

from edgecover.drawing.model import Drawing
from edgecover.drawing.scene import Scene
from edgecover.errors import EdgeCoverError
from edgecover.exact import LONGEST_LABEL, Notation, common_unit, fraction_text
from edgecover.questions.forms.form import (
    Display,
    Field,
    Form,
    Typed,
    Values,
    field_at,
    key_of,
    player_fields,
    read_number,
)
from edgecover.wording import Names, quote, shortened, without_isolates

_EASY_STOPS, _MOST_STOPS = 48, 200  # of a slider, which is about 170 pixels long


class Slider(NamedTuple):
    """It runs from `first` steps to `last` steps. Any other number can still be typed."""

    step: Fraction
    first: int
    last: int

    @classmethod
    def over(
        cls, least: Fraction, most: Fraction, unit: Fraction, parts: Iterable[int]
    ) -> "Slider":
        """The step is the finest of these parts of `unit` that a thumb can hit."""
        length, steps = most - least, [unit / part for part in parts]
        step = next((step for step in steps if length / step <= _EASY_STOPS), steps[-1])
        if length / step > _MOST_STOPS:
            step = Fraction(10) ** floor(log10(length.numerator) - log10(length.denominator) - 1.3)
        return cls(step, floor(least / step), ceil(most / step))


class Amounts(Form):
    name = "amounts"
    noun: ClassVar[str]
    verb: str

    def read(self, typed: Typed) -> Values:
        return tuple(
            read_number(
                text.strip() or "0", f"The {self.noun} of {quote(without_isolates(field.label))}"
            )
            for field, text in zip(self.fields, typed, strict=True)
        )

    def words(self, values: Values, notation: Notation) -> str:
        return ", ".join(
            f"{field.full_label} {self.verb} {notation.exact(value)}"
            for field, value in zip(self.fields, values, strict=True)
        )

    def _settings(self, slider: Slider, notation: Notation) -> dict[str, Any]:
        return {
            "noun": self.noun,
            "slider": [fraction_text(slider.step), slider.first, slider.last],
            "decimals": notation is not Notation.FRACTIONS,
        }

    def _labels(self, typed: Typed) -> dict[str, str]:
        texts = (shortened(text.strip(), LONGEST_LABEL) for text in typed)
        return {field.key: text for field, text in zip(self.fields, texts, strict=True)}


@dataclass(frozen=True)
class Shares(Amounts):
    """The sliders' range must give no answer away. `least` is below 0 where a share may be."""

    players: tuple[str, ...]
    notation: Notation
    unit: Fraction  # of the game's own numbers
    most: Fraction
    least: Fraction = Fraction(0)
    total: Fraction | None = None  # what the shares must add up to
    verb: str = "pays"
    noun = "share"

    @cached_property
    def fields(self) -> tuple[Field, ...]:
        return player_fields(self.players)

    @property
    def displays(self) -> tuple[Display, ...]:
        return (Display.LINE,) if self.total is None else (Display.SPLITS,)

    def read(self, typed: Typed) -> Values:
        values = super().read(typed)
        paid = sum(values, Fraction(0))
        if self.total is not None and (surplus := paid - self.total):
            show = Notation.of(typed).show
            raise EdgeCoverError(
                f"Your shares add up to {show(paid)}, which is {show(abs(surplus))} too "
                f"{'much' if surplus > 0 else 'little'}. They must add up to "
                f"{self.notation.exact(self.total)}. Fractions such as 2/3 are allowed."
            )
        return values

    def settings(self) -> dict[str, Any]:
        parts = (12, 6, 2) if self.notation is Notation.FRACTIONS else (10, 2)
        slider = Slider.over(self.least, self.most, self.unit, parts)
        total = None if self.total is None else fraction_text(self.total)
        return self._settings(slider, self.notation) | {"sums": True, "total": total}

    def dress(self, scene: Scene, typed: Typed) -> Scene:
        notes = {name: f"{self.verb} {text}" for name, text in self._labels(typed).items() if text}
        dots = tuple(dot._replace(note=notes.get(dot.name, dot.note)) for dot in scene.dots)
        return replace(scene, dots=dots)


@dataclass(frozen=True)
class Weights(Amounts):
    """The fields start from the drawing's weights."""

    drawing: Drawing
    noun, verb = "weight", "weighs"

    @property
    def gesture(self) -> str:
        return "set_weight"

    @cached_property
    def fields(self) -> tuple[Field, ...]:
        names = Names(self.drawing.names)
        return tuple(field_at(names, u, v, start=weight) for u, v, weight in self.drawing.edges)

    @property
    def displays(self) -> tuple[Display, ...]:
        return (Display.LINE,)

    def read(self, typed: Typed) -> Values:
        values = super().read(typed)
        for field, value in zip(self.fields, values, strict=True):
            if value < 0:
                raise EdgeCoverError(
                    f"The weight of {quote(without_isolates(field.label))} is negative."
                )
        return values

    def settings(self) -> dict[str, Any]:
        weights = [edge.value for edge in self.drawing.edges]
        unit = common_unit(weights)
        slider = Slider.over(Fraction(0), max(*weights, 10 * unit), unit, [1])
        return self._settings(slider, self.drawing.notation)

    def dress(self, scene: Scene, typed: Typed) -> Scene:
        labels = self._labels(typed)
        lines = (line._replace(label=labels[key_of(line.u, line.v)] or "0") for line in scene.lines)
        return replace(scene, lines=tuple(lines))
