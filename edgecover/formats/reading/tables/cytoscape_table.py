"""Cytoscape's edge table has no columns for the ends, only names such as `a (interacts with) b`."""

from collections.abc import Iterator
from dataclasses import replace

from edgecover.formats.reading.spelling.vocabulary import named_ends
from edgecover.formats.reading.tables.table import Row, Table, column


def with_ends(table: Table) -> Table:
    """The table with a source and a target column in front, if it is of this kind."""
    titles = table.head[0].cells
    if not {"shared name", "interaction"} <= set(titles) or named_ends(titles):
        return table
    indexes = titles.index("shared name"), titles.index("interaction")

    def rows() -> Iterator[Row]:
        yield Row(table.head[0].line, ["source", "target", *titles])
        for line, cells in table.rows(1):
            name, kind = (column([cells], index)[0] for index in indexes)
            u, found, v = name.partition(f" ({kind}) ")
            yield Row(line, [u if found else "", v, *cells])

    return replace(table, source=rows)
