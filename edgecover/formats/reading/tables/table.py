"""Rows of text cells, from a text file or a sheet, read as often as needed and never all kept."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from typing import NamedTuple

from edgecover.drawing.model import MAX_VERTICES
from edgecover.formats.reading import limits
from edgecover.formats.reading.proposal import Naming
from edgecover.formats.reading.spelling.numbers import Flawed, is_count

_HEAD_ROWS = 1_000
_HEAD_CELLS = 100_000
SHEET = "sheet"
LIST = "list"  # in JSON or Python
SPACES = " "


class Row(NamedTuple):
    line: int
    cells: list[str]

    @property
    def filled(self) -> int:
        return len(self.cells) - self.cells.count("")

    @property
    def is_flawed(self) -> bool:
        return any(isinstance(cell, Flawed) for cell in self.cells)

    @property
    def text(self) -> str:
        return " ".join(filter(None, self.cells))


@dataclass(frozen=True)
class Table:
    source: Callable[[], Iterator[Row]]  # gives no blank rows
    separator: str  # a character, SPACES, SHEET or LIST
    comments: tuple[str, ...] = ()  # those above the first row, without their marks

    @property
    def line_word(self) -> str:
        return "Row" if self.separator in (SHEET, LIST) else "Line"

    @property
    def naming(self) -> Naming:
        return Naming.LOOSE if self.separator == SPACES else Naming.COLUMNS

    @property
    def head(self) -> list[Row]:
        """The first rows, from which the table's shape is judged."""
        return self._opening[0]

    @property
    def is_short(self) -> bool:
        """Whether the head is the whole table."""
        return self._opening[1]

    def rows(self, start: int = 0) -> Iterator[Row]:
        return islice(self.head if self.is_short else self.source(), start, None)

    def as_text(self) -> str:
        """A line for each row, under the row's number, with tabs between the cells."""
        lines: list[str] = []
        for number, cells in self.rows():
            limits.check(number, 2 * limits.MAX_LINES, "rows")
            lines += [""] * (number - 1 - len(lines))
            lines.append("\t".join(cells).replace("\n", " "))
        return "\n".join(lines)

    @cached_property
    def _opening(self) -> tuple[list[Row], bool]:
        head, cells = [], 0
        for row in self.source():
            limits.check(len(row.cells), MAX_VERTICES + 1, "columns")
            head.append(row)
            cells += len(row.cells)
            if len(head) == _HEAD_ROWS or (cells > _HEAD_CELLS and len(head) > 4):
                return head, False
        return head, True


def trimmed(cells: list[str]) -> list[str]:
    """Without the empty cells that spreadsheets leave at the end."""
    end = len(cells)
    while end and not cells[end - 1]:
        end -= 1
    return cells[:end]


def margin_of(rows: Sequence[Row]) -> int:
    """How many empty columns lie left of the table."""
    return min((next(i for i, cell in enumerate(row.cells) if cell) for row in rows), default=0)


def column(rows: Sequence[list[str]], index: int) -> list[str]:
    return [cells[index] if index < len(cells) else "" for cells in rows]


def is_row_index(cells: Sequence[str]) -> bool:
    """What pandas and R write before each row, even of a sorted or filtered table."""
    return all(map(is_count, cells)) and len(set(cells)) == len(cells)


def mostly(test: Callable[[str], object], cells: Sequence[str], share: float = 0.5) -> bool:
    """Whether at least this share of the cells pass, so that one typo changes no verdict."""
    return bool(cells) and sum(1 for cell in cells if test(cell)) >= share * len(cells)
