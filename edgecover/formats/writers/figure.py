"""A scene laid out as segments, shapes and text, so that SVG and TikZ draw the same figure."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from edgecover.drawing.lettering import (
    NAME_SIZE,
    RADIUS,
    Measure,
    character_width,
    label_width,
)
from edgecover.drawing.model import Point
from edgecover.drawing.scene import Colour, Dot, Mark, Scene, Stroke
from edgecover.wording import clean_name

RING_TINT = 0.15
OUTLINE_WIDTH = 2.5
OUTLINE_DASHES = (4, 6)
_BARE = 14
_LABEL_SIZE = 18
_SMALL_SIZE = 16
_MARGIN = 12
_CELL = 4
# (part of the way along the edge, pixels to its side), in order of preference
_ON_EDGE = tuple((part, 0) for part in (0.5, 0.35, 0.65, 0.27, 0.73, 0.42, 0.58, 0.2, 0.8))
_BESIDE_EDGE = tuple((0.5, way * aside) for aside in (20, 36, 52) for way in (1, -1))
# (pixels from the vertex, turn away from the widest opening between its edges)
_NOTE_STOPS = [(gap, k * math.pi / 8) for gap in (5, 22) for k in sorted(range(-7, 9), key=abs)]
_FEW_LINES = 30
_MOST_LABELLED = 2.5  # edges a vertex; among more, the weights of unused ones are only noise
_NARROWEST_LEGEND = 420
_WIDEST_LEGEND = 800
_SAMPLE_LENGTH = 38
_LEGEND_ROW = 26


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


class Area(NamedTuple):
    """The tinted inside of an odd cycle."""

    corners: list[Point]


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


Part = Area | Segment | Shape | Text


class Figure(NamedTuple):
    frame: Box
    parts: list[Part]  # from back to front


def lay_out(scene: Scene, measure: Measure = character_width) -> Figure:
    room = _Room()
    spot = {dot.name: (dot.x, dot.y) for dot in scene.dots}
    segments = [Segment(spot[line.u], spot[line.v], line.stroke) for line in scene.lines]
    shapes = {
        dot.name: _shape(dot, scene.names.short(dot.name), room, measure) for dot in scene.dots
    }
    texts = [*_names_and_notes(scene, shapes, room, measure)]
    labels = list(_labels(scene, segments, room, measure))
    boxes = [shape.box for shape in shapes.values()] + [text.box for text in texts + labels]
    legend = list(_legend(scene, _around(boxes), measure))
    boxes += [Box(*part.start, 0, 0) if isinstance(part, Segment) else part.box for part in legend]
    segments.sort(key=lambda segment: segment.stroke.width)
    areas = [Area([spot[name] for name in ring]) for ring in scene.rings]
    return Figure(_around(boxes), [*areas, *segments, *labels, *shapes.values(), *texts, *legend])


class _Room:
    """Which patches of the page are taken, on a coarse grid."""

    def __init__(self) -> None:
        self._taken: dict[int, set[int]] = defaultdict(set)  # the columns of each row

    def take(self, boxes: Iterable[Box]) -> Box | None:
        """The first of these that is free, if any."""
        for box in boxes:
            columns = range(int(box.left // _CELL), math.ceil((box.left + box.width) / _CELL))
            rows = range(int(box.top // _CELL), math.ceil((box.top + box.height) / _CELL))
            if all(self._taken[row].isdisjoint(columns) for row in rows):
                for row in rows:
                    self._taken[row].update(columns)
                return box
        return None


def _text_box(x: float, y: float, words: str, size: float, measure: Measure) -> Box:
    return Box(x, y, size * sum(map(measure, words)) + 6, 1.2 * size)


def _around(boxes: list[Box]) -> Box:
    left = min((box.left for box in boxes), default=0) - _MARGIN
    top = min((box.top for box in boxes), default=0) - _MARGIN
    right = max((box.left + box.width for box in boxes), default=0) + _MARGIN
    bottom = max((box.top + box.height for box in boxes), default=0) + _MARGIN
    return Box((left + right) / 2, (top + bottom) / 2, right - left, bottom - top)


def _shape(dot: Dot, name: str, room: _Room, measure: Measure) -> Shape:
    """Where a file puts vertices too close for their names, the later ones are bare dots."""
    bare = Box(dot.x, dot.y, _BARE, _BARE)
    box = room.take([Box(dot.x, dot.y, label_width(name, measure), 2 * RADIUS), bare])
    return Shape(box or bare, dot.mark)


def _names_and_notes(
    scene: Scene, shapes: dict[str, Shape], room: _Room, measure: Measure
) -> Iterator[Text]:
    bearings: dict[str, list[float]] = {name: [] for name in shapes}
    for line in scene.lines:
        for here, there in ((line.u, line.v), (line.v, line.u)):
            start, end = shapes[here].box, shapes[there].box
            bearings[here].append(math.atan2(end.y - start.y, end.x - start.x))
    for dot in scene.dots:
        vertex, name = shapes[dot.name].box, scene.names.short(dot.name)
        words = clean_name(dot.note)
        if vertex.height == _BARE:
            words = f"{name} {words}".rstrip()
        else:
            colour = Colour.PAPER if dot.mark.filled else Colour.INK
            yield Text(_text_box(dot.x, dot.y, name, NAME_SIZE, measure), name, NAME_SIZE, colour)
        if words:
            box, best = _text_box(0, 0, words, _SMALL_SIZE, measure), _widest(bearings[dot.name])
            spots = (_beside(vertex, box, best + turn, gap) for gap, turn in _NOTE_STOPS)
            spot = room.take(spots) or _beside(vertex, box, best, _NOTE_STOPS[0][0])
            yield Text(spot, words, _SMALL_SIZE, dot.mark.colour, True)


def _widest(bearings: list[float]) -> float:
    """The direction farthest from all the bearings; the higher one of two that tie."""
    if not bearings:
        return -math.pi / 2
    starts = sorted(bearings)
    openings = zip(starts, [*starts[1:], starts[0] + math.tau], strict=True)
    start, end = max(openings, key=lambda o: (round(o[1] - o[0], 2), -math.sin(sum(o) / 2)))
    return (start + end) / 2


def _beside(vertex: Box, note: Box, bearing: float, gap: float) -> Box:
    dx, dy = math.cos(bearing), math.sin(bearing)
    clear_x = (vertex.width + note.width) / 2 + gap
    clear_y = (vertex.height + note.height) / 2 + gap
    reach = 1 / max(abs(dx) / clear_x, abs(dy) / clear_y)
    return note._replace(x=vertex.x + reach * dx, y=vertex.y + reach * dy)


def _labels(scene: Scene, segments: list[Segment], room: _Room, measure: Measure) -> Iterator[Text]:
    """A label leaves the middle of its edge only where it would hide something or be ambiguous.

    The thickest edges choose first. In a crowd, a thin edge's label gives up.
    """
    middles = [tuple(round(at / 8) for at in _along(segment, 0.5)) for segment in segments]
    sharing = Counter(middles)
    rows = list(zip(scene.lines, segments, middles, strict=True))
    is_throng = len(rows) > max(_MOST_LABELLED * len(scene.dots), 100)
    for line, segment, middle in sorted(rows, key=lambda row: -row[0].stroke.width):
        words, is_unused = clean_name(line.label), line.stroke is Stroke.UNUSED
        if not words or (is_unused and is_throng):
            continue
        stops = _ON_EDGE[sharing[middle] > 1 :]
        if not is_unused or len(rows) <= _FEW_LINES:
            stops += _BESIDE_EDGE
        spots = (_text_box(*_along(segment, *at), words, _LABEL_SIZE, measure) for at in stops)
        if box := room.take(spots):
            yield Text(box, words, _LABEL_SIZE, Colour.GREY if is_unused else Colour.INK, True)


def _along(segment: Segment, part: float, aside: float = 0) -> Point:
    (x1, y1), (x2, y2) = segment.start, segment.end
    turn = aside / max(math.dist(segment.start, segment.end), 1)
    return x1 + part * (x2 - x1) + turn * (y2 - y1), y1 + part * (y2 - y1) - turn * (x2 - x1)


def _legend(scene: Scene, graph: Box, measure: Measure) -> Iterator[Segment | Shape | Text]:
    """Rows under the graph. They grow with a large graph, which is shown smaller."""
    zoom = max(1, graph.width / _WIDEST_LEGEND, graph.height / _WIDEST_LEGEND)
    room = max(graph.width, _NARROWEST_LEGEND * zoom)
    size, indent, gap = _SMALL_SIZE * zoom, (_SAMPLE_LENGTH + 10) * zoom, 14 * zoom
    placed: list[tuple[Stroke | Mark, str, Box]] = []
    x, y = 0.0, graph.top + graph.height + _LEGEND_ROW * zoom / 2
    for look, words in scene.legend:
        box = _text_box(0, 0, words, size, measure)
        if x and x + indent + box.width > room:
            x, y = 0, y + _LEGEND_ROW * zoom
        placed.append((look, clean_name(words), box._replace(x=x + indent + box.width / 2, y=y)))
        x += indent + box.width + gap
    shift = graph.x - max((box.left + box.width for _, _, box in placed), default=0) / 2
    for look, words, box in placed:
        yield _sample(look, box.left + shift - indent, box.y, zoom)
        yield Text(box._replace(x=box.x + shift), words, size, flush_left=True)
    if scene.remark:
        box = _text_box(graph.x, y + _LEGEND_ROW * zoom * bool(placed), scene.remark, size, measure)
        yield Text(box, scene.remark, size)


def _sample(look: Stroke | Mark, x: float, y: float, zoom: float) -> Segment | Shape:
    length = _SAMPLE_LENGTH * zoom
    if isinstance(look, Stroke):
        return Segment((x, y), (x + length, y), look, zoom)
    return Shape(Box(x + length / 2, y, 18 * zoom, 18 * zoom), look, 0.7 * zoom)
