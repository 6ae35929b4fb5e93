"""The α-core as a triangle, a solid or a shadow, with each rule as a point."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from fractions import Fraction
from itertools import combinations, pairwise
from typing import Any

import numpy as np
import plotly.graph_objects as go

from edgecover.allocations.geometry import CoalitionLine, Point, Solid
from edgecover.ui.compare.callouts import callouts
from edgecover.ui.widgets.charts.base import BLUE, GREEN, GREY, ORANGE, PURPLE, RED, number, plain

Splits = Mapping[str, Sequence[Fraction]]
"""Each rule's short name, and its shares in the order of the players."""

_Spot = Sequence[float]

_TRIANGLE = np.array([(0.5, math.sqrt(3) / 2), (0, 0), (1, 0)])
_CORNER_LABELS = ((*_TRIANGLE[0], "center"), (-0.13, 0, "left"), (1.13, 0, "right"))
_TETRAHEDRON = np.array([(0, 0, 1), (0.94, 0, -0.33), (-0.47, 0.82, -0.33), (-0.47, -0.82, -0.33)])


def triangle(
    players: Sequence[object],
    lines: Sequence[CoalitionLine],
    corners: Sequence[Point],
    splits: Splits,
    show: Callable[[Fraction], str],
) -> go.Figure:
    figure, letters = go.Figure(), _letters(players)
    for line in lines:
        if line.segment:
            members = " + ".join(plain(letters[i]) for i in line.members)
            _coalition_line(figure, line, line.segment, f"{members} ≤ {show(line.cost)}")
    outline = _axes([*_TRIANGLE, _TRIANGLE[0]])
    figure.add_scatter(**outline, mode="lines", line_color=GREY, showlegend=False, hoverinfo="skip")
    for name, letter, (x, y, anchor) in zip(players, letters, _CORNER_LABELS, strict=True):
        text = f"{plain(name)} pays all"
        if letter != str(name):
            text = f"{letter}: {plain(name)} {'' if y else '<br>'}pays all"
        place = {"x": x, "y": y, "xanchor": anchor, "yanchor": "bottom" if y else "top"}
        figure.add_annotation(**place, text=f"<b>{text}</b>", borderpad=4, showarrow=False)
    region = [_within(_TRIANGLE, corner) for corner in corners]
    _region(figure, region)
    labelled = [_within(_TRIANGLE, end) for line in lines for end in line.segment or ()]
    _rules(figure, _in_proportion(_TRIANGLE, splits), region + labelled, [(0, 0), (1, 1)])
    return figure.update_layout(
        xaxis={"visible": False, "range": [-0.16, 1.16], "constrain": "domain"},
        yaxis={"visible": False, "range": [-0.15, 0.95], "scaleanchor": "x", "constrain": "domain"},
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
    _rules(figure, _in_proportion(_TETRAHEDRON, splits), spots, [(-1, -1, -1), (1, 1, 1)])
    axes = {f"{axis}axis": {"visible": False, "range": [-1.3, 1.3]} for axis in "xyz"}
    camera = {"eye": {"x": 1.0, "y": 0.2, "z": 0.6}, "center": {"x": 0, "y": 0, "z": 0.02}}
    return figure.update_layout(scene={**axes, "aspectmode": "cube", "camera": camera})


def projected(
    names: Sequence[object], corners: Sequence[Point], splits: Splits, reach: Sequence[Fraction]
) -> go.Figure:
    """The splits hold the two players' shares, and `reach` what each would pay alone."""
    figure = go.Figure()
    region = [[*map(number, corner)] for corner in corners]
    spots = {name: [*map(number, shares)] for name, shares in splits.items()}
    values = np.array([(0, 0), [*map(number, reach)], *spots.values()])
    low, high = values.min(axis=0), values.max(axis=0)
    margin = np.where(high > low, high - low, 1) / 12
    bounds = [low - margin, high + margin]
    _region(figure, region)
    _rules(figure, spots, region, bounds)
    for axis, name, *span in zip(("xaxis", "yaxis"), names, *bounds, strict=True):
        figure.update_layout({axis: {"title": f"{plain(name)} pays", "range": span}})
    return figure


def _letters(players: Sequence[object]) -> Sequence[str]:
    """What stands for each player in a sum, where a phone has no room for two names."""
    names = [*map(str, players)]
    if max(map(len, names)) <= 2:
        return names
    initials = [name[0].upper() for name in names]
    return initials if len(set(initials)) == 3 and all(map(str.isalpha, initials)) else "XYZ"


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
            marker_size=18 if len(corners) == 1 else 6,
            name="α-core",
            hoverinfo="name",
        )


def _rules(
    figure: go.Figure,
    spots: Mapping[str, _Spot],
    keep_clear: Sequence[_Spot],
    bounds: Sequence[_Spot],
) -> None:
    """Each rule's point with its name. `bounds` are the least and greatest spot of the plot."""
    figure.update_layout(showlegend=False)
    if not spots:
        return
    low, high = np.array(bounds)
    solid = len(low) == 3
    marker = {"color": PURPLE, "size": 4 if solid else 9}
    add = figure.add_scatter3d if solid else figure.add_scatter
    add(**_axes(spots.values()), mode="markers", marker=marker, hoverinfo="skip")
    in_square = {name: (spot - low) / (high - low) for name, spot in spots.items()}
    labels = [
        {
            **dict(zip("xyz", spots[names[0]], strict=False)),
            "text": "<br>".join(lines),
            "ax": right,
            "ay": -up,
            "arrowcolor": PURPLE,
            "arrowwidth": 1.5,
            "bordercolor": PURPLE,
            "borderpad": 2,
            "font": {"size": 14},
        }
        for names, lines, (right, up) in callouts(
            in_square, [(s - low) / (high - low) for s in keep_clear]
        )
    ]
    if solid:
        figure.update_layout(scene_annotations=labels)
    else:
        figure.update_layout(annotations=[*figure.layout.annotations, *labels])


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
