"""A scene laid out as segments, shapes and text, so that SVG and TikZ draw the same figure."""

import math
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from itertools import product
from typing import NamedTuple

from edgecover.drawing.model import Point
from edgecover.drawing.scene import Colour, Dot, Legend, Mark, Scene, Stroke
from edgecover.wording import clean_name

RADIUS = 19
LONGEST_NAME = 18
OUTLINE_WIDTH = 2.5
OUTLINE_DASHES = (4, 6)
_NAME_SIZE = 18
_LABEL_SIZE = 18
_SMALL_SIZE = 16
_MARGIN = 12
_CELL = 8
# (part of the way along the edge, pixels to its side), in order of preference
_LABEL_STOPS = ((0.5, 0), (0.35, 0), (0.65, 0), (0.27, 0), (0.73, 0), (0.5, 32), (0.5, -32))
_NARROWEST_LEGEND = 420
_WIDEST_LEGEND = 800
_SAMPLE_LENGTH = 38
_LEGEND_ROW = 26

Measure = Callable[[str], float]
"""The width of one character, in ems."""


class Box(NamedTuple):
    """`x` and `y` are its centre."""

    x: float
    y: float
    width: float
    height: float

    @property
    def left(self) -> float:
        return self.x - self.width / 2

    @property
    def top(self) -> float:
        return self.y - self.height / 2


class Segment(NamedTuple):
    start: Point
    end: Point
    stroke: Stroke
    zoom: float = 1


class Shape(NamedTuple):
    box: Box
    mark: Mark
    zoom: float = 1

    @property
    def corner(self) -> float:
        return self.box.height / (6 if self.mark.square else 2)

    @property
    def fill(self) -> Colour:
        return self.mark.colour if self.mark.filled else Colour.PAPER


class Text(NamedTuple):
    box: Box
    words: str
    size: float
    colour: Colour = Colour.INK
    patch: bool = False  # paper behind it hides the lines that it crosses
    flush_left: bool = False

    @property
    def origin(self) -> Point:
        """The middle of its baseline, or the left end."""
        return self.box.left if self.flush_left else self.box.x, self.box.y + 0.35 * self.size


Part = Segment | Shape | Text


class Figure(NamedTuple):
    frame: Box
    parts: list[Part]  # from back to front


def character_width(character: str) -> float:
    """A slightly generous guess for a sans-serif font, since the viewer's font is unknown."""
    if unicodedata.category(character) in ("Mn", "Cf"):
        return 0
    if unicodedata.east_asian_width(character) in "WF" or character in "MWmw@%…→":
        return 1.05
    if character in " !'(),./:;I[]fijlrt|′·":
        return 0.33
    return 0.76 if character.isupper() or character in "+<=>&#−≈≤≥×½" else 0.58


def lay_out(scene: Scene, measure: Measure = character_width) -> Figure:
    names = [_name(dot, measure) for dot in scene.dots]
    shapes = {dot.name: _shape(dot, name) for dot, name in zip(scene.dots, names, strict=True)}
    spot = {dot.name: (dot.x, dot.y) for dot in scene.dots}
    segments = [Segment(spot[line.u], spot[line.v], line.stroke) for line in scene.lines]
    notes = list(_notes(scene, shapes, measure))
    obstacles = [shape.box for shape in shapes.values()] + [note.box for note in notes]
    labels = list(_labels(scene, segments, obstacles, measure))
    boxes = obstacles + [label.box for label in labels]
    legend = list(_legend(scene.legend, _around(boxes), measure))
    boxes += [Box(*part.start, 0, 0) if isinstance(part, Segment) else part.box for part in legend]
    segments.sort(key=lambda segment: segment.stroke.width)
    return Figure(_around(boxes), [*segments, *labels, *notes, *shapes.values(), *names, *legend])


def _text_box(x: float, y: float, words: str, size: float, measure: Measure) -> Box:
    return Box(x, y, size * sum(map(measure, words)) + 6, 1.2 * size)


def _around(boxes: list[Box]) -> Box:
    left = min((box.left for box in boxes), default=0) - _MARGIN
    top = min((box.top for box in boxes), default=0) - _MARGIN
    right = max((box.left + box.width for box in boxes), default=0) + _MARGIN
    bottom = max((box.top + box.height for box in boxes), default=0) + _MARGIN
    return Box((left + right) / 2, (top + bottom) / 2, right - left, bottom - top)


def _name(dot: Dot, measure: Measure) -> Text:
    words = clean_name(dot.name)
    if len(words) > LONGEST_NAME:
        words = words[:LONGEST_NAME] + "…"
    colour = Colour.PAPER if dot.mark.filled else Colour.INK
    return Text(_text_box(dot.x, dot.y, words, _NAME_SIZE, measure), words, _NAME_SIZE, colour)


def _shape(dot: Dot, name: Text) -> Shape:
    return Shape(Box(dot.x, dot.y, max(2 * RADIUS, name.box.width + 9), 2 * RADIUS), dot.mark)


def _notes(scene: Scene, shapes: dict[str, Shape], measure: Measure) -> Iterator[Text]:
    bearings: dict[str, list[float]] = {name: [] for name in shapes}
    for line in scene.lines:
        for here, there in ((line.u, line.v), (line.v, line.u)):
            start, end = shapes[here].box, shapes[there].box
            bearings[here].append(math.atan2(end.y - start.y, end.x - start.x))
    for dot in scene.dots:
        if words := clean_name(dot.note):
            box = _text_box(dot.x, dot.y, words, _SMALL_SIZE, measure)
            box = _beside(shapes[dot.name].box, box, _widest_opening(bearings[dot.name]))
            yield Text(box, words, _SMALL_SIZE, dot.mark.colour, patch=True)


def _widest_opening(bearings: list[float]) -> float:
    """The direction farthest from all the bearings; the higher one of two that tie."""
    if not bearings:
        return -math.pi / 2
    starts = sorted(bearings)
    openings = zip(starts, [*starts[1:], starts[0] + math.tau], strict=True)
    start, end = max(openings, key=lambda o: (round(o[1] - o[0], 2), -math.sin(sum(o) / 2)))
    return (start + end) / 2


def _beside(vertex: Box, note: Box, bearing: float) -> Box:
    dx, dy = math.cos(bearing), math.sin(bearing)
    clear_x, clear_y = (vertex.width + note.width) / 2 + 3, (vertex.height + note.height) / 2 + 3
    reach = 1 / max(abs(dx) / clear_x, abs(dy) / clear_y)
    return note._replace(x=vertex.x + reach * dx, y=vertex.y + reach * dy)


def _labels(
    scene: Scene, segments: list[Segment], obstacles: Iterable[Box], measure: Measure
) -> Iterator[Text]:
    """A label leaves the middle of its edge only where it would hide something or be ambiguous."""
    taken = {cell for box in obstacles for cell in _cells(box)}
    middles = [tuple(round(at / _CELL) for at in _along(segment, 0.5)) for segment in segments]
    sharing = Counter(middles)
    for line, segment, middle in zip(scene.lines, segments, middles, strict=True):
        if words := clean_name(line.label):
            stops = _LABEL_STOPS[sharing[middle] > 1 :]
            boxes = [_text_box(*_along(segment, *at), words, _LABEL_SIZE, measure) for at in stops]
            box = next((box for box in boxes if taken.isdisjoint(_cells(box))), boxes[0])
            taken.update(_cells(box))
            colour = Colour.GREY if line.stroke is Stroke.UNUSED else Colour.INK
            yield Text(box, words, _LABEL_SIZE, colour, patch=True)


def _along(segment: Segment, part: float, aside: float = 0) -> Point:
    (x1, y1), (x2, y2) = segment.start, segment.end
    turn = aside / max(math.dist(segment.start, segment.end), 1)
    return x1 + part * (x2 - x1) + turn * (y2 - y1), y1 + part * (y2 - y1) - turn * (x2 - x1)


def _cells(box: Box) -> Iterable[tuple[int, int]]:
    columns = range(round(box.left / _CELL), round((box.left + box.width) / _CELL))
    return product(columns, range(round(box.top / _CELL), round((box.top + box.height) / _CELL)))


def _legend(legend: Legend, graph: Box, measure: Measure) -> Iterator[Part]:
    """Rows under the graph. They grow with a large graph, which is shown smaller."""
    zoom = max(1, graph.width / _WIDEST_LEGEND, graph.height / _WIDEST_LEGEND)
    room = max(graph.width, _NARROWEST_LEGEND * zoom)
    size, indent, gap = _SMALL_SIZE * zoom, (_SAMPLE_LENGTH + 10) * zoom, 14 * zoom
    placed: list[tuple[Stroke | Mark, str, Box]] = []
    x, y = 0.0, graph.top + graph.height + _LEGEND_ROW * zoom / 2
    for look, words in legend:
        box = _text_box(0, 0, words, size, measure)
        if x and x + indent + box.width > room:
            x, y = 0, y + _LEGEND_ROW * zoom
        placed.append((look, clean_name(words), box._replace(x=x + indent + box.width / 2, y=y)))
        x += indent + box.width + gap
    shift = graph.x - max((box.left + box.width for _, _, box in placed), default=0) / 2
    for look, words, box in placed:
        yield _sample(look, box.left + shift - indent, box.y, zoom)
        yield Text(box._replace(x=box.x + shift), words, size, flush_left=True)


def _sample(look: Stroke | Mark, x: float, y: float, zoom: float) -> Part:
    length = _SAMPLE_LENGTH * zoom
    if isinstance(look, Stroke):
        return Segment((x, y), (x + length, y), look, zoom)
    return Shape(Box(x + length / 2, y, 18 * zoom, 18 * zoom), look, 0.7 * zoom)
