"""The gain left over time, a line for each table."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import groupby
from math import ceil
from statistics import median_low

from edgecover.bargaining import Table, gain_left
from edgecover.display.markup import Content, tag
from edgecover.display.plots.axes import Chart
from edgecover.display.plots.plot import figure, key, path
from edgecover.rooms import history
from edgecover.ui.room.bargain.outcome import Outcome

_POINTS, _FEWEST_MOMENTS, _MOST_MOMENTS = 15_000, 15, 200  # of all lines together, and of one
_FEWEST_FOR_A_MEDIAN = 5


def gains(shown: Outcome, beside: Sequence[Outcome], height: float) -> Content:
    played, market = shown.played, shown.played.market
    seconds = max(1, ceil((played.ends or 0) - (played.started or 0)))
    many = max(_FEWEST_MOMENTS, min(_MOST_MOMENTS, _POINTS // len(shown.tables)))
    moments = [Fraction(seconds * k, many) for k in range(many + 1)]
    times = list(map(float, moments))
    lines = [list(history.gains_at(market, one.log, times)) for one in shown.tables]
    # Nobody ever pays more than alone, so the gain is at its largest at the start.
    largest = max(gain_left(one.played.market, Table()) for one in beside)
    chart = Chart((0, seconds), (0, max(1, largest) * market.step), height)

    def points(line: Sequence[int]) -> Iterator[tuple[Fraction, Fraction]]:
        """Only the ends of a level stretch."""
        for gain, stretch in groupby(range(len(line)), line.__getitem__):
            places = list(stretch)
            yield from ((moments[k], gain * market.step) for k in sorted({places[0], places[-1]}))

    settled = path([chart.spot(0, 0), chart.spot(seconds, 0)], "ec-at-rest")
    shapes = [settled, chart.lines(list(map(points, lines)))]
    looks = {"ec-curve": "a table", "ec-at-rest": "0 is settled"}
    if len(lines) >= _FEWEST_FOR_A_MEDIAN:
        middle = list(map(median_low, zip(*lines, strict=True)))
        shapes.append(path([chart.spot(*point) for point in points(middle)], "ec-median"))
        looks["ec-median"] = "the median"
    entries = ((_line_sample(css), text) for css, text in looks.items())
    return figure(
        chart.draw(("seconds", "What two neighbours could still gain"), shapes), key(entries)
    )


def _line_sample(css: str) -> Content:
    return tag("svg", path([(0, 2), (4, 2)], css), viewBox="0 0 4 4", aria_hidden="true")
