"""Finds a regular table: a header that names the columns, and rows with the header's fields.

Such a table is read as written, whatever its names look like.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice

from edgecover.formats.reading.intake.lines import is_aside, is_comment, numbered_lines
from edgecover.formats.reading.spelling import vocabulary
from edgecover.formats.reading.spelling.numbers import is_meant_as_number, is_number
from edgecover.formats.reading.tables.matrix_shape import is_entry, is_no_edge
from edgecover.formats.reading.tables.regular_rows import Header, Rows, RowScan, cells_of
from edgecover.formats.reading.tables.separators import SEPARATORS
from edgecover.formats.reading.tables.table import column, trimmed

_MOST_LINES_ABOVE = 20
_LINES_SEARCHED = 2_000
_MOST_HEADERS = 40
_ROWS_JUDGED = 200
_WIDEST_LIST = 100
_BLANK = re.compile(r"[\s,;]*+")


@dataclass
class RegularTable:
    header: Header
    lines: range  # from the header to the last row
    is_whole_text: bool
    is_matrix: bool = False
    remarks: dict[int, str] = field(default_factory=dict)  # rows of totals or units, by line

    @property
    def names(self) -> set[str]:
        """Of a long list of edges, only those of its first rows."""
        return set(self.header.titles[1:]) if self.is_matrix else self.header.names


def find_regular_table(text: str) -> RegularTable | None:
    for place, header in enumerate(islice(_possible_headers(text), _MOST_HEADERS)):
        if table := _table_under(header, text, is_first=place == 0):
            return table
    return None


def _table_under(header: Header, text: str, *, is_first: bool) -> RegularTable | None:
    if _labels_its_rows(header):
        return _matrix(text, header, is_first=is_first)
    if _names_the_ends(header):
        return _edge_list(text, header, is_first=is_first)
    if is_first and _has_labels_on_one_side(header):
        table: RegularTable | None = _matrix(text, header, is_first=True)
    elif _has_unknown_titles(header):
        table = _edge_list(text, header, is_first=is_first)
    else:
        return None
    # Among other blocks, such a table could as well list the vertices.
    return table if table and (table.is_whole_text or header.is_over_a_graph) else None


def _possible_headers(text: str) -> Iterator[Header]:
    """The first lines, and then those that follow a gap or a label."""
    lines = islice(numbered_lines(text), _LINES_SEARCHED)
    opening = [(number, line) for number, line in lines if not _BLANK.fullmatch(line)]
    for index, (number, line) in enumerate(opening):
        if _is_a_comment(line):
            continue
        if index >= _MOST_LINES_ABOVE and not _starts_a_part(number, *opening[index - 1]):
            continue
        splits = {mark: cells_of(line, mark) for mark in SEPARATORS}
        separator = max(splits, key=lambda mark: len(splits[mark]))
        below = opening[index + 1 : index + 1 + _ROWS_JUDGED]
        yield Header(number, separator, trimmed(splits[separator]), below)


def _is_a_comment(line: str) -> bool:
    """`#` may head a column of row numbers."""
    return is_comment(line) and not line.startswith(("#,", "#;"))


def _starts_a_part(number: int, number_above: int, line_above: str) -> bool:
    return number > number_above + 1 or vocabulary.is_section_label(line_above)


def _labels_its_rows(header: Header) -> bool:
    """A matrix has its titles again down the side, after a corner cell."""
    names = header.titles[1:]
    if len(names) < 3 or is_number(header.titles[0]):
        return False
    rows = header.rows[: len(names)]
    return column(rows, 0) == names[:_ROWS_JUDGED] and _are_entries([row[1:] for row in rows])


def _has_labels_on_one_side(header: Header) -> bool:
    """A square of entries with an empty diagonal, below the first line or beside a column."""
    beside = [row[1:] for row in (header.titles, *header.rows)]
    is_below = len(header.rows) == len(header.titles) and _is_hollow_square(header.rows)
    return is_below or _is_hollow_square(beside)


def _is_hollow_square(rows: Rows) -> bool:
    """With fewer than four rows, it may be a list of edges."""
    if len(rows) < 4 or max(map(len, rows)) != len(rows):
        return False
    diagonal = (column([row], index)[0] for index, row in enumerate(rows))
    return all(map(is_no_edge, diagonal)) and _are_entries(rows)


def _are_entries(rows: Rows) -> bool:
    return all(all(map(is_entry, set(row))) for row in rows)


def _matrix(text: str, header: Header, *, is_first: bool) -> RegularTable:
    """It goes on as long as lines have several cells, and so takes in a row of totals."""
    last, is_last = header.line, True
    for number, line in numbered_lines(text):
        if number <= header.line or is_aside(line) or _BLANK.fullmatch(line):
            continue
        is_due = number < header.line + len(header.titles)
        if not (is_due or _is_next_row(number, last, line, header)):
            is_last = False
            break
        last = number
    return RegularTable(header, range(header.line, last + 1), is_first and is_last, is_matrix=True)


def _is_next_row(number: int, last: int, line: str, header: Header) -> bool:
    """A row still starts with one of the labels, or follows at once and has entries."""
    label, *cells = cells_of(line, header.separator)
    if label and label in header.titles[1:] and len(cells) > 2:
        return True
    return number == last + 1 and any(map(is_meant_as_number, cells))


def _names_the_ends(header: Header) -> bool:
    """`from,to` or `node1,node2`, but not the edge `v1,v2,4`."""
    if vocabulary.named_ends(header.titles):
        return True
    if not vocabulary.paired_ends(header.titles) or any(map(is_meant_as_number, header.titles)):
        return False
    return header.weight is not None or _has_new_titles(header)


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
    scan = RowScan(text, header, has_label=_has_a_label(text, header))
    if not scan.has_rows:
        return None
    is_whole_text = is_first and _BLANK.fullmatch(text, min(scan.end, len(text))) is not None
    lines = range(header.line, scan.last + 1)
    return RegularTable(header, lines, is_whole_text, remarks=scan.remarks)


def _has_a_label(text: str, header: Header) -> bool:
    """If one word stands over the header, a lone word further down is the next label."""
    for number, line in numbered_lines(text):
        if number >= header.line - 1:
            return number < header.line and line.strip(" \t,;:[]").isalpha()
    return False
