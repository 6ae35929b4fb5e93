"""Answers along a line, by their total, cost, gain or best α, with the best possible marked."""

from collections import Counter
from collections.abc import Sequence
from fractions import Fraction

from edgecover.display.charts.axes import AXIS_HEIGHT, Scale, axis
from edgecover.display.charts.chart import plot
from edgecover.display.charts.dots import Answer, piled
from edgecover.display.charts.shapes import LINE, Pen, kept_inside, label, path
from edgecover.drawing.scene import Colour
from edgecover.questions import Tally
from edgecover.questions.question import Goal
from edgecover.ui.questions.tallies.shown import Part, Shown, drawable, kind_of
from edgecover.wording import count, listing

_LEFT, _RIGHT = 8, 92
_ALONE, _BELOW_ANOTHER = 66, 32  # its height
_SIDE_BY_SIDE = 1.5  # each of two rounds has half the width, so it is taller and has larger dots
_GOAL = Pen(Colour.GREEN, 0.4, dashes="1 1")


def line(shown: Shown, rounds: Sequence[Tally]) -> Part:
    question, groups = shown.question, drawable(shown.tally)
    zoom = _SIDE_BY_SIDE if rounds[1:] else 1
    ground = zoom * ((_BELOW_ANOTHER if question.form.displays[1:] else _ALONE) - AXIS_HEIGHT)
    goal, show = question.goal or Goal("", Fraction(0)), question.notation.label
    scale = _scale(goal, [group.measure for group in drawable(*rounds)])
    answers = [
        Answer((scale.at(group.measure), ground), kind_of(group.standing), len(group.students))
        for group in groups
    ]
    content = [axis(scale, ground, question.measure_name)]
    best = f"{goal.name}: {show(goal.best)}" if goal.name else ""
    if best:
        x = scale.at(goal.best)
        spot = kept_inside(best, x, bold=True), LINE / 2
        content += [label(best, spot, colour=Colour.GREEN, bold=True)]
        content += [path([(x, LINE + 1), (x, ground)], _GOAL)]
    if any(not _LEFT <= answer.spot[0] <= _RIGHT for answer in answers):
        content.append(
            label("outer dots are off the scale", (100, ground + 1.5 + 1.5 * LINE), "end", size=2.8)
        )
    buttons = map(shown.button, piled(answers, ground - LINE - 1, zoom))
    counts = Counter(show(group.measure) for group in groups for _ in group.students)
    each = (f"{measure} in {count(n, 'answer')}" for measure, n in counts.most_common())
    told = listing(each, len(counts))
    words = f"The {question.measure_name} is {told}." if told else ""
    words += f" {best.capitalize()}." if best else ""
    return Part(plot(ground + AXIS_HEIGHT, content, buttons=buttons), words, shown.entries())


def _scale(goal: Goal, measures: Sequence[Fraction]) -> Scale:
    """One wild answer must not squeeze all the others into a corner."""
    near = (value for value in measures if goal.reach is None or 0 <= value <= goal.reach)
    shown = [goal.best, *goal.span, *near]
    return Scale(min(shown), max(shown), _LEFT, _RIGHT)
