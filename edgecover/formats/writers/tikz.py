"""A scene as a TikZ picture that needs no library, in light colours."""

from collections.abc import Sequence
from dataclasses import dataclass

from edgecover.drawing.lettering import character_width
from edgecover.drawing.model import Point
from edgecover.drawing.scene import Colour, Mark, Scene, Stroke
from edgecover.formats.writers.figure import (
    OUTLINE_DASHES,
    OUTLINE_WIDTH,
    RING_TINT,
    Area,
    Box,
    Part,
    Segment,
    Shape,
    Text,
    lay_out,
)
from edgecover.formats.writers.latex import can_set, escape

_POINTS_PER_CM = 72.27 / 2.54
_MOST_POINTS_PER_PIXEL = 0.75
_FONT_POINTS = 10
_SMALLEST_SCALE = 0.01  # TikZ divides by a node's scale, and TeX's numbers are small
# What a 4:3 Beamer frame has room for under its title.
_SLIDE_WIDTH_CM = 10.8
_SLIDE_HEIGHT_CM = 7.2

_OPENING = r"""% Compile with pdflatex, or paste the tikzpicture into a document that loads TikZ.
\documentclass{article}
\usepackage{tikz}
\newsavebox{\figurebox}
\begin{document}
\begin{lrbox}{\figurebox}"""
_CLOSING = r"""\end{lrbox}
% A page of just the figure's size.
\pdfpagewidth=\wd\figurebox \pdfpageheight=\ht\figurebox \hoffset=-1in \voffset=-1in
\shipout\box\figurebox
\end{document}
"""
_IN_SCENES = {Colour.PAPER, *(mark.colour for mark in Mark), *(stroke.colour for stroke in Stroke)}
_COLOURS = [colour for colour in Colour if colour in _IN_SCENES]


def to_tikz(scene: Scene) -> str:
    """A whole document, whose picture fits a slide."""
    return "\n".join([_OPENING, picture(scene, _SLIDE_WIDTH_CM, _SLIDE_HEIGHT_CM), _CLOSING])


def picture(scene: Scene, width_cm: float, height_cm: float = 20) -> str:
    """A `tikzpicture` of at most this size. A small graph is not blown up to fill it."""
    frame, parts = lay_out(scene, _character_width)
    fit = _POINTS_PER_CM * min(width_cm / frame.width, height_cm / frame.height)
    page = _Page(frame, min(fit, _MOST_POINTS_PER_PIXEL))
    lines = [
        r"\begin{tikzpicture}[x=1pt, y=-1pt, line cap=round, inner sep=0pt,",
        rf"    font=\normalfont\sffamily\fontsize{{{_FONT_POINTS}}}{{12}}\selectfont]",
        *(rf"  \definecolor{{{_name(c)}}}{{HTML}}{{{c.light[1:].upper()}}}" for c in _COLOURS),
        rf"  \useasboundingbox {page.rectangle(frame)};",
        *(f"  {page.command(part)}" for part in parts),
        r"\end{tikzpicture}",
    ]
    return "\n".join(lines)


def _character_width(character: str) -> float:
    if can_set(character):
        return character_width(character)
    return 1.3 if ord(character) > 0xFFFF else 0.95


def _name(colour: Colour) -> str:
    return f"ec{colour.name.title()}"


@dataclass(frozen=True)
class _Page:
    frame: Box
    points_per_pixel: float

    def command(self, part: Part) -> str:
        if isinstance(part, Area):
            corners = " -- ".join(map(self._point, part.corners))
            return rf"\fill[{_name(Colour.ORANGE)}!{100 * RING_TINT:.0f}] {corners} -- cycle;"
        if isinstance(part, Segment):
            pen = self._pen(part.stroke.colour, part.stroke.width, part.stroke.dashes, part.zoom)
            return rf"\draw[{pen}] {self._point(part.start)} -- {self._point(part.end)};"
        return self._shape(part) if isinstance(part, Shape) else self._text(part)

    def rectangle(self, box: Box) -> str:
        far_corner = (box.left + box.width, box.top + box.height)
        return f"{self._point((box.left, box.top))} rectangle {self._point(far_corner)}"

    def _shape(self, shape: Shape) -> str:
        dashes = OUTLINE_DASHES if shape.mark.dashed else ()
        pen = self._pen(shape.mark.colour, OUTLINE_WIDTH, dashes, shape.zoom)
        corner = f"rounded corners={self._length(shape.corner)}"
        return rf"\draw[{pen}, fill={_name(shape.fill)}, {corner}] {self.rectangle(shape.box)};"

    def _text(self, text: Text) -> str:
        scale = max(text.size * self.points_per_pixel / _FONT_POINTS, _SMALLEST_SCALE)
        anchor = "base west" if text.flush_left else "base"
        node = (
            rf"\node[anchor={anchor}, scale={scale:.3f}, text={_name(text.colour)}] "
            rf"at {self._point(text.origin)} {{{escape(text.words)}}};"
        )
        if not text.patch:
            return node
        paper = f"{_name(Colour.PAPER)}, rounded corners={self._length(5)}"
        return rf"\fill[{paper}] {self.rectangle(text.box)}; {node}"

    def _pen(self, colour: Colour, width: float, dashes: Sequence[int], zoom: float) -> str:
        pen = f"draw={_name(colour)}, line width={self._length(width * zoom)}"
        if not dashes:
            return pen
        on, off = (self._length(dash * zoom) for dash in dashes)
        return f"{pen}, dash pattern=on {on} off {off}"

    def _point(self, point: Point) -> str:
        x, y = point[0] - self.frame.left, point[1] - self.frame.top
        return f"({x * self.points_per_pixel:.2f},{y * self.points_per_pixel:.2f})"

    def _length(self, pixels: float) -> str:
        return f"{max(pixels * self.points_per_pixel, 0.01):.2f}pt"
