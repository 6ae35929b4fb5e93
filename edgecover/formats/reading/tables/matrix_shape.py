"""Whether a table is an adjacency matrix, and where its labels are."""

from dataclasses import dataclass
from enum import Enum
from functools import cached_property, lru_cache
from itertools import pairwise

from edgecover.formats.reading.choices import AmbiguousFileError
from edgecover.formats.reading.spelling.names import as_seen
from edgecover.formats.reading.spelling.numbers import (
    Flawed,
    is_count,
    is_date,
    is_meant_as_number,
    is_numbering,
    is_zero,
)
from edgecover.formats.reading.spelling.vocabulary import is_weight_word, named_ends, squeezed
from edgecover.formats.reading.tables.table import (
    Table,
    column,
    margin_of,
    mostly,
    trimmed,
)

_MARKS = ("x", "×", "-1", "-1.", "-1.0", "−1")  # these mean no edge only where nothing else does
_NUMBERED_QUESTION = "Are the matrix's first row and column a header of names?"
TICKS = ("true", "✓", "✔", "x", "×")
_NO_EDGE = {
    *("", "0", "-", "--", "–", "—", ".", "/", "\\", "inf", "+inf", "infinity", "∞"),
    *("na", "n/a", "#n/a", "nan", "null", "none", "false"),
    *_MARKS,
}


class Verdict(Enum):
    MATRIX = "matrix"
    EDGES = "edges"
    EITHER = "either"


@lru_cache(2**12, typed=True)
def is_no_edge(cell: str) -> bool:
    return (cell.lower() in _NO_EDGE or is_zero(cell)) and not isinstance(cell, Flawed)


def is_mark(cell: str) -> bool:
    return cell.lower() in _MARKS


@lru_cache(2**12, typed=True)
def is_entry(cell: str) -> bool:
    word = cell.lower()
    return word in _NO_EDGE or word in TICKS or is_meant_as_number(cell) or is_date(cell)


def likeness(label: str) -> str:
    """R turns `New York` into `New.York` in a header."""
    return squeezed(as_seen(label)) or label


@dataclass(frozen=True)
class Shape:
    """A table seen as a matrix."""

    table: Table
    asked_header: str | None

    @cached_property
    def margin(self) -> int:
        return margin_of(self.table.head)

    @cached_property
    def rows(self) -> list[list[str]]:
        return [row.cells[self.margin :] for row in self.table.head]

    @cached_property
    def has_header(self) -> bool:
        if self.asked_header:
            return self.asked_header == "yes"
        first = trimmed(self.rows[0])
        if len(self.rows) < 2:
            return False
        if first[1:] and not mostly(is_entry, [cell for cell in first[1:] if cell], 0.51):
            return True
        return self._has_numbers_for_titles(first)

    @cached_property
    def body(self) -> list[list[str]]:
        return self.rows[self.has_header :]

    @cached_property
    def has_labels(self) -> bool:
        firsts = column(self.body, 0)
        if not mostly(is_entry, firsts, 0.51):
            return True
        if not self.has_header or not all(firsts):
            return False
        titles = trimmed(self.rows[0])
        return not titles[0] or self._widest > len(titles) or titles[1:][: len(firsts)] == firsts

    @cached_property
    def labels(self) -> list[str]:
        return column(self.body, 0) if self.has_labels else []

    @cached_property
    def titles(self) -> list[str]:
        """The labels of the columns, without the corner cell that R and others leave out."""
        first = trimmed(self.rows[0]) if self.has_header else []
        if not first or not self.labels:
            return first
        lacks_corner = first[0] and (self._widest > len(first) or first[0] == self.labels[0])
        return first if lacks_corner else first[1:]

    @cached_property
    def grid(self) -> list[list[str]]:
        return [cells[self.has_labels :] for cells in self.body]

    @cached_property
    def ticks(self) -> tuple[str, ...]:
        """Where no cell holds a number, a cross marks an edge."""
        has_weights = not all(is_no_edge(cell) for cells in self.grid for cell in cells)
        return () if has_weights else ("x", "X", "×")

    @cached_property
    def is_lower(self) -> bool:
        """Each row is one cell longer than the last."""
        lengths = [len(trimmed(cells)) for cells in self.grid]
        return len(lengths) > 1 and lengths[0] < 2 and _steps(lengths) == {1}

    @cached_property
    def is_ragged_upper(self) -> bool:
        """Each row is one cell shorter than the last, and belongs at the right."""
        return _steps([len(cells) for cells in self.grid]) == {-1}

    @cached_property
    def lacks_diagonal(self) -> bool:
        """Whether a triangle with no labels starts beside the diagonal instead of on it."""
        if self.is_lower:
            edge = [(trimmed(cells) or [""])[-1] for cells in self.grid]
        elif self.is_ragged_upper:
            edge = [cells[0] for cells in self.grid if cells]
        elif len(self.grid) > 1 and not any(any(cells[:i]) for i, cells in enumerate(self.grid)):
            edge = self._diagonal
        else:
            return False
        return not all(map(is_no_edge, edge))

    @cached_property
    def width(self) -> int:
        return len(self.titles) or max((len(trimmed(cells)) for cells in self.grid), default=0)

    @property
    def has_empty_diagonal(self) -> bool:
        return all(map(is_no_edge, self._diagonal))

    def verdict(self) -> Verdict:
        if self.width < 2 or not self._holds_entries:
            return Verdict.EDGES
        if self._labels_match():
            return Verdict.MATRIX
        first = self.rows[0] if self.has_header else []
        # Vertices may well be called u and v, or i and j.
        is_lettered = self.width > 3 and all(len(title) == 1 for title in first)
        if named_ends(first) and not (is_lettered and self._is_square and self.has_empty_diagonal):
            return Verdict.EDGES
        if any(len(title) > 1 and is_weight_word(title) for title in first[1:]):
            return Verdict.EDGES
        if first and first[0] and any(map(is_meant_as_number, first)) and not is_numbering(first):
            return Verdict.EDGES
        if self.titles and self.labels and not mostly(is_count, self.labels):
            if not first[0] or len(self.titles) == len(trimmed(first)):
                return Verdict.MATRIX
            if not self._is_square:
                return Verdict.EITHER if self.width > 2 else Verdict.EDGES
        return self._verdict_on_numbers()

    def _verdict_on_numbers(self) -> Verdict:
        is_triangle = self.is_lower or self.is_ragged_upper or self.lacks_diagonal
        if self.lacks_diagonal and not any(column(self.grid[1:], 0)) and not self.is_ragged_upper:
            return Verdict.MATRIX
        if is_triangle and len(self.grid) > 2:
            is_plain = self.labels or self.titles or self.width > 3 or not self.lacks_diagonal
            return Verdict.MATRIX if is_plain else Verdict.EITHER
        if not self._is_square:  # a matrix with a row missing deserves to be told so
            is_like = min(self.width, len(self.grid) + 1) > 3 or (
                self.width == 3 and self.is_symmetric
            )
            is_like &= self.has_empty_diagonal
            return (
                Verdict.MATRIX if is_like or (self.is_upper and self.width > 2) else Verdict.EDGES
            )
        if self.width > 5:
            return Verdict.MATRIX
        if self.has_empty_diagonal:
            return Verdict.MATRIX if self.is_regular or self.width > 3 else Verdict.EITHER
        if self.width > 3:
            return Verdict.MATRIX if self.is_regular else Verdict.EITHER
        is_binary = {cell for cells in self.grid for cell in cells} <= {"0", "1", ""}
        return Verdict.MATRIX if is_binary and self.width == 3 else Verdict.EDGES

    def _labels_match(self) -> bool:
        titles, labels = set(map(likeness, self.titles)), set(map(likeness, self.labels))
        shared = len(titles & labels)
        is_plain = self.width > 2 or not self.rows[0][0] or self.has_empty_diagonal
        return is_plain and shared > 1 and 2 * shared > min(len(titles), len(labels))

    def _has_numbers_for_titles(self, first: list[str]) -> bool:
        """Vertices called 1, 2, 3 make a header that looks like one more row."""
        below = column(self.rows[1:], 0)
        if len(first) > 1 and first[: len(below)] == below and len(self.rows[1]) == len(first) + 1:
            return True
        if is_meant_as_number(first[0]):
            if first[1:] == below and is_numbering(below) and len(below) > 2:
                raise AmbiguousFileError(_NUMBERED_QUESTION, "header")
            return is_numbering(first) and len(first) == len(below) > 2 and self._is_hollow()
        if not first[0] and not mostly(is_entry, below):
            return True
        if len(below) < 2 or first[1:][: len(below)] != below or len(set(below)) < len(below):
            return False
        diagonal = {(cells + [""] * i)[i] for i, cells in enumerate(self.rows[1:], 1)}
        if diagonal != {first[0]} or (is_numbering(below) and len(below) > 2):
            return True
        if all(map(is_count, below)):
            raise AmbiguousFileError(_NUMBERED_QUESTION, "header")
        return not all(map(is_entry, below))

    def _is_hollow(self) -> bool:
        return all(is_no_edge("".join(row[i : i + 1])) for i, row in enumerate(self.rows[1:]))

    @property
    def _holds_entries(self) -> bool:
        cells = [cell for cells in self.grid for cell in cells[: self.width]]
        is_odd = len(set(self.labels)) < len(self.labels) or not all(map(is_entry, cells))
        if self.width < 4 and "x" in column(self.grid, 0) and (is_odd or self._widest < 3):
            return False  # edges to a vertex called x
        return mostly(is_entry, cells, 0.7)

    @cached_property
    def _widest(self) -> int:
        return max((len(trimmed(cells)) for cells in self.body), default=0)

    @cached_property
    def _diagonal(self) -> list[str]:
        return ["".join(cells[index : index + 1]) for index, cells in enumerate(self.grid)]

    @property
    def _is_square(self) -> bool:
        return self.width == len(self.grid) if self.table.is_short else self.width > len(self.grid)

    @property
    def is_symmetric(self) -> bool:
        square = [(cells + [""] * self.width)[: self.width] for cells in self.grid[: self.width]]
        return square == [list(cells) for cells in zip(*square, strict=True)]

    @property
    def is_regular(self) -> bool:
        return self.is_symmetric or self.is_upper or self.is_lower_filled

    @property
    def is_upper(self) -> bool:
        below = (cell for i, cells in enumerate(self.grid) for cell in cells[: i + 1])
        return len(self.grid) >= self.width - 1 and all(map(is_no_edge, below))

    @property
    def is_lower_filled(self) -> bool:
        return all(is_no_edge(cell) for i, cells in enumerate(self.grid) for cell in cells[i:])


def _steps(lengths: list[int]) -> set[int]:
    return {after - before for before, after in pairwise(lengths)}
