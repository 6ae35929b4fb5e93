"""A table with one edge a row."""

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading.choices import Inquiry
from edgecover.formats.reading.proposal import Naming, Proposal
from edgecover.formats.reading.spelling.names import as_seen
from edgecover.formats.reading.spelling.numbers import is_unit
from edgecover.formats.reading.spelling.vocabulary import is_edge_title, named_ends, paired_ends
from edgecover.formats.reading.tables.columns import Columns
from edgecover.formats.reading.tables.table import SPACES, Row, Table, mostly, trimmed
from edgecover.wording import quote

_YES, _NO = {"1", "yes", "y", "true"}, {"0", "no", "n", "false"}
_JOINED = ("connected", "adjacent", "linked", "exists")
_IN_QUOTES = {SPACES: "A name with spaces", ",": "A name or a number with a comma"}


def read_edge_table(table: Table, inquiry: Inquiry, *, is_ours: bool = False) -> Proposal:
    columns = Columns(table, inquiry)
    source, target, weight, *_ = *inquiry.columns.values(), None
    titles, width = columns.titles, len(columns.titles)
    for index in columns.others:
        answers = {cell.lower() for cell in columns.cells[index]}
        asks = is_edge_title(titles[index]) or titles[index].strip("?").lower() in _JOINED
        if asks and answers - _YES and answers <= _YES | _NO:
            inquiry.doubt(0, f"{quote(titles[index])} seems to say that some rows are no edges.")
    if any(titles.count(titles[end] or "?") > 1 for end in (source, target)):
        inquiry.doubt(0, "Two tables stand side by side, and only the first would be read.")
    is_chosen = inquiry.asked.source and not inquiry.is_trial
    is_titled = named_ends(titles) or paired_ends(titles) == (source, target) or is_chosen
    naming = Naming.DECLARED if is_ours else Naming.TITLED if is_titled else None
    proposal = table.proposal(inquiry, naming)
    proposal.spare = {columns.names[i]: columns.filled[i] for i in columns.others if i != weight}
    units = [i for i in columns.others if mostly(is_unit, columns.cells[i], 0.9)]
    unit = next((index for index in units if index - 1 == weight), None)
    # SNAP and KONECT tell of directions in a comment, and Gephi in its Type column.
    comment = "".join(table.comments[:1]).lower()
    is_typed = any("Directed" in row.cells[2:] for row in table.head)
    proposal.directed = is_typed or comment.startswith(("directed", "asym "))
    if is_bipartite := comment.startswith("bip "):  # KONECT numbers each side from 1
        inquiry.note("The graph is bipartite; its sides are named L1, L2, … and R1, R2, …")
    spellings = {"": ""}
    for row in table.rows(columns.start):
        cells = row.cells if len(row.cells) == width else _fitted(row, width, table)
        if cells == columns.header:  # files joined end to end
            continue
        u = spellings.setdefault(as_seen(cells[source]), cells[source])
        v = spellings.setdefault(as_seen(cells[target]), cells[target])
        value = None if weight is None else cells[weight]
        if u and v and value != "":
            u, v = (f"L{u}", f"R{v}") if is_bipartite else (u, v)
            value = f"{value} {cells[unit]}".strip() if unit else value
            proposal.edge(u, v, value, row.line)
        elif not (u or v or value or is_ours):  # a remark in another column
            inquiry.skip(row.line, row.text)
        elif v or value or not u:
            fault = "the weight is missing" if u and v else "an edge needs two names"
            raise EdgeCoverError(f"{proposal.place(row.line)}: {fault}.")
        else:
            proposal.lone_vertex(u, row.line)
    return proposal


def _fitted(row: Row, width: int, table: Table) -> list[str]:
    if len(cells := trimmed(row.cells)) > width:
        found = f"{table.line_word} {row.line} has {len(cells):,} cells"
        hint = f" {what} goes in quotes." if (what := _IN_QUOTES.get(table.separator)) else ""
        raise EdgeCoverError(f"{found}, but the table has {width} columns.{hint}")
    return cells + [""] * (width - len(cells))
