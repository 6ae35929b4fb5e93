"""A scene as a standalone SVG image, in light colours."""

from collections.abc import Sequence
from xml.sax.saxutils import escape

from edgecover.drawing.scene import Colour, Scene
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

_PAPER = f'fill="{Colour.PAPER.light}"'


def to_svg(scene: Scene) -> str:
    frame, parts = lay_out(scene)
    lines = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{frame.width:.0f}" '
        f'height="{frame.height:.0f}" '
        f'viewBox="{frame.left:.1f} {frame.top:.1f} {frame.width:.1f} {frame.height:.1f}" '
        'font-family="Helvetica, Arial, sans-serif" stroke-linecap="round">',
        _rectangle(frame, 0, _PAPER),
        *map(_element, parts),
        "</svg>",
    ]
    return "\n".join(lines) + "\n"


def _element(part: Part) -> str:
    if isinstance(part, Area):
        corners = " ".join(f"{x:.1f},{y:.1f}" for x, y in part.corners)
        return f'<polygon points="{corners}" fill="{Colour.ORANGE.light}" opacity="{RING_TINT}"/>'
    if isinstance(part, Segment):
        return _segment(part)
    return _shape(part) if isinstance(part, Shape) else _text(part)


def _segment(segment: Segment) -> str:
    (x1, y1), (x2, y2), stroke, zoom = segment
    pen = _pen(stroke.colour, stroke.width, stroke.dashes, zoom)
    return f'<line x1="{x1:.1f}" y1="{y1:.1f}" x2="{x2:.1f}" y2="{y2:.1f}" {pen}/>'


def _shape(shape: Shape) -> str:
    dashes = OUTLINE_DASHES if shape.mark.dashed else ()
    pen = _pen(shape.mark.colour, OUTLINE_WIDTH, dashes, shape.zoom)
    return _rectangle(shape.box, shape.corner, f'fill="{shape.fill.light}" {pen}')


def _text(text: Text) -> str:
    x, y = text.origin
    anchor = "start" if text.flush_left else "middle"
    patch = _rectangle(text.box, 5, _PAPER) if text.patch else ""
    return (
        f'{patch}<text x="{x:.1f}" y="{y:.1f}" font-size="{text.size:.1f}" '
        f'text-anchor="{anchor}" fill="{text.colour.light}">{escape(text.words)}</text>'
    )


def _rectangle(box: Box, corner: float, paint: str) -> str:
    return (
        f'<rect x="{box.left:.1f}" y="{box.top:.1f}" width="{box.width:.1f}" '
        f'height="{box.height:.1f}" rx="{corner:.1f}" {paint}/>'
    )


def _pen(colour: Colour, width: float, dashes: Sequence[int], zoom: float) -> str:
    pen = f'stroke="{colour.light}" stroke-width="{width * zoom:.1f}"'
    pattern = " ".join(f"{dash * zoom:.1f}" for dash in dashes)
    return f'{pen} stroke-dasharray="{pattern}"' if dashes else pen
