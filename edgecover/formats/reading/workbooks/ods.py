"""LibreOffice's .ods. A cell holds both its value and the text that shows it."""

import re
from itertools import product
from zipfile import ZipFile

from edgecover.formats.reading import limits
from edgecover.formats.reading.intake.xml_reader import XmlReader
from edgecover.formats.reading.workbooks.sheets import Book, Sheet

_CELLS = ("table-cell", "covered-table-cell")
_PARAGRAPHS = ("p", "h")
_ERROR = re.compile(r"#[^\W\d]\S*[!?]|#N/[AD]|#NV|Err:\d+")
# What a `number:fraction` style shows. A unit's slash has no digit on one side.
_FRACTION = re.compile(r"(?<![\d.,])(?:(\d{1,9}) +)?(\d{1,9}) ?/ ?([1-9]\d{0,5})")


def read_ods(archive: ZipFile) -> Book:
    reader = _Reader()
    reader.parse(archive.read("content.xml").decode())
    return reader.book


class _Reader(XmlReader):
    def __init__(self) -> None:
        super().__init__()
        self.book = Book()
        self._rows = self._columns = range(0)
        self._cell: dict[str, str] = {}
        self._pieces: list[str] = []
        self._aside = 0  # how deep inside a comment, a drawing or a table that is no sheet

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        parent = self.path[-1] if self.path else ""
        is_inner_table = tag == "table" and parent != "spreadsheet"
        if self._aside or is_inner_table or (tag in _PARAGRAPHS) != (parent in _CELLS):
            self._aside += 1
            return
        fields = {name.rpartition(":")[2]: value for name, value in attributes.items()}
        if tag == "table":
            self.book.sheets.append(Sheet(fields.get("name", ""), False))
            self._rows = range(0)
        elif tag == "table-row":
            self._rows = _next(self._rows, fields.get("number-rows-repeated"))
            self._columns = range(0)
            if fields.get("visibility", "visible") != "visible":
                self.book.sheets[-1].hidden_rows.add(self._rows.start)
        elif tag in _CELLS:
            self._columns = _next(self._columns, fields.get("number-columns-repeated"))
            self._cell, self._pieces = fields, []
        elif tag in (*_PARAGRAPHS, "s", "tab", "line-break"):
            self._pieces.append(" ")

    def child_follows(self, text: str) -> None:
        if self._pieces and not self._aside and self.path[-1] not in _CELLS:
            self._pieces.append(text)

    def end(self, tag: str, text: str) -> None:
        if self._aside:
            self._aside -= 1
        elif tag == "table-cell":
            self._close_cell(self._cell, "".join(self._pieces).strip())
        else:
            self._pieces.append(text)

    def _close_cell(self, cell: dict[str, str], text: str) -> None:
        kind = cell.get("value-type")
        # A spreadsheet gives every result a paragraph, even an empty result.
        has_result = self._pieces or "string-value" in cell or float(cell.get("value") or 0)
        is_failure = not has_result or _ERROR.fullmatch(text)
        is_error = kind == "error" or ("formula" in cell and is_failure)
        if "value" in cell and not is_error:
            text = self.book.shown(cell["value"], _style_of(text, float(cell["value"])))
        elif kind == "boolean":
            text = cell.get("boolean-value", text)
        text = cell.get("date-value") or text or cell.get("string-value", "")
        for row, column in product(self._rows, self._columns) if text or is_error else ():
            if is_error:
                self.book.put_error(row, column, text)
            else:
                self.book.put(row, column, text)
            self.book.merge(row, row + int(cell.get("number-rows-spanned", 1)) - 1, column)


def _style_of(text: str, value: float) -> str:
    """The fraction format that shows this value as this text, if one does."""
    if not (shown := _FRACTION.search(text)):
        return ""
    whole, top, bottom = (int(digits or 0) for digits in shown.groups())
    return f"?/{bottom}" * (abs(whole + top / bottom - abs(value)) < 1 / bottom)


def _next(last: range, repeats: str | None) -> range:
    limits.check(size := int(repeats or 1), 4 * limits.MAX_LINES, "rows")
    return range(last.stop, last.stop + size)
