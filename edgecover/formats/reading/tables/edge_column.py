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
_TITLED_PAIR = re.compile(r"([^\W\d])([^\W\d])|([^-–/]++)[-–/]([^-–/]++)|(.+?) \([^()]++\) (.++)")


def with_ends(table: Table) -> Table:
    """The table with a source and a target column in place of the edges, if it is of this kind."""
    titles, *body = (row.cells for row in table.head[:100])
    if titled_ends(titles):
        return table
    filled = [[*filter(None, column(body, index))] for index in range(min(len(titles), 30))]
    words = [cells for cells in filled if cells and not mostly(is_meant_as_number, cells)]
    for index, cells in enumerate(filled):
        pairs = list(filter(None, map(ends_in, cells))) if is_edge_title(titles[index]) else []
        meet = not {pair[0] for pair in pairs}.isdisjoint(pair[1] for pair in pairs)
        is_clear = len(words) < 2 or (meet and len(words) < 3) or titles[index] in _SURE_TITLES
        if pairs and is_clear and len(pairs) >= 0.7 * len(cells):
            return replace(table, source=partial(_rows, table, index))
    return table


def _rows(table: Table, index: int) -> Iterator[Row]:
    for number, (line, cells) in enumerate(table.rows()):
        edge = column([cells], index)[0]
        ends = ends_in(edge) or (edge, "") if number else ("source", "target")
        yield Row(line, [*cells[:index], *ends, *cells[index + 1 :]])


def ends_in(cell: str) -> tuple[str, ...] | None:
    pair = _TITLED_PAIR.fullmatch(cell[:1_000])
    edges = [] if pair and pair[5] else edges_in(cell) or []
    match edges:
        case [Stated(u, v, None, form, marked)] if marked or (form is Form.COMMA and not pair):
            return u, v
    return pair and tuple(name.strip() for name in pair.groups() if name)
