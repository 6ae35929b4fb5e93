"""LibreOffice's .ods. A cell holds both its value and the text that shows it."""

from itertools import product
from zipfile import ZipFile

from edgecover.formats.reading import limits
from edgecover.formats.reading.intake.xml_reader import XmlReader
from edgecover.formats.reading.workbooks.sheets import Book, Sheet

_CELLS = ("table-cell", "covered-table-cell")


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

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        fields = {name.rpartition(":")[2]: value for name, value in attributes.items()}
        if tag == "table" and self.path[-1] == "spreadsheet":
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
        elif tag in ("p", "s", "line-break"):
            self._pieces.append(" ")

    def child_follows(self, text: str) -> None:
        if "p" in self.path and "annotation" not in self.path:
            self._pieces.append(text)

    def end(self, tag: str, text: str) -> None:
        if (tag == "p" or "p" in self.path) and "annotation" not in self.path:
            self._pieces.append(text)
        elif tag == "table-cell":
            self._close_cell(self._cell, "".join(self._pieces).strip())

    def _close_cell(self, cell: dict[str, str], text: str) -> None:
        kind, is_formula = cell.get("value-type"), "formula" in cell
        is_error = kind == "error" or (is_formula and (not kind or text.startswith(("#", "Err:"))))
        if "value" in cell and not is_error:
            _, bar, denominator = text.partition("/")
            text = self.book.shown(cell["value"], bar and "?/" + "?" * len(denominator))
        elif kind == "boolean":
            text = cell.get("boolean-value", text)
        text = cell.get("date-value") or text or cell.get("string-value", "")
        for row, column in product(self._rows, self._columns) if text or is_error else ():
            if is_error:
                self.book.put_error(row, column, text)
            else:
                self.book.put(row, column, text)
            self.book.merge(row, row + int(cell.get("number-rows-spanned", 1)) - 1, column)


def _next(last: range, repeats: str | None) -> range:
    limits.check(size := int(repeats or 1), 4 * limits.MAX_LINES, "rows")
    return range(last.stop, last.stop + size)
