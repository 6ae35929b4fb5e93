"""Rules' markers that may lie close together or coincide, each named on a short leader line."""

import math
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from edgecover.display.markup import Content, tag
from edgecover.display.plots.markers import LOOKS, marker, sample
from edgecover.display.plots.plot import LETTER, LINE, Spot, placed

_SAME = 0.5
_REACHES, _DIRECTIONS = (5, 10, 16), 16


class Box(NamedTuple):
    """By its centre, and half its width and height."""

    x: float
    y: float
    across: float
    down: float

    def overlap(self, other: "Box") -> float:
        wide = min(self.x + self.across, other.x + other.across)
        wide -= max(self.x - self.across, other.x - other.across)
        high = min(self.y + self.down, other.y + other.down)
        high -= max(self.y - self.down, other.y - other.down)
        return max(0, wide) * max(0, high)


def callouts(spots: Mapping[str, Spot], keep_clear: Iterable[Spot], height: float) -> Content:
    markup: list[Content] = [marker(rule, spot) for rule, spot in reversed([*spots.items()])]
    for rules, box in boxes(spots, keep_clear, height).items():
        spot = spots[rules[0]]
        offset = dx, dy = box.x - spot[0], box.y - spot[1]
        leader = f"width:{math.hypot(dx, dy):.2f}cqw;rotate:{math.atan2(dy, dx):.3f}rad"
        names: Content = [tag("span", sample(rule), LOOKS[rule].short) for rule in rules]
        if _is_everyone(rules, spots):
            names = "Every rule"
        note = placed("span", offset, names, css="ec-label ec-callout")
        markup.append(placed("span", spot, tag("i", style=leader), note, css="ec-pin"))
    return markup


def boxes(
    spots: Mapping[str, Spot], keep_clear: Iterable[Spot], height: float
) -> dict[tuple[str, ...], Box]:
    """One for the rules at each spot. It takes the nearest place that covers least."""
    together: dict[Spot, list[str]] = {}
    for rule, spot in spots.items():
        same = next((other for other in together if math.dist(spot, other) < _SAME), spot)
        together.setdefault(same, []).append(rule)
    taken = [(Box(spot[0], spot[1], 2, 2), 9) for spot in together]
    taken += [(Box(spot[0], spot[1], 4, 3), 2) for spot in keep_clear]
    whole, found = Box(50, height / 2, 50, height / 2), {}

    def harm(box: Box, spot: Spot) -> float:
        covered = sum(weight * box.overlap(other) for other, weight in taken)
        outside = box.overlap(box) - box.overlap(whole)
        return covered + 20 * outside + math.dist(box[:2], spot[:2])

    for spot, rules in together.items():
        lines = [LOOKS[rule].short for rule in rules]
        lines = ["Every rule"] if _is_everyone(rules, spots) else lines
        across, down = LETTER * (max(map(len, lines)) + 3) / 2, LINE * len(lines) / 2 + 0.4
        box = min(_around(spot, across, down), key=lambda box: harm(box, spot))
        leader = Box((box.x + 2 * spot[0]) / 3, (box.y + 2 * spot[1]) / 3, 1, 1)
        taken += [(box, 9), (leader, 3)]
        found[tuple(rules)] = box
    return found


def _is_everyone(rules: Iterable[str], spots: Mapping[str, Spot]) -> bool:
    return set(rules) == set(spots) and len(spots) > 2


def _around(spot: Spot, across: float, down: float) -> Iterable[Box]:
    for reach in _REACHES:
        for k in range(_DIRECTIONS):
            turn = math.tau * k / _DIRECTIONS
            dx, dy = (reach + across) * math.sin(turn), -(reach + down) * math.cos(turn)
            yield Box(spot[0] + dx, spot[1] + dy, across, down)
