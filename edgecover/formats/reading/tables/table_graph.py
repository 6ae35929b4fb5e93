"""A table as a graph: edges, a matrix or lists of neighbours, or a question which it is."""

from itertools import pairwise

from edgecover.formats.reading.choices import Inquiry
from edgecover.formats.reading.proposal import Proposal
from edgecover.formats.reading.spelling.numbers import is_number
from edgecover.formats.reading.spelling.vocabulary import is_edge_title, named_ends, paired_ends
from edgecover.formats.reading.tables.edge_column import ends_in, with_ends
from edgecover.formats.reading.tables.edge_table import read_edge_table
from edgecover.formats.reading.tables.matrix import read_matrix
from edgecover.formats.reading.tables.matrix_search import find_matrix
from edgecover.formats.reading.tables.neighbours import lists_neighbours, read_neighbour_rows
from edgecover.formats.reading.tables.table import SPACES, Row, Table, column, margin_of, trimmed

_MOST_ROWS_ACROSS = 8


def read_table(table: Table, inquiry: Inquiry) -> Proposal:
    if not table.head:
        return Proposal(inquiry)
    asked, table = inquiry.asked, _upright(table)
    layout = asked.layout or ("edges" if asked.marks_columns else None)
    if layout in (None, "matrix") and (shape := find_matrix(table, inquiry)):
        inquiry.settle("layout", "matrix")
        return read_matrix(shape, inquiry)
    if layout == "neighbours" or (layout is None and lists_neighbours(table)):
        return read_neighbour_rows(table, inquiry)
    inquiry.settle("layout", "edges")
    return read_edge_table(with_ends(table), inquiry)


def is_titled(table: Table) -> bool:
    """Whether a header says what the separated columns hold, whatever marks are in them."""
    if table.separator == SPACES:
        return False
    for cells, below in pairwise(table.cells[:5]):
        titles = list(filter(None, cells))
        is_header = len(titles) > 1 and len(cells) == len(below) and len(titles[0]) > 1
        if is_header and (named_ends(titles) or any(map(is_edge_title, titles))):
            return True
    return False


def _upright(table: Table) -> Table:
    """An edge list that runs across the page, turned."""
    if len(table.head) > _MOST_ROWS_ACROSS:
        return table
    margin = margin_of(table.head)
    rows = [trimmed(cells[margin:]) for cells in table.cells]
    if len(set(map(len, rows))) > 1 or len(rows[0]) < 3 or named_ends(rows[0]):
        return table
    if with_titles := _edges_over_weights(rows):
        rows = with_titles
    elif not _has_titles_down_the_side(rows):
        return table
    turned = [Row(number, list(cells)) for number, cells in enumerate(zip(*rows, strict=True), 1)]
    return table.of([row for row in turned if row.filled])


def _edges_over_weights(rows: list[list[str]]) -> list[list[str]] | None:
    """A row such as `a-b,b-c` over a row of numbers, each with a title in front."""
    if len(rows) != 2:
        return None
    edges, weights = rows
    if is_edge_title(edges[0]) and not is_number(weights[0]):
        edges, weights = edges[1:], weights[1:]
    if all(map(ends_in, edges)) and all(map(is_number, weights)):
        return [["edge", *edges], ["weight", *weights]]
    return None


def _has_titles_down_the_side(rows: list[list[str]]) -> bool:
    """`from` and `to` start two long rows, and are not also among the names."""
    titles = column(rows, 0)
    if len(rows[0]) < 4 or len(titles[0]) < 2 or not (ends := named_ends(titles)):
        return False
    if 0 not in ends and 0 in (paired_ends(rows[0]) or ()):  # `Start` and `End` under `Town 1`
        return False
    return not any(title in cells[1:] for cells in rows for title in titles)


def merit_as_graph(name: str, table: Table) -> int:
    """A sheet of edges beats the notes or the list of vertices that often come before it."""
    if any(word in name.lower() for word in ("edge", "link", "matri")):
        return 3
    if any(named_ends(row.cells) for row in table.head):
        return 2
    if any(word in name.lower() for word in ("node", "vert")):
        return 0
    return 1 if any(row.filled > 1 for row in table.head) else 0
