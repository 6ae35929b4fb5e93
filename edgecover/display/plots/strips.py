"""A strip for each player: what was paid as dots, what is stable as a range, and rules' markers."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple

from markupsafe import Markup

from edgecover.display.markup import Content
from edgecover.display.plots.axes import Number, Scale, Span, axis
from edgecover.display.plots.dots import KINDS, Answer, Dot, dot, scattered
from edgecover.display.plots.markers import marker
from edgecover.display.plots.plot import LETTER, LINE, label, path, plot
from edgecover.exact import Notation

_WIDEST_NAME, _RIGHT = 28, 94
_LOWEST, _HIGHEST = 7, 28  # of one strip
_MOST_ABOVE_AXIS = 12  # more strips than these run off the screen, so the axis comes first too


class Share(NamedTuple):
    value: Number
    kind: str = "sound"  # of its dot
    times: int = 1


class Strip(NamedTuple):
    name: str
    rules: Mapping[str, Fraction]
    shares: Sequence[Share] = ()
    stable: Span | None = None


def strips(
    rows: Sequence[Strip],
    title: str,
    *,
    room: float = 62,
    including: Sequence[Number] = (0,),
    thread: Sequence[Share] = (),
    draw: Callable[[Dot], Content] = dot,
    notation: Notation = Notation.AS_TYPED,
) -> Markup:
    """The strips share the height `room` if they can. A `thread` joins one share of each.

    The axis reaches as far as the rows need, and `including` those numbers.
    """
    left = 5 + min(_WIDEST_NAME, LETTER * (1 + max(len(row.name) for row in rows)))
    numbers = [*including, *(number for row in rows for number in _numbers(row))]
    low, high = min(numbers), max(numbers)
    scale = Scale(low, high if high > low else low + 1, left, _RIGHT)
    pitch = max(_LOWEST, min(_HIGHEST, room / len(rows)))
    top = 2 * LINE + 2 if len(rows) > _MOST_ABOVE_AXIS else 0
    bottom = top + pitch * len(rows)
    ys = [top + pitch * (place + 0.5) for place in range(len(rows))]
    axes = [axis(scale, bottom, title, grid_from=top), *([axis(scale, 0, title)] if top else [])]
    shapes, content = map(list, zip(*axes, strict=True))
    for place, (row, y) in enumerate(zip(rows, ys, strict=True)):
        if place % 2 == 0:
            shapes.append(_bar(0, 100, y, pitch, "ec-band"))
        if row.stable:
            start, end = map(scale.at, row.stable)
            shapes.append(_bar(start, end, y, 0.85 * pitch, "ec-core"))
        content.append(label(row.name, (left - 4, y), "ec-left ec-strong ec-name"))
        content.append(_markers(row, scale, y, pitch, notation))
        content.append(list(map(draw, _dots(row, scale, y, pitch))))
    if thread:
        spots = [
            (scale.at(share.value), y + pitch * _lanes(row)[share.kind])
            for share, row, y in zip(thread, rows, ys, strict=True)
        ]
        shapes.append(path(spots, "ec-thread"))
    return plot(bottom + 2 * LINE + 2, shapes, content, css="ec-strips" + " ec-many" * bool(top))


def _numbers(row: Strip) -> list[Number]:
    return [*row.rules.values(), *(share.value for share in row.shares), *(row.stable or ())]


def _bar(start: float, end: float, y: float, height: float, css: str) -> Markup:
    high, low = y - height / 2, y + height / 2
    return path([(start, high), (end, high), (end, low), (start, low)], css, closed=True)


def _markers(
    row: Strip, scale: Scale, y: float, pitch: float, notation: Notation
) -> Iterator[Markup]:
    """Above the dots. Without dots each has a lane, so that rules which agree stay in sight."""
    size = min(3.2, pitch / 3.6)
    for lane, (rule, value) in enumerate(row.rules.items()):
        down = -0.36 if row.shares else 0.8 * ((lane + 0.5) / len(row.rules) - 0.5)
        yield marker(rule, (scale.at(value), y + down * pitch), size, notation.label(value))


def _lanes(row: Strip) -> dict[str, float]:
    """How far below the middle each kind of dot runs. Right ones keep above any others."""
    if len({share.kind == "right" for share in row.shares}) == 1:
        return dict.fromkeys(KINDS, 0.12)
    return dict.fromkeys(KINDS, 0.31) | {"right": -0.06}


def _dots(row: Strip, scale: Scale, y: float, pitch: float) -> list[Dot]:
    lanes = _lanes(row)
    answers = [
        Answer((scale.at(value), y + pitch * lanes[kind]), kind, times)
        for value, kind, times in row.shares
    ]
    return scattered(answers, 0.7 * pitch / len(set(lanes.values())))
