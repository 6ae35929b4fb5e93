"""Covers, shares and coalitions, each as a scene of the same drawing."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from fractions import Fraction
from typing import Any

from edgecover.covers.results import FractionalCover
from edgecover.drawing.model import Drawing
from edgecover.drawing.pieces import named_stars
from edgecover.drawing.scene import Mark, Scene, Stroke, paint

# Players are any hashables to a Game, and names in a Drawing.
_Pairs = Iterable[tuple[Any, Any]]


def fractional_scene(drawing: Drawing, cover: FractionalCover) -> Scene:
    marks: dict[Any, Mark] = {}
    notes: dict[Any, str] = {}
    for number, cycle in enumerate(cover.odd_cycles, 1):
        marks |= dict.fromkeys(cycle, Mark.CYCLE)
        notes[cycle[0]] = f"cycle {number}"
    for caption, (center, leaves) in named_stars(cover.stars):
        marks |= dict.fromkeys([center, *leaves], Mark.LEAF)
        if len(leaves) > 1:
            marks[center], notes[center] = Mark.CENTER, caption
    strokes: dict[Any, Stroke] = {
        ends: Stroke.WHOLE if value == 1 else Stroke.HALF for ends, value in cover.values.items()
    }
    legend: list[tuple[Stroke | Mark, str]] = [
        (Stroke.HALF, "half bought (½), in an odd cycle"),
        (Stroke.WHOLE, "bought (1), in a star"),
        (Mark.CENTER, "centre of a star"),
        (Stroke.UNUSED, "not bought"),
    ]
    scene = paint(
        drawing, strokes=strokes, marks=marks, notes=notes, legend=legend, rest=Stroke.UNUSED
    )
    drawn = set(drawing.names).issuperset  # of a large graph, only a part is drawn
    rings: Iterable[Any] = filter(drawn, cover.odd_cycles)
    return replace(scene, rings=tuple(map(tuple, rings)))


def cover_scene(drawing: Drawing, edges: _Pairs) -> Scene:
    return paint(
        drawing,
        strokes=dict.fromkeys(edges, Stroke.WHOLE),
        legend=[(Stroke.WHOLE, "bought"), (Stroke.UNUSED, "not bought")],
        rest=Stroke.UNUSED,
    )


def allocation_scene(drawing: Drawing, shares: Mapping[Any, Fraction]) -> Scene:
    strokes = {}
    for edge in drawing.edges:
        slack = edge.value - shares[edge.u] - shares[edge.v]
        if slack <= 0:
            strokes[edge.u, edge.v] = Stroke.ALERT if slack else Stroke.TIGHT
    legend = [
        (Stroke.TIGHT, "tight: its ends pay just its weight"),
        (Stroke.ALERT, "its ends pay more than its weight"),
        (Stroke.PLAIN, "its ends pay less"),
    ]
    return paint(drawing, strokes=strokes, notes=share_notes(drawing, shares), legend=legend)


def coalition_scene(
    drawing: Drawing,
    members: Iterable[Any],
    edges: _Pairs,
    shares: Mapping[Any, Fraction] | None = None,
    *,
    everyone_pays: bool = False,
) -> Scene:
    """Shares are noted on the members alone, unless `everyone_pays`."""
    legend: list[tuple[Stroke | Mark, str]] = [
        (Mark.MEMBER, "in the coalition"),
        (Stroke.WHOLE, "an edge it would buy"),
        (Stroke.UNUSED, "not bought"),
    ]
    marks = dict.fromkeys(members, Mark.MEMBER)
    if shares and not everyone_pays:
        shares = {name: shares[name] for name in marks}
    return paint(
        drawing,
        strokes=dict.fromkeys(edges, Stroke.WHOLE),
        marks=marks,
        notes=share_notes(drawing, shares or {}),
        legend=legend,
        rest=Stroke.UNUSED,
    )


def share_notes(drawing: Drawing, shares: Mapping[Any, Fraction]) -> dict[str, str]:
    label = drawing.notation.label
    return {name: f"pays {label(shares[name])}" for name in drawing.names if name in shares}
