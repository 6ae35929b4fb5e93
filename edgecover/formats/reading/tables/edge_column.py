"""A table with both ends in one column: `a-b`, `(a, b)`, or Cytoscape's `a (interacts) b`."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from edgecover.formats.reading.spelling.notation import Form, Stated, edges_in
from edgecover.formats.reading.spelling.numbers import is_meant_as_number
from edgecover.formats.reading.spelling.vocabulary import is_edge_title, titled_ends
from edgecover.formats.reading.tables.table import Row, Table, column, mostly

_SURE_TITLES = ("shared name", "Edge", "edge", "Endpoints")
_INTERACTION = re.compile(r"(.+?) \([^()]++\) (.++)")
_TIGHT_PAIR = re.compile(r"([^\W\d])([^\W\d])|([^-–/]++)[-–/]([^-–/]++)")
_LONGEST_CELL = 1_000
_ROWS_JUDGED = 100
_COLUMNS_JUDGED = 30


def with_ends(table: Table) -> Table:
    """The table with a source and a target column in place of the edges, if it is of this kind."""
    titles, *body = table.cells[:_ROWS_JUDGED]
    if titled_ends(titles):
        return table
    width = min(len(titles), _COLUMNS_JUDGED)
    columns = [list(filter(None, column(body, index))) for index in range(width)]
    worded = [cells for cells in columns if cells and not mostly(is_meant_as_number, cells)]
    for index, cells in enumerate(columns):
        if is_edge_title(titles[index]) and _holds_edges(titles[index], cells, len(worded)):
            return replace(table, source=partial(_rows, table, index))
    return table


def _holds_edges(title: str, cells: list[str], columns_of_words: int) -> bool:
    """Beside two columns that could hold the ends, `A-1` under `Road` is just a road's name."""
    pairs = list(filter(None, map(ends_in, cells)))
    if not pairs or len(pairs) < 0.7 * len(cells):
        return False
    do_meet = not {pair[0] for pair in pairs}.isdisjoint(pair[1] for pair in pairs)
    return title in _SURE_TITLES or columns_of_words < (3 if do_meet else 2)


def _rows(table: Table, index: int) -> Iterator[Row]:
    line, titles = table.head[0]
    yield Row(line, [*titles[:index], "source", "target", *titles[index + 1 :]])
    for line, cells in table.rows(1):
        [edge] = column([cells], index)
        ends = ends_in(edge) or (edge, "")
        yield Row(line, [*cells[:index], *ends, *cells[index + 1 :]])


def ends_in(cell: str) -> tuple[str, ...] | None:
    pair = _TIGHT_PAIR.fullmatch(cell[:_LONGEST_CELL])
    if not pair and (interaction := _INTERACTION.fullmatch(cell[:_LONGEST_CELL])):
        return interaction[1].strip(), interaction[2].strip()
    match edges_in(cell):
        case [Stated(u, v, None, form, marked)] if marked or (form is Form.COMMA and not pair):
            return u, v
    return pair and tuple(name.strip() for name in pair.groups() if name)
