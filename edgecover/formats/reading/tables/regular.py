"""Finds a regular table: a header that names the columns, and rows with the header's fields.

Such a table is read as written. Nothing here looks at the shape of a name.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice

from edgecover.formats.reading import limits
from edgecover.formats.reading.intake.lines import RULE, is_comment, numbered_lines
from edgecover.formats.reading.spelling import vocabulary
from edgecover.formats.reading.spelling.numbers import (
    is_count,
    is_meant_as_number,
    is_number,
    is_unit,
    share_a_sign,
)
from edgecover.formats.reading.tables.matrix_shape import is_entry
from edgecover.formats.reading.tables.separators import SEPARATORS, split_line
from edgecover.formats.reading.tables.table import column, mostly, trimmed

Rows = list[list[str]]

_MOST_LINES_ABOVE = 20
_ROWS_JUDGED = 200
_MOST_ODD_ROWS = 1_000
_LONGEST_JUDGED = 20_000
_WIDEST_LIST = 100
_BLANK = re.compile(r"[\s,;]*+")


@dataclass
class RegularTable:
    separator: str
    lines: range  # from the header to the last row
    is_whole_text: bool
    remarks: dict[int, str] = field(default_factory=dict)  # rows of totals or units, by line


@dataclass(frozen=True)
class _Header:
    line: int
    separator: str
    titles: list[str]
    rows: Rows  # the first below it, as far as a blank line


def find_regular_table(text: str) -> RegularTable | None:
    for place, header in enumerate(_possible_headers(text)):
        if _labels_its_rows(header):
            return _matrix(text, header, is_first=place == 0)
        if ends := vocabulary.titled_ends(header.titles):
            return _edge_list(text, header, ends, is_first=place == 0)
        # With unknown titles, a table among other blocks could as well list the vertices.
        if place == 0 and _has_unknown_titles(header):
            table = _edge_list(text, header, _first_filled(header), is_first=True)
            if table and table.is_whole_text:
                return table
    return None


def _possible_headers(text: str) -> Iterator[_Header]:
    opening = list(islice(numbered_lines(text), _MOST_LINES_ABOVE + _ROWS_JUDGED))
    for index, (number, line) in enumerate(opening[:_MOST_LINES_ABOVE]):
        if is_comment(line) and not line.startswith(("#,", "#;")):
            continue
        splits = {mark: split_line(line[:_LONGEST_JUDGED], mark) for mark in SEPARATORS}
        separator = max(splits, key=lambda mark: len(splits[mark]))
        titles = trimmed(splits[separator])
        rows = _rows_below(number, opening[index + 1 :], separator) if len(titles) > 1 else []
        yield _Header(number, separator, titles, rows)


def _rows_below(header_line: int, lines: list[tuple[int, str]], separator: str) -> Rows:
    rows = []
    for expected, (number, line) in enumerate(lines, header_line + 1):
        if number != expected or len(line) > _LONGEST_JUDGED:
            break
        if not RULE.fullmatch(line):
            rows.append(split_line(line, separator))
    return rows


def _labels_its_rows(header: _Header) -> bool:
    """A matrix has its titles again down the side, after a corner cell."""
    names = header.titles[1:]
    rows = header.rows[: len(names)]
    if len(names) < 3 or column(rows, 0) != names[:_ROWS_JUDGED]:
        return False
    return not is_number(header.titles[0]) and all(all(map(is_entry, row[1:])) for row in rows)


def _matrix(text: str, header: _Header, *, is_first: bool) -> RegularTable:
    last = header.line + len(header.titles) - 1
    is_last = text.rstrip().count("\n") < last
    return RegularTable(header.separator, range(header.line, last + 1), is_first and is_last)


def _has_unknown_titles(header: _Header) -> bool:
    """Words that never come again, of which one stands over a column of numbers."""
    titles = list(filter(None, header.titles))
    if len(titles) < 3 or any(is_meant_as_number(title) or ":" in title for title in titles):
        return False
    is_new = all(set(titles).isdisjoint(row) for row in header.rows)
    return is_new and _numeric_column(header, _first_filled(header)) is not None


def _first_filled(header: _Header) -> tuple[int, int]:
    first, second, *_ = (index for index, title in enumerate(header.titles) if title)
    return first, second


def _numeric_column(header: _Header, ends: tuple[int, int]) -> int | None:
    """The weights, or else a column that shows just as well which lines are rows."""
    others = [index for index in range(len(header.titles)) if index not in ends]
    known = vocabulary.known_weight([header.titles[index] for index in others])
    if known is not None:
        return others[known]
    for index in reversed(others):
        cells = column(header.rows, index)
        if mostly(is_meant_as_number, cells) or share_a_sign(cells):
            return index
    return None


def _edge_list(
    text: str, header: _Header, ends: tuple[int, int], *, is_first: bool
) -> RegularTable | None:
    """A pattern passes over the sound rows at once, and the few others are looked at in turn."""
    if len(header.titles) > _WIDEST_LIST or _lists_each_vertex_once(header.rows, ends):
        return None
    text, weight = text + "\n", _numeric_column(header, ends)
    sound_rows = _pattern_of_rows(header, ends, weight)
    remarks, offset, number = dict[int, str](), _offset_after(text, header.line), header.line
    for _ in range(_MOST_ODD_ROWS):
        start = _end_of(sound_rows, text, offset)
        number += text.count("\n", offset, start)
        offset, line = start, text[start : text.find("\n", start)]
        cells = split_line(line[:_LONGEST_JUDGED], header.separator)
        if _is_totals(cells, ends) or _is_units(cells, ends):
            remarks[number + 1] = line
        elif not (RULE.fullmatch(line) or _is_faulty_row(cells, header, ends, weight)):
            break
        offset, number = offset + len(line) + 1, number + 1
    if number - header.line == len(remarks):
        return None
    is_last = _BLANK.fullmatch(text, offset) is not None
    lines = range(header.line, number + 1)
    return RegularTable(header.separator, lines, is_first and is_last, remarks)


def _offset_after(text: str, line: int) -> int:
    limits.check(line, 2 * limits.MAX_LINES, "lines")
    return _end_of(re.compile(rf"(?:.*+\n){{{line}}}+"), text, 0)


def _end_of(pattern: re.Pattern[str], text: str, start: int) -> int:
    return match.end() if (match := pattern.match(text, start)) else start


def _pattern_of_rows(header: _Header, ends: tuple[int, int], weight: int | None) -> re.Pattern[str]:
    """Any number of rows with both ends, and a digit in the weight. Later cells may be missing."""
    mark = re.escape(header.separator)
    plain, quoted = rf"[^{mark}\n]", rf' *+"(?:[^"]|"")*+" *+(?=[{mark}\n])'
    cell = rf"(?>{quoted}|{plain}*+)"
    name = rf'(?! *+(?:""|-)? *+[{mark}\n]){cell}'
    number = rf"(?=[^{mark}\n0-9０-９½]*+[0-9０-９½]){cell}"
    needed = dict.fromkeys(ends, name) | ({} if weight is None else {weight: number})
    row = mark.join(needed.get(index, cell) for index in range(max(needed) + 1))
    spare = len(header.titles) - max(needed) - 1
    return re.compile(rf"(?:{row}(?:{mark}{cell}){{0,{spare}}}+[{mark} ]*+\n)*+")


def _ends_of(cells: list[str], ends: tuple[int, int]) -> list[str]:
    return [cells[end] for end in ends if end < len(cells) and cells[end] not in ("", "-")]


def _is_totals(cells: list[str], ends: tuple[int, int]) -> bool:
    """`Total,,12`, which lacks an end."""
    label, *sums = list(filter(None, cells)) or [""]
    is_summed = bool(sums) and all(is_meant_as_number(cell) or is_unit(cell) for cell in sums)
    return is_summed and vocabulary.is_total(label) and len(_ends_of(cells, ends)) < 2


def _is_units(cells: list[str], ends: tuple[int, int]) -> bool:
    """`-,-,km` or `,,(km)`."""
    units = set(cells) - {"", "-"}
    return bool(units) and all(map(is_unit, units)) and not _ends_of(cells, ends)


def _is_faulty_row(
    cells: list[str], header: _Header, ends: tuple[int, int], weight: int | None
) -> bool:
    """Unlike a caption or the next header, it has a weight, or a name that another row has."""
    if len(cells) - cells.count("") < 2 or cells == header.titles:
        return False
    if weight is not None and is_number(column([cells], weight)[0]):
        return True
    names = {name for row in header.rows if row != cells for name in _ends_of(row, ends)}
    return not names.isdisjoint(_ends_of(cells, ends))


def _lists_each_vertex_once(rows: Rows, ends: tuple[int, int]) -> bool:
    """Positions such as `a,10,20` may stand right above or below the edges."""
    pairs = [pair for row in rows if len(pair := _ends_of(row, ends)) == 2]
    return _starts_with_positions(pairs) or _starts_with_positions(pairs[::-1])


def _starts_with_positions(pairs: Rows) -> bool:
    places: dict[str, str] = {}
    for name, second in pairs:
        if name in places or not is_number(second):
            break
        places[name] = second
    names = {name for pair in pairs[len(places) :] for name in pair}
    if len(places) < 3 or not names <= places.keys() or 3 * len(names) < 2 * len(places):
        return False
    # Small numbers are rather a leaf at each vertex, as in a sunlet.
    return not all(
        is_count(second) and float(second) <= 2 * len(places) for second in places.values()
    )
