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
    rows = [[*filter(None, row.cells)] for row in table.head]
    if _has_titles(table) or (named_ends(rows[0]) and len(rows[0][0]) > 1):
        return _has_titles(table)
    heads, seconds = {cells[0] for cells in rows}, [cells[1] for cells in rows if cells[1:]]
    rest = [cell for cells in rows for cell in cells[2:]]
    if not (rest and len(heads) == len(rows) > 1):
        return False
    if any(map(is_meant_as_number, (*heads, *seconds, *rest))):
        is_listed = is_symmetric([Listed(0, u, [(v, None) for v in others]) for u, *others in rows])
        if is_listed and all(len(cells) == 3 for cells in rows):
            text = "Is each line an edge and its weight, or a vertex and its neighbours?"
            raise AmbiguousFileError(text, "layout", ["edges", "neighbours"])
        return is_listed
    if heads.isdisjoint(seconds + rest) or heads.union(rest).isdisjoint(seconds):
        return False  # `e1,a,b` or `a,knows,b`
    if table.separator == SPACES and max(map(len, seconds + rest)) > 3:  # perhaps `New York`
        return mostly(heads.__contains__, seconds + rest, 0.75)
    return mostly(heads.union(seconds).__contains__, rest)


def read_neighbour_rows(table: Table, inquiry: Inquiry) -> Proposal:
    header = inquiry.asked.header
    has_titles = header == "yes" if header else _has_titles(table)

    def lists() -> Iterator[Listed]:
        for line, cells in table.rows(has_titles):
            head, *rest = filter(None, cells)
            items: Items | None = [(cell, None) for cell in rest]
            if has_titles:
                listed = ", ".join(rest).strip("[]{}")
                items = items_in(listed, commas=bool(re.search(r"[,;]|\w{3}", listed)), loose=False)
            if items is None:
                raise EdgeCoverError(f"{table.line_word} {line} is not understood. {EXPECTED}")
            yield Listed(line, head, items)

    return propose_lists(lists(), table.proposal(inquiry))


def _has_titles(table: Table) -> bool:
    titles = [*filter(None, table.head[0].cells)][1:] if table.head else []
    return bool(titles) and all(map(is_neighbours_title, titles))
