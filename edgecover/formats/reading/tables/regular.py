"""Finds a regular table: a header that names the columns, and rows with the header's fields.

Such a table is read as written, whatever its names look like.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice

from edgecover.formats.reading.intake.lines import is_comment, numbered_lines
from edgecover.formats.reading.spelling import vocabulary
from edgecover.formats.reading.spelling.numbers import is_meant_as_number
from edgecover.formats.reading.tables.matrix_shape import is_entry, is_no_edge
from edgecover.formats.reading.tables.regular_rows import Header, Rows, RowScan, cells_of, is_no_row
from edgecover.formats.reading.tables.separators import SEPARATORS
from edgecover.formats.reading.tables.table import SPACES, column, mostly, trimmed

_MOST_LINES_ABOVE = 20
_LINES_SEARCHED = 2_000
_MOST_HEADERS = 40
_ROWS_JUDGED = 200
_WIDEST_LIST = 100
_YEAR = re.compile("[12][0-9]{3}")
_BLANK = re.compile(r"[\s,;]*+")


@dataclass
class RegularTable:
    header: Header
    lines: range  # from the header to the last row
    names: set[str]  # of a long list of edges, only those of its first rows
    is_whole_text: bool
    is_matrix: bool = False
    remarks: dict[int, str] = field(default_factory=dict)  # rows of totals or units, by line


def find_regular_table(text: str) -> RegularTable | None:
    for place, header in enumerate(islice(_possible_headers(text), _MOST_HEADERS)):
        if table := _table_under(header, text, is_first=place == 0):
            return table
    return None


def _table_under(header: Header, text: str, *, is_first: bool) -> RegularTable | None:
    if names := _names_of_a_matrix(header):
        return _matrix(text, header, names, is_first=is_first)
    if is_first and _has_labels_in_front(header):
        matrix = _matrix(text, header, header.titles[:1], is_first=True)
        return matrix if matrix.is_whole_text else None
    if header.separator == SPACES:
        return None
    if _names_the_ends(header, is_first=is_first):
        return _edge_list(text, header, is_first=is_first)
    table = _edge_list(text, header, is_first=is_first) if _has_unknown_titles(header) else None
    # Among other blocks, such a table could as well list the vertices.
    return table if table and (table.is_whole_text or header.is_over_a_graph) else None


def _possible_headers(text: str) -> Iterator[Header]:
    """The first lines, and then those that follow a gap or a label."""
    lines = islice(numbered_lines(text), _LINES_SEARCHED)
    opening = [(number, line) for number, line in lines if not _BLANK.fullmatch(line)]
    for index, (number, line) in enumerate(opening):
        number_above, above = opening[index - 1]
        above = above if number_above == number - 1 else ""
        is_due = index < _MOST_LINES_ABOVE or not above or vocabulary.is_section_label(above)
        if is_due and not _is_a_comment(line):
            separator = _separator_in(line)
            below = opening[index + 1 : index + 1 + _ROWS_JUDGED]
            yield Header(number, separator, trimmed(cells_of(line, separator)), above, below)


def _separator_in(line: str) -> str:
    separator = max(SEPARATORS, key=lambda mark: len(cells_of(line, mark)))
    return separator if len(cells_of(line, separator)) > 1 else SPACES


def _is_a_comment(line: str) -> bool:
    """`#` may head a column of row numbers."""
    return is_comment(line) and not line.startswith(("#,", "#;"))


def _names_of_a_matrix(header: Header) -> list[str]:
    """Those that stand over its columns, if it is a matrix."""
    titles, rows = header.titles, header.rows
    if len(titles) < 4 or _is_a_row_of_numbers(header):
        return []
    for names in (titles[1:], titles, titles[1:-1], titles[:-1]):  # a last title may be `Total`
        if len(names) > 2 and _label_the_rows(names, rows):
            return names
    return titles if _is_hollow_square(rows[: len(titles)], len(titles)) else []


def _is_a_row_of_numbers(header: Header) -> bool:
    """A symmetric matrix also repeats its first row down the side."""
    is_below_a_row = len(cells_of(header.above, header.separator)) >= len(header.titles)
    return all(map(is_entry, header.titles)) and (bool(header.titles[0]) or is_below_a_row)


def _label_the_rows(names: list[str], rows: Rows) -> bool:
    rows = rows[: len(names)]
    return column(rows, 0) == names[:_ROWS_JUDGED] and _are_entries([row[1:] for row in rows])


def _has_labels_in_front(header: Header) -> bool:
    """The first line is no header, but the first row of a matrix with a name on each."""
    rows = [row[1:] for row in (header.titles, *header.rows)]
    return _is_hollow_square(rows, len(rows))


def _is_hollow_square(rows: Rows, size: int) -> bool:
    """With fewer than four rows, it may be a list of edges."""
    if len(rows) != size or size < 4 or max(map(len, rows)) != size:
        return False
    diagonal = (column([row], index)[0] for index, row in enumerate(rows))
    return all(map(is_no_edge, diagonal)) and _are_entries(rows)


def _are_entries(rows: Rows) -> bool:
    return all(all(map(is_entry, set(row))) for row in rows)


def _matrix(text: str, header: Header, names: list[str], *, is_first: bool) -> RegularTable:
    """It goes on as long as lines have several cells, and so takes in a row of totals."""
    last, is_last = header.line, True
    for number, line in numbered_lines(text):
        if number <= header.line or is_no_row(line) or _BLANK.fullmatch(line):
            continue
        is_due = number == last + 1 <= header.line + len(names)
        if not (is_due or _is_next_row(number, last, line, header)):
            is_last = False
            break
        last = number
    lines = range(header.line, last + 1)
    return RegularTable(header, lines, set(names), is_first and is_last, is_matrix=True)


def _is_next_row(number: int, last: int, line: str, header: Header) -> bool:
    """A row still starts with one of the labels, or follows at once and has entries."""
    label, *cells = cells_of(line, header.separator)
    if label and label in header.titles and len(cells) >= len(header.titles) - 1:
        return True
    return number == last + 1 and len(cells) > 2 and mostly(is_entry, cells)


def _names_the_ends(header: Header, *, is_first: bool) -> bool:
    """`from,to` or `node1,node2`, but not the edge `u,v,4`."""
    if not vocabulary.titled_ends(header.titles):
        return False
    if any(is_meant_as_number(title) and not _YEAR.fullmatch(title) for title in header.titles):
        return False
    if header.weight is not None:
        return True
    # With no weights, only its place or its new words tell it from an edge.
    if not (is_first and vocabulary.named_ends(header.titles)) and not _has_new_titles(header):
        return False
    return not header.is_sound_row(header.above)


def _has_unknown_titles(header: Header) -> bool:
    """Words that never come again, of which one stands over a column of numbers."""
    titles = list(filter(None, header.titles))
    if len(titles) < 3 or any(is_meant_as_number(title) or ":" in title for title in titles):
        return False
    if vocabulary.describes_vertices(*titles[:2]):
        return False
    return _has_new_titles(header) and header.weight is not None


def _has_new_titles(header: Header) -> bool:
    titles = set(header.titles) - {""}
    return all(titles.isdisjoint(row) for row in header.rows)


def _edge_list(text: str, header: Header, *, is_first: bool) -> RegularTable | None:
    if len(header.titles) > _WIDEST_LIST or header.has_positions_among(header.rows):
        return None
    scan = RowScan(text, header, has_label=_has_a_label(header))
    if not scan.has_rows:
        return None
    is_whole_text = is_first and _BLANK.fullmatch(text, min(scan.end, len(text))) is not None
    lines = range(header.line, scan.last + 1)
    return RegularTable(header, lines, header.names, is_whole_text, remarks=scan.remarks)


def _has_a_label(header: Header) -> bool:
    """If one word stands over the header, a lone word further down is the next label."""
    return header.above.strip(" \t,;:[]").isalpha()
