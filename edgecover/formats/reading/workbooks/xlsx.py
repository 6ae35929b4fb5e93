"""Excel's .xlsx, in its usual and its strict form: a zip archive of XML parts."""

import posixpath
import re
from collections.abc import Iterator
from urllib.parse import unquote
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from edgecover.formats.reading import limits
from edgecover.formats.reading.intake.xml_stream import elements
from edgecover.formats.reading.workbooks.sheets import Book, Sheet

_BUILT_IN_STYLES = {
    **dict.fromkeys(map(str, (*range(14, 23), *range(27, 37), 45, 46, 47, *range(50, 59))), "y"),
    **{"12": "# ?/?", "13": "# ??/??", "16": "d-mmm", "56": "m-d"},
}
_PLACE = re.compile(r"([A-Z]{1,3})([0-9]{1,7})")
_ESCAPE = re.compile(r"_x((?![Dd][89A-Fa-f])[0-9A-Fa-f]{4})_")
_TRUE = ("1", "true")


class XlsxBook(Book):
    def __init__(self, archive: ZipFile) -> None:
        super().__init__()
        self._archive = archive
        self._members = {_part(name): name for name in archive.namelist()}
        main_part = self._links("")["officeDocument"]
        links = self._links(main_part)
        entries = list(self._read(main_part, "*/sheet", "*/workbookPr", "*/calcPr"))
        self.counts_from_1904 = any(entry.get("date1904") in _TRUE for entry in entries)
        self._is_stale = any(entry.get("fullCalcOnLoad") in _TRUE for entry in entries)
        self._styles = self._number_formats(links.get("styles"))
        self._strings = [*map(_text, self._read(links.get("sharedStrings"), "*/si"))]
        sheets = {
            links.get(key): entry
            for entry in entries
            for name, key in entry.items()
            if name.endswith(":id")
        }
        limits.check(len(sheets), limits.MAX_GRAPHS, "sheets")
        for part, entry in sheets.items():
            is_hidden = entry.get("state", "visible") != "visible"
            member = self._members.get(part or "", "")
            self.sheets.append(Sheet(entry.attrib["name"], is_hidden, member=member))
            self._fill(part if is_hidden else part or "missing")

    def _number_formats(self, part: str | None) -> list[str]:
        """By the number of a cell's style."""
        entries = list(self._read(part, "numFmts/numFmt", "cellXfs/xf"))
        formats = [entry for entry in entries if entry.tag == "numFmt"]
        own = {entry.get("numFmtId"): entry.get("formatCode") for entry in formats}
        codes = _BUILT_IN_STYLES | own
        return [codes.get(entry.get("numFmtId")) or "" for entry in entries if entry.tag == "xf"]

    def _read(self, part: str | None, *paths: str) -> Iterator[Element]:
        """The elements with such a parent and tag. A hidden sheet, for one, may have no part."""
        data = self._archive.read(self._members[part]) if part is not None else b"<a/>"
        text = data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8")
        for element, _, outer in elements(text, *(path.partition("/")[2] for path in paths)):
            if f"*/{element.tag}" in paths or f"{outer[-1].tag}/{element.tag}" in paths:
                yield element

    def _links(self, part: str) -> dict[str, str]:
        """The parts that this one leads to and the archive has, by id and by kind."""
        folder, name = posixpath.split(part)
        links = {}
        for link in self._read(_part(f"{folder}/_rels/{name}.rels"), "*/Relationship"):
            target = _part(posixpath.join(folder, link.attrib["Target"].replace("\\", "/")))
            if target in self._members:
                links[link.attrib["Type"].rpartition("/")[2]] = target
                links[link.attrib["Id"]] = target
        return links

    def _fill(self, part: str | None) -> None:
        results: dict[tuple[int, int], str] = {}  # those stored for formulas
        merged: list[str] = []
        row = -1
        for element in self._read(part, "sheetData/row", "*/mergeCell"):
            if element.tag == "mergeCell":
                merged.append(element.attrib["ref"])
                continue
            row = int(element.get("r", row + 2)) - 1
            if element.get("hidden") in _TRUE:
                self.sheets[-1].hidden_rows.add(row)
            results |= self._fill_row(row, element)
        # XlsxWriter stores 0 for every formula. Writers that do calculate set the flag too.
        if self._is_stale and set(results.values()) == {"0"}:
            for row, column in results:
                self.put_error(row, column, None)
        for first, _, last in (cells.partition(":") for cells in merged):
            self.merge(*cell_place(first), cell_place(last or first)[0])

    def _fill_row(self, row: int, element: Element) -> dict[tuple[int, int], str]:
        """Gives the stored results of its formulas."""
        results = {}
        column = -1
        for cell in element.findall("c"):
            place = cell.get("r")
            column = cell_place(place)[1] if place else column + 1
            kind = cell.get("t", "n")
            is_formula = cell.find("f") is not None
            value = cell.findtext("v") if cell.find("is") is None else _text(cell)
            has_result = value or (kind, value) == ("str", "")
            if kind == "e" or (is_formula and not has_result):
                self.put_error(row, column, value)
            elif value:
                self.put(row, column, self._shown(kind, value, int(cell.get("s", 0))))
            if is_formula and value:
                results[row, column] = value
        return results

    def _shown(self, kind: str, value: str, style: int) -> str:
        if kind == "n":
            return self.shown(value, "".join(self._styles[style : style + 1]))
        if kind == "b":
            return str(value in _TRUE)
        text = self._strings[int(value)] if kind == "s" else value
        return _ESCAPE.sub(lambda code: chr(int(code[1], 16)).strip("\r"), text)


def _text(string: Element) -> str:
    """Without `rPh`, which spells out how a name is pronounced."""
    runs = (run for run in string.iter() if run.tag != "rPh")
    text = "".join(run.findtext("t", "") for run in runs)
    limits.check(len(text), limits.MAX_CELL_LENGTH, "characters in a cell")
    return text


def _part(path: str) -> str:
    """Part names ignore case and escapes, and some writers use Windows's backslashes."""
    return posixpath.normpath(unquote(path).replace("\\", "/")).lstrip("/").lower()


def cell_place(name: str) -> tuple[int, int]:
    """`C2` is row 1 and column 2."""
    ((letters, digits),) = _PLACE.findall(name)
    column = 0
    for letter in letters:
        column = 26 * column + ord(letter) - ord("A") + 1
    return int(digits) - 1, column - 1
