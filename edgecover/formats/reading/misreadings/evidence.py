"""A proposal as the checks for a misreading look at it."""

import re
from collections import Counter
from collections.abc import Iterator
from functools import cached_property

from edgecover.formats.reading.choices import EXPECTED
from edgecover.formats.reading.proposal import Naming, Proposal
from edgecover.wording import quote

LONGEST = 200  # of a name or a cell, the part that is judged
WORD = re.compile(r"(?:[0-9][.,](?=[0-9])|[\w'’*#]|\+(?!\w))++")
_QUOTED = re.compile(r""""((?:[^"\n]|"")*+)"|“([^“”\n]*+)”|(?<!\w)['‘]([^'‘’\n]*+)['’]""")

Doubts = Iterator[tuple[int, str]]
Column = dict[str, int]
"""Names, each with the first line that has it."""


class Evidence:
    def __init__(self, proposal: Proposal, text: str) -> None:
        self.proposal, self.names, self._text = proposal, proposal.keys, text
        self.size = len(proposal.lines)
        lines = proposal.lines or [0]
        self.first_line, self.last_line = lines[0], lines[-1]
        self.is_weighted = any(proposal.weights) or bool(proposal.inquiry.weights_from)
        self.is_untitled = proposal.naming < Naming.TITLED
        # Titles vouch for the names, unless the weights may have slipped into them.
        self.is_vouched = proposal.naming >= (
            Naming.TITLED if self.is_weighted else Naming.DECLARED
        )

    def edges(self) -> Iterator[tuple[str, str, int]]:
        names, proposal = list(self.names), self.proposal
        ends = zip(proposal.sources, proposal.targets, proposal.lines, strict=True)
        return ((names[u], names[v], line) for u, v, line in ends)

    def placed_names(self) -> Iterator[tuple[str, int]]:
        """The names of each column, with the first line that has them there."""
        return (placed for column in self.columns for placed in column.items())

    @cached_property
    def columns(self) -> list[Column]:
        names, lines = list(self.names), self.proposal.lines[::-1]
        columns = []
        for ends in (self.proposal.sources, self.proposal.targets):
            firsts = dict(zip(ends[::-1], lines, strict=True))
            columns.append({names[end]: firsts[end] for end in dict.fromkeys(ends)})
        return columns

    @cached_property
    def degrees(self) -> dict[str, int]:
        counts = Counter(self.proposal.sources + self.proposal.targets)
        return {name: counts[index] for index, name in enumerate(self.names)}

    @cached_property
    def quoted(self) -> set[str]:
        texts = (match[match.lastindex or 0] for match in _QUOTED.finditer(self._text))
        names = (name.replace('""', '"') for text in texts for name in (text, text.strip()))
        return {name for name in names if name in self.names}


def looks_like(line: int, name: str, what: str) -> tuple[int, str]:
    return line, f"{quote(name)} looks like {what}. {EXPECTED}"


def words_of(text: str) -> list[str]:
    return WORD.findall(text[:LONGEST])
