"""Excel's and LibreOffice's workbooks. Only the XML of the filled cells changes.

openpyxl would drop the stored results of formulas, and charts. ElementTree would drop the
namespaces that Excel declares and does not use, and Excel then refuses the file.
"""

import io
from collections.abc import Iterator, Mapping
from itertools import pairwise
from xml.dom import minidom
from xml.dom.minidom import Document, Element
from zipfile import ZIP_DEFLATED, ZipFile

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import limits
from edgecover.formats.reading.workbooks.sheets import Book, column_letters
from edgecover.formats.reading.workbooks.xlsx import cell_place
from edgecover.homework.downloads.table_file import Cell, Edits, TableFile

_MOST_TAGS = 400_000  # each takes some hundred bytes of memory while a sheet is edited


class _ZippedBook(TableFile):
    def __init__(self, data: bytes, book: Book) -> None:
        self._archive, self._book = ZipFile(io.BytesIO(data)), book
        self.sheets = [sheet.rows for sheet in book.sheets]

    def _parsed(self, member: str) -> Document:
        """The reader has refused any entity in it."""
        xml = self._archive.read(member)
        limits.check(xml.count(b"<"), _MOST_TAGS, "tags in a sheet; save it as CSV")
        return minidom.parseString(xml)

    def _with(self, documents: Mapping[str, Document]) -> bytes:
        written = io.BytesIO()
        with ZipFile(written, "w", ZIP_DEFLATED) as archive:
            for member in self._archive.infolist():
                content = self._archive.read(member)
                if document := documents.get(member.filename):
                    content = document.toxml("UTF-8").replace(b"\r", b"&#13;")
                archive.writestr(member.filename, content, member.compress_type)
        return written.getvalue()


class XlsxFile(_ZippedBook):
    suffixes = (".xlsx", ".xlsm")

    def edited(self, edits: Mapping[int, Edits]) -> bytes:
        documents = {}
        for place, changes in edits.items():
            member = self._book.sheets[place].member
            documents[member] = document = self._parsed(member)
            number = -1
            for row in document.getElementsByTagNameNS("*", "row"):
                number = int(row.getAttribute("r") or number + 2) - 1
                for column, cell in changes.get(number, {}).items():
                    _fill_xlsx_cell(_xlsx_cell(row, number, column), cell)
            # Both only hint at the size, and some readers would stop short at them.
            for hint in document.getElementsByTagNameNS("*", "dimension"):
                _remove(hint)
        return self._with(documents)


def _xlsx_cell(row: Element, number: int, column: int) -> Element:
    if row.hasAttribute("spans"):
        row.removeAttribute("spans")
    at, later = -1, None
    for cell in _children(row, "c"):
        at = cell_place(cell.getAttribute("r"))[1] if cell.hasAttribute("r") else at + 1
        if at == column:
            return cell
        if at > column:
            later = cell
            break
    cell = _new(row, "c")
    cell.setAttribute("r", f"{column_letters(column)}{number + 1}")
    row.insertBefore(cell, later)
    return cell


def _fill_xlsx_cell(element: Element, cell: Cell) -> None:
    if any(_children(element, "f")):
        raise _holds_formulas()
    _empty(element)
    element.setAttribute("t", "n" if cell.is_number else "inlineStr")
    for name in ("v",) if cell.is_number else ("is", "t"):
        element = element.appendChild(_new(element, name))
    _put_text(element, cell.text)


class OdsFile(_ZippedBook):
    suffixes = (".ods",)

    def edited(self, edits: Mapping[int, Edits]) -> bytes:
        document = self._parsed("content.xml")
        (body,) = document.getElementsByTagName("office:spreadsheet")
        tables = list(_children(body, "table"))
        for place, changes in edits.items():
            rows = tables[place].getElementsByTagName("table:table-row")
            for number, row in _singled_out(rows, "table:number-rows-repeated", changes):
                _fill_ods_row(row, changes[number])
        return self._with({"content.xml": document})


def _fill_ods_row(row: Element, changes: Mapping[int, Cell]) -> None:
    repeats = "table:number-columns-repeated"
    cells = [*_children(row, "table-cell", "covered-table-cell")]
    width = sum(int(cell.getAttribute(repeats) or 1) for cell in cells)
    cells += [row.appendChild(_new(row, "table-cell")) for _ in range(width, max(changes) + 1)]
    for column, element in _singled_out(cells, repeats, changes):
        if element.hasAttribute("table:formula"):
            raise _holds_formulas()
        cell = changes[column]
        _empty(element)
        for name in [*element.attributes.keys()]:
            if name.endswith(("value", "value-type")):
                element.removeAttribute(name)
        element.setAttribute("office:value-type", "float" if cell.is_number else "string")
        if cell.is_number:
            element.setAttribute("office:value", cell.text)
        _put_text(element.appendChild(_document(row).createElement("text:p")), cell.text)


def _singled_out(
    elements: list[Element], repeats: str, wanted: Mapping[int, object]
) -> Iterator[tuple[int, Element]]:
    """One element may stand for a run of equal rows or cells. Each wanted one gets its own."""
    start, last = 0, max(wanted)
    for element in elements:
        end = start + int(element.getAttribute(repeats) or 1)
        inside = [place for place in range(start, min(end, last + 1)) if place in wanted]
        bounds = sorted({start, end, *inside, *(place + 1 for place in inside)})
        for first, after in pairwise(bounds) if inside else ():
            run = element.cloneNode(deep=True)
            assert run is not None
            assert element.parentNode is not None
            run.setAttribute(repeats, str(after - first))
            element.parentNode.insertBefore(run, element)
            if first in wanted:
                yield first, run
        if inside:
            _remove(element)
        start = end


def _holds_formulas() -> EdgeCoverError:
    return EdgeCoverError("That column holds formulas, which would be lost. Name another.")


def _children(parent: Element, *names: str) -> Iterator[Element]:
    for child in parent.childNodes:
        if isinstance(child, Element) and child.localName in names:
            yield child


def _document(element: Element) -> Document:
    assert element.ownerDocument is not None
    return element.ownerDocument


def _new(beside: Element, name: str) -> Element:
    """With the same namespace and prefix."""
    prefixed = f"{beside.prefix}:{name}" if beside.prefix else name
    return _document(beside).createElementNS(beside.namespaceURI, prefixed)


def _put_text(element: Element, text: str) -> None:
    element.appendChild(_document(element).createTextNode(text))


def _empty(element: Element) -> None:
    for child in list(element.childNodes):
        element.removeChild(child)


def _remove(element: Element) -> None:
    assert element.parentNode is not None
    element.parentNode.removeChild(element)
