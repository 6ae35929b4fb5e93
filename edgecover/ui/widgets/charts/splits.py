"""Allocations as bars, and as points beside the α-core."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from fractions import Fraction
from itertools import combinations, pairwise
from typing import Any

import numpy as np
import plotly.graph_objects as go

from edgecover.allocations.geometry import CoalitionLine, Point, Solid
from edgecover.ui.widgets.charts.base import BLUE, GREEN, GREY, ORANGE, RED, SERIES, number, plain

Splits = Mapping[str, Sequence[Fraction]]
"""Each rule's title, and its shares in the order of the players."""

_Spot = Sequence[float]

_PATTERNS = ("", "/", ".", "\\", "x", "-")
# Open shapes of different sizes, so that rules which agree can all be seen.
_SYMBOLS = ("circle-open", "x", "square-open", "diamond-open", "cross", "circle-open")
_SIZES = (15, 9, 22, 34, 13, 42)
_TRIANGLE = np.array([(0.5, math.sqrt(3) / 2), (0, 0), (1, 0)])
_TETRAHEDRON = np.array([(0, 0, 1), (0.94, 0, -0.33), (-0.47, 0.82, -0.33), (-0.47, -0.82, -0.33)])


def bars(players: Sequence[object], splits: Splits) -> go.Figure:
    figure = go.Figure()
    for (title, shares), colour, pattern in zip(splits.items(), SERIES, _PATTERNS, strict=False):
        heights = [number(share) for share in shares[: len(players)]]
        figure.add_bar(
            y=heights,
            name=title,
            marker={"color": colour, "pattern": {"shape": pattern, "fillmode": "overlay"}},
            hoverinfo="y+name",
        )
    ticks = {"tickvals": list(range(len(players))), "ticktext": [*map(plain, players)]}
    return figure.update_layout(xaxis=ticks, yaxis_title="share")


def triangle(
    players: Sequence[object],
    lines: Sequence[CoalitionLine],
    corners: Sequence[Point],
    splits: Splits,
    show: Callable[[Fraction], str],
) -> go.Figure:
    figure = go.Figure()
    for line in lines:
        if line.segment:
            members = " + ".join(plain(players[i]) for i in line.members)
            _coalition_line(figure, line, line.segment, f"{members} ≤ {show(line.cost)}")
    outline = _axes([*_TRIANGLE, _TRIANGLE[0]])
    figure.add_scatter(**outline, mode="lines", line_color=GREY, showlegend=False, hoverinfo="skip")
    for name, (x, y), shift in zip(players, _TRIANGLE, (16, -16, -16), strict=True):
        figure.add_annotation(
            x=x, y=y, yshift=shift, text=f"<b>{plain(name)} pays all</b>", showarrow=False
        )
    _region(figure, [_within(_TRIANGLE, corner) for corner in corners])
    _rules(figure, _in_proportion(_TRIANGLE, splits))
    return figure.update_layout(
        xaxis={"visible": False, "range": [-0.16, 1.16], "constrain": "domain"},
        yaxis={"visible": False, "range": [-0.09, 0.94], "scaleanchor": "x", "constrain": "domain"},
    )


def tetrahedron(players: Sequence[object], core: Solid, splits: Splits) -> go.Figure:
    figure = go.Figure()
    quiet = {"showlegend": False, "hoverinfo": "skip"}
    frame = _segments(combinations(_TETRAHEDRON, 2))
    figure.add_scatter3d(**frame, mode="lines", line={"color": GREY, "width": 3}, **quiet)
    names = [f"{plain(name)} pays all" for name in players]
    figure.add_scatter3d(
        **_axes(_TETRAHEDRON * 1.1), mode="text", text=names, textposition="middle center", **quiet
    )
    spots = [_within(_TETRAHEDRON, corner) for corner in core.corners]
    if fans := [(face[0], j, k) for face in core.faces for j, k in pairwise(face[1:])]:
        i, j, k = zip(*fans, strict=True)
        figure.add_mesh3d(**_axes(spots), i=i, j=j, k=k, color=GREEN, opacity=0.35, **quiet)
    if spots:
        figure.add_scatter3d(
            **_segments([(spots[j], spots[k]) for j, k in core.edges] or [spots * 2]),
            mode="lines+markers",
            line={"color": GREEN, "width": 6},
            marker_size=4,
            name="α-core",
            hoverinfo="name",
        )
    _rules(figure, _in_proportion(_TETRAHEDRON, splits))
    axes = {f"{axis}axis": {"visible": False, "range": [-1.3, 1.3]} for axis in "xyz"}
    camera = {"eye": {"x": 1.0, "y": 0.2, "z": 0.6}, "center": {"x": 0, "y": 0, "z": 0.02}}
    return figure.update_layout(scene={**axes, "aspectmode": "cube", "camera": camera})


def projected(
    names: Sequence[object], corners: Sequence[Point], splits: Splits, reach: Sequence[Fraction]
) -> go.Figure:
    """The splits hold the two players' shares, and `reach` what each would pay alone."""
    figure = go.Figure()
    _region(figure, [[*map(number, corner)] for corner in corners])
    _rules(figure, {title: [*map(number, shares)] for title, shares in splits.items()})
    for place, axis in enumerate(("xaxis", "yaxis")):
        values = [0, number(reach[place]), *(number(shares[place]) for shares in splits.values())]
        margin = (max(values) - min(values) or 1) / 12
        span = [min(values) - margin, max(values) + margin]
        figure.update_layout({axis: {"title": f"{plain(names[place])} pays", "range": span}})
    return figure


def _coalition_line(
    figure: go.Figure, line: CoalitionLine, segment: Sequence[Point], label: str
) -> None:
    """The line, and a wash over the side on which the coalition walks away."""
    ends = [_within(_TRIANGLE, end) for end in segment]
    if sum(segment[0]) > line.cost:
        refused = np.array([*ends, *_TRIANGLE[list(line.members)]])
        x, y = (refused - refused.mean(axis=0)).T
        figure.add_scatter(
            **_axes(refused[np.argsort(np.arctan2(y, x))]),
            mode="none",
            fill="toself",
            fillcolor=RED,
            opacity=0.09,
            showlegend=False,
            hoverinfo="skip",
        )
    alone = len(line.members) == 1
    colour = BLUE if alone else ORANGE
    style = {"color": colour, "width": 2.5, "dash": "dot" if alone else "solid"}
    figure.add_scatter(**_axes(ends), mode="lines", line=style, showlegend=False, hoverinfo="skip")
    # Labels go round the triangle one way for players and the other way for pairs.
    apex = line.members[0] if alone else 3 - sum(line.members)
    end = max(segment, key=lambda point: point[(apex + 1) % 3])
    x, y = _within(_TRIANGLE, end)
    side = ("center", "left", "right")[(apex + 2) % 3]
    lift = (-14 if alone else -32) if side == "center" else (10 if alone else -10)
    figure.add_annotation(
        x=x,
        y=y,
        text=label,
        font_color=colour,
        showarrow=False,
        xanchor=side,
        yshift=lift,
        xshift={"center": 0, "left": 12, "right": -12}[side],
    )


def _region(figure: go.Figure, corners: Sequence[_Spot]) -> None:
    if corners:
        figure.add_scatter(
            **_axes([*corners, corners[0]]),
            mode="lines+markers",
            fill="toself",
            line={"color": GREEN, "width": 3},
            marker_size=11 if len(corners) == 1 else 6,
            name="α-core",
            hoverinfo="name",
        )


def _rules(figure: go.Figure, spots: Mapping[str, _Spot]) -> None:
    for (title, spot), colour, symbol, size in zip(
        spots.items(), SERIES, _SYMBOLS, _SIZES, strict=False
    ):
        solid = len(spot) == 3
        size = size // 2 if solid else size
        marker = {
            "color": colour,
            "symbol": symbol,
            "size": size,
            "line": {"width": 3 * ("open" in symbol), "color": colour},
        }
        add = figure.add_scatter3d if solid else figure.add_scatter
        add(**_axes([spot]), mode="markers", marker=marker, name=title, hoverinfo="name")


def _within(shape: Any, shares: Sequence[Fraction]) -> _Spot:
    total = sum(shares, Fraction(0))
    spot: _Spot = ([number(share / total) for share in shares] @ shape).tolist()
    return spot


def _in_proportion(shape: Any, splits: Splits) -> dict[str, _Spot]:
    return {title: _within(shape, shares) for title, shares in splits.items() if sum(shares) > 0}


def _axes(spots: Iterable[Any]) -> dict[str, list[Any]]:
    return dict(zip("xyz", map(list, zip(*spots, strict=True)), strict=False))


def _segments(pairs: Iterable[Sequence[Any]]) -> dict[str, list[Any]]:
    return _axes(spot for pair in pairs for spot in (*pair, (None, None, None)))
