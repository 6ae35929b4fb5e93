"""Whether a table is an adjacency matrix, and where its labels are."""

from functools import lru_cache
from itertools import chain, pairwise

from edgecover.formats.reading.choices import AmbiguousFileError
from edgecover.formats.reading.spelling import numbers
from edgecover.formats.reading.spelling.names import as_seen
from edgecover.formats.reading.spelling.numbers import is_count, is_meant_as_number, is_numbering
from edgecover.formats.reading.spelling.vocabulary import is_weight_word, named_ends, squeezed
from edgecover.formats.reading.tables.table import Table, column, margin_of, mostly, trimmed

MATRIX, EDGES, EITHER = "matrix", "edges", "either"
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
    """A table seen as a matrix: `titles` over the columns of a `grid`, and `labels` beside it."""

    def __init__(self, table: Table, header: str | None) -> None:
        self.table, self.margin = table, margin_of(table.head)
        rows = [row.cells[self.margin :] for row in table.head]
        self.has_header = header == "yes" if header else _has_header(rows)
        self._top, body = rows[0] * self.has_header, rows[self.has_header :]
        top, firsts = trimmed(self._top), column(body, 0)
        self._widest = max((len(trimmed(cells)) for cells in body), default=0)
        is_wider = self._widest > len(top)  # R and others leave out the corner cell
        has_corner = top and (not top[0] or is_wider or top[1:][: len(firsts)] == firsts)
        self.has_labels = not mostly(is_entry, firsts, 0.51) or bool(has_corner and all(firsts))
        self.labels = firsts * self.has_labels
        lacks_corner = top and top[0] and (is_wider or top[:1] == firsts[:1])
        self.titles = top[1:] if self.labels and not lacks_corner else top
        self.grid = grid = [cells[self.has_labels :] for cells in body]

        lengths = [len(trimmed(cells)) for cells in grid]
        self.width = len(self.titles) or max(lengths, default=0)
        self._is_square = self.width == len(grid) if table.is_short else self.width > len(grid)
        # Rows that grow or shrink by one cell are a triangle, and shrinking ones keep to the right.
        self.is_lower = _steps(lengths) == {1} and lengths[0] < 2
        self.is_ragged_upper = _steps([*map(len, grid)]) == {-1}
        below = chain.from_iterable(cells[: i + 1] for i, cells in enumerate(grid))
        above = chain.from_iterable(cells[i:] for i, cells in enumerate(grid))
        self.is_upper = len(grid) >= self.width - 1 and all(map(is_no_edge, below))
        self.is_one_sided = self.is_upper or all(map(is_no_edge, above))
        self.has_empty_diagonal = all(map(is_no_edge, _diagonal(grid)))
        # Where no cell holds a number, a cross marks an edge.
        self.ticks = ("x", "X", "×") if all(map(is_no_edge, chain(*grid))) else ()

    @property
    def lacks_diagonal(self) -> bool:
        """Whether a triangle with no labels starts beside the diagonal instead of on it."""
        if self.is_lower or self.is_ragged_upper:
            edge = [trimmed(cells)[-1:] if self.is_lower else cells[:1] for cells in self.grid]
            return not all(map(is_no_edge, chain(*edge)))
        is_upper = self.grid[1:] and not any(any(cells[:i]) for i, cells in enumerate(self.grid))
        return bool(is_upper) and not self.has_empty_diagonal

    @property
    def is_symmetric(self) -> bool:
        square = [(cells + [""] * self.width)[: self.width] for cells in self.grid[: self.width]]
        return square == [list(cells) for cells in zip(*square, strict=True)]

    def verdict(self) -> str:
        top, width, is_hollow = self._top, self.width, self.has_empty_diagonal
        cells = [cell for cells in self.grid for cell in cells[:width]]
        if width < 2 or not mostly(is_entry, cells, 0.7):
            return EDGES
        is_odd = len(set(self.labels)) < len(self.labels) or not all(map(is_entry, cells))
        if width < 4 and "x" in column(self.grid, 0) and (is_odd or self._widest < 3):
            return EDGES  # to a vertex called x
        titles, labels = set(map(likeness, self.titles)), set(map(likeness, self.labels))
        do_match = 2 * len(titles & labels) > max(2, min(len(titles), len(labels)))
        if do_match and (width > 2 or not top[0] or is_hollow):
            return MATRIX
        # Vertices may well be called u and v, or i and j.
        is_lettered = width > 3 and all(len(title) == 1 for title in top)
        names_ends = named_ends(top) and not (is_lettered and self._is_square and is_hollow)
        names_weight = any(len(title) > 1 and is_weight_word(title) for title in top[1:])
        has_number = top and top[0] and any(map(is_meant_as_number, top)) and not is_numbering(top)
        if names_ends or names_weight or has_number:
            return EDGES
        if self.titles and self.labels and not mostly(is_count, self.labels):
            if not top[0] or len(self.titles) == len(trimmed(top)):
                return MATRIX
            if not self._is_square:
                return EITHER if width > 2 else EDGES
        return self._verdict_on_numbers(width, is_hollow, self.lacks_diagonal)

    def _verdict_on_numbers(self, width: int, is_hollow: bool, lacks_diagonal: bool) -> str:
        if lacks_diagonal and not any(column(self.grid[1:], 0)) and not self.is_ragged_upper:
            return MATRIX
        if (self.is_lower or self.is_ragged_upper or lacks_diagonal) and len(self.grid) > 2:
            is_plain = self.labels or self.titles or width > 3 or not lacks_diagonal
            return MATRIX if is_plain else EITHER
        if not self._is_square:  # a matrix with a row missing deserves to be told so
            is_like = min(width, len(self.grid) + 1) > 3 or (width == 3 and self.is_symmetric)
            return MATRIX if (is_like and is_hollow) or (self.is_upper and width > 2) else EDGES
        if is_hollow or width > 3:
            is_large = width > 5 or (is_hollow and width > 3)
            return MATRIX if is_large or self.is_one_sided or self.is_symmetric else EITHER
        return MATRIX if width == 3 and {*chain(*self.grid)} <= {"0", "1", ""} else EDGES


def _has_header(rows: list[list[str]]) -> bool:
    first, below = trimmed(rows[0]), column(rows[1:], 0)
    if not below or (first[1:] and not mostly(is_entry, [*filter(None, first[1:])], 0.51)):
        return bool(below)
    # Vertices called 1, 2, 3 make a header that looks like one more row.
    if len(first) > 1 and first[: len(below)] == below and len(rows[1]) == len(first) + 1:
        return True
    are_counted = is_numbering(below) and len(below) > 2
    if is_meant_as_number(first[0]):
        if first[1:] == below and are_counted:
            raise AmbiguousFileError(_NUMBERED_QUESTION, "header")
        is_hollow = all(map(is_no_edge, _diagonal(rows[1:])))
        return is_numbering(first) and len(first) == len(below) > 2 and is_hollow
    if not first[0] and not mostly(is_entry, below):
        return True
    if len(below) < 2 or first[1:][: len(below)] != below or len(set(below)) < len(below):
        return False
    if {*_diagonal(rows)[1:]} != {first[0]} or are_counted:
        return True
    if all(map(is_count, below)):
        raise AmbiguousFileError(_NUMBERED_QUESTION, "header")
    return not all(map(is_entry, below))


def _diagonal(rows: list[list[str]]) -> list[str]:
    return ["".join(cells[index : index + 1]) for index, cells in enumerate(rows)]


def _steps(lengths: list[int]) -> set[int]:
    return {after - before for before, after in pairwise(lengths)}
