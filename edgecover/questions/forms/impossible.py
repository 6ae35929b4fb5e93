"""Any other form, with the further answer that the task cannot be done."""

from dataclasses import dataclass
from typing import Any

from edgecover.drawing.scene import Scene
from edgecover.exact import Notation
from edgecover.questions.forms.form import Display, Field, Form, Typed, Values

IMPOSSIBLE: Values = ()

_FIELD = Field("\timpossible", "It is impossible")


@dataclass(frozen=True)
class OrImpossible(Form):
    """Its last field is a pick. The others keep their texts while that is on."""

    inner: Form
    name = "impossible"

    @property
    def gesture(self) -> str:
        return self.inner.gesture

    @property
    def fields(self) -> tuple[Field, ...]:
        return *self.inner.fields, _FIELD

    @property
    def displays(self) -> tuple[Display, ...]:
        return self.inner.displays

    def read(self, typed: Typed) -> Values:
        return IMPOSSIBLE if typed[-1] == "1" else self.inner.read(typed[:-1])

    def write(self, values: Values, notation: Notation) -> Typed:
        if values == IMPOSSIBLE:
            return *(field.start for field in self.inner.fields), "1"
        return *self.inner.write(values, notation), "0"

    def words(self, values: Values, notation: Notation) -> str:
        return _FIELD.label if values == IMPOSSIBLE else self.inner.words(values, notation)

    def dress(self, scene: Scene, typed: Typed) -> Scene:
        return self.inner.dress(scene, typed[:-1])

    def settings(self) -> dict[str, Any]:
        return {"inner": self.inner.editor()}
