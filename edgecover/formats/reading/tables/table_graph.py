"""A table as a graph: edges, a matrix or lists of neighbours, or a question which it is."""

from itertools import pairwise

from edgecover.formats.reading.choices import Inquiry
from edgecover.formats.reading.proposal import Proposal
from edgecover.formats.reading.spelling.numbers import is_number
from edgecover.formats.reading.spelling.vocabulary import is_edge_title, named_ends
from edgecover.formats.reading.tables.edge_column import ends_in, with_ends
from edgecover.formats.reading.tables.edge_table import read_edge_table
from edgecover.formats.reading.tables.matrix import read_matrix
from edgecover.formats.reading.tables.matrix_search import find_matrix
from edgecover.formats.reading.tables.neighbours import lists_neighbours, read_neighbour_rows
from edgecover.formats.reading.tables.table import SPACES, Row, Table, column, margin_of, trimmed


def read_table(table: Table, inquiry: Inquiry) -> Proposal:
    asked = inquiry.asked
    layout = asked.layout or ("edges" if asked.source or asked.target else None)
    if not table.head:
        return Proposal(inquiry)
    table = _upright(table)
    if layout in (None, "matrix") and (shape := find_matrix(table, inquiry)):
        inquiry.settle("layout", "matrix")
        return read_matrix(shape, inquiry)
    if layout == "neighbours" or (layout is None and lists_neighbours(table)):
        return read_neighbour_rows(table, inquiry)
    inquiry.settle("layout", "edges")
    return read_edge_table(with_ends(table), inquiry)


def is_titled(table: Table) -> bool:
    """Whether a header says what the separated columns hold, whatever marks are in them."""
    for cells, below in pairwise(table.cells[:5] if table.separator != SPACES else []):
        titles = [*filter(None, cells)]
        is_header = len(titles) > 1 and len(cells) == len(below) and len(titles[0]) > 1
        if is_header and (named_ends(titles) or any(map(is_edge_title, titles))):
            return True
    return False


def _upright(table: Table) -> Table:
    """An edge list that runs across, such as a row of edges over a row of weights, turned."""
    margin = margin_of(table.head[:9])
    rows = [trimmed(row.cells[margin:]) for row in table.head[:9]]
    if len(rows) > 8 or len({len(cells) for cells in rows}) > 1 or len(rows[0]) < 3:
        return table
    titles = column(rows, 0)
    if len(rows) == 2 and all(map(ends_in, rows[0][1:])) and all(map(is_number, rows[1][1:])):
        has_titles = not is_number(titles[1])
        rows = [["edge", *rows[0][has_titles:]], ["weight", *rows[1][has_titles:]]]
        is_across = is_edge_title(titles[0]) if has_titles else bool(ends_in(titles[0]))
    else:
        are_distinct = not any(title in cells[1:] for cells in rows for title in titles)
        is_across = are_distinct and bool(rows[0][3:] and titles[0][1:] and named_ends(titles))
    if not is_across or named_ends(rows[0]):
        return table
    turned = [Row(number, list(cells)) for number, cells in enumerate(zip(*rows, strict=True), 1)]
    return table.of([row for row in turned if row.filled])


def merit_as_graph(name: str, table: Table) -> int:
    """A sheet of edges beats the notes or the list of vertices that often come before it."""
    if any(word in name.lower() for word in ("edge", "link", "matri")):
        return 3
    if any(named_ends(row.cells) for row in table.head):
        return 2
    is_about_vertices = any(word in name.lower() for word in ("node", "vert"))
    return int(not is_about_vertices and any(row.filled > 1 for row in table.head))
