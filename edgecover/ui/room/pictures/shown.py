"""One round's answers on the projector, and their dots, which are buttons."""

from collections.abc import Callable
from typing import NamedTuple

from markupsafe import Markup

from edgecover.display.markup import Content
from edgecover.display.plots import dots
from edgecover.rooms import reveal
from edgecover.rooms.outcomes import answer_text, words_for
from edgecover.ui.state.action import Do
from edgecover.wording import count

_LONGEST_TITLE = 120


class Shown(NamedTuple):
    tally: reveal.Tally
    chosen: int | None  # the place in `tally.groups` of the answer that is on the graph
    choose: Callable[[int], Do]

    def button(self, dot: dots.Dot) -> Markup:
        """Each press shows the next of the answers that share the dot."""
        members, exercise = dot.members, self.tally.exercise
        at = members.index(self.chosen) if self.chosen in members else -1
        group = self.tally.groups[members[max(at, 0)]]
        answer = answer_text(exercise, group.values, group.notation)[:_LONGEST_TITLE]
        title = f"{count(dot.times, 'answer')}, {words_for(exercise, group.standing)}"
        title += f", such as {answer}" if members[1:] else f": {answer}"
        return dots.dot(
            dot,
            "button",
            type="button",
            title=title,
            aria_label=title,
            aria_pressed="false" if at < 0 else "true",
            data_do=self.choose(members[(at + 1) % len(members)]),
        )

    def entries(self) -> list[tuple[Content, str]]:
        """For the key."""
        return [(dots.sample(one.value), text) for one, text in reveal.legend(self.tally).items()]
