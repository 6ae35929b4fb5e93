"""A class's answers as pictures. Each dot or bar is a button that puts its answer on the graph."""

from collections.abc import Sequence

from markupsafe import Markup

from edgecover.display.markup import Content, tag
from edgecover.lessons.practice import AnswerForm
from edgecover.rooms import reveal
from edgecover.ui.room.pictures.bars import bars
from edgecover.ui.room.pictures.line import line
from edgecover.ui.room.pictures.plot import Shown, legend
from edgecover.ui.room.pictures.strips import strips
from edgecover.ui.room.pictures.triangle import triangle
from edgecover.ui.room.pictures.votes import votes

__all__ = ["Shown", "picture"]


def picture(shown: Shown, rounds: Sequence[reveal.Tally]) -> Markup:
    """`rounds` are all that stand side by side, which share their scale."""
    exercise, parts = shown.tally.exercise, list[Content]()
    groups = [group for tally in rounds for group in tally.groups]
    if exercise.kind == "split-cost":
        rules = reveal.rule_marks(exercise)
        is_triangle = len(exercise.drawing.names) == 3 and exercise.task.game.cover().cost > 0
        parts += [triangle(shown, rules) if is_triangle else strips(shown, rules, groups)]
        parts += [legend(shown.tally, rules)]
    elif exercise.answer_form in (AnswerForm.NUMBER, AnswerForm.YES_NO):
        parts += [bars(shown, groups)]
    elif exercise.answer_form in (AnswerForm.EDGES, AnswerForm.VERTICES):
        parts += [votes(shown.tally), line(shown, groups, height=24), legend(shown.tally)]
    else:
        parts += [line(shown, groups, height=62), legend(shown.tally)]
    return tag("div", parts, css="ec-picture")
