"""Any number of answers as dots, none of which hides another."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import count
from typing import NamedTuple

from edgecover.display.charts.chart import SAMPLE
from edgecover.display.charts.shapes import Pen, Spot, box, disc, label
from edgecover.display.markup import Content
from edgecover.drawing.scene import Colour

KINDS = ("right", "sound", "faulty")
"""A green disc, a blue ring and a red square. Where two compete for a spot, the earlier has it."""

_APART, _FEW, _RING = 0.4, 40, 0.5
_MOST_SCATTERED = 150  # more would push each other far from their places


class Answer(NamedTuple):
    spot: Spot
    kind: str = "sound"
    times: int = 1


@dataclass
class Dot:
    spot: Spot
    kind: str
    members: list[int]  # the places of its answers in their list
    times: int = 0
    size: float = 0


def dot(shown: Dot, *, chosen: bool = False) -> Content:
    """With the number of its answers, if there are several. A `chosen` one has a ring round it."""
    (x, y, *_), half = shown.spot, shown.size / 2
    if shown.kind == "faulty":
        shape = box(x - half, y - half, x + half, y + half, Pen(fill=Colour.RED), 0.5 * half)
    elif shown.kind == "right":
        shape = disc(shown.spot, shown.size, Pen(fill=Colour.GREEN))
    else:
        shape = disc(shown.spot, shown.size - _RING, Pen(Colour.BLUE, _RING, Colour.PAPER))
    ink, times = Colour.INK if shown.kind == "sound" else Colour.PAPER, str(shown.times)
    size = shown.size * min(0.6, 1.4 / len(times))
    return (
        shape,
        label(times, shown.spot, colour=ink, bold=True, size=size) if shown.times > 1 else None,
        disc(shown.spot, shown.size + 1.2, Pen(Colour.INK, 0.6)) if chosen else None,
    )


def sample(kind: str) -> Content:
    """For a key."""
    return dot(Dot((0, 0), kind, [], size=SAMPLE))


def scattered(answers: Sequence[Answer], largest: float = math.inf) -> list[Dot]:
    """Close answers of one kind share the first one's dot, and a dot that is in the way moves."""
    is_roomy = len(answers) <= _FEW and largest == math.inf
    for within in (0.5,) if is_roomy else (1.3, 2, 3):
        if len(dots := _joined(answers, within, largest)) <= _MOST_SCATTERED:
            break
    settled: list[Dot] = []
    for mark in sorted(dots, key=lambda mark: (KINDS.index(mark.kind), -mark.times)):
        spot = next(spot for spot in _outwards(mark.spot) if _is_free(spot, mark.size, settled))
        settled.append(replace(mark, spot=spot))
    return settled


def piled(answers: Sequence[Answer], room: float, zoom: float = 1) -> list[Dot]:
    """Dots that are stacked on the answers' line. If `room` is short, close ones are joined."""
    for within in (0, 0.01, 0.5, 1, 2):
        dots = _joined(answers, within, room / 2, zoom)
        if _stack(dots, room):
            return dots
    dots = _joined(answers, 2, room / 4, zoom)
    _stack(dots, math.inf)
    return dots


def _joined(answers: Sequence[Answer], within: float, largest: float, zoom: float = 1) -> list[Dot]:
    """`within` is in diameters of a dot for one answer."""
    everyone = max(20, sum(answer.times for answer in answers))

    def size(times: int) -> float:
        """The area grows with the share of the class, from what a number needs."""
        return min(largest, zoom * math.sqrt(11 + 170 * times / everyone))

    reach = within * size(1)
    dots: list[Dot] = []
    homes: dict[tuple[object, ...], Dot] = {}  # by small squares, to spare most searches
    for place, (spot, kind, times) in enumerate(answers):
        square = (kind, *(2 * number // reach for number in spot)) if reach else (place,)
        if square not in homes:
            near = [d for d in dots if reach and d.kind == kind and math.dist(d.spot, spot) < reach]
            if not near:
                dots += (near := [Dot(spot, kind, [])])
            homes[square] = min(near, key=lambda mark: math.dist(mark.spot, spot))
        homes[square].members.append(place)
        homes[square].times += times
    return [replace(mark, size=size(mark.times)) for mark in dots]


def _outwards(spot: Spot) -> Iterator[Spot]:
    """Up and down come first, since across is where the number is read."""
    yield spot
    for ring in count(1):
        for k in (0, 6, 1, 5, 7, 11, 2, 4, 8, 10, 3, 9):
            turn = math.tau * k / 12
            yield spot[0] + ring / 2 * math.sin(turn), spot[1] + ring / 2 * math.cos(turn)


def _is_free(spot: Spot, size: float, others: Sequence[Dot]) -> bool:
    return all(math.dist(spot, mark.spot) >= (size + mark.size) / 2 + _APART for mark in others)


def _stack(dots: list[Dot], room: float) -> bool:
    """Lifts each dot above the line until it is free. Gives up once one does not fit the room."""
    for place, mark in enumerate(dots):
        x, ground = mark.spot
        near = [other for other in dots[:place] if abs(other.spot[0] - x) < other.size + mark.size]
        heights = (mark.size / 2 + step / 4 for step in count(1))
        height = next(up for up in heights if _is_free((x, ground - up), mark.size, near))
        if height + mark.size / 2 > room:
            return False
        mark.spot = x, ground - height
    return True
