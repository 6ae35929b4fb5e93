"""A table with one edge a row."""

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading.choices import Inquiry
from edgecover.formats.reading.proposal import Naming, Proposal
from edgecover.formats.reading.spelling.names import as_seen
from edgecover.formats.reading.spelling.numbers import is_unit
from edgecover.formats.reading.spelling.vocabulary import is_edge_title, named_ends, paired_ends
from edgecover.formats.reading.tables.columns import Columns
from edgecover.formats.reading.tables.end_columns import find_ends
from edgecover.formats.reading.tables.table import SPACES, Row, Table, mostly, trimmed
from edgecover.formats.reading.tables.weight_column import find_weight
from edgecover.wording import quote

_YES, _NO = {"1", "yes", "y", "true"}, {"0", "no", "n", "false"}
_JOINED = ("connected", "adjacent", "linked", "exists")
_IN_QUOTES = {SPACES: "A name with spaces", ",": "A name or a number with a comma"}


class _Spellings(dict[str, str]):
    """For each name, the first spelling that looks the same."""

    def __missing__(self, name: str) -> str:
        self[name] = self.setdefault(as_seen(name), name)
        return self[name]


def read_edge_table(table: Table, inquiry: Inquiry, *, is_ours: bool = False) -> Proposal:
    """`is_ours` says that edgecover wrote it, so that each name is meant as it stands."""
    columns = Columns(table, inquiry)
    source, target = ends = find_ends(columns)
    inquiry.columns = {"source": source, "target": target}
    for end, index in inquiry.columns.items():
        inquiry.settle(end, columns.names[index], [columns.names[i] for i in columns.used])
    others = [index for index in columns.used if index not in ends]
    if (weight := find_weight(columns, others)) is not None:
        inquiry.columns["weight"] = weight
    _doubt_rows_that_say_no(columns, others)
    _doubt_tables_side_by_side(columns, ends)

    proposal = table.proposal(inquiry, Naming.DECLARED if is_ours else _naming(columns, ends))
    proposal.spare = {columns.names[i]: columns.filled[i] for i in others if i != weight}
    proposal.directed = _says_it_is_directed(table)
    _add_rows(columns, proposal, _unit_column(columns, others, weight))
    return proposal


def _add_rows(columns: Columns, proposal: Proposal, unit: int | None) -> None:
    table, chosen, width = columns.table, columns.inquiry.columns, len(columns.titles)
    source, target, weight = chosen["source"], chosen["target"], chosen.get("weight")
    left, right = _prefixes_of_sides(table, columns.inquiry)
    spellings = _Spellings()
    # Files that were joined repeat their header, but below pandas' 0,1,2 that is an edge.
    repeated = [] if "0" in columns.header else columns.header
    for row in table.rows(columns.start):
        cells = row.cells if len(row.cells) == width else _fitted(row, width, table)
        if cells == repeated:
            continue
        u, v = spellings[cells[source]], spellings[cells[target]]
        value = None if weight is None else cells[weight]
        if u and v and value != "":
            value = f"{value} {cells[unit]}".strip() if unit else value
            if left:
                u, v = left + u, right + v
            proposal.edge(u, v, value, row.line)
        elif v or value:
            fault = "the weight is missing" if u and v else "an edge needs two names"
            raise EdgeCoverError(f"{proposal.place(row.line)}: {fault}.")
        elif u:
            proposal.lone_vertex(u, row.line)
        else:  # a remark in another column
            columns.inquiry.skip(row.line, row.text)


def _fitted(row: Row, width: int, table: Table) -> list[str]:
    if len(cells := trimmed(row.cells)) > width:
        found = f"{table.line_word} {row.line} has {len(cells):,} cells"
        hint = f" {what} goes in quotes." if (what := _IN_QUOTES.get(table.separator)) else ""
        raise EdgeCoverError(f"{found}, but the table has {width} columns.{hint}")
    return cells + [""] * (width - len(cells))


def _naming(columns: Columns, ends: tuple[int, int]) -> Naming | None:
    """Titles such as source and target vouch for the names, and so does the user's choice."""
    inquiry, titles = columns.inquiry, columns.titles
    is_chosen = inquiry.asked.source and not inquiry.is_trial
    return Naming.TITLED if is_chosen or named_ends(titles) or paired_ends(titles) == ends else None


def _doubt_rows_that_say_no(columns: Columns, others: list[int]) -> None:
    """A table of all pairs may tell by yes or no which of them are joined."""
    for index in others:
        title, answers = columns.titles[index], {cell.lower() for cell in columns.cells[index]}
        asks = is_edge_title(title) or title.strip("?").lower() in _JOINED
        if asks and answers & _NO and answers <= _YES | _NO:
            columns.inquiry.doubt(0, f"{quote(title)} seems to say that some rows are no edges.")


def _doubt_tables_side_by_side(columns: Columns, ends: tuple[int, int]) -> None:
    titles = [columns.titles[end] for end in ends]
    if any(title and columns.titles.count(title) > 1 for title in titles):
        columns.inquiry.doubt(0, "Two tables stand side by side, and only the first would be read.")


def _unit_column(columns: Columns, others: list[int], weight: int | None) -> int | None:
    """Units right after the weights belong to them, so that km is never mixed with m."""
    if weight is None or weight + 1 not in others:
        return None
    return weight + 1 if mostly(is_unit, columns.cells[weight + 1], 0.9) else None


def _first_comment(table: Table) -> str:
    return table.comments[0].lower() if table.comments else ""


def _says_it_is_directed(table: Table) -> bool:
    """SNAP and KONECT tell of directions in a comment, and Gephi in its Type column."""
    is_typed = any("Directed" in row.cells[2:] for row in table.head)
    return is_typed or _first_comment(table).startswith(("directed", "asym "))


def _prefixes_of_sides(table: Table, inquiry: Inquiry) -> tuple[str, str]:
    """KONECT numbers each side of a bipartite graph from 1."""
    if not _first_comment(table).startswith("bip "):
        return "", ""
    inquiry.note("The graph is bipartite; its sides are named L1, L2, … and R1, R2, …")
    return "L", "R"
