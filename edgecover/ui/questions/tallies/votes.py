"""How many students picked each edge or player: on the graph, or as a row of players."""

import math
from collections.abc import Iterator, Sequence

from edgecover.display.charts.chart import plot
from edgecover.display.charts.shapes import (
    FONT_SIZE,
    GRID,
    LINE,
    Pen,
    Spot,
    box,
    kept_inside,
    label,
    path,
    text_width,
)
from edgecover.display.markup import Content
from edgecover.drawing.scene import Colour, Dot, Scene
from edgecover.questions import Tally
from edgecover.ui.questions.tallies.shown import Part, Shown

_HEIGHT, _MARGIN = 50, 5
_MOST_BADGES = 30
_ALONG = (0.5, 0.38, 0.62, 0.28, 0.72)  # where on its edge a badge may stand, the best first
_PLAIN, _PICKED = Pen(Colour.GREY, 0.25, Colour.PAPER), Pen(Colour.BLUE, 0.6, Colour.PAPER)

_Box = tuple[float, float, float, float]  # left, top, right, bottom


def votes(shown: Shown, rounds: Sequence[Tally]) -> Part:
    fields = shown.question.form.fields
    picks = {field.ends: n for field, n in zip(fields, shown.tally.votes(), strict=False) if n}
    scene = shown.question.scene or _in_a_ring([end for field in fields for end in field.ends])
    spots, size = _fitted(scene), FONT_SIZE * min(1, (10 / len(scene.dots)) ** 0.5)
    heaviest = max(picks.values(), default=1)
    content: list[Content] = [path([spots[line.u], spots[line.v]], GRID) for line in scene.lines]
    for ends, picked in picks.items():
        if len(ends) == 2:
            pen = Pen(Colour.BLUE, 0.3 + 0.65 * size * picked / heaviest)
            content.append(path([spots[end] for end in ends], pen))
    taken: dict[str, _Box] = {}
    for name, spot in spots.items():
        text = scene.names.short(name)
        spots[name] = spot = kept_inside(f"{text}  ", spot[0], size), spot[1]
        taken[name] = _around(text, spot, size, 0.75)
        content.append(box(*taken[name], _PICKED if (name,) in picks else _PLAIN, 0.75 * size))
        content.append(label(text, spot, size=size))
    content.extend(_badges(picks, spots, taken, 0.9 * size))
    noun = "edge" if len(fields[0].ends) == 2 else "player"
    title = f"How many picked each {noun}"
    told = ", ".join(
        f"{field.label} {picks[field.ends]}" for field in fields if field.ends in picks
    )
    heading = label(title, (50, LINE / 2), bold=True)
    return Part(plot(_HEIGHT, heading, content), f"{title}: {told or 'none'}.")


def _badges(
    picks: dict[tuple[str, ...], int], spots: dict[str, Spot], names: dict[str, _Box], size: float
) -> Iterator[Content]:
    """The largest counts choose first. One that finds no free spot is left to the words."""
    taken = list(names.values())
    for ends, picked in sorted(picks.items(), key=lambda item: -item[1])[:_MOST_BADGES]:
        text = str(picked)
        if len(ends) == 2:
            (ux, uy), (vx, vy) = spots[ends[0]], spots[ends[1]]
            places = [(ux + part * (vx - ux), uy + part * (vy - uy)) for part in _ALONG]
        else:
            (x, y), (left, top, right, bottom) = spots[ends[0]], names[ends[0]]
            across, down = _around(text, (0, 0), size)[2] + 0.1, 0.6 * size + 0.1
            places = [(x, top - down), (right + across, y), (x, bottom + down), (left - across, y)]
        free = (spot for spot in places if not _overlaps(_around(text, spot, size), taken))
        if spot := next(free, None):
            taken.append(_around(text, spot, size))
            yield box(*taken[-1], Pen(fill=Colour.BLUE), 0.3 * size)
            yield label(text, spot, colour=Colour.PAPER, bold=True, size=size)


def _around(text: str, spot: Spot, size: float, half_height: float = 0.6) -> _Box:
    across = max(half_height * size, text_width(text, size, bold=True) / 2 + 0.25 * size)
    return (
        spot[0] - across,
        spot[1] - half_height * size,
        spot[0] + across,
        spot[1] + half_height * size,
    )


def _overlaps(new: _Box, taken: Sequence[_Box]) -> bool:
    return any(
        left < new[2] and new[0] < right and top < new[3] and new[1] < bottom
        for left, top, right, bottom in taken
    )


def _in_a_ring(names: Sequence[str]) -> Scene:
    turns = (math.tau * place / len(names) for place in range(len(names)))
    dots = (
        Dot(name, 2 * math.sin(turn), -math.cos(turn))
        for name, turn in zip(names, turns, strict=True)
    )
    return Scene(tuple(dots))


def _fitted(scene: Scene) -> dict[str, Spot]:
    """It is stretched across by up to a half, since names are wider than they are high."""
    xs, ys = [dot.x for dot in scene.dots], [dot.y for dot in scene.dots]
    top = LINE + _MARGIN + 4  # a badge may stand above a name
    wide = (100 - 4 * _MARGIN) / (max(xs) - min(xs) or 1e-9)
    high = (_HEIGHT - _MARGIN - top) / (max(ys) - min(ys) or 1e-9)
    across, down = min(wide, 1.5 * high), min(wide, high)
    centre_x, centre_y = (max(xs) + min(xs)) / 2, (max(ys) + min(ys)) / 2
    middle = (top + _HEIGHT - _MARGIN) / 2
    return {
        dot.name: (50 + (dot.x - centre_x) * across, middle + (dot.y - centre_y) * down)
        for dot in scene.dots
    }
