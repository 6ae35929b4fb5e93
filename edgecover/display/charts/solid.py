"""All splits of one total among four players, as a solid that can be seen from any side."""

import math
from collections.abc import Iterator, Sequence
from itertools import combinations

from edgecover.display.charts import callouts
from edgecover.display.charts.callouts import Box
from edgecover.display.charts.chart import Plot, plot
from edgecover.display.charts.shapes import (
    LINE,
    OUTLINE,
    STABLE,
    Pen,
    Spot,
    disc,
    kept_inside,
    label,
    path,
    short_names,
    size_within,
)
from edgecover.display.charts.splits import ByRule, Splits, within
from edgecover.display.charts.triangle import HEIGHT, region
from edgecover.display.markup import tag
from edgecover.drawing.scene import Colour

Angles = tuple[float, float]
"""How far the solid is turned and tilted, in radians."""

FIRST_ANGLES = (-0.3, 0.36)
_RADIUS, _WIDEST_NAME = 34, 50
_FACE = STABLE._replace(width=0.35, tint=0.12)


def solid(splits: Splits, named: ByRule, angles: Angles = FIRST_ANGLES) -> Plot:
    """The shapes carry their depth, so that a page can turn them while the user drags."""
    frame = _frame(*angles)
    corners = [within(frame, corner) for corner in splits.region.corners]
    faces = [path([corners[k] for k in face], _FACE, closed=True) for face in splits.region.faces]
    names = list(_corner_names(splits, frame))
    drawn = splits.in_frame(named)
    spots = {rule: within(frame, splits.parts(shares)) for rule, shares in drawn.items()}
    labels = [Box.of_label(*name) for name in names]
    placed = callouts.place(
        spots,
        HEIGHT,
        corners=corners,
        labels=labels,
        frame=[Box.around(frame)],
        names=splits.marker_names(drawn),
    )
    lettering = [label(text, spot, bold=True, size=size) for text, spot, size in names]
    return plot(
        HEIGHT,
        (path(ends, OUTLINE) for ends in combinations(frame, 2)),
        faces or region(corners),
        (disc(corner, 1.4, Pen(fill=Colour.GREEN)) for corner in corners),
        tag("g", lettering, callouts.callouts(placed, spots), css="ec-lettering"),
    )


def _frame(turn: float, tilt: float) -> list[Spot]:
    """About the plot's centre."""
    turns = (turn + math.tau * k / 3 for k in range(3))
    foot = [(8**0.5 / 3 * math.sin(at), 1 / 3, 8**0.5 / 3 * math.cos(at)) for at in turns]
    cos, sin = _RADIUS * math.cos(tilt), _RADIUS * math.sin(tilt)
    return [
        (50 + _RADIUS * x, HEIGHT / 2 + y * cos + z * sin, z * cos - y * sin)
        for x, y, z in [(0, -1, 0), *foot]
    ]


def _corner_names(splits: Splits, frame: Sequence[Spot]) -> Iterator[tuple[str, Spot, float]]:
    """Above or below each corner, leaning away from the centre, and clear of the other names."""
    taken: list[Box] = []
    for name, (x, y, _) in zip(short_names(splits.names), frame, strict=True):
        text = f"{name} {splits.corner_words()}"
        away = 1 if y > HEIGHT / 2 - _RADIUS / 4 else -1
        size = size_within(text, _WIDEST_NAME)
        across = kept_inside(text, x + (x - 50) / 3, size, bold=True)
        heights = (y + away * lines * LINE for lines in (0.8, -0.8, 1.8, -1.8, 2.8, -2.8))
        options = (
            Box.of_label(text, (across, down), size) for down in heights if 2 < down < HEIGHT - 2
        )
        box = min(options, key=lambda box: sum(map(box.overlap, taken)))
        taken.append(box)
        yield text, box[:2], size
