"""The gain left over time, a line for each table."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import groupby
from math import ceil
from statistics import median_low

from edgecover.bargaining import Table, gain_left
from edgecover.display.charts.axes import Axes
from edgecover.display.charts.chart import Chart, chart, line_sample
from edgecover.display.charts.shapes import CURVE, Pen, path
from edgecover.drawing.scene import Colour
from edgecover.rooms import history
from edgecover.ui.room.bargain.outcome import Outcome
from edgecover.wording import count

_POINTS, _FEWEST_MOMENTS, _MOST_MOMENTS = 15_000, 15, 200  # of all lines together, and of one
_FEWEST_FOR_A_MEDIAN = 5
_SETTLED, _MEDIAN = Pen(Colour.GREEN, 0.5, dashes="1 1.2"), Pen(Colour.INK, 0.8)


def gains(shown: Outcome, beside: Sequence[Outcome], height: float) -> Chart:
    played, market = shown.played, shown.played.market
    seconds = max(1, ceil((played.ends or 0) - (played.started or 0)))
    many = max(_FEWEST_MOMENTS, min(_MOST_MOMENTS, _POINTS // len(shown.tables)))
    moments = [Fraction(seconds * k, many) for k in range(many + 1)]
    times = list(map(float, moments))
    lines = [list(history.gains_at(market, table.log, times)) for table in shown.tables]
    # Nobody ever pays more than alone, so the gain is at its largest at the start.
    largest = max(gain_left(other.played.market, Table()) for other in beside)
    axes = Axes((0, seconds), (0, max(1, largest) * market.step), height)

    def points(line: Sequence[int]) -> Iterator[tuple[Fraction, Fraction]]:
        """Only the ends of a level stretch."""
        for gain, stretch in groupby(range(len(line)), line.__getitem__):
            places = list(stretch)
            yield from ((moments[k], gain * market.step) for k in sorted({places[0], places[-1]}))

    settled = path([axes.spot(0, 0), axes.spot(seconds, 0)], _SETTLED)
    shapes = [settled, axes.lines(list(map(points, lines)))]
    key = {"a table": CURVE._replace(width=0.5), "0 is settled": _SETTLED}
    middle = list(map(median_low, zip(*lines, strict=True)))
    if len(lines) >= _FEWEST_FOR_A_MEDIAN:
        shapes.append(path([axes.spot(*point) for point in points(middle)], _MEDIAN))
        key["the median"] = _MEDIAN
    start, half_time, end = (market.money(middle[k]) for k in (0, many // 2, many))
    return chart(
        f"Gain left in round {played.number}",
        f"{count(len(lines), 'table')} over {count(seconds, 'second')}. The median gain left is "
        f"{start} at the start, {half_time} at half time and {end} at the end.",
        axes.plot(("seconds", "What two neighbours could still gain"), shapes),
        key=[(line_sample(pen), text) for text, pen in key.items()],
    )
