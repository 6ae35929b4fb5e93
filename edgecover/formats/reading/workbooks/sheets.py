"""What the three kinds of workbook share: sheets of text, and numbers as a cell shows them."""

import math
import re
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from fractions import Fraction
from functools import lru_cache

from edgecover.formats.reading import limits
from edgecover.formats.reading.spelling.numbers import Flawed, is_count
from edgecover.formats.writers.cells import unguard

_LITERAL = re.compile(r'"[^"]*+"|[\\_*].|\[(?![hms]++\])[^\[\]]*+\]')
_DIGITS = re.compile(r"[?#]|(?<![.,0])0")  # a time has none, except after its seconds' point
_DENOMINATOR = re.compile(r"^[^.]*[?#0] ?/ ?(?:([1-9][0-9]{0,5})|([?#0]{1,6}))")
_LAST_DAY = 2_900_000


@dataclass
class Sheet:
    name: str
    is_hidden: bool
    rows: dict[int, list[str]] = field(default_factory=dict)  # counted from 0, as are columns
    hidden_rows: set[int] = field(default_factory=set)
    member: str = ""  # the file that holds it, where each sheet has its own


class Book:
    """Cells go to the newest sheet. All sheets count towards one limit."""

    def __init__(self) -> None:
        self.sheets: list[Sheet] = []
        self.counts_from_1904 = False
        self._cells = 0

    def put(self, row: int, column: int, text: str) -> None:
        if not text or min(row, column) < 0:
            return
        cells = self.sheets[-1].rows.setdefault(row, [])
        self._cells += max(1, column + 1 - len(cells))
        limits.check(self._cells, limits.MAX_VALUES, "cells")
        limits.check(len(self.sheets[-1].rows), limits.MAX_LINES, "rows")
        cells += [""] * (column + 1 - len(cells))
        cells[column] = text if isinstance(text, Flawed) else unguard(text.strip())

    def put_error(self, row: int, column: int, error: str | None) -> None:
        """An error such as #N/A, or else a formula that no spreadsheet has yet worked out."""
        cell = Flawed(error or "=")
        fault = f"shows the error {cell[:20]!s}; mend its formula, or type a value."
        stale = "has a formula with no stored result; recalculate in a spreadsheet, and save."
        cell.reason = f"Cell {column_letters(column)}{row + 1} {fault if error else stale}"
        self.put(row, column, cell)

    def merge(self, top: int, column: int, bottom: int) -> None:
        """Only the first cell of a merged range holds what all of its rows show."""
        if text := next(iter(self.sheets[-1].rows.get(top, [])[column:]), ""):
            for row in range(top + 1, bottom + 1):
                self.put(row, column, text)

    def shown(self, stored: str, style: str) -> str:
        """A stored double to the 15 digits that a spreadsheet shows, or as its format has it."""
        value, style = float(stored), _bare(style)
        if not math.isfinite(value):
            return stored
        if re.search("[dmyhs]", style) and not _DIGITS.search(style) and 0 <= value < _LAST_DAY:
            day_zero = datetime(1904, 1, 1) if self.counts_from_1904 else datetime(1899, 12, 30)
            moment = day_zero + timedelta(value)
            if "d" in style and "y" not in style:  # what typing 1/2 leaves
                return f"{moment.day}-{moment:%b}"
            return str(moment.time() if value < 1 else moment).removesuffix(" 00:00:00")
        if value % 1 and (denominator := _DENOMINATOR.search(style)):
            return _fraction(value, denominator[1], denominator[2])
        text = stored if is_count(stored) else f"{value:.15g}"
        return text.zfill(len(style)) if set(style) == {"0"} else text


@lru_cache(256)
def _bare(style: str) -> str:
    return _LITERAL.sub("", style[:255].lower()).partition(";")[0].replace("standard", "")


def _fraction(value: float, fixed: str | None, places: str | None) -> str:
    """The fraction on show, unless the format is too coarse for the number."""
    exact = Fraction(value)
    if fixed:
        seen = Fraction(round(exact * int(fixed)), int(fixed))
    else:
        seen = exact.limit_denominator(10 ** len(places or "?") - 1)
    for fraction, tolerance in ((exact.limit_denominator(999), 1e-14), (seen, 1.1e-3)):
        if math.isclose(fraction, value, rel_tol=tolerance):
            return str(fraction)
    return f"{value:.15g}"


def column_letters(column: int) -> str:
    return column_letters(column // 26 - 1) + chr(ord("A") + column % 26) if column >= 0 else ""
