"""All splits of one total among three players, with a line for each coalition that refuses some."""

from collections.abc import Iterator, Sequence

from edgecover.display.charts import callouts
from edgecover.display.charts.chart import KeyEntry, Plot, plot, swatch
from edgecover.display.charts.polytope import Bound, Point, boundary
from edgecover.display.charts.shapes import (
    LINE,
    OUTLINE,
    REFUSED,
    STABLE,
    Pen,
    Spot,
    disc,
    kept_inside,
    label,
    path,
    short_names,
    size_within,
    text_width,
)
from edgecover.display.charts.splits import ByRule, Shares, Splits, within
from edgecover.display.markup import Content
from edgecover.drawing.scene import Colour
from edgecover.exact import Notation

HEIGHT = 80
_CORNERS = ((50, 8), (15, 68.6), (85, 68.6))
_STEPS = [callouts.Box(50, 13 + 10 * k, 3 + 5.8 * k, 5) for k in range(6)]  # they fill the triangle
_STEEPNESS = 3**0.5
_WIDEST_NAME = 48  # the two names at the foot share a line
_ONLY_SPLIT = Pen(fill=Colour.GREEN, tint=0.75)


def spot_of(splits: Splits, shares: Shares) -> Spot:
    return within(_CORNERS, splits.parts(shares))


def region(corners: Sequence[Spot]) -> Content:
    """The stable splits, given in the order of their boundary: also a line, a point or nothing."""
    if len(corners) == 1:
        return disc(corners[0], 6, _ONLY_SPLIT)
    pen = STABLE._replace(width=1.4) if len(corners) == 2 else STABLE
    return path(corners, pen, closed=True) if corners else None


def triangle(
    splits: Splits, notation: Notation, named: ByRule, *content: Content, buttons: Content = None
) -> Plot:
    """With the `named` splits called out, and any other `content` on top."""
    letters, sign = _letters(splits.names), "≤" if splits.kind == "cost" else "≥"
    refusals: list[Content] = []
    on_sides: list[list[tuple[Spot, str]]] = [[], [], []]  # the side that faces each corner
    for members, bound in splits.bounds.items():
        if bound.most < 0:
            refusals.append(path(_CORNERS, REFUSED, closed=True))
        elif bound.most < 1 and (segment := boundary(bound)):
            refusals.append(_refusal(bound, segment, is_alone=len(members) == 1))
            side, end = _labelled_end(bound, segment)
            who = " + ".join(letters[member] for member in members)
            on_sides[side].append((end, f"{who} {sign} {notation.label(splits.value(members))}"))
    limits = [text for side, ends in enumerate(on_sides) for text in _spread(side, ends)]
    names = list(_corner_names(splits, letters))
    core = [within(_CORNERS, corner) for corner in splits.region.corners]
    drawn = splits.in_frame(named)
    spots = {rule: spot_of(splits, shares) for rule, shares in drawn.items()}
    labels = [callouts.Box.of_label(*text) for text in limits]
    labels += [callouts.Box.of_label(*name) for name in names]
    placed = callouts.place(
        spots, HEIGHT, corners=core, labels=labels, frame=_STEPS, names=splits.marker_names(drawn)
    )
    return plot(
        HEIGHT,
        path(_CORNERS, OUTLINE, closed=True),
        refusals,  # a coalition's line may run along a side
        region(core),
        (label(*text, colour=Colour.RED) for text in limits),
        (label(text, spot, bold=True, size=size) for text, spot, size in names),
        callouts.callouts(placed, spots),
        content,
        buttons=buttons,
    )


def entries(splits: Splits) -> list[KeyEntry]:
    """For the key: only the colours that the triangle has."""
    found: list[KeyEntry] = [(swatch(STABLE), "stable")] if splits.region.corners else []
    if splits.has_refusals:
        found.append((swatch(REFUSED), "a group walks away"))
    return found


def _letters(names: Sequence[str]) -> Sequence[str]:
    """What stands for each player in a sum, which has no room for two names."""
    if all(len(name) <= 2 and name.isascii() for name in names):
        return names
    initials = "".join(name[:1].upper() for name in names)
    is_clear = len(set(initials)) == len(initials) == 3 and initials.isascii()
    return initials if is_clear and initials.isalpha() else "XYZ"


def _corner_names(splits: Splits, letters: Sequence[str]) -> Iterator[tuple[str, Spot, float]]:
    for name, letter, (x, y) in zip(short_names(splits.names), letters, _CORNERS, strict=True):
        text = name if letter == name else f"{letter}: {name}"
        is_top, in_full = x == 50, f"{text} {splits.corner_words()}"
        if is_top or text_width(in_full, bold=True) <= _WIDEST_NAME:
            text = in_full
        size = size_within(text, 100 if is_top else _WIDEST_NAME)
        yield text, (kept_inside(text, x, size, bold=True), y - 5.5 if is_top else y + 8.6), size


def _refusal(bound: Bound, segment: Sequence[Point], *, is_alone: bool) -> Content:
    """The line, and a wash over the side on which the coalition would do better by itself."""
    first, last = bound.members[0], bound.members[-1]
    ends = [within(_CORNERS, end) for end in sorted(segment, key=lambda end: end[first])]
    wash = path([*ends, _CORNERS[first], _CORNERS[last]], REFUSED, closed=True)
    return wash, path(ends, Pen(Colour.RED, dashes="0.3 1" if is_alone else ""))


def _labelled_end(bound: Bound, segment: Sequence[Point]) -> tuple[int, Spot]:
    """Players' labels go round the triangle one way and pairs' the other, so a side has two."""
    is_alone = len(bound.members) == 1
    apex = bound.members[0] if is_alone else 3 - sum(bound.members)
    side = (apex + (1 if is_alone else 2)) % 3
    return side, within(_CORNERS, min(segment, key=lambda end: end[side]))


def _spread(side: int, ends: list[tuple[Spot, str]]) -> Iterator[tuple[str, Spot]]:
    """Outside the triangle, and pushed apart along the side if the two would touch."""
    along = 1 if side else 0
    ends = sorted(ends, key=lambda end: end[0][along])
    needed = LINE if side else sum(text_width(text) for _, text in ends) / 2 + 2
    push = max(0, needed - ends[1][0][along] + ends[0][0][along]) / 2 if ends[1:] else 0
    for ((x, y), text), shift in zip(ends, (-push, push), strict=False):
        outwards = (0, 1, -1)[side] * (text_width(text) / 2 + 3)
        x, y = (x + outwards, y + shift) if side else (x + shift, y + 3.8)
        inside = kept_inside(text, x)
        # Near a foot there is no room beside the triangle, so the label moves up its side.
        yield text, (inside, y - _STEEPNESS * abs(x - inside) if side else y)
