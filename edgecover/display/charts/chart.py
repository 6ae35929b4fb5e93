"""Plots and their key as one SVG image, with the words that stand for it."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from markupsafe import Markup

from edgecover.display.charts import shapes
from edgecover.display.charts.shapes import FONT_SIZE, LINE, Pen, moved, number
from edgecover.display.markup import Content, joined, tag
from edgecover.drawing.scene import Colour
from edgecover.wording import clean_name

KeyEntry = tuple[Content, str]
"""A sample that is centred on (0, 0) and about `SAMPLE` wide, and what it means."""

SAMPLE = 3.2
_GAP, _MARGIN = 2, 1
_AFTER_SAMPLE, _BETWEEN_ENTRIES = 1.3, 3.5
_PIXELS_A_UNIT = 6


class Plot(NamedTuple):
    height: float
    body: Markup
    buttons: Markup
    width: float = 100


class Chart(NamedTuple):
    title: str  # names the chart, and its file
    words: str  # all that the picture tells, for those who cannot see it
    plot: Plot

    def svg(self) -> Markup:
        """Complete in itself, for a page as for a file."""
        width, height = self.plot.width + 2 * _MARGIN, self.plot.height + 2 * _MARGIN
        far = width - _MARGIN, height - _MARGIN
        return tag(
            "svg",
            shapes.box(-_MARGIN, -_MARGIN, *far, Pen(fill=Colour.PAPER)),
            tag("g", self.plot.body, aria_hidden="true"),
            self.plot.buttons,
            css="ec-chart",
            xmlns="http://www.w3.org/2000/svg",
            width=round(width * _PIXELS_A_UNIT),
            height=round(height * _PIXELS_A_UNIT),
            viewBox=" ".join(map(number, (-_MARGIN, -_MARGIN, width, height))),
            role="group" if self.plot.buttons else "img",
            aria_label=clean_name(f"{self.title}. {self.words}"),
            font_family="Helvetica, Arial, Liberation Sans, sans-serif",
            font_size=FONT_SIZE,
            stroke_linecap="round",
            stroke_linejoin="round",
        )


def plot(height: float, *content: Content, buttons: Content = None) -> Plot:
    """Later content lies on top of earlier, and `pressable` buttons on top of all."""
    return Plot(height, joined(content), joined(buttons))


def chart(title: str, words: str, *plots: Plot, key: Iterable[KeyEntry] = ()) -> Chart:
    """The plots one below the other, and then their key."""
    entries = list(key)
    below = [key_plot(entries, max(part.width for part in plots))] if entries else []
    return Chart(title, words, arranged([*plots, *below]))


def arranged(plots: Sequence[Plot], columns: int = 1) -> Plot:
    """Several plots as one, row by row."""
    cell = max(part.width for part in plots) + 2 * _GAP
    spots, top = [], 0.0
    for start in range(0, len(plots), columns):
        row = plots[start : start + columns]
        spots += [(cell * column, top) for column in range(len(row))]
        top += max(part.height for part in row) + _GAP
    placed = list(zip(plots, spots, strict=True))
    return Plot(
        top - _GAP,
        joined(moved(part.body, spot) for part, spot in placed),
        joined(moved(part.buttons, spot) for part, spot in placed if part.buttons),
        cell * min(columns, len(plots)) - 2 * _GAP,
    )


def caption(text: str) -> Plot:
    """A line above or below another plot."""
    size = shapes.size_within(text, 100)
    return plot(LINE, shapes.label(text, (50, LINE / 2), bold=True, size=size))


def key_plot(entries: Sequence[KeyEntry], width: float = 100) -> Plot:
    """In centred rows."""
    rows: list[list[Markup]] = []
    ends: list[float] = []
    for sample, text in entries:
        needed = SAMPLE + _AFTER_SAMPLE + shapes.text_width(text)
        if not rows or ends[-1] + needed > width:
            rows.append([])
            ends.append(0)
        rows[-1].append(moved(sample, (ends[-1] + SAMPLE / 2, 0)))
        rows[-1].append(shapes.label(text, (ends[-1] + SAMPLE + _AFTER_SAMPLE, 0), "start"))
        ends[-1] += needed + _BETWEEN_ENTRIES
    lines = (
        moved(row, ((width - end + _BETWEEN_ENTRIES) / 2, LINE * (place + 0.5)))
        for place, (row, end) in enumerate(zip(rows, ends, strict=True))
    )
    return Plot(LINE * len(rows), joined(lines), Markup(), width)


def swatch(pen: Pen) -> Markup:
    """For the key: a patch in the look of an area."""
    half = SAMPLE / 2
    return shapes.box(-half, -half, half, half, pen._replace(tint=max(pen.tint, 0.25)))


def line_sample(pen: Pen) -> Markup:
    """For the key: a stretch of a line."""
    return shapes.path([(-SAMPLE / 2, 0), (SAMPLE / 2, 0)], pen)
