"""A strip for each player: what was paid as dots, what is stable as a range, and rules' markers."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple

from markupsafe import Markup

from edgecover.display.charts.axes import AXIS_HEIGHT, Number, Scale, Span, axis
from edgecover.display.charts.chart import Plot, plot
from edgecover.display.charts.dots import KINDS, Answer, Dot, dot, scattered
from edgecover.display.charts.markers import LOOKS, marker
from edgecover.display.charts.shapes import (
    BAND,
    STABLE,
    Pen,
    box,
    label,
    path,
    short_names,
    size_within,
    text_width,
)
from edgecover.display.markup import Content
from edgecover.drawing.scene import Colour
from edgecover.exact import Notation
from edgecover.wording import Names, count

_WIDEST_NAME, _RIGHT = 36, 95
_LOWEST, _HIGHEST = 7, 28  # of one strip
_MOST_ABOVE_AXIS = 12  # more strips than these run off the screen, so the axis comes first too
_THREAD = Pen(Colour.INK)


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
    button: Callable[[Dot], Content] | None = None,
    notation: Notation = Notation.AS_TYPED,
) -> Plot:
    """The strips share the height `room` if they can. A `thread` joins one share of each.

    The axis reaches as far as the rows need, and `including` those numbers. `button` makes a dot
    `pressable`.
    """
    names = short_names([row.name for row in rows])
    left = 5 + min(_WIDEST_NAME, max(text_width(name, bold=True) for name in names))
    numbers = [*including, *(number for row in rows for number in _numbers(row))]
    scale = Scale(min(numbers), max(numbers), left, _RIGHT)
    pitch = max(_LOWEST, min(_HIGHEST, room / len(rows)))
    top = AXIS_HEIGHT if len(rows) > _MOST_ABOVE_AXIS else 0
    bottom = top + pitch * len(rows)
    ys = [top + pitch * (place + 0.5) for place in range(len(rows))]
    content = [axis(scale, bottom, title, grid_from=top), axis(scale, 0, title) if top else None]
    content += [box(0, y - pitch / 2, 100, y + pitch / 2, BAND) for y in ys[::2]]
    dots: list[Dot] = []
    for row, name, y in zip(rows, names, ys, strict=True):
        if row.stable:
            start, end = map(scale.at, row.stable)
            content.append(box(start - 0.1, y - 0.42 * pitch, end + 0.1, y + 0.42 * pitch, STABLE))
        size = size_within(name, _WIDEST_NAME)
        content.append(label(name, (left - 4, y), "end", bold=True, size=size))
        content.append(list(_markers(row, scale, y, pitch, notation)))
        dots += _dots(row, scale, y, pitch)
    if thread:
        spots = [
            (scale.at(share.value), y + pitch * _lanes(row)[share.kind])
            for share, row, y in zip(thread, rows, ys, strict=True)
        ]
        content.append(path(spots, _THREAD))
    if button:
        return plot(bottom + AXIS_HEIGHT, content, buttons=map(button, dots))
    return plot(bottom + AXIS_HEIGHT, content, map(dot, dots))


def strips_in_words(rows: Sequence[Strip], notation: Notation = Notation.AS_TYPED) -> str:
    """A sentence for each strip."""

    def between(low: Number, high: Number) -> str:
        ends = dict.fromkeys(notation.label(Fraction(end)) for end in (low, high))
        return " to ".join(ends)

    def clauses(row: Strip) -> Iterator[str]:
        if values := [share.value for share in row.shares]:
            answers = count(sum(share.times for share in row.shares), "answer")
            yield f"{between(min(values), max(values))} in {answers}"
        yield from (f"{LOOKS[rule].short} {notation.label(at)}" for rule, at in row.rules.items())
        if row.stable:
            yield f"stable range {between(*row.stable)}"

    names = Names(row.name for row in rows)
    return " ".join(f"{names[row.name]}: {', '.join(clauses(row)) or 'nothing'}." for row in rows)


def _numbers(row: Strip) -> list[Number]:
    return [*row.rules.values(), *(share.value for share in row.shares), *(row.stable or ())]


def _markers(
    row: Strip, scale: Scale, y: float, pitch: float, notation: Notation
) -> Iterator[Markup]:
    """Above the dots. Without dots each has a lane, so that rules which agree stay in sight."""
    size = min(3.2, pitch / 3.6)
    for lane, (rule, value) in enumerate(row.rules.items()):
        down = -0.36 if row.shares else 0.8 * ((lane + 0.5) / len(row.rules) - 0.5)
        spot = scale.at(value), y + down * pitch
        yield marker(rule, spot, size, notation.label(value), hollow=bool(row.shares))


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
