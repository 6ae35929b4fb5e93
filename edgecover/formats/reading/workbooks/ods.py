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
    book, table, rows = Book(), None, range(0)
    for row, _, path in elements(archive.read("content.xml").decode(), "table-row"):
        parent, nearest = [pair for pair in pairwise(path) if pair[1].tag == "table"][-1]
        if parent.tag != "spreadsheet":  # a table within a cell, or the copy of a linked one
            continue
        if nearest is not table:
            table, rows = nearest, range(0)
            book.sheets.append(Sheet(_fields(table).get("name", ""), False))
        rows, columns = _next(rows, _fields(row).get("number-rows-repeated")), range(0)
        if _fields(row).get("visibility", "visible") != "visible":
            book.sheets[-1].hidden_rows.add(rows.start)
        for cell in row:
            columns = _next(columns, _fields(cell).get("number-columns-repeated"))
            if cell.tag == "table-cell":
                _put(book, cell, rows, columns)
    return book


def _put(book: Book, element: Element, rows: range, columns: range) -> None:
    cell, paragraphs = _fields(element), [_text(one) for one in element if one.tag in _PARAGRAPHS]
    kind, text = cell.get("value-type"), " ".join(paragraphs).strip()
    # A spreadsheet gives every result a paragraph, even an empty result.
    has_result = paragraphs or "string-value" in cell or float(cell.get("value") or 0)
    is_error = kind == "error" or ("formula" in cell and (not has_result or _ERROR.fullmatch(text)))
    if "value" in cell and not is_error:
        text = book.shown(cell["value"], _style_of(text, float(cell["value"])))
    elif kind == "boolean":
        text = cell.get("boolean-value", text)
    text = cell.get("date-value") or text or cell.get("string-value", "")
    for row, column in product(rows, columns) if text or is_error else ():
        (book.put_error if is_error else book.put)(row, column, text)
        book.merge(row, column, row + int(cell.get("number-rows-spanned", 1)) - 1)


def _fields(element: Element) -> dict[str, str]:
    return {name.rpartition(":")[2]: value for name, value in element.items()}


def _text(element: Element) -> str:
    """A paragraph within a paragraph belongs to a comment or a drawing."""
    inner = (_text(one) * (one.tag not in _PARAGRAPHS) + (one.tail or "") for one in element)
    return " " * (element.tag in ("s", "tab", "line-break")) + (element.text or "") + "".join(inner)


def _style_of(text: str, value: float) -> str:
    """The fraction format that shows this value as this text, if one does."""
    if not (shown := _FRACTION.search(text)):
        return ""
    whole, top, bottom = (int(digits or 0) for digits in shown.groups())
    return f"?/{bottom}" * (abs(whole + top / bottom - abs(value)) < 1 / bottom)


def _next(last: range, repeats: str | None) -> range:
    limits.check(size := int(repeats or 1), 4 * limits.MAX_LINES, "rows")
    return range(last.stop, last.stop + size)
