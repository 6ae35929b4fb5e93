"""Answers along a line, by their total, cost, gain or best α, with the best possible marked."""

import math
from collections.abc import Sequence
from fractions import Fraction

from markupsafe import Markup

from edgecover.display.markup import Content
from edgecover.exact import Notation
from edgecover.lessons.practice import AnswerForm, Exercise
from edgecover.rooms import reveal
from edgecover.rooms.outcomes import MEASURES
from edgecover.ui.room.pictures.plot import Scale, Shown, Spot, dot, label, path, plot

_TOP, _FOOT = 6, 10  # room for words
_SHRINKING = (1, 0.85, 0.7, 0.55)


def line(shown: Shown, scaled_for: Sequence[reveal.Group], height: float) -> Markup:
    exercise, groups, height = shown.tally.exercise, shown.tally.groups, height * shown.zoom
    ground = height - _FOOT * shown.zoom
    name, best = reveal.target(exercise)
    scale = _scale(exercise, best, [group.measure for group in scaled_for])
    xs = [scale.x(group.measure) for group in groups]
    for factor in _SHRINKING:
        sizes = [factor * shown.diameter(len(group.students)) for group in groups]
        spots = _piled(xs, sizes)
        tallest = max((y + size / 2 for (_, y), size in zip(spots, sizes, strict=True)), default=1)
        if tallest <= ground - _TOP:
            break
    squeeze = min(1, (ground - _TOP) / tallest)
    dots = (
        dot(shown, place, (x, ground - 0.5 - y * squeeze), sizes[place])
        for place, (x, y) in enumerate(spots)
    )
    goal = scale.x(best)
    side = "ec-right" if goal < 25 else "ec-left" if goal > 75 else ""
    words = (
        label(f"{name}: {exercise.drawing.notation.label(best)}", (goal, 2.5), f"ec-goal {side}"),
        label(MEASURES[exercise.answer_form], (50, height - 2), "ec-strong"),
        label("off the scale", (100, height - 2), "ec-left") if max(xs, default=0) > 93 else None,
    )
    shapes, numbers = axis(scale, ground, exercise.drawing.notation)
    return plot(
        height, (shapes, path([(goal, 5), (goal, ground)], "ec-goal")), words, numbers, dots
    )


def axis(scale: Scale, y: float, notation: Notation) -> tuple[Content, Content]:
    ticks = {scale.x(tick): tick for tick in scale.ticks(notation is not Notation.FRACTIONS)}
    marks = [path([(x, y), (x, y + 1)], "ec-outline") for x in ticks]
    numbers = [label(notation.label(tick), (x, y + 1.2), "ec-below") for x, tick in ticks.items()]
    return [path([(scale.left - 2, y), (scale.right + 2, y)], "ec-outline"), marks], numbers


def _scale(exercise: Exercise, best: Fraction, measures: Sequence[Fraction]) -> Scale:
    """One wild answer must not squeeze all the others into a corner."""
    if exercise.answer_form is AnswerForm.WEIGHTS:
        return Scale(min([Fraction(3, 4), *measures]), Fraction(1), 7, 93)
    if exercise.answer_form is AnswerForm.SHARES:
        reach = 3 * exercise.task.game.cover().cost or Fraction(1)
        measures = [best * 7 / 8, best * 9 / 8, *(one for one in measures if 0 <= one <= reach)]
    low, high = min([best, *measures]), max([best, *measures])
    return Scale(min(low, Fraction(0)) if low == high else low, high or Fraction(1), 7, 93)


def _piled(xs: Sequence[float], sizes: Sequence[float]) -> list[Spot]:
    """Each disc drops until it meets the ground or another."""
    spots: list[Spot] = []
    for x, size in zip(xs, sizes, strict=True):
        near = [
            (other_y, math.sqrt(reach**2 - (x - other_x) ** 2))
            for (other_x, other_y), other_size in zip(spots, sizes, strict=False)
            if abs(x - other_x) < (reach := (size + other_size) / 2 + 0.2)
        ]
        y = size / 2
        for other_y, clearance in sorted(near, key=lambda one: one[0] - one[1]):
            if abs(y - other_y) < clearance:
                y = other_y + clearance
        spots.append((x, y))
    return spots
