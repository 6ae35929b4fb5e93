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
        self._archive, self._members = archive, {_part(name): name for name in archive.namelist()}
        name = self._links("")["officeDocument"]
        links, book = self._links(name), [*self._read(name, "*/sheet", "*/workbookPr", "*/calcPr")]
        self.counts_from_1904 = any(one.get("date1904") in _TRUE for one in book)
        self._is_stale = any(one.get("fullCalcOnLoad") in _TRUE for one in book)
        formats = [*self._read(links.get("styles"), "numFmts/numFmt", "cellXfs/xf")]
        own = {one.get("numFmtId"): one.get("formatCode") for one in formats if one.tag != "xf"}
        codes = _BUILT_IN_STYLES | own
        self._styles = [codes.get(one.get("numFmtId")) or "" for one in formats if one.tag == "xf"]
        self._strings = [*map(_text, self._read(links.get("sharedStrings"), "*/si"))]
        ids = ((key, one) for one in book for name, key in one.items() if name.endswith(":id"))
        sheets = {links.get(key): one for key, one in ids}
        limits.check(len(sheets), limits.MAX_GRAPHS, "sheets")
        for part, one in sheets.items():
            self.sheets.append(Sheet(one.attrib["name"], one.get("state", "visible") != "visible"))
            self._fill(part if self.sheets[-1].is_hidden else part or "missing")

    def _read(self, part: str | None, *paths: str) -> Iterator[Element]:
        """The elements with such a parent and tag. A hidden sheet, for one, may have no part."""
        data = self._archive.read(self._members[part]) if part is not None else b"<a/>"
        text = data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8")
        for one, _, path in elements(text, *(path.partition("/")[2] for path in paths)):
            if f"*/{one.tag}" in paths or f"{path[-1].tag}/{one.tag}" in paths:
                yield one

    def _links(self, part: str) -> dict[str, str]:
        """The parts that this one leads to and the archive has, by id and by kind."""
        folder, name = posixpath.split(part)
        links = {}
        for one in self._read(_part(f"{folder}/_rels/{name}.rels"), "*/Relationship"):
            target = _part(posixpath.join(folder, one.attrib["Target"].replace("\\", "/")))
            if target in self._members:
                links[one.attrib["Type"].rpartition("/")[2]] = links[one.attrib["Id"]] = target
        return links

    def _fill(self, part: str | None) -> None:
        row, results, merged = -1, dict[tuple[int, int], str](), list[str]()
        for one in self._read(part, "sheetData/row", "*/mergeCell"):
            if one.tag == "mergeCell":
                merged.append(one.attrib["ref"])
                continue
            row, column = int(one.get("r", row + 2)) - 1, -1
            if one.get("hidden") in _TRUE:
                self.sheets[-1].hidden_rows.add(row)
            for cell in one.findall("c"):
                column = _place(place)[1] if (place := cell.get("r")) else column + 1
                kind, is_formula = cell.get("t", "n"), cell.find("f") is not None
                value = cell.findtext("v") if cell.find("is") is None else _text(cell)
                if kind == "e" or (is_formula and not value and (kind, value) != ("str", "")):
                    self.put_error(row, column, value)
                elif value:
                    self.put(row, column, self._shown(kind, value, int(cell.get("s", 0))))
                if is_formula and value:
                    results[row, column] = value
        # XlsxWriter stores 0 for every formula. Writers that do calculate set the flag too.
        for row, column in results if self._is_stale and {*results.values()} == {"0"} else ():
            self.put_error(row, column, None)
        for first, _, last in (cells.partition(":") for cells in merged):
            self.merge(*_place(first), _place(last or first)[0])

    def _shown(self, kind: str, value: str, style: int) -> str:
        if kind == "n":
            return self.shown(value, "".join(self._styles[style : style + 1]))
        if kind == "b":
            return str(value in _TRUE)
        text = self._strings[int(value)] if kind == "s" else value
        return _ESCAPE.sub(lambda code: chr(int(code[1], 16)).strip("\r"), text)


def _text(string: Element) -> str:
    """Without `rPh`, which spells out how a name is pronounced."""
    runs = (one for one in string.iter() if one.tag != "rPh")
    text = "".join(one.findtext("t", "") for one in runs)
    limits.check(len(text), limits.MAX_CELL_LENGTH, "characters in a cell")
    return text


def _part(path: str) -> str:
    """Part names ignore case and escapes, and some writers use Windows's backslashes."""
    return posixpath.normpath(unquote(path).replace("\\", "/")).lstrip("/").lower()


def _place(name: str) -> tuple[int, int]:
    """`C2` is row 1 and column 2."""
    ((letters, digits),) = _PLACE.findall(name)
    column = 0
    for letter in letters:
        column = 26 * column + ord(letter) - ord("A") + 1
    return int(digits) - 1, column - 1
