"""Looks for an adjacency matrix in a table: below its titles, and among its blank cells."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from edgecover.formats.reading.choices import question
from edgecover.formats.reading.spelling.numbers import is_meant_as_number
from edgecover.formats.reading.tables.matrix_shape import Shape, Verdict, is_entry
from edgecover.formats.reading.tables.table import Row, Table, column, trimmed

_MOST_TITLE_ROWS = 6


def find_matrix(table: Table, header: str | None, is_demanded: bool) -> Shape | None:
    """The matrix, or None for an edge list. Asks where the table could be either."""
    shapes = list(_possible_shapes(_with_zeros(table) or table, header))
    doubtful = None
    for shape in shapes:
        verdict = shape.verdict()
        if verdict is Verdict.MATRIX:
            return shape
        if verdict is Verdict.EITHER:
            doubtful = doubtful or shape
    if is_demanded:
        return doubtful or next((one for one in shapes if not one.starts_with_title), shapes[0])
    if doubtful:
        raise question("Is this table a list of edges or an adjacency matrix?", "layout")
    return None


def _possible_shapes(table: Table, header: str | None) -> Iterator[Shape]:
    """The table from its first row, and from below each row that could be a title."""
    yield Shape(table, 0, header)
    for top, (row, below) in enumerate(pairwise(table.head[:_MOST_TITLE_ROWS]), 1):
        if row.filled > 1 and any(map(is_meant_as_number, row.cells[:1] + below.cells)):
            return
        yield Shape(table, top, header)


def _with_zeros(table: Table) -> Table | None:
    """A square that leaves "no edge" blank, filled in. Its empty rows and columns are vertices.

    With labels on both sides there is no need, since then no row or column is empty.
    """
    rows = [row.cells for row in table.head]
    width, firsts = len(rows[0]), column(rows, 0)
    if not table.is_short or any(len(cells) != width for cells in rows) or not 2 < width < 1_000:
        return None
    has_header = not any(map(is_entry, rows[0]))
    has_labels = not has_header and not any(map(is_entry, firsts))
    if len(set(firsts)) == len(rows) and trimmed(rows[0]) == firsts:  # numbers as labels, perhaps
        return None
    size = width - has_labels
    first_line = table.head[0].line + has_header if has_header or has_labels else 1
    grid = {row.line - first_line: row.cells for row in table.head[has_header:]}
    if not grid or max(grid) >= size or (has_labels and len(grid) < size):
        return None
    for index, cells in grid.items():
        if cells[index + has_labels] or not all(map(is_entry, cells[has_labels:])):
            return None
    filled = table.head[:has_header] + [
        Row(first_line + index, [cell or "0" for cell in grid.get(index, [""] * width)])
        for index in range(size)
    ]
    return replace(table, source=lambda: iter(filled))
