"""Splits of the cost: in the triangle of all splits, or on a strip for each player."""

import math
from collections.abc import Sequence
from fractions import Fraction

from edgecover.display.markup import Content
from edgecover.display.plots import markers
from edgecover.display.plots.dots import Answer, scattered
from edgecover.display.plots.plot import key, swatch
from edgecover.display.plots.strips import Share, Strip, strips
from edgecover.display.plots.triangle import CORNERS, triangle, within
from edgecover.game import solver_of
from edgecover.rooms import reveal
from edgecover.ui.room.pictures.shown import Shown

_SMALLEST_FRAME = 3


def splits(shown: Shown, scaled_for: Sequence[reveal.Group]) -> Content:
    exercise = shown.tally.exercise
    entries = [*shown.entries(), *markers.entries(reveal.rule_marks(exercise))]
    game = exercise.task.game
    if len(game.players) != 3 or not game.cover().cost:
        return _strips(shown, scaled_for), key(entries)
    if game.fractional_cover().cost == game.cover().cost:
        entries.append((swatch("ec-core"), "the core"))
    entries.append((swatch("ec-refused"), "a group walks away"))
    return _triangle(shown), key(entries)


def _triangle(shown: Shown) -> Content:
    exercise = shown.tally.exercise
    answers = [
        Answer(within(CORNERS, group.values), group.standing.value, len(group.students))
        for group in shown.tally.groups
    ]
    dots = scattered(answers)
    frames = []  # a marker goes round a dot that lies on its spot
    for rule, shares in reveal.rule_marks(exercise).items():
        spot = within(CORNERS, shares)
        sizes = [dot.size + 1 for dot in dots if math.dist(dot.spot, spot) < 1]
        frames.append(markers.marker(rule, spot, max([_SMALLEST_FRAME, *sizes])))
    solver, notation = solver_of(exercise.task.game), exercise.drawing.notation
    return triangle(solver, Fraction(1), notation, {}, map(shown.button, dots), frames)


def _strips(shown: Shown, scaled_for: Sequence[reveal.Group]) -> Content:
    exercise, groups = shown.tally.exercise, shown.tally.groups
    rules = reveal.rule_marks(exercise)
    rows = [
        Strip(
            name,
            {rule: shares[player] for rule, shares in rules.items()},
            [Share(one.values[player], one.standing.value, len(one.students)) for one in groups],
        )
        for player, name in enumerate(exercise.drawing.names)
    ]
    return strips(
        rows,
        "pays",
        including=[0, *(end(group.values) for group in scaled_for for end in (min, max))],
        thread=() if shown.chosen is None else [row.shares[shown.chosen] for row in rows],
        draw=shown.button,
        notation=exercise.drawing.notation,
    )
