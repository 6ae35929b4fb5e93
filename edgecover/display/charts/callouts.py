"""Markers that may lie close together or coincide, each named on a short leader line."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from edgecover.display.charts import shapes
from edgecover.display.charts.markers import LOOKS, marker
from edgecover.display.charts.shapes import FONT_SIZE, LINE, Pen, Spot, label, text_width
from edgecover.display.markup import Content
from edgecover.drawing.scene import Colour

_SAME = 0.5
_REACHES, _DIRECTIONS = (4, 9, 14, 19, 24, 30), 24
_INDENT, _PADDING = 4.6, 1
_LEADER, _CARD = Pen(Colour.INK, 0.25), Pen(Colour.GREY, 0.2, Colour.PAPER)


class Box(NamedTuple):
    """By its centre, and half its width and height."""

    x: float
    y: float
    across: float
    down: float

    @classmethod
    def of_label(cls, text: str, spot: Spot, size: float = FONT_SIZE) -> "Box":
        return cls(spot[0], spot[1], text_width(text, size, bold=True) / 2, LINE / 2)

    @classmethod
    def around(cls, spots: Sequence[Spot]) -> "Box":
        xs, ys = [spot[0] for spot in spots], [spot[1] for spot in spots]
        across, down = (max(xs) - min(xs)) / 2, (max(ys) - min(ys)) / 2
        return cls(min(xs) + across, min(ys) + down, across, down)

    def overlap(self, other: "Box") -> float:
        wide = min(self.x + self.across, other.x + other.across)
        wide -= max(self.x - self.across, other.x - other.across)
        high = min(self.y + self.down, other.y + other.down)
        high -= max(self.y - self.down, other.y - other.down)
        return max(0, wide) * max(0, high)


class Callout(NamedTuple):
    spot: Spot
    box: Box
    lines: Mapping[str, str]  # by rule; one line for them all has no rule


def callouts(placed: Sequence[Callout], spots: Mapping[str, Spot]) -> Content:
    leaders = [shapes.path([spot[:2], box[:2]], _LEADER) for spot, box, _ in placed]
    marks = [marker(rule, spot) for rule, spot in reversed([*spots.items()])]
    return leaders, marks, [_card(callout) for callout in placed]


def place(
    spots: Mapping[str, Spot],
    height: float,
    *,
    corners: Sequence[Spot] = (),
    labels: Iterable[Box] = (),
    frame: Iterable[Box] = (),
    names: Mapping[str, str] | None = None,
) -> list[Callout]:
    """One for the rules at each spot. It takes the nearest place that covers least.

    It keeps off the `labels`, and if it can off the region with these `corners`, and its `frame`.
    """
    together: dict[Spot, dict[str, str]] = {}
    for rule, spot in spots.items():
        same = next((other for other in together if math.dist(spot, other) < _SAME), spot)
        together.setdefault(same, {})[rule] = (names or {}).get(rule, LOOKS[rule].short)
    if len(together) == 1 and len(spots) > 2 and not names:
        together = {spot: {"": "Every rule"} for spot in together}
    taken: list[tuple[Box, float]] = [(Box(spot[0], spot[1], 2, 2), 20) for spot in spots.values()]
    taken += [(Box(spot[0], spot[1], 4, 3), 1) for spot in corners]
    taken += [(Box.around(corners), 0.3)] if corners else []
    taken += [(box, 0.15) for box in frame]
    taken += [(box, 40) for box in labels]
    whole, found = Box(50, height / 2, 50, height / 2), []
    for spot, lines in together.items():
        width = max(map(text_width, lines.values())) + _PADDING + _indent(lines)
        options = _around(spot, width / 2, LINE * len(lines) / 2 + 0.3)
        box = _least_harmful(options, spot, taken, whole)
        leader = Box((box.x + 2 * spot[0]) / 3, (box.y + 2 * spot[1]) / 3, 1, 1)
        taken += [(box._replace(across=box.across + 0.5, down=box.down + 0.5), 40), (leader, 3)]
        found.append(Callout(spot, box, lines))
    return found


def _least_harmful(
    options: Iterable[Box], spot: Spot, taken: Sequence[tuple[Box, float]], whole: Box
) -> Box:
    """Harm is the distance from the spot, and the area that is covered or out of the picture."""
    best, least = whole, math.inf
    for box in options:
        harm = math.dist(box[:2], spot[:2]) + 100 * (box.overlap(box) - box.overlap(whole))
        for other, weight in taken:
            if harm >= least:
                break
            harm += weight * box.overlap(other)
        if harm < least:
            best, least = box, harm
    return best


def _indent(lines: Mapping[str, str]) -> float:
    return _PADDING if "" in lines else _INDENT


def _card(callout: Callout) -> Iterator[Content]:
    (x, y, across, down), lines = callout.box, callout.lines
    yield shapes.box(x - across, y - down, x + across, y + down, _CARD, corner=0.8)
    for row, (rule, text) in enumerate(lines.items()):
        middle = y + LINE * (row + 0.5 - len(lines) / 2)
        yield marker(rule, (x - across + _INDENT / 2, middle), 2.2) if rule else None
        yield label(text, (x - across + _indent(lines), middle), "start")


def _around(spot: Spot, across: float, down: float) -> Iterator[Box]:
    for reach in _REACHES:
        for k in range(_DIRECTIONS):
            turn = math.tau * k / _DIRECTIONS
            dx, dy = (reach + across) * math.sin(turn), -(reach + down) * math.cos(turn)
            yield Box(spot[0] + dx, spot[1] + dy, across, down)
