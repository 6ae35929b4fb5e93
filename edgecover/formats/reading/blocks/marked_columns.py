"""The columns that a user can mark, also in lines such as `A - B: 4` that are no table."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from itertools import groupby

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading.check import check
from edgecover.formats.reading.choices import Choices, Inquiry
from edgecover.formats.reading.free_text.edges import read_edges, share_of_edges
from edgecover.formats.reading.intake.lines import data_lines, sample_of
from edgecover.formats.reading.spelling.names import is_debris
from edgecover.formats.reading.spelling.notation import Form, edges_in
from edgecover.formats.reading.spelling.numbers import is_number
from edgecover.formats.reading.spelling.terms import QUOTED, unquoted, words_in
from edgecover.formats.reading.tables.table import SPACES, Row, Table, column
from edgecover.formats.reading.tables.table_graph import is_titled
from edgecover.formats.reading.tables.text_table import text_table

Rows = list[list[str]]
Split = Callable[[str], list[str]]

_MARK = r"[:;=|()\[\]{}<>→←↔—]|,(?![0-9])|(?<![0-9]),|-{2,}+|-(?=>)|(?<!\S)[-–•*](?!\S)|\t"
_PIECE = re.compile(rf"\s*+({QUOTED})|((?:(?!{_MARK}).)++)|{_MARK}")
_MARKS_AS_SEPARATOR = "marks"


def column_table(text: str, inquiry: Inquiry) -> Table:
    """The table's own cells if they serve, or else the first way to split that gives even rows."""
    table, sample = text_table(text, inquiry), sample_of(text)
    if is_titled(table) or _counts_marks_as_columns(table, inquiry.asked):
        return table
    if _are_typed_edges(sample):
        return _split_table(text, inquiry, _as_typed_edge)
    if _has_plain_cells(table):
        return table
    for split in (_words, _between_marks, _number_first, _number_last, _phrases):
        rows = _below_any_header(list(map(split, sample)))
        if _are_even(rows) and len(rows[0]) > 1 and not _hides_weights(rows):
            return _split_table(text, inquiry, split)
    return table


def _counts_marks_as_columns(table: Table, asked: Choices) -> bool:
    """As 2, 4 and 6 of `link a - b toll 5` do, which pass over the dash."""
    choices = filter(None, (asked.source, asked.target, asked.weight))
    numbers = [choice.removeprefix("column ") for choice in choices]
    places = [int(number) - 1 for number in numbers if number.isdecimal() and len(number) < 5]
    if len(places) < 2:
        return False
    cells = [cell for place in places for cell in column(table.cells, place)]
    passed = table.cells[-1][min(places) : max(places)] if table.cells else []
    return any(map(is_debris, passed)) and all(cells) and not any(map(is_debris, cells))


def _has_plain_cells(table: Table) -> bool:
    """Separators make columns even where rows are uneven, unless brackets are cut in two."""
    if table.separator != SPACES:
        return not all(map(is_debris, column(table.cells, 0)))
    has_debris = any(is_debris(cell) for cells in table.cells for cell in cells)
    return _are_even(_below_any_header(table.cells)) and not has_debris


def _below_any_header(rows: Rows) -> Rows:
    has_header = len(rows) > 1 and not any(map(str.isdigit, "".join(rows[0])))
    return rows[1:] if has_header else rows


def _are_even(rows: Rows) -> bool:
    return len(set(map(len, rows))) == 1


def _are_typed_edges(sample: list[str]) -> bool:
    """One to a line, which the grammar reads with no doubt."""
    if not sample or share_of_edges(sample) < 1:
        return False
    if any(len(edges_in(line) or ()) > 1 for line in sample):
        return False
    text = "\n".join(sample)
    with suppress(EdgeCoverError):
        check(read_edges(text, Inquiry()), text)
        return True
    return False


def _split_table(text: str, inquiry: Inquiry, split: Split) -> Table:
    return Table(partial(_rows, text, inquiry, split), _MARKS_AS_SEPARATOR)


def _rows(text: str, inquiry: Inquiry, split: Split) -> Iterator[Row]:
    rows = (Row(number, split(line)) for number, line in data_lines(text, inquiry))
    return (row for row in rows if any(row.cells))


def _as_typed_edge(line: str) -> list[str]:
    """In the order of the line, so the weight of `a -3- b` is the second column."""
    match edges_in(line):
        case [edge] if edge.weight and edge.form in (Form.INSIDE, Form.TIGHT):
            return [edge.u, edge.weight, edge.v]
        case [edge]:
            return [edge.u, edge.v, edge.weight] if edge.weight else [edge.u, edge.v]
    return _between_marks(line)


def _pieces(line: str) -> list[str]:
    """What stands between the marks, with its quotes."""
    pieces = (quoted or bare.strip() for quoted, bare in _PIECE.findall(line))
    return list(filter(None, pieces))


def _between_marks(line: str) -> list[str]:
    return list(map(unquoted, _pieces(line)))


def _words(line: str) -> list[str]:
    return [word for piece in _pieces(line) for word in words_in(piece)]


def _number_first(line: str) -> list[str]:
    """`Lab 3: 11 Jay Point`, where a number that starts a piece is a cell."""
    cells = []
    for piece in _pieces(line):
        first, _, rest = piece.partition(" ")
        cells += [first, rest.strip()] if rest and is_number(first) else [piece]
    return list(map(unquoted, cells))


def _number_last(line: str) -> list[str]:
    """`Lab 3 / Jay Point 11`, where a number that ends the line is a cell."""
    *cells, last = _pieces(line) or [line]
    rest, _, number = last.rpartition(" ")
    cells += [rest.strip(), number] if rest and is_number(number) else [last]
    return list(map(unquoted, cells))


def _phrases(line: str) -> list[str]:
    """`Jay Point 19 Kite`, where each number is a cell, and so is each run of words."""
    cells = []
    for piece in _pieces(line):
        for are_numbers, run in groupby(words_in(piece), is_number):
            words = list(run)
            cells += words if are_numbers else [" ".join(words)]
    return cells


def _hides_weights(rows: Rows) -> bool:
    """Whether a column has a number and a name in every cell, such as `11 Ibis`."""
    for cells in zip(*rows, strict=True):
        phrases = [cell.split() for cell in cells]
        if any(len(words) < 2 for words in phrases):
            continue
        if any(all(is_number(words[end]) for words in phrases) for end in (0, -1)):
            return True
    return False
