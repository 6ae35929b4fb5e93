"""The columns of an edge table: their titles, and their first cells to judge them by."""

from collections.abc import Iterable

from edgecover.formats.reading import limits
from edgecover.formats.reading.choices import NO_WEIGHT, Inquiry, distinct_titles, find
from edgecover.formats.reading.spelling.numbers import is_meant_as_number, is_number, share_a_sign
from edgecover.formats.reading.tables.header import find_header
from edgecover.formats.reading.tables.table import SHEET, Table, column, mostly, trimmed
from edgecover.wording import listing, quote


class Columns:
    """`titles` are as the file has them, and `names` are what a user can choose them by."""

    def __init__(self, table: Table, inquiry: Inquiry) -> None:
        self.table, self.inquiry = table, inquiry
        self.header, self.start = find_header(table, inquiry)
        body = table.head[self.start :]
        self.first_line = body[0].line if body else 0
        rows = [trimmed(row.cells) for row in body if row.filled > 1]
        width = max(2, len(self.header) or _width_of(rows, table))
        limits.check(width, limits.MAX_FIELDS, "columns")
        self.titles = (self.header + [""] * width)[:width]
        self.names = distinct_titles(self.titles, "column ")
        self.cells = [column(rows, index) for index in range(width)]
        self.filled = [list(filter(None, cells)) for cells in self.cells]
        self.used = [i for i in range(width) if self.titles[i] or self.filled[i] or not rows]

    def chosen(self, wanted: str | None) -> int | None:
        return None if wanted is None else find(wanted, self.names, "column")

    def chosen_weight(self) -> int | None:
        wanted = self.inquiry.asked.weight
        if wanted is None:
            return None
        if wanted.lower() == NO_WEIGHT and NO_WEIGHT not in map(str.lower, self.names):
            return None
        if wanted.lower() == "weight" and not self.header and len(self.names) == 3:
            return 2
        return self.chosen(wanted)

    def holds_numbers(self, index: int) -> bool:
        return mostly(is_number, self.filled[index]) or share_a_sign(self.filled[index])

    def may_hold_weights(self, index: int) -> bool:
        """A third of the cells is enough, so that faulty weights are named, not passed over."""
        cells = self.filled[index]
        return mostly(is_meant_as_number, cells, 1 / 3) or share_a_sign(cells)

    def share_names(self, first: int, second: int) -> bool:
        return not set(self.filled[first]).isdisjoint(self.filled[second])

    def listing(self, indexes: Iterable[int]) -> str:
        return listing(quote(self.names[index]) for index in indexes)


def _width_of(rows: list[list[str]], table: Table) -> int:
    """With no header, the first row sets the width; only a missing weight may widen it.

    Its empty cells count, and in a sheet no stray separator can make a row too wide.
    """
    if not rows:
        return 0
    widest = max(map(len, rows))
    if table.separator == SHEET:
        return widest
    return min(widest, max(len(rows[0]), len(table.cells[0]), 3))
