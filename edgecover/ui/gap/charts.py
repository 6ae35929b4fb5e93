"""The best α against one edge's weight, over random weights, and as guaranteed by ℓ."""

from collections import Counter
from collections.abc import Sequence
from fractions import Fraction
from math import floor
from statistics import median_low

from edgecover.covers.network import Network, Pair
from edgecover.display.charts.axes import Axes
from edgecover.display.charts.chart import Chart, KeyEntry, chart, line_sample, swatch
from edgecover.display.charts.shapes import (
    REFUSED,
    UNSEEN,
    Pen,
    box,
    disc,
    kept_inside,
    label,
    path,
)
from edgecover.display.markup import Content
from edgecover.drawing.scene import Colour
from edgecover.exact import Notation
from edgecover.gap.integrality import Gap, guarantee
from edgecover.gap.sensitivity import Sensitivity, sensitivity
from edgecover.proof.gap import explain_sensitivity
from edgecover.wording import count, listing

_STEPS = 60
_LENGTHS = range(3, 14, 2)
_BELOW_ANY_ALPHA = Fraction(7, 10)
_BINS = 25
_BIN_WIDTHS = (Fraction(1, 1000), Fraction(1, 500), Fraction(1, 200), Fraction(1, 100))

_NOW, _STEP = Pen(fill=Colour.ORANGE), Pen(fill=Colour.BLUE)
_EMPTY_CORE, _WHOLE_COST = Pen(Colour.RED, 0.3, Colour.RED, 0.35), Pen(fill=Colour.GREEN)
_GUARANTEE, _WORST_CASE = Pen(Colour.BLUE, 1.1, dashes="0.01 1.55"), Pen(Colour.INK, 0.4)


def varied_weight(network: Network, ends: Pair, edge: str, notation: Notation) -> tuple[str, Chart]:
    """Where the core is empty, and the chart. With long numbers even drawing it is a job."""
    curve = sensitivity(network, *ends)
    return explain_sensitivity(curve, notation), ratio_by_weight(curve, edge, notation)


def ratio_by_weight(curve: Sensitivity, edge: str, notation: Notation) -> Chart:
    step, show = curve.end / _STEPS, notation.label
    weights = sorted({step * k for k in range(_STEPS + 1)} | {*curve.breakpoints})
    ratios = {weight: curve.ratio_at(weight) for weight in weights}
    least, now = min(ratios.values()), curve.ratio_at(curve.weight)
    is_flat = least == max(ratios.values())
    axes = Axes((0, curve.end), (_BELOW_ANY_ALPHA if is_flat else least - (1 - least) / 8, 1))
    empty = [axes.band(low, high or curve.end, REFUSED) for low, high, _ in curve.empty_core]
    tips = (
        axes.band(weight, weight + step, UNSEEN, f"{show(weight)}: best α {show(ratio)}")
        for weight, ratio in ratios.items()
        if weight + step <= curve.end
    )
    marker = disc(axes.spot(curve.weight, now), 4, _NOW)
    drawn = axes.plot(
        (f"weight of {edge}", "best α"), empty, axes.lines([ratios.items()]), marker, tips
    )
    key: list[KeyEntry] = [(disc((0, 0), 3.2, _NOW), "its weight now")]
    if empty:
        key.append((swatch(REFUSED), "the core is empty"))
    corners = (Fraction(0), *curve.breakpoints, curve.end)
    course = listing(f"{show(ratios[weight])} at weight {show(weight)}" for weight in corners)
    words = (
        f"The best α is {f'{show(least)} at every weight' if is_flat else course}. "
        f"The edge now weighs {show(curve.weight)}, where the best α is {show(now)}."
    )
    return chart(f"Best α by the weight of {edge}", words, drawn, key=key)


def guarantee_by_length(odd_girth: int | None) -> Chart:
    lengths = sorted({*_LENGTHS, odd_girth or 3})
    axes = Axes((0, len(lengths) - 1), (_BELOW_ANY_ALPHA, 1), names=[*map(str, lengths)])
    points = [(place, guarantee(length)) for place, length in enumerate(lengths)]
    shapes: list[Content] = [axes.lines([points])]
    for length, (place, alpha) in zip(lengths, points, strict=True):
        x, y = axes.spot(place, alpha)
        is_here = length == odd_girth
        shapes.append(disc((x, y), 4, _NOW) if is_here else disc((x, y), 2.2, _STEP))
        shapes.append(label(str(alpha), (kept_inside(str(alpha), x), y - 5)))
        if is_here:
            shapes.append(label("this graph", (x, y + 5), "start" if x < 50 else "end", bold=True))
    course = listing(f"{guarantee(length)} for ℓ = {length}" for length in lengths)
    here = f"ℓ = {odd_girth}" if odd_girth else "no odd cycle"
    words = f"The guaranteed α is {course}. This graph has {here}."
    drawn = axes.plot(("length ℓ of the shortest odd cycle", "guaranteed α"), shapes)
    return chart("Guaranteed α by the shortest odd cycle", words, drawn)


def ratio_by_draw(ratios: Sequence[Fraction], gap: Gap, notation: Notation) -> Chart:
    """A histogram. The draws whose core is not empty have a bar of their own, at 1."""
    show, guaranteed = notation.label, 1 / gap.bound
    reach = (1 - guaranteed) or Fraction(1, 4)
    width = next(width for width in _BIN_WIDTHS if reach <= _BINS * width)
    bins = Counter(floor(ratio / width) * width for ratio in ratios)
    axes = Axes(
        (1 - (_BINS + 1) * width, 1 + width), (0, Fraction(11, 10) * max(bins.values())), 60
    )
    bars = [_bar(axes, start, width, draws) for start, draws in sorted(bins.items())]
    worst_case = "exact worst case" if gap.exact else "worst case found"
    marks = {
        f"guarantee, {show(guaranteed)}": (guaranteed, _GUARANTEE),
        f"{worst_case}, {show(1 / gap.lower)}": (1 / gap.lower, _WORST_CASE),
    }
    lines = [
        path([axes.spot(alpha, 0), (axes.across.at(alpha), axes.up.end - 2)], pen)
        for alpha, pen in marks.values()
    ]
    key = [(line_sample(pen), meaning) for meaning, (_, pen) in marks.items()]
    if min(ratios) < 1:
        key.append((swatch(_EMPTY_CORE), "α < 1: the core is empty"))
    if max(ratios) == 1:
        key.append((swatch(_WHOLE_COST), "α = 1"))
    words = f"{summary_of(ratios, notation)} Marked: {'; '.join(marks)}."
    drawn = axes.plot(("best α", "draws"), bars, lines)
    return chart(f"Best α over {len(ratios)} random weightings", words, drawn, key=key)


def summary_of(ratios: Sequence[Fraction], notation: Notation) -> str:
    draws, empty = count(len(ratios), "draw"), sum(1 for ratio in ratios if ratio < 1)
    if not empty:
        return f"In all {draws} the whole cost can be shared, so α = 1."
    return (
        f"The core is empty in {empty} of {draws}. The median α is "
        f"{notation.label(median_low(ratios))}, and the worst {notation.label(min(ratios))}."
    )


def _bar(axes: Axes, start: Fraction, width: Fraction, draws: int) -> Content:
    """A single draw stays visible beside hundreds."""
    decimal = Notation.AS_TYPED.label
    (left, bottom), (right, top) = axes.spot(start, 0), axes.spot(start + width, draws)
    top = min(top, bottom - 0.8)
    if start < 1:
        tip = f"{count(draws, 'draw')} from {decimal(start)} to below {decimal(start + width)}"
        return box(left, top, right, bottom, _EMPTY_CORE, tip=tip)
    number = label(str(draws), (left - 1, top + 1.5), "end", bold=True)
    return box(left, top, right, bottom, _WHOLE_COST, tip=f"{count(draws, 'draw')} at 1"), number
