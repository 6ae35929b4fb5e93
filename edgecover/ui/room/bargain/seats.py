"""What each seat paid at every table, against the core's range and the nucleolus."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from fractions import Fraction
from math import ceil
from statistics import median_low

from edgecover.bargaining import Market
from edgecover.display.charts import markers
from edgecover.display.charts.axes import AXIS_HEIGHT, Scale, axis
from edgecover.display.charts.chart import Chart, KeyEntry, Plot, arranged, chart, plot, swatch
from edgecover.display.charts.shapes import (
    BAND,
    LINE,
    STABLE,
    Pen,
    box,
    label,
    short_names,
    text_width,
)
from edgecover.display.markup import Content, tag
from edgecover.drawing.scene import Colour
from edgecover.rooms.history import Payment, paid_by_seat
from edgecover.ui.room.bargain.outcome import Outcome
from edgecover.wording import count

MOST_IN_ONE_PLOT = 10  # unless that takes too many plots

_MOST_PLOTS, _HEIGHT_FOR_EACH_PLOT, _LOWEST_STRIP, _HIGHEST_STRIP = 4, 30, 6.5, 24
_SMALLEST_DOT, _LARGEST_DOT, _RIGHT = 1.8, 4.2, 95
_NUCLEOLUS = "nucleolus"
_WHOSE = {False: "student", True: "computer"}
_PENS = {False: Pen(fill=Colour.BLUE), True: Pen(Colour.INK, 0.2, Colour.BLUE, 0.22)}


def payments(shown: Outcome, beside: Sequence[Outcome], height: float) -> Chart:
    """All the rounds `beside` each other have one scale."""
    market = shown.played.market
    paid = paid_by_seat(market, shown.tables)
    dearest = max(1, *(max(other.played.market.alone) for other in beside))
    left = 6 + max(text_width(name, bold=True) for name in short_names(market.names))
    scale = Scale(0, dearest * market.step, left, _RIGHT)
    many = min(_MOST_PLOTS // len(beside), ceil(len(paid) / MOST_IN_ONE_PLOT))
    size = ceil(len(paid) / many)
    room = (
        height - 2 * LINE if many == 1 else max(many * _HEIGHT_FOR_EACH_PLOT, size * _LOWEST_STRIP)
    )
    # Rounds side by side are alike in that a full pile is all of their tables.
    tallest = len(shown.tables) if len(beside) > 1 else 1
    strips = _Strips(shown, paid, scale, min(_HIGHEST_STRIP, room / size), tallest)
    plots = [strips.plot(market.players[start : start + size]) for start in market.players[::size]]
    kinds = sorted({payment.by_computer for seat in paid for payment in seat})
    entries: list[KeyEntry] = [
        *((strips.sample(kind), f"{_WHOSE[kind]}s") for kind in kinds),
        *([(swatch(STABLE), "the core")] if shown.theory.core_ranges else []),
        *markers.entries([_NUCLEOLUS]),
    ]
    columns = len(plots) if len(beside) == 1 else min(2, len(plots))
    title = f"What each seat paid in round {shown.played.number}"
    return chart(title, _in_words(shown, paid), arranged(plots, columns), key=entries)


def _in_words(shown: Outcome, paid: list[Counter[Payment]]) -> str:
    market, theory, sentences = shown.played.market, shown.theory, []
    for player, seat in enumerate(paid):
        amounts = sorted(payment.steps for payment in seat.elements())
        least, middle, most = map(market.money, (amounts[0], median_low(amounts), amounts[-1]))
        spread = least if least == most else f"{least} to {most}, with a median of {middle}"
        nucleolus = market.money(theory.nucleolus[player])
        sentences.append(f"{market.names[player]} paid {spread}; the nucleolus says {nucleolus}.")
        if theory.core_ranges:
            low, high = map(market.money, theory.core_ranges[player])
            sentences.append(f"The core allows {low} to {high}.")
    return " ".join(sentences)


class _Strips:
    """A pile for each amount: of a dot for each table, or a bar where those would not fit."""

    def __init__(
        self, shown: Outcome, paid: list[Counter[Payment]], scale: Scale, pitch: float, tallest: int
    ) -> None:
        self._market, self._theory = shown.played.market, shown.theory
        self._scale, self._pitch, self._names = scale, pitch, short_names(self._market.names)
        self._marker_size = min(3, 0.28 * pitch)
        self._room = 0.9 * pitch - 1.5 * self._marker_size
        step = scale.at(self._market.step) - scale.start
        within = ceil(_SMALLEST_DOT / step)  # so many steps share a pile
        self._piles = [_piles(seat, within) for seat in paid]
        tallest = max(tallest, *(pile.total() for piles in self._piles for pile in piles))
        self._width = min(_LARGEST_DOT, 0.95 * within * step)
        self._rise = min(self._width, self._room / tallest)
        self._has_dots = self._rise >= 0.9 * _SMALLEST_DOT

    def sample(self, by_computer: bool) -> Content:
        return self._mark(0, 1.4, 2.8, 2.8, by_computer)

    def plot(self, players: range) -> Plot:
        bottom = self._pitch * len(players)
        title = "paid" if self._has_dots else "paid (a taller bar is more tables)"
        shapes = [axis(self._scale, bottom, title, grid_from=0)]
        for place, player in enumerate(players):
            top = place * self._pitch
            shapes.append(list(self._shapes(player, top, is_banded=place % 2 == 0)))
            shapes.append(self._labels(player, top))
        return plot(bottom + AXIS_HEIGHT, shapes)

    def _at(self, steps: Fraction) -> float:
        return self._scale.at(steps * self._market.step)

    def _shapes(self, player: int, top: float, *, is_banded: bool) -> Iterator[Content]:
        pitch = self._pitch
        if is_banded:
            yield box(0, top, 100, top + pitch, BAND)
        if ranges := self._theory.core_ranges:
            least, most = map(self._at, ranges[player])
            rim = (self._rise if self._has_dots else self._width) / 2 + 0.5
            yield box(least - rim, top + 0.04 * pitch, most + rim, top + 0.96 * pitch, STABLE)
        for pile in self._piles[player]:
            middle = Fraction(sum(payment.steps for payment in pile.elements()), pile.total())
            marks = self._pile(pile, self._at(middle), top + 0.08 * pitch + self._room)
            yield tag("g", tag("title", _told(self._market, pile)), marks)

    def _pile(self, pile: Counter[Payment], x: float, ground: float) -> Iterator[Content]:
        for by_computer in _WHOSE:
            times = sum(n for payment, n in pile.items() if payment.by_computer == by_computer)
            if self._has_dots:
                for below in range(times):
                    size = 0.9 * self._rise
                    yield self._mark(x, ground - below * self._rise, size, size, by_computer)
            elif times:
                yield self._mark(x, ground, self._width, max(0.3, times * self._rise), by_computer)
            ground -= times * self._rise

    def _mark(self, x: float, y: float, width: float, height: float, by_computer: bool) -> Content:
        """It stands on the spot."""
        rounding = width / 2 if self._has_dots and not by_computer else 0
        return box(x - width / 2, y - height, x + width / 2, y, _PENS[by_computer], rounding)

    def _labels(self, player: int, top: float) -> Content:
        share, name = self._theory.nucleolus[player], self._names[player]
        spot = self._at(share), top + 0.98 * self._pitch - 0.75 * self._marker_size
        return (
            label(name, (self._scale.start - 4, top + self._pitch / 2), "end", bold=True),
            markers.marker(_NUCLEOLUS, spot, self._marker_size, self._market.money(share)),
        )


def _piles(paid: Counter[Payment], within: int) -> list[Counter[Payment]]:
    piles: dict[int, Counter[Payment]] = defaultdict(Counter)
    for payment, times in paid.items():
        piles[payment.steps // within][payment] = times
    return list(piles.values())


def _told(market: Market, pile: Counter[Payment]) -> str:
    return "\n".join(
        f"{count(times, _WHOSE[payment.by_computer])} paid {market.money(payment.steps)}"
        for payment, times in sorted(pile.items())
    )
