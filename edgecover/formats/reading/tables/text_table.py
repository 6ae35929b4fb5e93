"""Text to rows of cells. Tells comments from names that start with #."""

import csv
import re
from collections.abc import Iterator
from functools import partial
from itertools import islice, takewhile

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import limits
from edgecover.formats.reading.choices import Inquiry
from edgecover.formats.reading.intake.lines import (
    RULE,
    SAMPLE_LINES,
    data_lines,
    is_comment,
    numbered_lines,
    sample_of,
)
from edgecover.formats.reading.spelling.numbers import is_number
from edgecover.formats.reading.tables.separators import (
    EXCEL_HINT,
    find_separator,
    is_aligned,
    split_line,
)
from edgecover.formats.reading.tables.table import SPACES, Row, Table
from edgecover.formats.writers.cells import unguard

_MARKED_NAME = re.compile(r"\s*+(?:[#%]|//)[^\s#%]")
_END = "\0"
_NOT_PLAIN = ('"', "'", "#", "%", "//", "sep=", _END)


def text_table(text: str, inquiry: Inquiry, separator: str | None = None) -> Table:
    lines = (line for _, line in islice(numbered_lines(text), SAMPLE_LINES))
    comments = tuple(line.lstrip("#%/ \t") for line in takewhile(is_comment, lines))
    text = _with_double_quotes(text)
    separator = separator or find_separator(sample_of(text))
    if separator == SPACES and is_aligned(sample_of(text)):
        text, separator = re.sub(r"(?<=\S)  ++(?=\S)", "\t", text), "\t"
    if separator != SPACES and _is_plain(text):
        return Table(partial(_plain_rows, separator, text), separator)
    rows = _spaced_rows if separator == SPACES else partial(_separated_rows, separator)
    return Table(partial(rows, text, inquiry), separator, comments)


def _with_double_quotes(text: str) -> str:
    """Python prints names in single quotes. In our own export, an apostrophe guards a formula."""
    if re.search(r"(?m)^'[^'\n]*+' ?[,;] ?'", text[:500]) and not re.search('"|^source,', text):
        return re.sub(r"(?<![^,; \n])'|'(?![^,; \n])", '"', text)
    return text


def _is_plain(text: str) -> bool:
    """With no quote, comment or rule, splitting the lines takes half the time of `csv`."""
    if any(mark in text for mark in _NOT_PLAIN) or text.count("\n") > limits.MAX_LINES:
        return False
    return not any(RULE.fullmatch(line) for _, line in islice(numbered_lines(text), SAMPLE_LINES))


def _plain_rows(separator: str, text: str) -> Iterator[Row]:
    has_spaces = re.search(rf"[^\S\n{separator}]", text) is not None
    for number, line in numbered_lines(text):
        cells = [*map(str.strip, line.split(separator))] if has_spaces else line.split(separator)
        if any(cells):
            yield Row(number, cells)


def _spaced_rows(text: str, inquiry: Inquiry) -> Iterator[Row]:
    rows = (Row(number, split_line(line, SPACES)) for number, line in data_lines(text, inquiry))
    return (row for row in rows if any(row.cells))


def _separated_rows(separator: str, text: str, inquiry: Inquiry) -> Iterator[Row]:
    row_lines: list[int] = []
    has_guards = "'" in text
    lines = _lines_for_csv(text, separator, inquiry, row_lines)
    try:
        for cells in csv.reader(lines, delimiter=separator, skipinitialspace=True):
            if cells == [_END]:
                return
            if cells[-1].endswith(_END):
                break
            cells = [*map(str.strip, cells)]
            if any(cells):
                yield Row(row_lines[0], [*map(unguard, cells)] if has_guards else cells)
            row_lines.clear()
    except csv.Error:
        pass
    fault = "a quote is never closed, or a cell is far too long"
    raise EdgeCoverError(f"Line {row_lines[0]}: {fault}.")


def _lines_for_csv(
    text: str, separator: str, inquiry: Inquiry, row_lines: list[int]
) -> Iterator[str]:
    """The lines of data. `row_lines` gathers their numbers, until the caller has a whole row."""
    has_begun = False
    for seen, (number, line) in enumerate(numbered_lines(text)):
        if seen > limits.MAX_LINES:
            raise limits.past(limits.MAX_LINES, "lines")
        is_rule = seen <= SAMPLE_LINES and RULE.fullmatch(line)
        if is_rule or (not has_begun and EXCEL_HINT.fullmatch(line)):
            continue
        if not (row_lines or line[0].isalnum()) and is_comment(line):
            if not _is_data(line, separator, has_begun):
                inquiry.skip(number, line, is_harmless=True)
                continue
            inquiry.note("Lines such as #a,b are data; a comment has a space after its mark.")
        has_begun = True
        row_lines.append(number)
        yield line + "\n"
    yield _END  # lost only in a quote that never closes


def _is_data(line: str, separator: str, has_begun: bool) -> bool:
    """Hashtags are names, and `#` may head a column of row numbers."""
    if not has_begun and line.startswith("#" + separator):
        return separator != "\t"
    cells = split_line(line, separator)
    is_row = has_begun or is_number(cells[-1]) or is_comment(cells[-1])
    return bool(_MARKED_NAME.match(line)) and len(cells) > 1 and is_row
