"""The shapes and labels of a chart, in units of which a plot is 100 wide.

Looks are SVG attributes in light colours, so the markup needs no style sheet. A page turns them
dark with `colours.chart_rules`.
"""

from collections.abc import Sequence
from typing import Any, Literal, NamedTuple

from markupsafe import Markup

from edgecover.display.markup import Content, tag
from edgecover.drawing.lettering import character_width
from edgecover.drawing.scene import Colour
from edgecover.wording import Names, clean_name

Spot = tuple[float, ...]
"""Across and down. In a solid, which can be turned, a third number is the depth."""
Anchor = Literal["start", "middle", "end"]

FONT_SIZE, LINE = 3.6, 4.6
_BOLDER = 1.05


class Pen(NamedTuple):
    """How a shape is outlined and filled."""

    stroke: Colour | None = None
    width: float = 0.35
    fill: Colour | None = None
    tint: float = 1  # the opacity of the fill
    dashes: str = ""

    def attributes(self) -> dict[str, str | None]:
        return {
            "fill": self.fill.light if self.fill else "none",
            "fill_opacity": number(self.tint) if self.tint < 1 else None,
            "stroke": self.stroke.light if self.stroke else None,
            "stroke_width": number(self.width) if self.stroke else None,
            "stroke_dasharray": self.dashes or None,
        }


OUTLINE = Pen(Colour.GREY)
GRID = Pen(Colour.PALE, 0.1)
BAND = Pen(fill=Colour.GREY, tint=0.12)
CURVE = Pen(Colour.BLUE, 1)
STABLE = Pen(Colour.GREEN, 0.5, Colour.GREEN, 0.2)
REFUSED = Pen(fill=Colour.RED, tint=0.1)
UNSEEN = Pen(fill=Colour.PAPER, tint=0)
"""For an area that only takes clicks, or has a tip."""


def number(value: float) -> str:
    return f"{round(value, 2) + 0:g}"


def path(
    spots: Sequence[Spot], pen: Pen, *, closed: bool = False, tip: str = "", **attributes: Any
) -> Markup:
    deep = (",".join(map(number, spot)) for spot in spots if len(spot) == 3)
    points = " ".join(f"{number(spot[0])},{number(spot[1])}" for spot in spots)
    element = "polygon" if closed else "polyline"
    return _shape(element, pen, tip, points=points, data_deep=" ".join(deep) or None, **attributes)


def box(
    left: float, top: float, right: float, bottom: float, pen: Pen, corner: float = 0, tip: str = ""
) -> Markup:
    return _shape(
        "rect",
        pen,
        tip,
        x=number(min(left, right)),
        y=number(min(top, bottom)),
        width=number(abs(right - left)),
        height=number(abs(bottom - top)),
        rx=number(corner) if corner else None,
    )


def disc(spot: Spot, diameter: float, pen: Pen, tip: str = "") -> Markup:
    deep = ",".join(map(number, spot)) if len(spot) == 3 else None
    centre = {"cx": number(spot[0]), "cy": number(spot[1])}
    return _shape("circle", pen, tip, **centre, r=number(diameter / 2), data_deep=deep)


def label(
    text: str,
    spot: Spot,
    anchor: Anchor = "middle",
    *,
    colour: Colour = Colour.INK,
    bold: bool = False,
    size: float = FONT_SIZE,
) -> Markup:
    """One line, whose middle is at the height of the spot."""
    return tag(
        "text",
        clean_name(text),
        x=number(spot[0]),
        y=number(spot[1] + 0.35 * size),
        fill=colour.light,
        text_anchor=None if anchor == "start" else anchor,
        font_weight="bold" if bold else None,
        font_size=None if size == FONT_SIZE else number(size),
    )


def text_width(text: str, size: float = FONT_SIZE, *, bold: bool = False) -> float:
    return size * sum(map(character_width, text)) * (_BOLDER if bold else 1)


def short_names(names: Sequence[str]) -> list[str]:
    """Give it all the players, so that their names stay distinct."""
    return list(map(Names(names).short, names))


def size_within(text: str, room: float) -> float:
    """The font size at which a bold label is no wider than `room`."""
    return min(FONT_SIZE, room / (text_width(text, 1, bold=True) or 1))


def kept_inside(text: str, x: float, size: float = FONT_SIZE, *, bold: bool = False) -> float:
    """The nearest place across at which a centred label stays within the plot."""
    half = text_width(text, size, bold=bold) / 2
    return max(half, min(x, 100 - half))


def moved(content: Content, spot: Spot, zoom: float = 1) -> Markup:
    scale = "" if zoom == 1 else f" scale({number(zoom)})"
    return tag("g", content, transform=f"translate({number(spot[0])} {number(spot[1])}){scale}")


def pressable(content: Content, name: str, *, pressed: bool, **attributes: Any) -> Markup:
    """Shapes as a button, for a plot's `buttons`. On a page, `data_do=` is its action."""
    return tag(
        "g",
        tag("title", clean_name(name)),
        tag("g", content, aria_hidden="true"),
        role="button",
        tabindex="0",
        aria_label=clean_name(name),
        aria_pressed="true" if pressed else "false",
        **attributes,
    )


def _shape(element: str, pen: Pen, tip: str, **attributes: Any) -> Markup:
    title = tag("title", "\n".join(map(clean_name, tip.splitlines()))) if tip else None
    looks: dict[str, Any] = pen.attributes()
    return tag(element, title, **attributes, **looks)
