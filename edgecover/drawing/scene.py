"""A picture as plain data. The canvas, SVG, TikZ and HTML all draw the same scenes."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from enum import Enum
from functools import cached_property
from typing import NamedTuple, TypeVar

from edgecover.drawing.model import Drawing
from edgecover.wording import Names

_T = TypeVar("_T")
_BETWEEN = 150


class Colour(Enum):
    """Each is (on a light page, on a dark page)."""

    INK = ("#1f2937", "#e5e7eb")
    GREY = ("#667080", "#9aa3b3")
    PALE = ("#8c95a3", "#5c6676")
    BLUE = ("#1d63c9", "#6aa9ff")
    ORANGE = ("#c25700", "#ffa94d")
    GREEN = ("#14804a", "#4fd18b")
    RED = ("#c81e3a", "#ff7a8a")
    PAPER = ("#ffffff", "#0e1117")
    # These mark rules in charts, and are in no scene.
    PURPLE = ("#7c3aad", "#c79bf2")
    TEAL = ("#0b7a8a", "#4cc9dc")
    PINK = ("#b8308f", "#f590d5")

    @property
    def light(self) -> str:
        return self.value[0]


class Stroke(Enum):
    """How an edge looks: (colour, width, dash pattern). Colour is never the only difference."""

    PLAIN = (Colour.GREY, 2, ())
    UNUSED = (Colour.PALE, 1.2, ())
    HALF = (Colour.ORANGE, 4, (10, 9))
    WHOLE = (Colour.BLUE, 7, ())
    TIGHT = (Colour.GREEN, 6, ())
    ALERT = (Colour.RED, 7, (1, 11))

    def __init__(self, colour: Colour, width: float, dashes: tuple[int, ...]) -> None:
        self.colour, self.width, self.dashes = colour, width, dashes


class Mark(Enum):
    """How a vertex looks: (colour, filled, square, dashed outline)."""

    PLAIN = (Colour.INK, False, False, False)
    CYCLE = (Colour.ORANGE, False, False, True)
    CENTER = (Colour.BLUE, True, False, False)
    LEAF = (Colour.BLUE, False, False, False)
    MEMBER = (Colour.GREEN, True, True, False)
    ALERT = (Colour.RED, True, True, True)
    IDLE = (Colour.GREY, False, True, True)

    def __init__(self, colour: Colour, filled: bool, square: bool, dashed: bool) -> None:
        self.colour, self.filled, self.square, self.dashed = colour, filled, square, dashed


class Dot(NamedTuple):
    name: str
    x: float
    y: float
    mark: Mark = Mark.PLAIN
    note: str = ""  # a few characters beside the vertex, such as its share


class Line(NamedTuple):
    u: str
    v: str
    label: str
    stroke: Stroke = Stroke.PLAIN
    weight: str = ""  # as it was typed, where the label rounds it


Legend = tuple[tuple[Stroke | Mark, str], ...]


@dataclass(frozen=True)
class Scene:
    dots: tuple[Dot, ...] = ()
    lines: tuple[Line, ...] = ()
    legend: Legend = ()
    hidden: int = 0  # edges that are left out
    rings: tuple[tuple[str, ...], ...] = ()  # odd cycles, which are tinted to be seen from afar
    focus: tuple[str, ...] = ()  # vertices to bring into view

    @cached_property
    def names(self) -> Names:
        """`names.short(dot.name)` is what is written on a vertex."""
        return Names(dot.name for dot in self.dots)

    @property
    def remark(self) -> str:
        """How many edges are hidden, and why."""
        if not self.hidden:
            return ""
        verbs = "is hidden: it changes" if self.hidden == 1 else "are hidden: they change"
        edges = self.hidden + len(self.lines)
        return f"{self.hidden:,} of {edges:,} edges {verbs} no group's cost."


def paint(
    drawing: Drawing,
    *,
    strokes: Mapping[tuple[str, str], Stroke] | None = None,
    labels: Mapping[tuple[str, str], str] | None = None,
    marks: Mapping[str, Mark] | None = None,
    notes: Mapping[str, str] | None = None,
    legend: Iterable[tuple[Stroke | Mark, str]] = (),
    rest: Stroke = Stroke.PLAIN,
) -> Scene:
    """Dress a drawing whose vertices are all placed.

    An edge may be keyed by its ends in either order. It is labelled with its weight and drawn as
    `rest` unless told otherwise. Legend entries for looks that do not occur are left out, and
    so are the drawing's needless edges, unless they have a stroke or label of their own.
    """
    stroke_of, label_of = _both_ways(strokes or {}), _both_ways(labels or {})
    mark_of = dict.fromkeys(drawing.isolated, Mark.IDLE) | dict(marks or {})
    dots = tuple(
        Dot(name, x, y, mark_of.get(name, Mark.PLAIN), (notes or {}).get(name, ""))
        for name, position in drawing.vertices
        for x, y in [position or (0, 0)]
    )
    needless = frozenset() if drawing.all_edges else drawing.needless
    lines = []
    for edge in drawing.edges:
        ends = edge[:2]
        if edge not in needless or ends in stroke_of or ends in label_of:
            label = label_of.get(ends, drawing.weight_label(edge))
            typed = "" if ends in label_of or label == edge.weight else edge.weight
            lines.append(Line(edge.u, edge.v, label, stroke_of.get(ends, rest), typed))
    used = {dot.mark for dot in dots} | {line.stroke for line in lines}
    entries = tuple(entry for entry in (*legend, (Mark.IDLE, "no edge yet")) if entry[0] in used)
    return Scene(dots, tuple(lines), entries, hidden=len(drawing.edges) - len(lines))


def _both_ways(by_ends: Mapping[tuple[str, str], _T]) -> dict[tuple[str, str], _T]:
    return {ends: value for (u, v), value in by_ends.items() for ends in ((u, v), (v, u))}


def beside(first: Scene, second: Scene, captions: tuple[str, str]) -> Scene:
    """Two scenes of one drawing as one: the second to the right, or below if they are wide."""
    xs, ys = [dot.x for dot in first.dots], [dot.y for dot in first.dots]
    width, height = max(xs) - min(xs), max(ys) - min(ys)
    dx, dy = (0, height + _BETWEEN) if width > 1.3 * height else (width + _BETWEEN, 0)
    # Trailing spaces keep the copies' names distinct, and cannot be seen.
    pad = " " * (1 + max(len(dot.name) - len(dot.name.rstrip()) for dot in first.dots))
    moved = [Dot(name + pad, x + dx, y + dy, mark, note) for name, x, y, mark, note in second.dots]
    dots, top = [*first.dots, *moved], ys.index(min(ys))
    for place, caption in zip((top, len(xs) + top), captions, strict=True):
        dots[place] = dots[place]._replace(note=caption)
    lines = (line._replace(u=line.u + pad, v=line.v + pad) for line in second.lines)
    hidden = first.hidden + second.hidden
    return replace(first, dots=tuple(dots), lines=(*first.lines, *lines), hidden=hidden)
