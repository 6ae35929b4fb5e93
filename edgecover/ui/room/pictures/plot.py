"""What the pictures share. A plot is 100 units wide, and its words are ordinary text on top."""

import math
from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction
from typing import Any, NamedTuple

from markupsafe import Markup

from edgecover.display.markup import Content, row, tag
from edgecover.rooms import reveal
from edgecover.rooms.outcomes import answer_text, words_for
from edgecover.ui.state.action import Do
from edgecover.wording import count

Spot = tuple[float, float]

_MOST_TICKS = 7
_LONGEST_TITLE = 120


class Shown(NamedTuple):
    tally: reveal.Tally
    chosen: int | None  # the place in `tally.groups` of the answer that is on the graph
    choose: Callable[[int], Do]
    zoom: float = 1  # a picture that has half the width draws its dots larger, and is taller

    def diameter(self, students: int) -> float:
        """A dot's area grows with its count, and a large class gets smaller dots."""
        everyone = self.tally.count()
        smallest = 4.3 if everyone <= 40 else 3.2
        return self.zoom * smallest * math.sqrt(1 + 9 * (students - 1) / max(everyone, 12))


class Scale(NamedTuple):
    """Numbers from `low` to `high`, between two places across a plot."""

    low: Fraction
    high: Fraction
    left: float
    right: float

    def x(self, value: Fraction) -> float:
        """A number beyond the ends stands just outside them."""
        if not self.low <= value <= self.high:
            return self.left - 4 if value < self.low else self.right + 4
        way = (value - self.low) / (self.high - self.low or 1)
        return self.left + float(way) * (self.right - self.left)

    def ticks(self, in_decimals: bool) -> list[Fraction]:
        span = self.high - self.low or Fraction(1)
        step = Fraction(10) ** (len(str(span.numerator)) - len(str(span.denominator)) - 2)
        steps: Iterable[Fraction] = (step * 10**k * m for k in range(4) for m in (1, 2, 5))
        if span <= 3 and span >= Fraction(1, 4) and not in_decimals:
            steps = (Fraction(1, parts) for parts in (8, 4, 2))
        step = next(step for step in steps if span / step < _MOST_TICKS)
        return [k * step for k in range(math.ceil(self.low / step), self.high // step + 1)]


def plot(height: float, shapes: Content, *content: Content, css: str = "") -> Markup:
    drawing = tag("svg", shapes, viewBox=f"0 0 100 {height:.1f}", aria_hidden="true")
    return tag("div", drawing, content, css=f"ec-plot {css}", style=f"--height:{height:.1f}")


def path(spots: Sequence[Spot], css: str, *, closed: bool = False, **attributes: Any) -> Markup:
    points = " ".join(f"{x:.2f},{y:.2f}" for x, y in spots)
    return tag("polygon" if closed else "polyline", css=css, points=points, **attributes)


def label(text: Content, spot: Spot, css: str = "") -> Markup:
    """Centred on the spot, or by `css` to one side: ec-above, ec-below, ec-left or ec-right."""
    return tag("span", text, css=f"ec-label {css}", style=_at(spot))


def dot(shown: Shown, place: int, spot: Spot, size: float, students: int | None = None) -> Markup:
    group, exercise = shown.tally.groups[place], shown.tally.exercise
    students = students or len(group.students)
    answer = answer_text(exercise, group.values)[:_LONGEST_TITLE]
    title = f"{count(students, 'answer')}, {words_for(exercise, group.standing)}: {answer}"
    return tag(
        "button",
        str(students) if students > 1 else None,
        css=f"ec-dot ec-is-{group.standing.value}",
        type="button",
        style=f"{_at(spot)};--size:{size:.2f}",
        title=title,
        aria_label=title,
        aria_pressed="true" if place == shown.chosen else "false",
        data_do=shown.choose(place),
    )


def rule_mark(number: int, spot: Spot | None = None, size: float = 2) -> Markup:
    style = spot and f"{_at(spot)};--size:{size:.2f}"
    return tag("i", css=f"ec-rule ec-rule-{number}", style=style)


def legend(tally: reveal.Tally, rules: Iterable[str] = ()) -> Markup:
    standings = (
        tag("span", tag("i", css=f"ec-dot ec-is-{standing.value}"), text)
        for standing, text in reveal.legend(tally).items()
    )
    marks = (tag("span", rule_mark(number), title) for number, title in enumerate(rules))
    return row(standings, marks, css="ec-key")


def _at(spot: Spot) -> str:
    return f"--x:{spot[0]:.2f};--y:{spot[1]:.2f}"
