"""Excel's .xlsx, in its usual and its strict form: a zip archive of XML parts."""

import posixpath
import re
from urllib.parse import unquote
from zipfile import ZipFile

from edgecover.formats.reading import limits
from edgecover.formats.reading.intake.xml_reader import XmlReader
from edgecover.formats.reading.workbooks.sheets import Book, Sheet

_BUILT_IN_STYLES = {
    **dict.fromkeys(map(str, (*range(14, 23), *range(27, 37), 45, 46, 47, *range(50, 59))), "y"),
    **{"12": "# ?/?", "13": "# ??/??", "16": "d-mmm", "56": "m-d"},
}
_PLACE = re.compile(r"([A-Z]{1,3})([0-9]{1,7})")
_ESCAPE = re.compile(r"_x((?![Dd][89A-Fa-f])[0-9A-Fa-f]{4})_")
_TRUE = ("1", "true")


def read_xlsx(archive: ZipFile) -> Book:
    reader = _Reader(archive)
    folder, name = posixpath.split(_part_name(reader.read("_rels/.rels").kinds["officeDocument"]))
    reader.read(posixpath.join(folder, "_rels", f"{name}.rels"))
    for part in (name, *filter(None, map(reader.kinds.get, ("styles", "sharedStrings")))):
        reader.read(posixpath.join(folder, part), is_needed=part == name)
    for part, sheet in reader.sheets.items():
        reader.book.sheets.append(sheet)
        reader.read(posixpath.join(folder, part), is_needed=not sheet.is_hidden)
    return reader.book


class _Reader(XmlReader):
    """No tag that matters here means one thing in one part and another in the next."""

    def __init__(self, archive: ZipFile) -> None:
        super().__init__()
        self.archive, self.book = archive, Book()
        self._members = {_part_name(name): name for name in archive.namelist()}
        self.kinds: dict[str, str] = {}
        self.sheets: dict[str, Sheet] = {}
        self._parts: dict[str, str] = {}
        self._codes = dict(_BUILT_IN_STYLES)
        self._styles: list[str] = []
        self._strings: list[str] = []
        self._cell: dict[str, str] = {}
        self._row = self._column = -1
        self._is_stale = False  # whether the file asks to be calculated when it is opened
        self._zeros: list[tuple[int, int]] | None = []  # formulas, while none has another result

    def read(self, part: str, is_needed: bool = True) -> "_Reader":
        self._row, self._zeros = -1, []
        if is_needed or _part_name(part) in self._members:
            data = self.archive.read(self._members[_part_name(part)])
            self.parse(data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8"))
        return self

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag in ("c", "si"):
            self._cell = attributes
            self._column = _place(attributes["r"])[1] if "r" in attributes else self._column + 1
        elif tag == "row" and self.path[-1] == "sheetData":
            self._row, self._column = int(attributes.get("r", self._row + 2)) - 1, -1
            if attributes.get("hidden") in _TRUE:
                self.book.sheets[-1].hidden_rows.add(self._row)
        elif tag == "mergeCell":
            first, _, last = attributes["ref"].partition(":")
            (top, column), (bottom, _) = _place(first), _place(last or first)
            self.book.merge(top, bottom, column)
        elif tag == "Relationship":
            kind, target = attributes["Type"].rpartition("/")[2], attributes["Target"]
            target = target.replace("\\", "/")
            self.kinds[kind] = self._parts[attributes["Id"]] = target
        elif tag == "sheet":
            keys = (key for name, key in attributes.items() if name.endswith(":id"))
            part = self._parts.get(next(keys, ""), "")  # an old macro sheet has none
            is_hidden = attributes.get("state", "visible") != "visible"
            self.sheets[posixpath.normpath(part)] = Sheet(attributes["name"], is_hidden)
            limits.check(len(self.sheets), limits.MAX_GRAPHS, "sheets")
        elif tag == "workbookPr":
            self.book.counts_from_1904 |= attributes.get("date1904") in _TRUE
        elif tag == "calcPr":
            self._is_stale = attributes.get("fullCalcOnLoad") in _TRUE
        elif tag == "numFmt" and self.path[-1] == "numFmts":
            self._codes[attributes["numFmtId"]] = attributes["formatCode"]
        elif tag == "xf" and self.path[-1] == "cellXfs":
            self._styles.append(self._codes.get(attributes.get("numFmtId", ""), ""))

    def end(self, tag: str, text: str) -> None:
        if tag in ("v", "f"):
            self._cell[tag] = text
        elif tag == "t" and self.path[-1] != "rPh":  # which spells out how a name is pronounced
            self._cell["v"] = self._cell.get("v", "") + text
            limits.check(len(self._cell["v"]), limits.MAX_CELL_LENGTH, "characters in a cell")
        elif tag == "si":
            self._strings.append(self._cell.get("v", ""))
        elif tag == "c":
            self._close_cell(self._cell.get("t", "n"), self._cell.get("v"))
        elif tag == "sheetData" and self._is_stale:
            # XlsxWriter stores 0 for every formula. Writers that do calculate set the flag too.
            for row, column in self._zeros or ():
                self.book.put_error(row, column, None)

    def _close_cell(self, kind: str, value: str | None) -> None:
        is_formula, is_empty_text = "f" in self._cell, kind == "str" and value == ""
        if kind == "e" or (is_formula and not value and not is_empty_text):
            self.book.put_error(self._row, self._column, value)
        elif value:
            self.book.put(self._row, self._column, self._shown(kind, value))
        if is_formula and value and self._zeros is not None:
            self._zeros.append((self._row, self._column))
            if value != "0":
                self._zeros = None

    def _shown(self, kind: str, value: str) -> str:
        if kind == "n":
            style = int(self._cell.get("s", 0))
            return self.book.shown(value, "".join(self._styles[style : style + 1]))
        if kind == "b":
            return str(value in _TRUE)
        text = self._strings[int(value)] if kind == "s" else value
        return _ESCAPE.sub(lambda code: chr(int(code[1], 16)).strip("\r"), text)


def _part_name(path: str) -> str:
    """Part names ignore case and escapes, and some writers use Windows's backslashes."""
    return posixpath.normpath(unquote(path).replace("\\", "/")).lstrip("/").lower()


def _place(name: str) -> tuple[int, int]:
    """`C2` is row 1 and column 2."""
    ((letters, digits),) = _PLACE.findall(name)
    column = 0
    for letter in letters:
        column = 26 * column + ord(letter) - ord("A") + 1
    return int(digits) - 1, column - 1
