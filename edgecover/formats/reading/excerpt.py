"""A file's numbered lines, for someone who points at the edges."""

from contextlib import suppress
from itertools import chain, islice
from typing import NamedTuple

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading.blocks.lines import joined, spans_in, within
from edgecover.formats.reading.blocks.marked_columns import column_table
from edgecover.formats.reading.choices import Choices, Inquiry
from edgecover.formats.reading.intake.lines import SAMPLE_LINES
from edgecover.formats.reading.intake.surroundings import narrowed
from edgecover.formats.reading.source import Source


class Line(NamedTuple):
    number: int
    text: str
    cells: list[str]  # only where the line is chosen


class NumberedText:
    def __init__(self, data: bytes, name: str, choices: Choices) -> None:
        source = Source(data, name, choices)
        self.text, self.noun = source.text.rstrip("\n"), "row" if source.sheet else "line"
        self.size = self.text.count("\n") + 1

    def spans(self, chosen: str) -> list[range]:
        with suppress(EdgeCoverError):
            return spans_in(chosen or "1-", self.size)
        return []

    def lines(self, numbers: range, chosen: str) -> list[Line]:
        texts = self.text.split("\n", numbers[-1])[numbers[0] - 1 : numbers[-1]]
        shown, spans = dict(zip(numbers, texts, strict=False)), self.spans(chosen)
        marked = [number for number in shown if any(number in span for span in spans)]
        cells = {number: shown[number].split("\t") for number in marked}
        if marked and self.noun == "line":
            with suppress(EdgeCoverError):  # such as a quote that closes out of sight
                cells = self._cells(marked, spans)
        return [Line(number, text, cells.get(number, [])) for number, text in shown.items()]

    def _cells(self, marked: list[int], spans: list[range]) -> dict[int, list[str]]:
        """As the reader splits them, which goes by the first lines that are chosen."""
        first = islice(chain(*joined(spans)), SAMPLE_LINES)
        text = within(self.text, [range(number, number + 1) for number in (*first, *marked)])
        rows = column_table(narrowed(text), Inquiry()).head
        return {row.line: row.cells for row in rows}
