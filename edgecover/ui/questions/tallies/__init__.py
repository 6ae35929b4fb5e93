"""A class's answers as a chart. Each dot or bar is a button that puts its answer on the graph."""

from collections.abc import Callable, Sequence

from edgecover.display.charts.chart import Chart, chart
from edgecover.questions import Tally
from edgecover.questions.forms.form import Display
from edgecover.ui.questions.tallies.bars import bars, impossible_bar
from edgecover.ui.questions.tallies.line import line
from edgecover.ui.questions.tallies.shown import Part, Shown
from edgecover.ui.questions.tallies.splits import splits
from edgecover.ui.questions.tallies.votes import votes

__all__ = ["Shown", "tally_chart"]

_PARTS: dict[Display, Callable[[Shown, Sequence[Tally]], Part]] = {
    Display.BARS: bars,
    Display.LINE: line,
    Display.SPLITS: splits,
    Display.VOTES: votes,
}


def tally_chart(title: str, shown: Shown, rounds: Sequence[Tally]) -> Chart:
    """`rounds` are all that stand side by side, which share their scale."""
    parts = [_PARTS[display](shown, rounds) for display in shown.question.form.displays]
    if Display.BARS not in shown.question.form.displays:
        parts += impossible_bar(shown)
    words = " ".join([shown.tally.headline, *(part.words for part in parts)])
    key = [entry for part in parts for entry in part.key]
    return chart(title, words, *(part.plot for part in parts), key=key)
