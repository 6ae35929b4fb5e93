"""Looks for an adjacency matrix in a table: as a staircase, among words, or among blank cells."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from edgecover.formats.reading.choices import AmbiguousFileError, Inquiry
from edgecover.formats.reading.spelling.numbers import is_number
from edgecover.formats.reading.tables.matrix_or_list import EDGES, EITHER, MATRIX, judge_layout
from edgecover.formats.reading.tables.matrix_shape import Shape, is_entry
from edgecover.formats.reading.tables.table import Row, Table, column, margin_of, trimmed
from edgecover.wording import listing

_WIDEST_FILLED_IN = 1_000


def find_matrix(table: Table, inquiry: Inquiry) -> Shape | None:
    """The matrix, or None for a list. Asks where the table could be either."""
    if shape := _among_words(table, inquiry):
        return shape
    shape = Shape(_from_staircase(table) or _with_zeros(table) or table, inquiry.asked.header)
    layout = inquiry.asked.layout or judge_layout(shape)
    if layout == EITHER:
        question = "Is this table a list of edges or an adjacency matrix?"
        raise AmbiguousFileError(question, "layout", [EDGES, MATRIX])
    return shape if layout == MATRIX else None


def _is_name(cell: str) -> bool:
    return cell == "x" or not is_entry(cell)


def _from_staircase(table: Table) -> Table | None:
    """A road atlas's chart, with the names down the diagonal, as a labelled matrix."""
    margin = margin_of(table.head)
    rows = [Row(line, trimmed(cells[margin:])) for line, cells in table.head]
    names = [column([row.cells], index)[0] for index, row in enumerate(rows)]
    if not (table.is_short and len(rows) > 2 and all(map(_is_name, names))):
        return None
    grid = [Row(rows[0].line, ["", *names])]
    for index, (line, cells) in enumerate(rows):
        padding = [""] * (len(rows) - len(cells))
        entries = [*cells[:index], "", *cells[index + 1 :], *padding]
        if len(entries) > len(rows) or not all(map(is_entry, entries)):
            return None
        grid.append(Row(line, [names[index], *entries]))
    return table.of(grid) if any(is_number(cell) for row in grid for cell in row.cells) else None


def _among_words(table: Table, inquiry: Inquiry) -> Shape | None:
    """A plain matrix that has further columns of words, such as addresses or remarks."""
    spare = _spare_columns(table)
    if not spare or not (plain := _without_columns(table, spare)).head:
        return None
    shape = Shape(plain, inquiry.asked.header)
    are_paired = shape.titles[: len(shape.labels)] == shape.labels
    is_regular = are_paired or shape.is_one_sided or shape.is_symmetric
    if not (is_regular and shape.has_empty_diagonal and judge_layout(shape) == MATRIX):
        return None
    inquiry.note(f"Columns of words were left unused: {listing(i + 1 for i in sorted(spare))}.")
    return shape


def _spare_columns(table: Table) -> set[int]:
    """Columns of words other than the labels, if they leave enough for a matrix."""
    below_titles = table.head[2:] if table.head[0].filled == 1 else table.head[1:]
    body = [row.cells for row in below_titles if row.filled > 1]
    width = max(map(len, body), default=0)
    columns = [set(column(body, index)) - {""} for index in range(width)]
    words = [i for i, cells in enumerate(columns) if cells and not any(map(is_entry, cells))]
    labels = next((i for i in words if i < 3 and len(columns[i]) > 1), None)  # not a lone `From`
    spare = set(words) - {labels}
    return spare if width - len(spare) > 3 else set()


def _without_columns(table: Table, spare: set[int]) -> Table:
    def rows() -> Iterator[Row]:
        for line, cells in table.rows():
            if any(kept := [cell for index, cell in enumerate(cells) if index not in spare]):
                yield Row(line, kept)

    first = 1 if next(rows(), Row(0, [])).filled == 1 else 0  # below a lone `To`
    return replace(table, source=lambda: islice(rows(), first, None))


def _with_zeros(table: Table) -> Table | None:
    """A square that leaves "no edge" blank, filled in. Its empty rows and columns are vertices.

    With labels on both sides there is no need, since then no row or column is empty.
    """
    if not _is_even_and_unlabelled(table):
        return None
    top = table.head[0]
    header = [top] if all(map(_is_name, top.cells)) else []
    has_labels = not header and all(map(_is_name, column(table.cells, 0)))
    indent = 1 if has_labels else 0
    size = len(top.cells) - indent
    first_line = top.line + len(header) if header or has_labels else 1
    grid = {row.line - first_line: row.cells for row in table.head[len(header) :]}
    if not _fits_a_square(grid, size, indent):
        return None
    rows = (grid.get(index, [""] * len(top.cells)) for index in range(size))
    filled = [[cell or "0" for cell in cells] for cells in rows]
    return table.of(header + [Row(*numbered) for numbered in enumerate(filled, first_line)])


def _is_even_and_unlabelled(table: Table) -> bool:
    """All rows are as wide, and the first is not repeated down the side as numbered labels are."""
    rows = table.cells
    width, firsts = len(rows[0]), column(rows, 0)
    if not (table.is_short and set(map(len, rows)) == {width} and 2 < width < _WIDEST_FILLED_IN):
        return False
    return len(set(firsts)) < len(rows) or trimmed(rows[0]) != firsts


def _fits_a_square(grid: dict[int, list[str]], size: int, indent: int) -> bool:
    """Each row, by its place from 0, holds entries after its label and is blank on the diagonal."""
    if not grid or max(grid) >= size or (indent and len(grid) < size):
        return False
    entries = {index: cells[indent:] for index, cells in grid.items()}
    return all(not cells[index] and all(map(is_entry, cells)) for index, cells in entries.items())
