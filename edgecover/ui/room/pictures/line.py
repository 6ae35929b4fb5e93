"""Answers along a line, by their total, cost, gain or best α, with the best possible marked."""

from collections.abc import Sequence
from fractions import Fraction

from markupsafe import Markup

from edgecover.display.plots.axes import Scale, axis
from edgecover.display.plots.dots import Answer, piled
from edgecover.display.plots.plot import LINE, label, path, plot
from edgecover.questions import AnswerForm, Exercise
from edgecover.rooms import reveal
from edgecover.rooms.outcomes import MEASURES
from edgecover.ui.room.pictures.shown import Shown

_LEFT, _RIGHT = 8, 92


def line(shown: Shown, scaled_for: Sequence[reveal.Group], height: float, zoom: float) -> Markup:
    """`zoom` makes the plot taller and its dots larger."""
    exercise, ground = shown.tally.exercise, zoom * (height - 2 * LINE - 2)
    name, best = reveal.target(exercise)
    scale = _scale(exercise, best, [group.measure for group in scaled_for])
    answers = [
        Answer((scale.at(group.measure), ground), group.standing.value, len(group.students))
        for group in shown.tally.groups
    ]
    goal = scale.at(best)
    side = "ec-right" if goal < 25 else "ec-left" if goal > 75 else ""
    text = f"{name}: {exercise.drawing.notation.label(best)}"
    words = [label(text, (goal, LINE / 2), f"ec-goal {side}")]
    if any(answer.spot[0] > _RIGHT for answer in answers):
        words.append(label("off the scale", (100, ground + 1.5 + LINE), "ec-left ec-below"))
    ruler, numbers = axis(scale, ground, MEASURES[exercise.answer_form])
    dots = map(shown.button, piled(answers, ground - LINE - 1, zoom))
    shapes = ruler, path([(goal, LINE + 1), (goal, ground)], "ec-goal")
    return plot(ground + 2 * LINE + 2, shapes, words, numbers, dots)


def _scale(exercise: Exercise, best: Fraction, measures: Sequence[Fraction]) -> Scale:
    """One wild answer must not squeeze all the others into a corner."""
    if exercise.answer_form is AnswerForm.WEIGHTS:
        return Scale(min([Fraction(3, 4), *measures]), Fraction(1), _LEFT, _RIGHT)
    if exercise.answer_form is AnswerForm.SHARES:
        reach = 3 * exercise.task.game.cover().cost or Fraction(1)
        measures = [best * 7 / 8, best * 9 / 8, *(one for one in measures if 0 <= one <= reach)]
    low, high = min([best, *measures]), max([best, *measures])
    return Scale(min(low, Fraction(0)) if low == high else low, high or Fraction(1), _LEFT, _RIGHT)
