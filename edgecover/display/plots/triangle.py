"""All splits of one total among three players: the nearer a corner, the more that player pays."""

from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction

from markupsafe import Markup

from edgecover.allocations.geometry import CoalitionLine, Point, coalition_lines, core_slice
from edgecover.covers.solver import Solver
from edgecover.display.markup import Content
from edgecover.display.plots.callouts import callouts
from edgecover.display.plots.plot import LETTER, LINE, Spot, label, path, plot, point
from edgecover.drawing.lettering import short_name
from edgecover.exact import Notation

Splits = Mapping[str, Sequence[Fraction]]
"""By rule."""

HEIGHT = 80
CORNERS = ((50, 8), (15, 68.6), (85, 68.6))
_LONGEST_WITH_WORDS = 14  # the two names at the foot share a line


def within(corners: Sequence[Spot], shares: Sequence[Fraction]) -> Spot:
    """By the shares' proportions, whatever their total."""
    total = sum(shares)
    parts = [float(share / total) for share in shares]
    axes = zip(*corners, strict=True)
    return tuple(sum(p * c for p, c in zip(parts, axis, strict=True)) for axis in axes)


def region(corners: Sequence[Spot]) -> Content:
    """The core, given in the order of its boundary. It may be a line, a point or nothing."""
    if len(corners) == 1:
        return point(corners[0], "ec-core ec-whole-core")
    return path(corners, "ec-core", closed=True) if corners else None


def named_within(corners: Sequence[Spot], splits: Splits, keep_clear: Sequence[Spot]) -> Content:
    # A negative share can put a split anywhere, also far outside the picture.
    near = {rule: one for rule, one in splits.items() if 0 < sum(map(abs, one)) < 2 * sum(one)}
    return callouts({rule: within(corners, one) for rule, one in near.items()}, keep_clear, HEIGHT)


def triangle(
    solver: Solver, alpha: Fraction, notation: Notation, named: Splits, *content: Content
) -> Markup:
    """With the α-core, a line for each coalition that refuses some split, and `named` rules."""
    names = [*map(str, solver.network.players)]
    letters = _letters(names)
    shapes: list[Content] = []
    bounds: list[list[tuple[Spot, str]]] = [[], [], []]  # on the side that faces each corner
    for line in coalition_lines(solver, alpha):
        if line.segment and line.cost < alpha * solver.cover_cost:
            shapes.append(_refusal(line, line.segment))
            side, end = _labelled_end(line, line.segment)
            members = " + ".join(letters[member] for member in line.members)
            bounds[side].append((end, f"{members} ≤ {notation.label(line.cost)}"))
    shapes.append(path(CORNERS, "ec-outline", closed=True))
    core = [within(CORNERS, corner) for corner in core_slice(solver, alpha)]
    texts = [text for side, ends in enumerate(bounds) for text in _bounds(side, ends)]
    words = [label(text, spot, "ec-refused-label") for text, spot in texts]
    for name, letter, (x, y) in zip(names, letters, CORNERS, strict=True):
        text = f"{letter}: " * (letter != name) + short_name(name)
        if x == 50 or len(text) <= _LONGEST_WITH_WORDS:
            text += " pays all"
        spot = _inside(text, x), y - 5.5 if x == 50 else y + 8.6
        words.append(label(text, spot, "ec-strong"))
    lettered = [(x + way * LETTER * len(text), y) for text, (x, y) in texts for way in (-0.3, 0.3)]
    rules = named_within(CORNERS, named, core + lettered)
    return plot(HEIGHT, (shapes, region(core)), words, rules, content)


def _letters(names: Sequence[str]) -> Sequence[str]:
    """What stands for each player in a sum, which has no room for two names."""
    if max(map(len, names)) <= 2:
        return names
    initials = [name[0].upper() for name in names]
    return initials if len(set(initials)) == 3 and all(map(str.isalpha, initials)) else "XYZ"


def _refusal(line: CoalitionLine, segment: Sequence[Point]) -> Content:
    """The line, and a wash over the side on which the coalition pays more than its cost."""
    first, last = line.members[0], line.members[-1]
    ends = [within(CORNERS, end) for end in sorted(segment, key=lambda end: end[first])]
    wash = path([*ends, CORNERS[first], CORNERS[last]], "ec-refused", closed=True)
    return wash, path(ends, "ec-bound" + " ec-alone" * (first == last))


def _labelled_end(line: CoalitionLine, segment: Sequence[Point]) -> tuple[int, Spot]:
    """Players' labels go round the triangle one way and pairs' the other, so a side has two."""
    is_alone = len(line.members) == 1
    apex = line.members[0] if is_alone else 3 - sum(line.members)
    side = (apex + (1 if is_alone else 2)) % 3
    return side, within(CORNERS, min(segment, key=lambda end: end[side]))


def _bounds(side: int, ends: list[tuple[Spot, str]]) -> Iterator[tuple[str, Spot]]:
    """Outside the triangle, and pushed apart along the side if the two would touch."""
    along = 1 if side else 0
    ends = sorted(ends, key=lambda end: end[0][along])
    needed = LINE if side else LETTER * sum(len(text) for _, text in ends) / 2 + 2
    push = max(0, needed - ends[1][0][along] + ends[0][0][along]) / 2 if ends[1:] else 0
    for ((x, y), text), shift in zip(ends, (-push, push), strict=False):
        outwards = (0, 1, -1)[side] * (LETTER * len(text) / 2 + 3)
        x, y = (x + outwards, y + shift) if side else (x + shift, y + 3.8)
        yield text, (_inside(text, x), y)


def _inside(text: str, x: float) -> float:
    half = LETTER * len(text) / 2
    return max(half, min(x, 100 - half))
