"""Rows of text cells, from a text file or a sheet, read as often as needed and never all kept."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice
from typing import Any, NamedTuple

from edgecover.drawing.model import MAX_VERTICES
from edgecover.formats.reading import limits
from edgecover.formats.reading.choices import Inquiry
from edgecover.formats.reading.proposal import Naming, Proposal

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

    @cached_property
    def head(self) -> list[Row]:
        """The first rows, from which the table's shape is judged."""
        head, cells = [], 0
        for row in islice(self.source(), _HEAD_ROWS):
            limits.check(len(row.cells), MAX_VERTICES + 1, "columns")
            head.append(row)
            if (cells := cells + len(row.cells)) > _HEAD_CELLS and len(head) > 4:
                break
        return head

    @cached_property
    def is_short(self) -> bool:
        """Whether the head is the whole table."""
        return not any(islice(self.source(), len(self.head), None))

    @property
    def cells(self) -> list[list[str]]:
        return [row.cells for row in self.head]

    def rows(self, start: int = 0) -> Iterator[Row]:
        return islice(self.head if self.is_short else self.source(), start, None)

    def of(self, rows: list[Row]) -> "Table":
        return replace(self, source=rows.__iter__)

    def proposal(self, inquiry: Inquiry, naming: Naming | None = None) -> Proposal:
        usual = Naming.LOOSE if self.separator == SPACES else Naming.COLUMNS
        proposal = Proposal(inquiry, naming or usual)
        proposal.line_word, proposal.semicolons = self.line_word, self.separator == ";"
        return proposal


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


def mostly(test: Callable[[Any], object], cells: Sequence[object], share: float = 0.5) -> bool:
    """Whether at least this share of the cells pass, so that one typo changes no verdict."""
    return bool(cells) and sum(1 for cell in cells if test(cell)) >= share * len(cells)
