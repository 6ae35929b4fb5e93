"""A game's lines, sorted into what they state: its kind, its order, its players, and values."""

import csv
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import islice
from typing import NamedTuple
from unicodedata import normalize

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading.intake.lines import RULE, is_comment, numbered_lines
from edgecover.formats.reading.tables.table import Table
from edgecover.table_games.table import Kind
from edgecover.wording import listing, quote

EXPECTED = "Expected a coalition and a number, as in A + B, 9"

_KINDS = {
    Kind.COST: re.compile(r"\bcosts?\b|\bc\(\w\)", re.IGNORECASE),
    Kind.PROFIT: re.compile(r"\b(?:profits?|values?|worths?)\b|\bv\(\w\)", re.IGNORECASE),
}
_ORDER = re.compile(r"\b(?:by|order\W++(?:by )?)\s*+(?:bit[ -]?)?(size|mask)\b", re.IGNORECASE)
_PLAYERS = re.compile(r"(?:players\s*+[:=]|N\s*+=(?=\s*+\{))(.*)", re.IGNORECASE)
_FORMULA = re.compile(r"([cv])\s*+\((.*)\) *+[=:,\t]\s*+(.*)", re.IGNORECASE)
_COALITION_TITLE = re.compile(r"coalitions?|members|players|groups?|(?:sub)?sets?|S", re.IGNORECASE)
_MOST_TITLES = 5
_DIGIT = re.compile(r"[\d½⅓⅔¼¾]")
_MARKS = "\t;|=:"  # none of these joins members, so the last one sets off the number
_PADDING = " \t,;|"
_NARROW = str.maketrans("，；：＝＋｛｝（）“”\u00a0\u3000", ',;:=+{}()""  ')


class Row(NamedTuple):
    """Without a `number`, the last comma or the last space in `text` sets it off."""

    place: str
    text: str
    number: str | None = None


@dataclass
class Statements:
    rows: list[Row] = field(default_factory=list)
    kinds: dict[Kind, str] = field(default_factory=dict)  # with the first place that states each
    order: str | None = None
    players: list[str] = field(default_factory=list)
    has_semicolons: bool = False

    def add(self, row: Row) -> None:
        whole = row.text if row.number is None else f"{row.text}\t{row.number}"
        if listed := _PLAYERS.fullmatch(whole):
            names = listed[1].strip(" \t{}").replace("\t", ",")
            parts = names.split(",") if "," in names else names.split()
            self.players = [name.strip() for name in parts if name.strip()]
        elif not self.rows and self._is_heading(row):
            self._add_heading(row.place, whole)
        elif formula := _FORMULA.fullmatch(whole):
            self.kinds.setdefault(Kind.COST if formula[1] in "cC" else Kind.PROFIT, row.place)
            self.rows.append(Row(row.place, formula[2], formula[3].rstrip(".")))
        else:
            self.rows.append(row)

    def _is_heading(self, row: Row) -> bool:
        """Below the one that states the kind, a row of two cells is data, however faulty."""
        if row.number is None:
            return not _DIGIT.search(row.text)
        is_statement = not self.kinds or _ORDER.search(f"{row.text}: {row.number}")
        return bool(is_statement or _kinds_in(row.number)) and not _DIGIT.search(row.number)

    def _add_heading(self, place: str, text: str) -> None:
        for kind in _kinds_in(text):
            self.kinds.setdefault(kind, place)
        if order := _ORDER.search(text):
            self.order = order[1].lower()


def statements_in_text(text: str) -> Statements:
    found = Statements(has_semicolons=";" in text)
    lines = [
        (f"Line {number}", line)
        for number, line in numbered_lines(normalize("NFC", text).translate(_NARROW))
        if not (is_comment(line) or RULE.fullmatch(line) or line.startswith(("```", "sep=")))
    ]
    tables = (((place, _cells(line, mark)) for place, line in lines) for mark in "\t;|,")
    by_header = next(filter(None, map(_rows_by_header, tables)), None)
    for row in by_header or (row for place, line in lines for row in _rows_of(place, line)):
        found.add(row)
    return found


def statements_in_sheet(sheet: Table) -> Statements:
    found = Statements()
    table = [(f"Row {row.line}", [normalize("NFC", c) for c in row.cells]) for row in sheet.rows()]
    for row in _rows_by_header(iter(table)) or (_row_of_cells(*cells) for cells in table):
        found.add(row)
    return found


def _cells(line: str, delimiter: str) -> list[str]:
    cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
    return [cell.strip() for cell in cells]


def _row_of_cells(place: str, cells: list[str]) -> Row:
    """The last cell is the number. Members may stand in a cell each."""
    *members, last = [cell for cell in cells if cell] or [""]
    return Row(place, ",".join(members), last) if members else Row(place, last)


def _rows_by_header(table: Iterator[tuple[str, list[str]]]) -> list[Row] | None:
    """Where a header names both columns, their order and any others do not matter."""
    for place, header in islice(table, _MOST_TITLES):
        members = [i for i, cell in enumerate(header) if _COALITION_TITLE.fullmatch(cell)]
        values = [i for i, cell in enumerate(header) if _kinds_in(cell)]
        if len(members) == len(values) == 1:
            rows = [Row(place, header[values[0]], "")]
            break
    else:
        return None
    for place, cells in table:
        if any(cells[len(header) :]):  # commas between members, with no quotes round them
            return None
        if any(padded := cells + [""] * len(header)):
            rows.append(Row(place, padded[members[0]], padded[values[0]]))
    return rows


def _kinds_in(text: str) -> list[Kind]:
    return [kind for kind, pattern in _KINDS.items() if pattern.search(text)]


def stated_kind(found: Statements) -> Kind | None:
    if len(found.kinds) > 1:
        places = listing(dict.fromkeys(place.lower() for place in found.kinds.values()))
        raise EdgeCoverError(f"The game is called both of cost and of profit, in {places}.")
    return next(iter(found.kinds), None)


def split_at(row: Row, marks: Iterable[str]) -> tuple[str, str]:
    """The coalition and the number, at the last of the first mark that the row has."""
    if row.number is not None:
        return row.text, row.number
    for mark in marks:
        coalition, found, number = row.text.rpartition(mark)
        if found:
            return coalition, number.strip()
    raise EdgeCoverError(f"{row.place}: {quote(row.text)} stands alone. {EXPECTED}.")


def _rows_of(place: str, line: str) -> Iterator[Row]:
    """Textbooks put several formulas on one line."""
    parts = re.split(r"[,;]\s*+(?=[cv]\s*+\()", line) if line.count("=") > 1 else [line]
    for part in parts:
        if text := part.strip(_PADDING):
            yield _row(place, text)


def _row(place: str, text: str) -> Row:
    if _PLAYERS.fullmatch(text.strip('"')):
        return Row(place, text.strip('"'))
    if '"' in text:
        return _row_of_cells(place, _cells(text, next((m for m in "\t;" if m in text), ",")))
    if (mark := max(map(text.rfind, _MARKS))) > 0:
        return Row(place, text[:mark].strip(_PADDING), text[mark + 1 :].strip())
    closed = re.fullmatch(r"(.*[})\]])[\s,]*+([^\s,+].*)", text)
    if closed and text[0] in "{([":
        return Row(place, closed[1], closed[2])
    return Row(place, text)
