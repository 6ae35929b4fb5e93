"""One of a few options. Yes or no is such a choice."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from edgecover.errors import EdgeCoverError
from edgecover.exact import Notation
from edgecover.questions.forms.form import Field, Form, Typed, Values


@dataclass(frozen=True)
class Choice(Form):
    labels: tuple[tuple[int, str], ...]  # the number that stands for each option, and its words
    name = "choice"

    @property
    def fields(self) -> tuple[Field, ...]:
        return (Field("", "Your answer"),)

    def read(self, typed: Typed) -> Values:
        if typed[0] not in (str(number) for number, _ in self.labels):
            raise EdgeCoverError("Choose one of the options.")
        return (Fraction(typed[0]),)

    def words(self, values: Values, notation: Notation) -> str:
        return dict(self.labels)[int(values[0])]

    def settings(self) -> dict[str, Any]:
        return {"options": [[str(number), label] for number, label in self.labels]}

    def options(self) -> tuple[Values, ...]:
        return tuple((Fraction(number),) for number, _ in self.labels)


YES_OR_NO = Choice(((1, "Yes"), (0, "No")))
YES, NO = YES_OR_NO.options()
