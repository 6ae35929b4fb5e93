"""Lines that list the vertices, and the labels and positions that they give."""

from dataclasses import dataclass
from itertools import filterfalse

from edgecover.formats.reading.blocks.lines import spelled
from edgecover.formats.reading.proposal import Proposal
from edgecover.formats.reading.spelling.numbers import is_count, is_number, to_point
from edgecover.formats.reading.tables.table import mostly
from edgecover.wording import quote

Facts = dict[str, list[str]]
"""The other fields of each vertex's line, by the name that the edges call it."""


@dataclass
class VertexList:
    span: range
    first_line: str
    facts: Facts
    is_north_first: bool
    is_sure: bool = True  # or else its lines may as well be edges

    def add_to(self, proposal: Proposal) -> None:
        inquiry = proposal.inquiry
        inquiry.note(f"{proposal.line_word}s {spelled([self.span])} list the vertices.")
        if self.fits(proposal):
            self.describe(proposal)
        else:
            inquiry.doubt(self.span.start, f"{quote(self.first_line)} may start more edges.")

    def fits(self, proposal: Proposal) -> bool:
        return mostly(self.facts.__contains__, list(proposal.keys), share_known(self.facts))

    def describe(self, proposal: Proposal) -> None:
        """Two numbers beside a name are its position, and words beside a number its label."""
        is_whole = 2 * len(proposal.keys) > len(self.facts)  # and not a few lines pointed at
        labels = self._labels()
        for key in [key for key in self.facts if is_whole or key in proposal.keys]:
            numbers = list(filter(is_number, self.facts[key]))[:2]
            if self.is_north_first:
                numbers.reverse()
            position = to_point(*numbers, y_up=True) if len(numbers) == 2 else None
            proposal.vertex(key, labels.get(key) if is_count(key) else None, position)

    def _labels(self) -> dict[str, str]:
        """None if many are equal, as remarks are."""
        labels = {key: " ".join(filterfalse(is_number, facts)) for key, facts in self.facts.items()}
        filled = list(filter(None, labels.values()))
        return labels if 2 * len(set(labels.values())) > len(filled) else {}


def share_known(facts: Facts) -> float:
    """Words with positions are so plainly a list that it may lack a name, or misspell one."""
    key, fields = next(iter(facts.items()))
    return 0.6 if len(fields) > 1 and all(map(is_number, fields)) and not is_number(key) else 0.95
