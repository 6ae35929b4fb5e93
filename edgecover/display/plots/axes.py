"""Numbers as places, axes with round ticks, and a chart between two of them."""

import math
from collections.abc import Iterable, Sequence
from fractions import Fraction
from itertools import count, groupby
from typing import NamedTuple

from markupsafe import Markup

from edgecover.display.markup import Content, tag
from edgecover.display.plots.plot import LETTER, LINE, Spot, label, path, plot
from edgecover.exact import Notation

Number = Fraction | int
Span = tuple[Number, Number]

_MOST_STEPS = 7
_BEYOND = 4


class Scale(NamedTuple):
    """Numbers from `low` to `high`, between two places in a plot."""

    low: Number
    high: Number
    start: float
    end: float
    names: Sequence[str] = ()  # of 0, 1, 2 …, where the numbers only count things

    def at(self, value: Number) -> float:
        """A number beyond the ends stands just outside them."""
        way = Fraction(value - self.low, self.high - self.low or 1)
        if 0 <= way <= 1:
            return self.start + float(way) * (self.end - self.start)
        beyond = math.copysign(_BEYOND, self.end - self.start)
        return self.start - beyond if way < 0 else self.end + beyond

    def ticks(self) -> dict[float, str]:
        """By place. A step is 1, 2 or 5 times a power of ten, and leaves room for the numbers."""
        if self.names:
            return {self.at(place): name for place, name in enumerate(self.names)}
        span = Fraction(self.high - self.low or 1)
        power = Fraction(10) ** (len(str(span.numerator)) - len(str(span.denominator)) - 2)
        steps = (power * 10**k * digit for k in count() for digit in (1, 2, 5))
        for step in (step for step in steps if span / step < _MOST_STEPS):
            values = (k * step for k in range(math.ceil(self.low / step), self.high // step + 1))
            ticks = {self.at(value): Notation.AS_TYPED.label(value) for value in values}
            room = float(step / span) * abs(self.end - self.start)
            if len(ticks) <= 2 or room >= LETTER * (2 + max(map(len, ticks.values()))):
                break
        return ticks


def axis(scale: Scale, y: float, title: str, grid_from: float | None = None) -> list[Content]:
    """The shapes and the words of a level axis, which take two lines below it."""
    ticks = scale.ticks()
    grid = [] if grid_from is None else [path([(x, grid_from), (x, y)], "ec-faint") for x in ticks]
    marks = [path([(x, y), (x, y + 1)], "ec-outline") for x in ticks]
    line = path([(scale.start - 2, y), (scale.end + 2, y)], "ec-outline")
    numbers = [label(text, (x, y + 1.2), "ec-below") for x, text in ticks.items()]
    name = label(title, ((scale.start + scale.end) / 2, y + 1.5 + LINE), "ec-below ec-strong")
    return [(grid, line, marks), (numbers, name)]


class Chart:
    """A plot with an axis across and an axis up."""

    def __init__(
        self, across: Span, up: Span, height: float = 72, names: Sequence[str] = ()
    ) -> None:
        self._height = height
        self.up = Scale(*up, height - 2 * LINE - 4, 2 * LINE)
        widest = max(map(len, self.up.ticks().values()), default=0)
        self.across = Scale(*across, 5 + LETTER * widest, 94, names)

    def spot(self, x: Number, y: Number) -> Spot:
        return self.across.at(x), self.up.at(y)

    def band(self, low: Number, high: Number, css: str, tip: str = "") -> Markup:
        """From bottom to top, between two numbers across."""
        (left, bottom), (right, top) = self.spot(low, self.up.low), self.spot(high, self.up.high)
        corners = [(left, bottom), (right, bottom), (right, top), (left, top)]
        return path(corners, css, closed=True, tip=tip)

    def lines(self, lines: Sequence[Iterable[tuple[Number, Number]]]) -> Markup:
        """Of hundreds each is thin and faint, so that what is dark is what many did."""
        weight = max(1, len(lines)) ** -0.35
        spots = ([spot for spot, _ in groupby(self.spot(*xy) for xy in line)] for line in lines)
        style = f"stroke-width:{0.2 + 0.8 * weight:.2f};stroke-opacity:{weight:.2f}"
        return tag("g", (path(line, "ec-curve") for line in spots), style=style)

    def draw(self, titles: tuple[str, str], shapes: Content, *content: Content) -> Markup:
        """The titles are for across and for up."""
        left, right, ticks = self.across.start - 2, self.across.end + 2, self.up.ticks()
        ruler, words = axis(self.across, self.up.start + 2, titles[0])
        grid = [path([(left, y), (right, y)], "ec-faint") for y in ticks]
        numbers = [label(text, (left - 1, y), "ec-left") for y, text in ticks.items()]
        title = label(titles[1], (0, LINE / 2), "ec-right ec-strong")
        return plot(self._height, (grid, ruler, shapes), words, numbers, title, content)
