"""A table as a graph: an edge list or a matrix, or a question where it could be either."""

from edgecover.formats.reading.choices import Inquiry
from edgecover.formats.reading.proposal import Proposal
from edgecover.formats.reading.spelling.vocabulary import named_ends
from edgecover.formats.reading.tables.cytoscape_table import with_ends
from edgecover.formats.reading.tables.edge_table import read_edge_table
from edgecover.formats.reading.tables.matrix import read_matrix
from edgecover.formats.reading.tables.matrix_search import find_matrix
from edgecover.formats.reading.tables.matrix_shape import Shape
from edgecover.formats.reading.tables.table import Table
from edgecover.formats.reading.tables.text_table import text_table, typed_table
from edgecover.formats.reading.workbooks.opening import open_sheet


def read_text_table(text: str, inquiry: Inquiry) -> Proposal:
    table = text_table(text, inquiry)
    if shape := _matrix_in(table, inquiry):
        return read_matrix(shape, inquiry)
    return _read_edges(typed_table(text, table, inquiry), inquiry)


def read_workbook(data: bytes, inquiry: Inquiry) -> Proposal:
    return read_table(open_sheet(data, inquiry, _merit_as_graph), inquiry)


def read_table(table: Table, inquiry: Inquiry) -> Proposal:
    if shape := _matrix_in(table, inquiry):
        return read_matrix(shape, inquiry)
    return _read_edges(table, inquiry)


def _read_edges(table: Table, inquiry: Inquiry) -> Proposal:
    return read_edge_table(with_ends(table), inquiry) if table.head else Proposal(inquiry)


def _matrix_in(table: Table, inquiry: Inquiry) -> Shape | None:
    asked = inquiry.asked
    names_ends = asked.source is not None or asked.target is not None
    layout = asked.layout or ("edges" if names_ends else None)
    may_be_matrix = table.head and layout != "edges"
    shape = find_matrix(table, asked.header, layout == "matrix") if may_be_matrix else None
    inquiry.settle("layout", "matrix" if shape else "edges")
    return shape


def _merit_as_graph(name: str, table: Table) -> int:
    """A sheet of edges beats the notes or the list of vertices that often come before it."""
    if any(word in name.lower() for word in ("edge", "link", "matri")):
        return 3
    if any(named_ends(row.cells) for row in table.head):
        return 2
    is_about_vertices = any(word in name.lower() for word in ("node", "vert"))
    return int(not is_about_vertices and any(row.filled > 1 for row in table.head))
