"""Three players' splits of the cost, as dots in the triangle of all splits."""

from collections.abc import Mapping, Sequence
from fractions import Fraction

from markupsafe import Markup

from edgecover.allocations.geometry import CoalitionLine, coalition_lines, core_slice
from edgecover.display.markup import Content
from edgecover.game import solver_of
from edgecover.lessons.practice import Exercise
from edgecover.rooms.model import Values
from edgecover.ui.room.pictures.plot import Shown, Spot, dot, label, path, plot, rule_mark

_HEIGHT = 86
_CORNERS = ((50, 10), (13, 74), (87, 74))
_SIDES = ("ec-below", "ec-right", "ec-left")  # of the side that faces each corner


def triangle(shown: Shown, rules: Mapping[str, Values]) -> Markup:
    exercise = shown.tally.exercise
    solver, whole = solver_of(exercise.task.game), Fraction(1)
    shapes: list[Content] = []
    words: list[Content] = []
    for line in coalition_lines(solver, whole):
        if line.segment and line.segment[0] != line.segment[1] and line.cost < solver.cover_cost:
            shapes.append(_refusal(line, line.segment))
            words.append(_bound(exercise, line, line.segment))
    shapes.append(path(_CORNERS, "ec-outline", closed=True))
    if core := [_spot(corner) for corner in core_slice(solver, whole)]:
        shapes.append(path([*core, core[0]], "ec-core", closed=True))
        words.append(label("green: the core", (0, 12), "ec-right ec-core-label"))
    words.append(label("shaded: a group walks away", (0, 6), "ec-right ec-refused-label"))
    for name, (x, y) in zip(exercise.drawing.names, _CORNERS, strict=True):
        words.append(label(f"{name} pays all", (x, y - 7 if x == 50 else y + 7.5), "ec-strong"))
    groups = shown.tally.groups
    sizes = {group.values: shown.diameter(len(group.students)) for group in groups}
    dots = (dot(shown, i, _spot(g.values), sizes[g.values]) for i, g in enumerate(groups))
    # A rule that students hit exactly frames their dot.
    marks = (
        rule_mark(number, _spot(shares), sizes.get(shares, 1.5) + 1.5)
        for number, shares in enumerate(rules.values())
    )
    return plot(_HEIGHT, shapes, words, dots, marks)


def _spot(shares: Sequence[Fraction]) -> Spot:
    parts = [float(share / sum(shares)) for share in shares]
    x, y = (sum(p * c[axis] for p, c in zip(parts, _CORNERS, strict=True)) for axis in (0, 1))
    return x, y


def _refusal(line: CoalitionLine, segment: Sequence[Values]) -> Content:
    """The line, and a wash over the side on which the coalition pays more than its cost."""
    first, last = line.members[0], line.members[-1]
    ends = [_spot(end) for end in sorted(segment, key=lambda end: end[first])]
    wash = path([*ends, _CORNERS[first], _CORNERS[last]], "ec-refused", closed=True)
    return wash, path(ends, "ec-bound")


def _bound(exercise: Exercise, line: CoalitionLine, segment: Sequence[Values]) -> Markup:
    """At one end, outside the triangle. A player's goes to the other end than the pair's."""
    alone = len(line.members) == 1
    apex = line.members[0] if alone else 3 - sum(line.members)
    side = (apex + (1 if alone else 2)) % 3
    x, y = _spot(min(segment, key=lambda end: end[side]))
    names = " + ".join(exercise.drawing.names[member] for member in line.members)
    text = f"{names} ≤ {exercise.drawing.notation.label(line.cost)}"
    dx, dy = ((0, 2.5), (4, 0), (-4, 0))[side]
    lift = (4 if side == 0 else -4) * alone
    return label(text, (x + dx, y + dy + lift), f"{_SIDES[side]} ec-refused-label")
