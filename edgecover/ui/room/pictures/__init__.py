"""A class's answers as pictures. Each dot or bar is a button that puts its answer on the graph."""

from collections.abc import Sequence

from markupsafe import Markup

from edgecover.display.markup import Content
from edgecover.display.plots.plot import figure, key
from edgecover.questions import AnswerForm
from edgecover.rooms import reveal
from edgecover.ui.room.pictures.bars import bars
from edgecover.ui.room.pictures.line import line
from edgecover.ui.room.pictures.shown import Shown
from edgecover.ui.room.pictures.splits import splits
from edgecover.ui.room.pictures.votes import votes

__all__ = ["Shown", "picture"]


def picture(shown: Shown, rounds: Sequence[reveal.Tally]) -> Markup:
    """`rounds` are all that stand side by side, which share their scale."""
    exercise, parts = shown.tally.exercise, list[Content]()
    groups = [group for tally in rounds for group in tally.groups]
    zoom = 1.5 if rounds[1:] else 1  # side by side, each has half the width
    if exercise.kind == "split-cost":
        parts += [splits(shown, groups)]
    elif exercise.answer_form in (AnswerForm.NUMBER, AnswerForm.YES_NO):
        parts += [bars(shown, groups)]
    elif exercise.answer_form in (AnswerForm.EDGES, AnswerForm.VERTICES):
        parts += [votes(shown.tally), line(shown, groups, 32, zoom), key(shown.entries())]
    else:
        parts += [line(shown, groups, 66, zoom), key(shown.entries())]
    return figure(parts, css="ec-picture")
