"""A table seen as an adjacency matrix: where its labels are, and which cells are filled."""

from functools import cached_property, lru_cache
from itertools import chain, pairwise

from edgecover.formats.reading.choices import AmbiguousFileError
from edgecover.formats.reading.spelling import numbers
from edgecover.formats.reading.spelling.names import as_seen
from edgecover.formats.reading.spelling.numbers import is_count, is_meant_as_number, is_numbering
from edgecover.formats.reading.spelling.vocabulary import squeezed
from edgecover.formats.reading.tables.table import Table, column, margin_of, mostly, trimmed

Rows = list[list[str]]

MARKS = ("x", "×", "-1", "-1.", "-1.0", "−1")  # these mean no edge only where nothing else does
TICKS = ("true", "✓", "✔", "x", "×")
_NO_EDGE = {
    *("", "0", "-", "--", "–", "—", ".", "/", "\\", "inf", "+inf", "infinity", "∞"),
    *("na", "n/a", "#n/a", "nan", "null", "none", "false", *MARKS),
}
_NUMBERED_QUESTION = "Are the matrix's first row and column a header of names?"


@lru_cache(2**12, typed=True)
def is_no_edge(cell: str) -> bool:
    is_flawed = isinstance(cell, numbers.Flawed)
    return (cell.lower() in _NO_EDGE or numbers.is_zero(cell)) and not is_flawed


@lru_cache(2**12, typed=True)
def is_entry(cell: str) -> bool:
    is_mark = cell.lower() in _NO_EDGE or cell.lower() in TICKS
    return is_mark or is_meant_as_number(cell) or numbers.is_date(cell)


def likeness(label: str) -> str:
    """R turns `New York` into `New.York` in a header."""
    return squeezed(as_seen(label)) or label


class Shape:
    """`titles` stand over the columns of the `grid`, and `labels` beside its rows."""

    def __init__(self, table: Table, header: str | None) -> None:
        self.table, self.margin = table, margin_of(table.head)
        rows = [cells[self.margin :] for cells in table.cells]
        self.has_header = header == "yes" if header else _has_header(rows)
        self.first_row = 1 if self.has_header else 0
        self.top = rows[0] if self.has_header else []  # with its corner, and any empty cells
        body = rows[self.first_row :]
        self.widest_row = max((len(trimmed(cells)) for cells in body), default=0)

        top, firsts = trimmed(self.top), column(body, 0)
        is_wider = self.widest_row > len(top)
        self.has_labels = _has_labels(top, firsts, is_wider)
        self.labels = firsts if self.has_labels else []
        self.titles = top[1:] if self.labels and not _lacks_corner(top, firsts, is_wider) else top
        self.grid = [cells[1:] for cells in body] if self.has_labels else body
        self._lengths = [len(trimmed(cells)) for cells in self.grid]
        self.width = len(self.titles) or max(self._lengths, default=0)

    @property
    def is_square(self) -> bool:
        """Of a long table only the head is known, which must leave room for more rows."""
        return self.width == len(self.grid) if self.table.is_short else self.width > len(self.grid)

    @cached_property
    def is_lower(self) -> bool:
        """Whether it is a triangle whose rows grow by one cell."""
        return _steps(self._lengths) == {1} and self._lengths[0] < 2

    @cached_property
    def is_ragged_upper(self) -> bool:
        """Whether it is a triangle whose rows shrink by one cell, and so keep to the right."""
        is_full = self.has_empty_diagonal and self.is_symmetric  # a sheet has no empty last cells
        return _steps([len(cells) for cells in self.grid]) == {-1} and not is_full

    @cached_property
    def is_upper(self) -> bool:
        below = chain.from_iterable(cells[: i + 1] for i, cells in enumerate(self.grid))
        return len(self.grid) >= self.width - 1 and all(map(is_no_edge, below))

    @cached_property
    def is_one_sided(self) -> bool:
        above = chain.from_iterable(cells[i:] for i, cells in enumerate(self.grid))
        return self.is_upper or all(map(is_no_edge, above))

    @cached_property
    def has_empty_diagonal(self) -> bool:
        return _is_hollow(self.grid)

    @cached_property
    def ticks(self) -> tuple[str, ...]:
        """Where no cell holds a number, a cross marks an edge."""
        return ("x", "X", "×") if all(map(is_no_edge, chain(*self.grid))) else ()

    @cached_property
    def lacks_diagonal(self) -> bool:
        """Whether a triangle with no labels starts beside the diagonal instead of on it."""
        if self.is_lower or self.is_ragged_upper:
            rim = [trimmed(cells)[-1:] if self.is_lower else cells[:1] for cells in self.grid]
            return not all(map(is_no_edge, chain(*rim)))
        is_blank_below = not any(any(cells[:i]) for i, cells in enumerate(self.grid))
        return len(self.grid) > 1 and is_blank_below and not self.has_empty_diagonal

    @property
    def is_symmetric(self) -> bool:
        square = [(cells + [""] * self.width)[: self.width] for cells in self.grid[: self.width]]
        return _is_symmetric(square)


def _has_labels(top: list[str], firsts: list[str], is_wider: bool) -> bool:
    """Words in front are labels. Numbers are too, where the header leaves room for them."""
    if not mostly(is_entry, firsts, 0.51):
        return True
    if not (top and all(firsts)):
        return False
    return not top[0] or is_wider or top[1:][: len(firsts)] == firsts


def _lacks_corner(top: list[str], firsts: list[str], is_wider: bool) -> bool:
    """R and others write no cell above the labels."""
    return bool(top and top[0]) and (is_wider or top[:1] == firsts[:1])


def _has_header(rows: Rows) -> bool:
    first, firsts_below = trimmed(rows[0]), column(rows[1:], 0)
    if not firsts_below:
        return False
    if len(first) > 1 and not mostly(is_entry, list(filter(None, first[1:])), 0.51):
        return True
    # Vertices called 1, 2, 3 make a header that looks like one more row.
    if _heads_rows_without_a_corner(first, rows):
        return True
    if is_meant_as_number(first[0]):
        return _is_header_of_numbers(first, rows[1:])
    if not first[0] and not mostly(is_entry, firsts_below):
        return True
    return _is_header_after_a_corner(first, rows)


def _heads_rows_without_a_corner(first: list[str], rows: Rows) -> bool:
    labels = column(rows[1:], 0)
    return len(first) > 1 and first[: len(labels)] == labels and len(rows[1]) == len(first) + 1


def _count_from_the_start(labels: list[str]) -> bool:
    return is_numbering(labels) and len(labels) > 2


def _is_header_of_numbers(first: list[str], body: Rows) -> bool:
    """One row too many above a square with an empty diagonal, as pandas writes with no index."""
    labels = column(body, 0)
    if first[1:] == labels and _count_from_the_start(labels):
        raise AmbiguousFileError(_NUMBERED_QUESTION, "header")
    if not (len(first) == len(body) > 2 and _is_hollow(body)):
        return False
    return is_numbering(first) or (numbers.is_row_index(first) and _is_symmetric(body))


def _is_header_after_a_corner(first: list[str], rows: Rows) -> bool:
    """A symmetric matrix also repeats its first row down the side, but has an even diagonal."""
    labels = column(rows[1:], 0)
    if len(labels) < 2 or first[1:][: len(labels)] != labels or len(set(labels)) < len(labels):
        return False
    if set(_diagonal(rows)[1:]) != {first[0]} or _count_from_the_start(labels):
        return True
    if all(map(is_count, labels)):
        raise AmbiguousFileError(_NUMBERED_QUESTION, "header")
    return not all(map(is_entry, labels))


def _diagonal(rows: Rows) -> list[str]:
    return [cells[index] if index < len(cells) else "" for index, cells in enumerate(rows)]


def _is_hollow(rows: Rows) -> bool:
    return all(map(is_no_edge, _diagonal(rows)))


def _is_symmetric(rows: Rows) -> bool:
    return rows == [list(cells) for cells in zip(*rows, strict=False)]


def _steps(lengths: list[int]) -> set[int]:
    return {after - before for before, after in pairwise(lengths)}
