"""Looks for an adjacency matrix in a table: as a staircase, among words, or among blank cells."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from edgecover.formats.reading.choices import AmbiguousFileError, Inquiry
from edgecover.formats.reading.spelling.numbers import is_number
from edgecover.formats.reading.tables.matrix_shape import EDGES, EITHER, MATRIX, Shape, is_entry
from edgecover.formats.reading.tables.table import Row, Table, column, margin_of, trimmed
from edgecover.wording import listing


def find_matrix(table: Table, inquiry: Inquiry) -> Shape | None:
    """The matrix, or None for a list. Asks where the table could be either."""
    if shape := _among_words(table, inquiry):
        return shape
    shape = Shape(_from_staircase(table) or _with_zeros(table) or table, inquiry.asked.header)
    if (verdict := inquiry.asked.layout or shape.verdict()) == EITHER:
        question = "Is this table a list of edges or an adjacency matrix?"
        raise AmbiguousFileError(question, "layout", [EDGES, MATRIX])
    return shape if verdict == MATRIX else None


def _from_staircase(table: Table) -> Table | None:
    """A road atlas's chart, with the names down the diagonal, as a labelled matrix."""
    margin = margin_of(table.head)
    rows = [Row(line, trimmed(cells[margin:])) for line, cells in table.head]
    names = ["".join(row.cells[index : index + 1]) for index, row in enumerate(rows)]
    if not table.is_short or len(rows) < 3 or any(is_entry(name) and name != "x" for name in names):
        return None
    grid = [Row(rows[0].line, ["", *names])]
    for index, (line, cells) in enumerate(rows):
        cells = [*cells[:index], "", *cells[index + 1 :], *[""] * (len(rows) - len(cells))]
        if len(cells) > len(rows) or not all(map(is_entry, cells)):
            return None
        grid.append(Row(line, [names[index], *cells]))
    return table.of(grid) if any(is_number(cell) for row in grid for cell in row.cells) else None


def _among_words(table: Table, inquiry: Inquiry) -> Shape | None:
    """A plain matrix that has further columns of words, such as addresses or remarks."""
    body = [row.cells for row in table.head[1 + (table.head[0].filled == 1) :] if row.filled > 1]
    columns = [set(column(body, i)) - {""} for i in range(max(map(len, body), default=0))]
    words = [i for i, cells in enumerate(columns) if cells and not any(map(is_entry, cells))]
    labels = next((i for i in words if i < 3 and len(columns[i]) > 1), None)  # not a lone `From`
    spare = set(words) - {labels}
    if not spare or len(columns) - len(spare) < 4:
        return None

    def rows() -> Iterator[Row]:
        for line, cells in table.rows():
            if any(kept := [cell for index, cell in enumerate(cells) if index not in spare]):
                yield Row(line, kept)

    top = next(rows(), Row(0, [])).filled == 1  # a lone `To`
    if not (plain := replace(table, source=lambda: islice(rows(), top, None))).head:
        return None
    shape = Shape(plain, inquiry.asked.header)
    are_paired = shape.titles[: len(shape.labels)] == shape.labels
    is_regular = are_paired or shape.is_one_sided or shape.is_symmetric
    if not (is_regular and shape.has_empty_diagonal and shape.verdict() == MATRIX):
        return None
    inquiry.note(f"Columns of words were left unused: {listing(i + 1 for i in sorted(spare))}.")
    return shape


def _with_zeros(table: Table) -> Table | None:
    """A square that leaves "no edge" blank, filled in. Its empty rows and columns are vertices.

    With labels on both sides there is no need, since then no row or column is empty.
    """
    rows = [row.cells for row in table.head]
    width, firsts = len(rows[0]), column(rows, 0)
    if not table.is_short or any(len(cells) != width for cells in rows) or not 2 < width < 1_000:
        return None
    has_header = all(cell == "x" or not is_entry(cell) for cell in rows[0])
    has_labels = not has_header and all(cell == "x" or not is_entry(cell) for cell in firsts)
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
    filled = (grid.get(index, [""] * width) for index in range(size))
    body = [Row(n, [one or "0" for one in cells]) for n, cells in enumerate(filled, first_line)]
    return table.of(table.head[:has_header] + body)
