"""One number."""

from dataclasses import dataclass

from edgecover.errors import EdgeCoverError
from edgecover.exact import Notation
from edgecover.questions.forms.form import Field, Form, Typed, Values, read_number


@dataclass(frozen=True)
class Number(Form):
    name = "number"

    @property
    def fields(self) -> tuple[Field, ...]:
        return (Field("", "Your answer"),)

    def read(self, typed: Typed) -> Values:
        if not typed[0].strip():
            raise EdgeCoverError("Type a number, such as 7 or 5/2.")
        return (read_number(typed[0]),)

    def words(self, values: Values, notation: Notation) -> str:
        return notation.exact(values[0])
