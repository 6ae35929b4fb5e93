"""A game's lines, sorted into what they state: its kind, its order, its players, and values."""

import csv
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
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
        elif not self.rows and not _DIGIT.search(whole if row.number is None else row.number):
            self._add_heading(row.place, whole)
        elif formula := _FORMULA.fullmatch(whole):
            self.kinds.setdefault(Kind.COST if formula[1] in "cC" else Kind.PROFIT, row.place)
            self.rows.append(Row(row.place, formula[2], formula[3].rstrip(".")))
        else:
            self.rows.append(row)

    def _add_heading(self, place: str, text: str) -> None:
        kinds = [kind for kind, pattern in _KINDS.items() if pattern.search(text)]
        for kind in kinds:
            self.kinds.setdefault(kind, place)
        if order := _ORDER.search(text):
            self.order = order[1].lower()


def statements_in_text(text: str) -> Statements:
    found = Statements(has_semicolons=";" in text)
    for number, line in numbered_lines(normalize("NFC", text).translate(_NARROW)):
        if not (is_comment(line) or RULE.fullmatch(line) or line.startswith(("```", "sep="))):
            for row in _rows_of(f"Line {number}", line):
                found.add(row)
    return found


def statements_in_sheet(sheet: Table) -> Statements:
    """The last cell of a row is its number. Members may stand in a cell each."""
    found = Statements()
    for row in sheet.rows():
        *members, last = (normalize("NFC", cell) for cell in row.cells if cell)
        place = f"Row {row.line}"
        found.add(Row(place, ",".join(members), last) if members else Row(place, last))
    return found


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
        delimiter = next((mark for mark in "\t;" if mark in text), ",")
        cells = next(csv.reader([text], delimiter=delimiter, skipinitialspace=True))
        *members, last = [cell.strip() for cell in cells if cell.strip()] or [""]
        return Row(place, ",".join(members), last) if members else Row(place, last)
    if (mark := max(map(text.rfind, _MARKS))) > 0:
        return Row(place, text[:mark].strip(_PADDING), text[mark + 1 :].strip())
    closed = re.fullmatch(r"(.*[})\]])[\s,]*+([^\s,+].*)", text)
    if closed and text[0] in "{([":
        return Row(place, closed[1], closed[2])
    return Row(place, text)
