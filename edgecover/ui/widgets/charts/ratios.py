"""The best α against one edge's weight, and the guarantee against ℓ."""

import plotly.graph_objects as go

from edgecover.gap.integrality import guarantee
from edgecover.gap.sensitivity import Sensitivity
from edgecover.ui.widgets.charts.base import BLUE, GREY, ORANGE, number, plain

_POINTS = 120
_LENGTHS = range(3, 14, 2)


def ratio_by_weight(curve: Sensitivity, u: str, v: str) -> go.Figure:
    weights = sorted(
        {curve.end * step / _POINTS for step in range(_POINTS + 1)} | {*curve.breakpoints}
    )
    ratios = [float(curve.ratio_at(weight)) for weight in weights]
    figure = go.Figure()
    for place, (low, high, _) in enumerate(curve.empty_core):
        figure.add_vrect(
            number(low),
            number(high or curve.end),
            fillcolor=ORANGE,
            opacity=0.16,
            line_width=0,
            name="the core is empty",
            showlegend=place == 0,
        )
    line = {"color": BLUE, "width": 4}
    figure.add_scatter(
        x=[*map(number, weights)], y=ratios, line=line, name="best α", showlegend=False
    )
    figure.add_scatter(
        x=[number(curve.weight)],
        y=[float(curve.ratio_at(curve.weight))],
        mode="markers",
        marker={"color": BLUE, "size": 15, "symbol": "diamond"},
        name="its weight now",
        showlegend=True,
    )
    margin = max(1 - min(ratios), 0.01) / 8
    return figure.update_layout(
        xaxis_title=f"weight of {plain(u)}–{plain(v)}",
        yaxis={"title": "best α", "range": [min(*ratios, 0.99) - margin, 1 + margin]},
    )


def guarantee_by_length(odd_girth: int | None) -> go.Figure:
    lengths = sorted({*_LENGTHS, odd_girth or 3})
    ours = [length == odd_girth for length in lengths]
    points = go.Scatter(
        x=[str(length) for length in lengths],
        y=[float(guarantee(length)) for length in lengths],
        text=[
            str(guarantee(length)) + "<br>this graph" * here
            for length, here in zip(lengths, ours, strict=True)
        ],
        mode="lines+markers+text",
        textposition=["bottom right" if here else "top center" for here in ours],
        textfont_size=13,
        line_color=GREY,
        marker={
            "color": [ORANGE if here else BLUE for here in ours],
            "size": [18 if here else 9 for here in ours],
            "opacity": 1,
        },
        hoverinfo="x+y",
        cliponaxis=False,
    )
    return go.Figure(points).update_layout(
        xaxis={"title": "length ℓ of the shortest odd cycle", "type": "category"},
        yaxis={"title": "guaranteed α", "range": [0.69, 1.01]},
    )
