"""A table with one edge a row."""

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading.choices import Inquiry
from edgecover.formats.reading.proposal import Naming, Proposal
from edgecover.formats.reading.spelling.names import as_seen
from edgecover.formats.reading.tables.columns import ColumnChooser
from edgecover.formats.reading.tables.header import find_header
from edgecover.formats.reading.tables.table import SPACES, Row, Table, trimmed


def read_edge_table(table: Table, inquiry: Inquiry, *, is_ours: bool = False) -> Proposal:
    header = find_header(table, inquiry)
    chooser = ColumnChooser(table, header, inquiry)
    source, target, weight, unit, width, are_titled, spare = chooser.choose()
    if any(header.titles.count(chooser.titles[end] or "?") > 1 for end in (source, target)):
        inquiry.doubt(0, "Two tables stand side by side, and only the first would be read.")
    naming = Naming.DECLARED if is_ours else Naming.TITLED if are_titled else table.naming
    proposal = Proposal(inquiry, naming, table.line_word)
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
        value = None if weight is None else cells[weight]
        if u and v and value != "":
            u, v = (left + u, right + v) if left else (u, v)
            value = f"{value} {cells[unit]}".strip() if value and unit else value
            proposal.edge(u, v, value, row.line)
        elif not (u or v or value or is_ours):  # a remark in another column
            inquiry.skip(row.line, row.text)
        else:
            place = proposal.place(row.line)
            if u and v:
                raise EdgeCoverError(f"{place}: the weight is missing.")
            if value or not u:
                raise EdgeCoverError(f"{place}: an edge needs two names.")
            proposal.lone_vertex(u, row.line)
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
