"""A file's numbered lines, for someone who points at the edges."""

from contextlib import suppress
from typing import NamedTuple

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading.blocks.lines import spans_in
from edgecover.formats.reading.choices import Choices, Inquiry
from edgecover.formats.reading.source import Source
from edgecover.formats.reading.tables.text_table import text_table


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
        marked = {n: text for n, text in shown.items() if any(n in span for span in spans)}
        cells = {number: text.split("\t") for number, text in marked.items()}
        with suppress(EdgeCoverError):  # such as a quote that closes out of sight
            if self.noun == "line":
                table = text_table("\n".join(marked.get(n, "") for n in shown), Inquiry())
                cells = {numbers[row.line - 1]: row.cells for row in table.head}
        return [Line(number, text, cells.get(number, [])) for number, text in shown.items()]
