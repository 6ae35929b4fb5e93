"""A table with a vertex and its neighbours in each row, in one cell or in several."""

import re
from collections.abc import Iterator

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading.adjacency import EXPECTED, Listed, is_symmetric, propose_lists
from edgecover.formats.reading.choices import AmbiguousFileError, Inquiry
from edgecover.formats.reading.proposal import Proposal
from edgecover.formats.reading.spelling.numbers import is_meant_as_number
from edgecover.formats.reading.spelling.terms import Items, items_in
from edgecover.formats.reading.spelling.vocabulary import is_neighbours_title, named_ends
from edgecover.formats.reading.tables.table import SPACES, Table, mostly


def lists_neighbours(table: Table) -> bool:
    """By its titles, or because vertices stand where an edge list would have weights."""
    if _has_titles(table):
        return True
    rows = [list(filter(None, cells)) for cells in table.cells]
    if named_ends(rows[0]) and len(rows[0][0]) > 1:
        return False
    heads = {cells[0] for cells in rows}
    if not (len(heads) == len(rows) > 1 and max(map(len, rows)) > 2):
        return False
    if any(is_meant_as_number(cell) for cells in rows for cell in cells):
        return _lists_numbered_neighbours(rows)
    return _lists_named_neighbours(rows, table)


def _lists_numbered_neighbours(rows: list[list[str]]) -> bool:
    """Numbers are neighbours rather than weights only if each edge is listed from both ends."""
    lists = [Listed(0, head, [(name, None) for name in rest]) for head, *rest in rows]
    if not is_symmetric(lists):
        return False
    if all(len(cells) == 3 for cells in rows):
        question = "Is each line an edge and its weight, or a vertex and its neighbours?"
        raise AmbiguousFileError(question, "layout", ["edges", "neighbours"])
    return True


def _lists_named_neighbours(rows: list[list[str]], table: Table) -> bool:
    """The further cells name vertices, unlike those of `e1,a,b` or `a,knows,b`."""
    heads = {cells[0] for cells in rows}
    seconds = [cells[1] for cells in rows if len(cells) > 1]
    further = [cell for cells in rows for cell in cells[2:]]
    listed = seconds + further
    if heads.isdisjoint(listed) or heads.union(further).isdisjoint(seconds):
        return False
    if table.separator == SPACES and max(map(len, listed)) > 3:  # perhaps `New York`
        return mostly(heads.__contains__, listed, 0.75)
    return mostly(heads.union(seconds).__contains__, further)


def read_neighbour_rows(table: Table, inquiry: Inquiry) -> Proposal:
    header = inquiry.asked.header
    has_titles = header == "yes" if header else _has_titles(table)
    return propose_lists(_lists(table, has_titles), table.proposal(inquiry))


def _lists(table: Table, has_titles: bool) -> Iterator[Listed]:
    for line, cells in table.rows(1 if has_titles else 0):
        head, *rest = filter(None, cells)
        names: Items = [(name, None) for name in rest]
        items = _items_under_titles(rest) if has_titles else names
        if items is None:
            raise EdgeCoverError(f"{table.line_word} {line} is not understood. {EXPECTED}")
        yield Listed(line, head, items)


def _items_under_titles(cells: list[str]) -> Items | None:
    """One cell may hold them all. Spaces part letters, as in `b c`, but not `New York`."""
    listed = ", ".join(cells).strip("[]{}")
    return items_in(listed, commas=bool(re.search(r"[,;]|\w{3}", listed)), loose=False)


def _has_titles(table: Table) -> bool:
    titles = list(filter(None, table.head[0].cells))[1:] if table.head else []
    return bool(titles) and all(map(is_neighbours_title, titles))
