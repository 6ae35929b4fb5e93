"""What separates the cells of a table in text.

pandas and csv.Sniffer guess wrongly on short files and decimal commas, so `csv` only splits.
"""

import csv
import re
from itertools import chain

from edgecover.formats.reading.spelling.numbers import is_meant_as_number, is_number
from edgecover.formats.reading.spelling.terms import words_in
from edgecover.formats.reading.tables.table import SPACES

Rows = list[list[str]]

SEPARATORS = "\t;|,"
EXCEL_HINT = re.compile(r'"?sep=(.)"?\s*')
_LONGEST_JUDGED = 2_000
_TUPLES = re.compile(r"\([^()]*+\)(?:\s|$)")  # as NetworkX names the vertices of a grid
_IN_QUOTES = re.compile(r'(?<!\S)"[^"]*+"(?!\S)')


def find_separator(lines: list[str]) -> str:
    """The one that splits the most lines and leaves the most numbers whole, or else spaces."""
    sample = [line[:_LONGEST_JUDGED] for line in lines]
    if sample and (hint := EXCEL_HINT.fullmatch(sample[0])) and hint[1] in SEPARATORS:
        return hint[1]
    tables = {mark: [split_line(line, mark) for line in sample] for mark in SEPARATORS}
    best = max(tables, key=lambda mark: _merit(tables[mark]))
    rows = tables[best]
    if _splits_few(rows) or (best in ";," and _only_ends_lines(rows, sample)):
        return SPACES
    return SPACES if _is_in_doubt(best, rows, sample) and _are_weighted_pairs(sample) else best


def split_line(line: str, separator: str) -> list[str]:
    """Its cells. Commas between digits or in a leading tuple may separate nothing."""
    if separator == SPACES:
        return words_in(line.rstrip().rstrip(";,"))
    if separator == "," and (_has_decimal_commas(line) or _TUPLES.match(line)):
        return [line]
    if separator not in _IN_QUOTES.sub("", line):
        return [line]
    cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
    return [cell.strip() for cell in cells]


def is_aligned(lines: list[str]) -> bool:
    """Whether wide gaps make even columns of names that hold spaces, as in a copy from a PDF."""
    sample = [line[:_LONGEST_JUDGED] for line in lines]
    widths = {len(re.split("  +", line.strip())) for line in sample}
    is_ragged = len({len(split_line(line, SPACES)) for line in sample}) > 1
    return is_ragged and len(widths) == 1 and min(widths) > 2 and len(sample) > 2


def _has_decimal_commas(line: str) -> bool:
    words = line.split()
    return len(words) > 2 and all(is_number(word) for word in words if "," in word)


def _split_rows(rows: Rows) -> Rows:
    return [cells for cells in rows if len(cells) > 1]


def _merit(rows: Rows) -> tuple[int, int]:
    split = _split_rows(rows)
    return len(split), len(list(filter(is_number, chain(*split))))


def _splits_few(rows: Rows) -> bool:
    """Lines that it leaves whole may be titles, but not if they are many and include the last."""
    split = _split_rows(rows)
    return not split or (2 * len(split) < len(rows) and len(rows[-1]) < 2)


def _most_filled(rows: Rows) -> int:
    return max(len(cells) - cells.count("") for cells in rows)


def _only_ends_lines(rows: Rows, sample: list[str]) -> bool:
    """As in `a b;`."""
    return _most_filled(rows) < 2 and all(len(split_line(line, SPACES)) > 1 for line in sample)


def _is_in_doubt(separator: str, rows: Rows, sample: list[str]) -> bool:
    """It splits only half of the lines, or it is a tab that stands for a space or aligns."""
    if 2 * len(_split_rows(rows)) <= len(rows):
        return True
    if separator != "\t":
        return False
    only_aligns = len(set(map(len, rows))) > 1 and not sample[0].startswith("\t")
    # `a b<tab>3` has three cells, but `Ann<tab>Room 2` has two.
    is_mixed = _most_filled(rows) < 3 and not re.search(r"\t\w{3,} \S", sample[-1])
    return only_aligns or is_mixed


def _are_weighted_pairs(sample: list[str]) -> bool:
    """Whether spaces give two names and a number on every line below a header."""
    rows = [split_line(line, SPACES) for line in sample]
    if any(len(cells) != 3 for cells in rows):
        return False
    return all(is_meant_as_number(cells[2]) for cells in rows[1:] or rows)
