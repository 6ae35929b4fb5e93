"""Text to rows: finds the separator, and tells comments from names that start with #.

pandas and csv.Sniffer guess wrongly on short files and decimal commas, so `csv` only splits.
"""

import csv
import re
from collections.abc import Iterator
from functools import partial
from itertools import chain, islice, takewhile

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import limits
from edgecover.formats.reading.choices import Inquiry
from edgecover.formats.reading.intake import decoding
from edgecover.formats.reading.intake.decoding import SAMPLE_LINES, is_comment, numbered_lines
from edgecover.formats.reading.spelling.numbers import is_meant_as_number, is_number
from edgecover.formats.reading.spelling.terms import words_in
from edgecover.formats.reading.tables.table import SPACES, Row, Table
from edgecover.formats.writers.cells import unguard

_SEPARATORS = "\t;|,"
_SAMPLE_LENGTH = 2_000
_EXCEL_HINT = re.compile(r'"?sep=(.)"?\s*')
_MARKED_NAME = re.compile(r"\s*+(?:[#%]|//)[^\s#%]")
_TUPLES = re.compile(r"\([^()]*+\)(?:\s|$)")  # as NetworkX names the vertices of a grid
_IN_QUOTES = re.compile(r'(?<!\S)"[^"]*+"(?!\S)')
_END = "\0"


def text_table(text: str, inquiry: Inquiry) -> Table:
    lines = (line for _, line in islice(numbered_lines(text), SAMPLE_LINES))
    comments = tuple(line.lstrip("#%/ \t") for line in takewhile(is_comment, lines))
    if re.search(r"(?m)^'[^'\n]*+' ?[,;] ?'", text[:500]) and not re.search('"|^source,', text):
        text = re.sub(r"(?<![^,; \n])'|'(?![^,; \n])", '"', text)  # as Python prints names
    sample = [line[:_SAMPLE_LENGTH] for line in decoding.sample_of(text)]
    separator = _separator(sample)
    if separator == SPACES and _is_aligned(sample):
        text, separator = re.sub(r"(?<=\S)  ++(?=\S)", "\t", text), "\t"
    rows = _spaced_rows if separator == SPACES else partial(_separated_rows, separator)
    return Table(partial(rows, text, inquiry), separator, comments)


def _separator(sample: list[str]) -> str:
    if sample and (hint := _EXCEL_HINT.fullmatch(sample[0])) and hint[1] in _SEPARATORS:
        return hint[1]
    tables = {mark: [_try_split(line, mark) for line in sample] for mark in _SEPARATORS}
    splits = {mark: [cells for cells in rows if len(cells) > 1] for mark, rows in tables.items()}
    # A separator should split every line, and leave numbers whole.
    best = max(splits, key=lambda at: (len(splits[at]), sum(map(is_number, chain(*splits[at])))))
    rows, split = tables[best], splits[best]
    if not split or (2 * len(split) < len(rows) and len(rows[-1]) < 2):
        return SPACES
    widest = max(len([cell for cell in cells if cell]) for cells in rows)
    is_uneven = len(split) < len(rows) or len({len(cells) for cells in rows}) > 1
    is_aligned = best == "\t" and is_uneven and not sample[0].startswith("\t")
    typed = list(map(_words, sample))
    if widest < 2 and best in ";," and all(len(cells) > 1 for cells in typed):
        return SPACES  # `a b;`
    # `a b<tab>3` has three cells, but `Ann<tab>Room 2` has two.
    is_mixed = best == "\t" and widest < 3 and not re.search(r"\t\w{3,} \S", sample[-1])
    are_triples = all(len(cells) == 3 for cells in typed)
    are_weighted = are_triples and all(is_meant_as_number(one[2]) for one in typed[1:] or typed)
    is_doubtful = is_mixed or is_aligned or 2 * len(split) <= len(rows)
    return SPACES if are_weighted and is_doubtful else best


def _is_aligned(sample: list[str]) -> bool:
    """Whether wide gaps make even columns of names that hold spaces, as in a copy from a PDF."""
    widths = {len(re.split("  +", line.strip())) for line in sample}
    is_ragged = len({len(_words(line)) for line in sample}) > 1
    return is_ragged and len(widths) == 1 and min(widths) > 2 and len(sample) > 2


def _try_split(line: str, separator: str) -> list[str]:
    words = line.split()
    if separator == "," and len(words) > 2 and all(is_number(w) for w in words if "," in w):
        return [line]  # decimal commas between spaces
    if (separator == "," and _TUPLES.match(line)) or separator not in _IN_QUOTES.sub("", line):
        return [line]
    cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
    return [cell.strip() for cell in cells]


def _spaced_rows(text: str, inquiry: Inquiry) -> Iterator[Row]:
    rows = (Row(number, _words(line)) for number, line in decoding.data_lines(text, inquiry))
    return (row for row in rows if any(row.cells))


def _words(line: str) -> list[str]:
    return words_in(line.rstrip().rstrip(";,"))


def _separated_rows(separator: str, text: str, inquiry: Inquiry) -> Iterator[Row]:
    starts: list[int] = []  # the lines of the row that `csv` is reading
    has_guards = "'" in text

    def lines() -> Iterator[str]:
        has_begun = False
        for seen, (number, line) in enumerate(numbered_lines(text)):
            if seen > limits.MAX_LINES:
                raise limits.past(limits.MAX_LINES, "lines")
            is_rule = seen <= SAMPLE_LINES and decoding.RULE.fullmatch(line)
            if is_rule or (not has_begun and _EXCEL_HINT.fullmatch(line)):
                continue
            if not (starts or line[0].isalnum()) and is_comment(line):
                if not _is_data(line, separator, has_begun):
                    inquiry.skip(number, line, is_harmless=True)
                    continue
                inquiry.note("Lines such as #a,b are data; a comment has a space after its mark.")
            has_begun = True
            starts.append(number)
            yield line + "\n"
        yield _END  # lost only in a quote that never closes

    try:
        for cells in csv.reader(lines(), delimiter=separator, skipinitialspace=True):
            if cells == [_END]:
                return
            if cells[-1].endswith(_END):
                break
            cells = [*map(str.strip, cells)]
            cells = [*map(unguard, cells)] if has_guards else cells
            if any(cells):
                yield Row(starts[0], cells)
            starts.clear()
    except csv.Error:
        pass
    raise EdgeCoverError(f"Line {starts[0]}: a quote is never closed, or a cell is far too long.")


def _is_data(line: str, separator: str, has_begun: bool) -> bool:
    """Hashtags are names, and `#` may head a column of row numbers."""
    if not has_begun and line.startswith("#" + separator):
        return separator != "\t"
    cells = _try_split(line, separator)
    is_row = has_begun or is_number(cells[-1]) or is_comment(cells[-1])
    return bool(_MARKED_NAME.match(line)) and len(cells) > 1 and is_row
