"""The best α against one edge's weight, and the guarantee against ℓ."""

from fractions import Fraction

from markupsafe import Markup

from edgecover.display.markup import Content
from edgecover.display.plots.axes import Chart
from edgecover.display.plots.plot import LINE, figure, key, label, point, swatch
from edgecover.drawing.lettering import short_name
from edgecover.exact import Notation
from edgecover.gap.integrality import guarantee
from edgecover.gap.sensitivity import Sensitivity

_STEPS = 60
_LENGTHS = range(3, 14, 2)


def ratio_by_weight(curve: Sensitivity, u: str, v: str) -> Markup:
    step, show = curve.end / _STEPS, Notation.AS_TYPED.label
    weights = sorted({step * k for k in range(_STEPS + 1)} | {*curve.breakpoints})
    ratios = {weight: curve.ratio_at(weight) for weight in weights}
    least = min(Fraction(99, 100), *ratios.values())
    chart = Chart((0, curve.end), (least - (1 - least) / 8, 1))
    empty = [chart.band(low, high or curve.end, "ec-refused") for low, high, _ in curve.empty_core]
    tips = (
        chart.band(weight, weight + step, "ec-hover", f"{show(weight)}: best α {show(ratio)}")
        for weight, ratio in ratios.items()
        if weight + step <= curve.end
    )
    now = point(chart.spot(curve.weight, curve.ratio_at(curve.weight)), "ec-now")
    titles = f"weight of {short_name(u)} – {short_name(v)}", "best α"
    entries = [(swatch("ec-now"), "its weight now"), (swatch("ec-refused"), "the core is empty")]
    legend = label(key(entries if empty else entries[:1]), (98, LINE / 2), "ec-left")
    drawn = chart.draw(titles, (empty, chart.lines([ratios.items()]), now, tips), legend)
    return figure(drawn, css="ec-ratios")


def guarantee_by_length(odd_girth: int | None) -> Markup:
    lengths = sorted({*_LENGTHS, odd_girth or 3})
    chart = Chart((0, len(lengths) - 1), (Fraction(7, 10), 1), names=[*map(str, lengths)])
    points = [(place, guarantee(length)) for place, length in enumerate(lengths)]
    shapes: list[Content] = [chart.lines([points])]
    words = []
    for length, (place, alpha) in zip(lengths, points, strict=True):
        x, y = chart.spot(place, alpha)
        shapes.append(point((x, y), "ec-now" if length == odd_girth else "ec-step"))
        words.append(label(str(alpha), (x, y - 5)))
        if length == odd_girth:
            side = "ec-right" if x < 50 else "ec-left"
            words.append(label("this graph", (x, y + 5), f"ec-strong {side}"))
    titles = "length ℓ of the shortest odd cycle", "guaranteed α"
    return figure(chart.draw(titles, shapes, words), css="ec-ratios")
