"""Splits among any number of players: a strip for each, with a dot for each share proposed."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction

from markupsafe import Markup

from edgecover.display.markup import Content
from edgecover.rooms import reveal
from edgecover.rooms.model import Values
from edgecover.rooms.outcomes import Standing
from edgecover.ui.room.pictures.line import axis
from edgecover.ui.room.pictures.plot import (
    Scale,
    Shown,
    dot,
    label,
    path,
    plot,
    rule_mark,
)

_LEFT, _RIGHT, _HEAD = 21, 95, 7
_ROOM, _LOWEST, _HIGHEST = 62, 4.6, 14  # for all the strips, and for one
_MERGED_WITHIN = 1.5


def strips(shown: Shown, rules: Mapping[str, Values], scaled_for: Sequence[reveal.Group]) -> Markup:
    drawing = shown.tally.exercise.drawing
    splits = (*rules.values(), *(group.values for group in scaled_for))
    low, high = min(Fraction(0), *map(min, splits)), max(map(max, splits))
    scale = Scale(low, high or Fraction(1), _LEFT, _RIGHT)
    pitch = shown.zoom * max(_LOWEST, min(_HIGHEST, _ROOM / len(drawing.names)))
    ys = [_HEAD * shown.zoom + pitch * (player + 0.5) for player in range(len(drawing.names))]
    height = ys[-1] + pitch / 2
    ruler, numbers = axis(scale, 0.5, drawing.notation)
    shapes = [ruler, *(path([(_LEFT, y), (_RIGHT, y)], "ec-faint") for y in ys)]
    if shown.chosen is not None:
        xs = map(scale.x, shown.tally.groups[shown.chosen].values)
        shapes.append(path(list(zip(xs, ys, strict=True)), "ec-thread"))
    content: list[Content] = [numbers, label("pays", (_LEFT - 5, 1.7), "ec-left ec-below")]
    for player, (name, y) in enumerate(zip(drawing.names, ys, strict=True)):
        content.append(label(name, (_LEFT - 5, y), "ec-left ec-strong ec-name"))
        content.append(list(_dots(shown, player, scale, y, pitch)))
        for number, shares in enumerate(rules.values()):
            content.append(
                rule_mark(number, (scale.x(shares[player]), y - 0.43 * pitch), 1.7 * shown.zoom)
            )
    return plot(height, shapes, content, css="ec-strips")


def _dots(shown: Shown, player: int, scale: Scale, y: float, pitch: float) -> Iterator[Markup]:
    """Answers that charge this player alike share a dot, which stands for the commonest of them."""
    groups = shown.tally.groups
    alike: dict[tuple[int, Standing], list[int]] = defaultdict(list)
    for place, group in enumerate(groups):
        alike[round(scale.x(group.values[player]) / _MERGED_WITHIN), group.standing].append(place)
    mixed = len({group.standing for group in groups}) > 1
    for (_, standing), places in reversed(alike.items()):  # the commonest on top
        students = sum(len(groups[place].students) for place in places)
        place = shown.chosen if shown.chosen in places else places[0]
        assert place is not None
        size = shown.diameter(students) * pitch / shown.zoom / (26 if mixed else 19)
        lift = pitch / 6 * mixed * (-1 if standing is Standing.RIGHT else 1)
        yield dot(
            shown,
            place,
            (scale.x(groups[place].values[player]), y + lift),
            max(size, 2.4 * shown.zoom),
            students,
        )
