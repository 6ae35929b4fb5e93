"""A plot is 100 units wide. Its shapes are SVG, and its words and dots are HTML on top."""

from collections.abc import Iterable, Sequence
from typing import Any

from markupsafe import Markup

from edgecover.display.markup import Content, tag

Spot = tuple[float, ...]
"""Across and down. In a solid, which can be turned, a third number is the depth."""

LETTER, LINE = 1.9, 4.6  # the room that a label's letter takes, and its line


def plot(height: float, shapes: Content, *content: Content, css: str = "") -> Markup:
    drawing = tag("svg", shapes, viewBox=f"0 0 100 {height:.1f}", aria_hidden="true")
    return tag("div", drawing, content, css=f"ec-plot {css}", style=f"--height:{height:.1f}")


def figure(*content: Content, css: str = "") -> Markup:
    """Plots with their key, one below the other."""
    return tag("div", content, css=f"ec-figure {css}")


def path(
    spots: Sequence[Spot], css: str, *, closed: bool = False, tip: str = "", **attributes: Any
) -> Markup:
    return tag(
        "polygon" if closed else "polyline",
        tag("title", tip) if tip else None,
        css=css,
        points=" ".join(f"{spot[0]:.2f},{spot[1]:.2f}" for spot in spots),
        data_deep=_deep(spots),
        **attributes,
    )


def point(spot: Spot, css: str) -> Markup:
    """A disc as wide as the stroke."""
    return path([spot, spot], css)


def placed(
    element: str, spot: Spot, *content: Content, size: float = 0, **attributes: Any
) -> Markup:
    """HTML that is centred on a spot."""
    style = f"--x:{spot[0]:.2f};--y:{spot[1]:.2f}" + (f";--size:{size:.2f}" if size else "")
    return tag(element, content, style=style, data_deep=_deep([spot]), **attributes)


def label(text: Content, spot: Spot, css: str = "") -> Markup:
    """Centred on the spot, or by `css` to one side: ec-below, ec-left or ec-right."""
    return placed("span", spot, text, css=f"ec-label {css}")


def key(entries: Iterable[tuple[Content, str]]) -> Markup:
    """A sample of each look, and what it means."""
    return tag("div", (tag("span", sample, text) for sample, text in entries), css="ec-key")


def swatch(css: str) -> Markup:
    """For the key: a patch in the look of a shape."""
    patch = path([(0.5, 0.5), (3.5, 0.5), (3.5, 3.5), (0.5, 3.5)], css, closed=True)
    return tag("svg", patch, viewBox="0 0 4 4", aria_hidden="true")


def _deep(spots: Sequence[Spot]) -> str | None:
    deep = (",".join(f"{number:.2f}" for number in spot) for spot in spots if len(spot) == 3)
    return " ".join(deep) or None
