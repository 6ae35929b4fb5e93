"""Any number of answers as dots, none of which hides another."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import count
from typing import Any, NamedTuple

from markupsafe import Markup

from edgecover.display.markup import tag
from edgecover.display.plots.plot import Spot, placed

KINDS = ("right", "sound", "faulty")
"""A green disc, a blue ring and a red square. Where two compete for a spot, the earlier has it."""

_APART, _FEW = 0.4, 40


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


def dot(shown: Dot, element: str = "i", **attributes: Any) -> Markup:
    number, css = str(shown.times) if shown.times > 1 else None, f"ec-dot ec-is-{shown.kind}"
    return placed(element, shown.spot, number, size=shown.size, css=css, **attributes)


def sample(kind: str) -> Markup:
    """For a key."""
    return tag("i", css=f"ec-dot ec-is-{kind}")


def scattered(answers: Sequence[Answer], largest: float = math.inf) -> list[Dot]:
    """Close answers of one kind share the first one's dot, and a dot that is in the way moves."""
    is_roomy = len(answers) <= _FEW and largest == math.inf
    dots = _joined(answers, 0.5 if is_roomy else 1.3, largest)
    settled: list[Dot] = []
    for one in sorted(dots, key=lambda one: (KINDS.index(one.kind), -one.times)):
        spot = next(spot for spot in _outwards(one.spot) if _is_free(spot, one.size, settled))
        settled.append(replace(one, spot=spot))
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
            homes[square] = min(near, key=lambda one: math.dist(one.spot, spot))
        homes[square].members.append(place)
        homes[square].times += times
    return [replace(one, size=size(one.times)) for one in dots]


def _outwards(spot: Spot) -> Iterator[Spot]:
    """Up and down come first, since across is where the number is read."""
    yield spot
    for ring in count(1):
        for k in (0, 6, 1, 5, 7, 11, 2, 4, 8, 10, 3, 9):
            turn = math.tau * k / 12
            yield spot[0] + ring / 2 * math.sin(turn), spot[1] + ring / 2 * math.cos(turn)


def _is_free(spot: Spot, size: float, others: Sequence[Dot]) -> bool:
    return all(math.dist(spot, one.spot) >= (size + one.size) / 2 + _APART for one in others)


def _stack(dots: list[Dot], room: float) -> bool:
    """Lifts each dot above the line until it is free. Gives up once one does not fit the room."""
    for place, one in enumerate(dots):
        x, ground = one.spot
        near = [other for other in dots[:place] if abs(other.spot[0] - x) < other.size + one.size]
        heights = (one.size / 2 + step / 4 for step in count(1))
        height = next(up for up in heights if _is_free((x, ground - up), one.size, near))
        if height + one.size / 2 > room:
            return False
        one.spot = x, ground - height
    return True
