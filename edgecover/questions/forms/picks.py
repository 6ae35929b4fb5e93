"""Some of the edges, or some of the players."""

from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from itertools import compress
from typing import Any

from edgecover.drawing.model import Drawing
from edgecover.drawing.scene import Mark, Scene, Stroke
from edgecover.exact import Notation
from edgecover.questions.forms.form import (
    Display,
    Field,
    Form,
    Typed,
    Values,
    field_at,
    key_of,
    player_fields,
)
from edgecover.wording import Names


class Picks(Form):
    name = "picks"

    @property
    def displays(self) -> tuple[Display, ...]:
        return Display.VOTES, Display.LINE

    def read(self, typed: Typed) -> Values:
        return tuple(Fraction(1 if text == "1" else 0) for text in typed)

    def _labels(self, values: Values) -> str:
        return ", ".join(field.full_label for field in compress(self.fields, values))

    def _keys(self, typed: Typed) -> set[str]:
        return {field.key for field in compress(self.fields, self.read(typed))}


@dataclass(frozen=True)
class Edges(Picks):
    drawing: Drawing

    @property
    def gesture(self) -> str:
        return "pick_edge"

    @cached_property
    def fields(self) -> tuple[Field, ...]:
        """An edge that the picture leaves out is not offered."""
        names = Names(self.drawing.names)
        return tuple(
            field_at(names, edge.u, edge.v, is_offered=edge not in self.drawing.needless)
            for edge in self.drawing.edges
        )

    def words(self, values: Values, notation: Notation) -> str:
        return self._labels(values) or "no edge"

    def settings(self) -> dict[str, Any]:
        notes = [f"weight {self.drawing.weight_label(edge)}" for edge in self.drawing.edges]
        return {"title": "The edges that you buy", "notes": notes}

    def dress(self, scene: Scene, typed: Typed) -> Scene:
        picked = self._keys(typed)
        lines = tuple(
            line._replace(stroke=Stroke.WHOLE) if key_of(line.u, line.v) in picked else line
            for line in scene.lines
        )
        return replace(scene, lines=lines, legend=((Stroke.WHOLE, "you buy it"),) if picked else ())


@dataclass(frozen=True)
class Players(Picks):
    players: tuple[str, ...]

    @property
    def gesture(self) -> str:
        return "pick_vertex"

    @cached_property
    def fields(self) -> tuple[Field, ...]:
        return player_fields(self.players)

    def words(self, values: Values, notation: Notation) -> str:
        return "{" + self._labels(values) + "}"

    def settings(self) -> dict[str, Any]:
        return {"title": "The players in your coalition"}

    def dress(self, scene: Scene, typed: Typed) -> Scene:
        picked = self._keys(typed)
        dots = tuple(
            dot._replace(mark=Mark.MEMBER) if dot.name in picked else dot for dot in scene.dots
        )
        legend = ((Mark.MEMBER, "in your coalition"),) if picked else ()
        return replace(scene, dots=dots, legend=legend)
