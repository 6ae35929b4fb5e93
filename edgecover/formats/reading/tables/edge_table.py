"""A table with one edge a row."""

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading.choices import Inquiry
from edgecover.formats.reading.proposal import Naming, Proposal
from edgecover.formats.reading.spelling.names import as_seen
from edgecover.formats.reading.spelling.vocabulary import TOTALS, squeezed
from edgecover.formats.reading.tables.columns import ColumnChooser, Columns
from edgecover.formats.reading.tables.header import find_header
from edgecover.formats.reading.tables.table import SPACES, Row, Table, trimmed


def read_edge_table(table: Table, inquiry: Inquiry) -> Proposal:
    header = find_header(table, inquiry)
    columns = ColumnChooser(table, header, inquiry).choose()
    source, target, weight, width, are_titled, spare = columns
    untitled = Naming.LOOSE if table.separator == SPACES else Naming.COLUMNS
    proposal = Proposal(inquiry, Naming.TITLED if are_titled else untitled, table.line_word)
    proposal.spare = spare
    proposal.semicolons = table.separator == ";"
    proposal.directed = _is_directed(table, header.start)
    left, right = _sides(table, inquiry)
    spellings = {"": ""}
    for row in table.rows(header.start):
        cells = row.cells if len(row.cells) == width else _fitted(row, width, table)
        u = spellings.setdefault(as_seen(cells[source]), cells[source])
        v = spellings.setdefault(as_seen(cells[target]), cells[target])
        if cells == header.titles:  # files joined end to end
            continue
        if u and v and (weight is None or cells[weight]):
            u, v = (left + u, right + v) if left else (u, v)
            proposal.edge(u, v, None if weight is None else cells[weight], row.line)
        elif weight is not None and cells[weight] and squeezed(u + v) in TOTALS and not (u and v):
            inquiry.note(f"{table.line_word} {row.line} was taken for a total, not for an edge.")
        else:
            place = f"{table.line_word} {row.line}"
            proposal.lone_vertex(_lone_vertex(cells, columns, place), row.line)
    return proposal


def _fitted(row: Row, width: int, table: Table) -> list[str]:
    cells = trimmed(row.cells)
    if len(cells) > width:
        hint = {
            SPACES: " A name with spaces goes in quotes.",
            ",": " A name or a number with a comma goes in quotes.",
        }.get(table.separator, "")
        raise EdgeCoverError(
            f"{table.line_word} {row.line} has {len(cells):,} cells, "
            f"but the table has {width} columns.{hint}"
        )
    return cells + [""] * (width - len(cells))


def _lone_vertex(cells: list[str], columns: Columns, place: str) -> str:
    """The name in a row that is no edge, which only an isolated vertex may be."""
    u, v = cells[columns.source], cells[columns.target]
    if u and v:
        raise EdgeCoverError(f"{place}: the weight is missing.")
    if not (u or v) or (columns.weight is not None and cells[columns.weight]):
        raise EdgeCoverError(f"{place}: an edge needs two names.")
    return u or v


def _is_directed(table: Table, start: int) -> bool:
    """As SNAP and KONECT say in a comment, and Gephi in its Type column."""
    if table.comments and table.comments[0].lower().startswith(("directed", "asym ")):
        return True
    return any("Directed" in row.cells[2:] for row in table.head[start:])


def _sides(table: Table, inquiry: Inquiry) -> tuple[str, str]:
    """KONECT numbers each side of a bipartite graph from 1, so the sides need telling apart."""
    if not (table.comments and table.comments[0].startswith("bip ")):
        return "", ""
    inquiry.note("The graph is bipartite; its sides are named L1, L2, … and R1, R2, …")
    return "L", "R"
