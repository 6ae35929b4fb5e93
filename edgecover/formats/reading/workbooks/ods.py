"""LibreOffice's .ods. A cell holds both its value and the text that shows it."""

import re
from itertools import pairwise, product
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from edgecover.formats.reading import limits
from edgecover.formats.reading.intake.xml_stream import elements
from edgecover.formats.reading.workbooks.sheets import Book, Sheet

_PARAGRAPHS = ("p", "h")
_ERROR = re.compile(r"#[^\W\d]\S*[!?]|#N/[AD]|#NV|Err:\d+")
# What a `number:fraction` style shows. A unit's slash has no digit on one side.
_FRACTION = re.compile(r"(?<![\d.,])(?:(\d{1,9}) +)?(\d{1,9}) ?/ ?([1-9]\d{0,5})")


def read_ods(archive: ZipFile) -> Book:
    book = Book()
    table, rows = None, range(0)
    for row, _, path in elements(archive.read("content.xml").decode(), "table-row"):
        parent, nearest = [pair for pair in pairwise(path) if pair[1].tag == "table"][-1]
        if parent.tag != "spreadsheet":  # a table within a cell, or the copy of a linked one
            continue
        if nearest is not table:
            table, rows = nearest, range(0)
            book.sheets.append(Sheet(_fields(table).get("name", ""), False))
        rows = _next(rows, _fields(row).get("number-rows-repeated"))
        if _fields(row).get("visibility", "visible") != "visible":
            book.sheets[-1].hidden_rows.add(rows.start)
        columns = range(0)
        for cell in row:
            columns = _next(columns, _fields(cell).get("number-columns-repeated"))
            if cell.tag == "table-cell":
                _put(book, cell, rows, columns)
    return book


def _put(book: Book, element: Element, rows: range, columns: range) -> None:
    cell = _fields(element)
    paragraphs = [_text(child) for child in element if child.tag in _PARAGRAPHS]
    text = " ".join(paragraphs).strip()
    is_error = _is_error(cell, paragraphs, text)
    if "value" in cell and not is_error:
        text = book.shown(cell["value"], _style_of(text, float(cell["value"])))
    elif cell.get("value-type") == "boolean":
        text = cell.get("boolean-value", text)
    text = cell.get("date-value") or text or cell.get("string-value", "")
    if not (text or is_error):
        return
    put = book.put_error if is_error else book.put
    for row, column in product(rows, columns):
        put(row, column, text)
        book.merge(row, column, row + int(cell.get("number-rows-spanned", 1)) - 1)


def _is_error(cell: dict[str, str], paragraphs: list[str], text: str) -> bool:
    """A spreadsheet gives every result a paragraph, so a formula with none was never worked out."""
    has_result = paragraphs or "string-value" in cell or float(cell.get("value") or 0)
    has_failed = "formula" in cell and (not has_result or _ERROR.fullmatch(text) is not None)
    return cell.get("value-type") == "error" or has_failed


def _fields(element: Element) -> dict[str, str]:
    return {name.rpartition(":")[2]: value for name, value in element.items()}


def _text(element: Element) -> str:
    """A paragraph within a paragraph belongs to a comment or a drawing."""
    parts = [" " if element.tag in ("s", "tab", "line-break") else "", element.text or ""]
    for child in element:
        if child.tag not in _PARAGRAPHS:
            parts.append(_text(child))
        parts.append(child.tail or "")
    return "".join(parts)


def _style_of(text: str, value: float) -> str:
    """The fraction format that shows this value as this text, if one does."""
    if not (shown := _FRACTION.search(text)):
        return ""
    whole, top, bottom = (int(digits or 0) for digits in shown.groups())
    return f"?/{bottom}" if abs(whole + top / bottom - abs(value)) < 1 / bottom else ""


def _next(last: range, repeats: str | None) -> range:
    size = int(repeats or 1)
    limits.check(size, 4 * limits.MAX_LINES, "rows")
    return range(last.stop, last.stop + size)
