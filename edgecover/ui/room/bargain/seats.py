"""What each seat paid at every table, against the core's range and the nucleolus."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from fractions import Fraction
from math import ceil

from edgecover.bargaining import Market
from edgecover.display.markup import Content, tag
from edgecover.display.plots import markers
from edgecover.display.plots.axes import Scale, axis
from edgecover.display.plots.plot import LETTER, LINE, figure, key, label, path, plot, swatch
from edgecover.rooms.history import Payment, paid_by_seat
from edgecover.ui.room.bargain.outcome import Outcome
from edgecover.wording import count

MOST_IN_ONE_PLOT = 10  # unless that takes too many plots

_MOST_PLOTS, _HEIGHT_FOR_EACH_PLOT, _LOWEST_STRIP, _HIGHEST_STRIP = 4, 30, 6.5, 24
_SMALLEST_DOT, _LARGEST_DOT, _RIGHT = 1.8, 4.2, 95
_LONGEST_NAME = 13
_NUCLEOLUS = "nucleolus"
_WHOSE = {False: "student", True: "computer"}


def payments(shown: Outcome, beside: Sequence[Outcome], height: float) -> Content:
    """All the rounds `beside` each other have one scale."""
    market = shown.played.market
    paid = paid_by_seat(market, shown.tables)
    dearest = max(1, *(max(one.played.market.alone) for one in beside))
    left = 7 + 1.1 * LETTER * min(_LONGEST_NAME, max(map(len, market.names)))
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
    kinds = sorted({one.by_computer for seat in paid for one in seat})
    entries: list[tuple[Content, str]] = [
        *((strips.sample(kind), f"{_WHOSE[kind]}s") for kind in kinds),
        *([(swatch("ec-core"), "the core")] if shown.theory.core_ranges else []),
        *markers.entries([_NUCLEOLUS]),
    ]
    if many == 1:
        return figure(plots, key(entries))
    return figure(key(entries), tag("div", plots, css="ec-many-seats"))


class _Strips:
    """A pile for each amount: of a dot for each table, or a bar where those would not fit."""

    def __init__(
        self, shown: Outcome, paid: list[Counter[Payment]], scale: Scale, pitch: float, tallest: int
    ) -> None:
        self._market, self._theory = shown.played.market, shown.theory
        self._scale, self._pitch = scale, pitch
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
        return tag("svg", self._mark(2, 3.7, 3.4, 3.4, by_computer), viewBox="0 0 4 4")

    def plot(self, players: range) -> Content:
        bottom = self._pitch * len(players)
        title = "paid" if self._has_dots else "paid (a taller bar is more tables)"
        ruler, words = axis(self._scale, bottom, title, grid_from=0)
        shapes, content = [ruler], [words]
        for place, player in enumerate(players):
            top = place * self._pitch
            shapes.append(list(self._shapes(player, top, is_banded=place % 2 == 0)))
            content.append(self._labels(player, top))
        return plot(bottom + 2 * LINE + 2, shapes, content, css="ec-seats")

    def _at(self, steps: Fraction) -> float:
        return self._scale.at(steps * self._market.step)

    def _shapes(self, player: int, top: float, *, is_banded: bool) -> Iterator[Content]:
        pitch = self._pitch
        if is_banded:
            yield _box(0, 100, top, top + pitch, "ec-band")
        if ranges := self._theory.core_ranges:
            least, most = map(self._at, ranges[player])
            rim = (self._rise if self._has_dots else self._width) / 2 + 0.5
            yield _box(least - rim, most + rim, top + 0.04 * pitch, top + 0.96 * pitch, "ec-core")
        for pile in self._piles[player]:
            middle = Fraction(sum(one.steps for one in pile.elements()), pile.total())
            marks = self._pile(pile, self._at(middle), top + 0.08 * pitch + self._room)
            yield tag("g", tag("title", _told(self._market, pile)), marks)

    def _pile(self, pile: Counter[Payment], x: float, ground: float) -> Iterator[Content]:
        for by_computer in _WHOSE:
            times = sum(one.by_computer == by_computer for one in pile.elements())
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
        box = {
            "x": x - width / 2,
            "y": y - height,
            "width": width,
            "height": height,
            "rx": rounding,
        }
        lengths = {name: f"{length:.2f}" for name, length in box.items()}
        return tag("rect", css=f"ec-by-{_WHOSE[by_computer]}", **lengths)

    def _labels(self, player: int, top: float) -> Content:
        share, name = self._theory.nucleolus[player], _shortened(self._market.names[player])
        spot = self._at(share), top + 0.98 * self._pitch - 0.75 * self._marker_size
        return (
            label(name, (self._scale.start - 4, top + self._pitch / 2), "ec-left ec-strong"),
            markers.marker(_NUCLEOLUS, spot, self._marker_size, self._market.money(share)),
        )


def _piles(paid: Counter[Payment], within: int) -> list[Counter[Payment]]:
    piles: dict[int, Counter[Payment]] = defaultdict(Counter)
    for payment, times in paid.items():
        piles[payment.steps // within][payment] = times
    return list(piles.values())


def _told(market: Market, pile: Counter[Payment]) -> str:
    return "\n".join(
        f"{count(times, _WHOSE[one.by_computer])} paid {market.money(one.steps)}"
        for one, times in sorted(pile.items())
    )


def _box(left: float, right: float, top: float, bottom: float, css: str) -> Content:
    return path([(left, top), (right, top), (right, bottom), (left, bottom)], css, closed=True)


def _shortened(name: str) -> str:
    """A long name loses its middle, since names often differ only at the end."""
    half = _LONGEST_NAME // 2
    return name if len(name) <= _LONGEST_NAME else f"{name[:half]}…{name[-half:]}"
