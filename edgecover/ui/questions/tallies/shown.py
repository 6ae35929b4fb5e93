"""One round's answers on the projector, and their dots, which are buttons."""

from collections import Counter
from collections.abc import Callable, Sequence
from typing import NamedTuple

from markupsafe import Markup

from edgecover.display.charts import dots
from edgecover.display.charts.chart import KeyEntry, Plot
from edgecover.display.charts.shapes import pressable
from edgecover.questions import Question, Standing, Tally
from edgecover.questions.forms.impossible import IMPOSSIBLE
from edgecover.questions.tally import Group
from edgecover.ui.state.action import Do
from edgecover.wording import count, shortened

_LONGEST_TITLE = 120


class Part(NamedTuple):
    """One plot of a tally's chart."""

    plot: Plot
    words: str
    key: Sequence[KeyEntry] = ()


class Shown(NamedTuple):
    tally: Tally
    chosen: int | None  # the place in `tally.groups` of the answer that is on the graph
    choose: Callable[[int], Do]

    @property
    def question(self) -> Question:
        return self.tally.question

    def button(self, dot: dots.Dot) -> Markup:
        """For dots of the `drawable` groups. Each press shows the next answer that shares it."""
        places = _drawable_places(self.tally)
        members = [places[member] for member in dot.members]
        at = members.index(self.chosen) if self.chosen in members else -1
        group = self.tally.groups[members[max(at, 0)]]
        answer = shortened(self.question.words(group.answer), _LONGEST_TITLE)
        title = f"{count(dot.times, 'answer')}, {self.question.standing_words[group.standing]}"
        title += f", such as {answer}" if members[1:] else f": {answer}"
        action = self.choose(members[(at + 1) % len(members)])
        return pressable(dots.dot(dot, chosen=at >= 0), title, pressed=at >= 0, data_do=action)

    def entries(self) -> list[KeyEntry]:
        """Each standing that has a dot, with its count."""
        counts = Counter(g.standing for g in drawable(self.tally) for _ in g.students)
        words = self.question.standing_words
        return [
            (dots.sample(kind_of(standing)), f"{words[standing]} ({counts[standing]})")
            for standing in Standing
            if counts[standing]
        ]


def drawable(*tallies: Tally) -> list[Group]:
    """All but the answer "impossible", which has no place among the others."""
    return [tally.groups[place] for tally in tallies for place in _drawable_places(tally)]


def kind_of(standing: Standing) -> str:
    """Of its dots."""
    return "sound" if standing is Standing.UNMARKED else standing.value


def _drawable_places(tally: Tally) -> list[int]:
    return [place for place, group in enumerate(tally.groups) if group.answer.values != IMPOSSIBLE]
