"""CSV and its like. Its encoding, separator, quotes and line ends are kept, byte for byte."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from itertools import islice
from typing import NamedTuple, Self

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import limits
from edgecover.formats.reading.intake.decoding import guess_encoding
from edgecover.formats.writers.cells import csv_text, guard, quoted
from edgecover.homework.downloads.table_file import Cell, Edits, TableFile
from edgecover.wording import quote

_SEPARATORS = ",;\t"
_SAMPLE_ROWS = 50
_BINARY_HEADER = 32  # characters. A null further on is one student's paste
_MOST_CELLS = 1_000_000
_KEEPING_BYTES = "surrogateescape"
_LINE_END = re.compile(r"\r*\n|\r|\Z")
_MARK = "\ufeff"


class _Record(NamedTuple):
    fields: list[str]  # as they are written, quotes included
    ending: str


class TextFile(TableFile):
    suffixes = (".csv", ".tsv", ".txt")

    def __init__(self, data: bytes) -> None:
        text, self._encoding = decoded(data)
        self._start = _MARK if text.startswith(_MARK) else ""
        text = text.removeprefix(_MARK)
        self._separator = max(_SEPARATORS, key=lambda separator: _regularity(text, separator))
        self._records: list[_Record] = []
        cells = 0
        for record in _records(text, self._separator):
            cells += len(record.fields)
            limits.check(cells, _MOST_CELLS, "cells")
            self._records.append(record)
        rows = ([*map(_unquoted, record.fields)] for record in self._records)
        self.sheets = [{number: cells for number, cells in enumerate(rows) if any(cells)}]

    @classmethod
    def of(cls, rows: Iterable[Iterable[str]]) -> Self:
        """A new one, whose mark tells Excel that it is UTF-8."""
        return cls(csv_text(rows, for_excel=False).encode("utf-8-sig"))

    def edited(self, edits: Mapping[int, Edits]) -> bytes:
        """Every row that has cells grows by a new column, so that the table stays a rectangle."""
        changes = edits.get(0, {})
        width = max((column + 1 for cells in changes.values() for column in cells), default=0)
        lines = [self._start]
        for number, (fields, ending) in enumerate(self._records):
            if fields != [""]:
                fields = fields + [""] * (width - len(fields))
            for column, cell in changes.get(number, {}).items():
                fields[column] = self._written(cell)
            lines.append(self._separator.join(fields) + ending)
        return "".join(lines).encode(self._encoding, _KEEPING_BYTES)

    def _written(self, cell: Cell) -> str:
        """A letter that the file's encoding lacks is spelt out, as in `{GREEK SMALL LETTER …}`."""
        text = guard(cell.text).encode(self._encoding, "namereplace").decode(self._encoding)
        return quoted(text) if re.search(rf'["\r\n{_SEPARATORS}]', text) else text


def decoded(data: bytes) -> tuple[str, str]:
    """The text with every byte in it, and the encoding that gives those bytes back."""
    encoding = "utf-8" if data.isascii() and b"\0" not in data else guess_encoding(data)
    try:
        text = data.decode(encoding, _KEEPING_BYTES)
    except (UnicodeError, LookupError):
        raise EdgeCoverError(f"The file cannot be read as {quote(encoding)}.") from None
    if "\0" in text[:_BINARY_HEADER] or text.startswith("%PDF-"):
        raise EdgeCoverError("The file is neither text nor a workbook.")
    return text, encoding


def _records(text: str, separator: str) -> Iterator[_Record]:
    """Python's `csv` forgets how each field was written."""
    field = re.compile(rf'(?:"[^"]*+(?:""[^"]*+)*+")?[^{separator}\r\n]*+')
    at, fields = 0, list[str]()
    while at < len(text) or fields:
        found = field.match(text, at)
        assert found  # the pattern matches the empty text
        fields.append(found[0])
        limits.check(len(fields), _MOST_CELLS, "cells")
        if ending := _LINE_END.match(text, found.end()):
            yield _Record(fields, ending[0])
            at, fields = ending.end(), []
        else:
            at = found.end() + 1


def _regularity(text: str, separator: str) -> tuple[int, int]:
    """How many rows have the commonest number of fields, if that is more than one; and it."""
    records = islice(_records(text, separator), _SAMPLE_ROWS)
    widths = Counter(len(record.fields) for record in records if len(record.fields) > 1)
    return max(((rows, width) for width, rows in widths.items()), default=(0, 0))


def _unquoted(field: str) -> str:
    if len(field) > 1 and field[0] == field[-1] == '"':
        field = field[1:-1].replace('""', '"')
    return field.strip()
