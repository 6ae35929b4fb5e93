"""Numbers as places, axes with round ticks, and a plot between two of them."""

import math
from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from itertools import count, groupby

from markupsafe import Markup

from edgecover.display.charts.chart import Plot, plot
from edgecover.display.charts.shapes import (
    CURVE,
    GRID,
    LINE,
    OUTLINE,
    Pen,
    Spot,
    box,
    kept_inside,
    label,
    number,
    path,
    size_within,
    text_width,
)
from edgecover.display.markup import Content, tag
from edgecover.exact import Notation

Number = Fraction | int
Span = tuple[Number, Number]

AXIS_HEIGHT = 2 * LINE + 2
"""What a level axis takes below its line."""

_MOST_STEPS = 7
_BEYOND = 4
_BETWEEN_TICKS = 3


class Scale:
    """Numbers from `low` to `high`, between two places in a plot.

    If the two are equal, the scale reaches from there to 0. `names` are for 0, 1, 2 …, where the
    numbers only count things.
    """

    def __init__(
        self, low: Number, high: Number, start: float, end: float, names: Sequence[str] = ()
    ) -> None:
        if low == high:
            low, high = (min(low, 0), max(high, 0)) if low else (0, 1)
        self.low, self.high, self.start, self.end = low, high, start, end
        self._origin = Fraction(0)
        self.ticks = {self.at(k): name for k, name in enumerate(names)} or self._round_ticks()

    def at(self, value: Number) -> float:
        """A number beyond the ends stands just outside them."""
        way = Fraction(value - self.low, self.high - self.low)
        if 0 <= way <= 1:
            return self.start + float(way) * (self.end - self.start)
        beyond = math.copysign(_BEYOND, self.end - self.start)
        return self.start - beyond if way < 0 else self.end + beyond

    def titled(self, title: str) -> str:
        """Ticks that would be too long to tell apart count from the first, which this names."""
        if not self._origin:
            return title
        return f"{title}, from {Notation.AS_TYPED.show(self._origin)}"

    def _round_ticks(self) -> dict[float, str]:
        """By place. A step is 1, 2 or 5 times a power of ten, and leaves room for the numbers."""
        span, show = Fraction(self.high - self.low), Notation.AS_TYPED.label
        for step in _steps(span):
            values = [k * step for k in range(math.ceil(self.low / step), self.high // step + 1)]
            texts, self._origin = [*map(show, values)], Fraction(0)
            if any("≈" in text for text in texts):
                self._origin = values[0]
                texts = [f"+{show(value - self._origin)}" for value in values]
            room = float(step / span) * abs(self.end - self.start)
            if len(texts) <= 2 or room >= _BETWEEN_TICKS + max(map(text_width, texts)):
                break
        return dict(zip(map(self.at, values), texts, strict=True))


def _steps(span: Fraction) -> Iterator[Fraction]:
    digits = (span.numerator.bit_length() - span.denominator.bit_length()) * math.log10(2)
    for exponent in count(math.floor(digits) - 2):
        steps = (digit * Fraction(10) ** exponent for digit in (1, 2, 5))
        yield from (step for step in steps if span / step < _MOST_STEPS)


def axis(scale: Scale, y: float, title: str, grid_from: float | None = None) -> Content:
    """A level axis, with its grid lines from the height `grid_from`."""
    ticks, title = scale.ticks, scale.titled(title)
    size = size_within(title, 100)
    middle = kept_inside(title, (scale.start + scale.end) / 2, size, bold=True)
    return (
        None if grid_from is None else [path([(x, grid_from), (x, y)], GRID) for x in ticks],
        path([(scale.start - 2, y), (scale.end + 2, y)], OUTLINE),
        [path([(x, y), (x, y + 1)], OUTLINE) for x in ticks],
        [label(text, (kept_inside(text, x), y + 1.2 + LINE / 2)) for x, text in ticks.items()],
        label(title, (middle, y + 1.5 + 1.5 * LINE), bold=True, size=size),
    )


class Axes:
    """A plot with an axis across and an axis up."""

    def __init__(
        self, across: Span, up: Span, height: float = 72, names: Sequence[str] = ()
    ) -> None:
        self._height = height
        self.up = Scale(*up, height - AXIS_HEIGHT - 2, 2 * LINE)
        widest = max(map(text_width, self.up.ticks.values()), default=0)
        self.across = Scale(*across, 4 + widest, 95, names)

    def spot(self, x: Number, y: Number) -> Spot:
        return self.across.at(x), self.up.at(y)

    def band(self, low: Number, high: Number, pen: Pen, tip: str = "") -> Markup:
        """From bottom to top, between two numbers across."""
        left, right = self.across.at(low), self.across.at(high)
        return box(left, self.up.end, right, self.up.start, pen, tip=tip)

    def lines(self, lines: Sequence[Iterable[tuple[Number, Number]]], pen: Pen = CURVE) -> Markup:
        """Of hundreds each is thin and faint, so that what is dark is what many did."""
        weight = max(1, len(lines)) ** -0.35
        thinner = pen._replace(width=pen.width * (0.2 + 0.8 * weight))
        spots = ([spot for spot, _ in groupby(self.spot(*xy) for xy in line)] for line in lines)
        return tag("g", (path(line, thinner) for line in spots), stroke_opacity=number(weight))

    def plot(self, titles: tuple[str, str], *content: Content, buttons: Content = None) -> Plot:
        """The titles are for across and for up."""
        left, right, ticks = self.across.start - 2, self.across.end + 2, self.up.ticks
        title = self.up.titled(titles[1])
        return plot(
            self._height,
            [path([(left, y), (right, y)], GRID) for y in ticks],
            axis(self.across, self.up.start + 2, titles[0]),
            [label(text, (left - 1, y), "end") for y, text in ticks.items()],
            label(title, (0, LINE / 2), "start", bold=True, size=size_within(title, 100)),
            content,
            buttons=buttons,
        )
