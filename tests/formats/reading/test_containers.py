"""Encodings, archives and workbooks."""

import bz2
import gzip
import io
import zipfile

import openpyxl
import pytest

from edgecover.errors import EdgeCoverError
from tests.formats.reading.reading_support import edges, notes, read, zipped

TEXT = "from,to,cost\nKöln,Düren,2\n"
EDGE = "Köln|Düren|2"


def workbook(**sheets):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(stream)
    return stream.getvalue()


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_any_encoding_and_line_end(encoding, line_end):
    assert edges(TEXT.replace("\n", line_end).encode(encoding)) == EDGE


def test_a_guessed_code_page_is_told_and_can_be_changed():
    data = "Омск,Тверь,2".encode("cp1251")
    assert "windows-1252" in notes(data)
    assert "windows-1251" in read(data).options["encoding"]
    assert edges(data, encoding="windows-1251") == "Омск|Тверь|2"


def test_one_stray_byte_does_not_garble_the_rest():
    assert edges("Köln,Düren,2\n".encode() + "Köln,x,1".encode("cp1252")) == f"{EDGE} Köln|x|1"


def test_xml_may_declare_its_encoding():
    text = (
        '<?xml version="1.0" encoding="koi8-r"?><graphml><graph><node id="Омск"/></graph></graphml>'
    )
    assert read(text.encode("koi8-r")).drawing.names == ("Омск",)


@pytest.mark.parametrize("encoding", ["klingon", "rot13", "unicode_escape", "ascii"])
def test_an_encoding_that_cannot_apply_is_refused(encoding):
    with pytest.raises(EdgeCoverError, match="encoding"):
        read(TEXT, encoding=encoding)


@pytest.mark.parametrize(
    "pack",
    [gzip.compress, bz2.compress, lambda data: zipped({"g.csv": data, "__MACOSX/._g.csv": b"\0"})],
)
def test_an_archive_of_one_file_is_opened(pack):
    assert edges(pack(TEXT.encode())) == EDGE


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (gzip.compress(TEXT.encode())[:-9], "damaged"),
        (zipped({"a.csv": TEXT, "b.csv": TEXT}), "holds 2 files"),
        (zipped({"a.csv": TEXT}, zipfile.ZIP_LZMA), "unusual compression"),
        (zipped({"[Content_Types].xml": "<a/>"}), "not an .xlsx"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "save it as .xlsx"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not a text file"),
        (b" \n", "empty"),
    ],
    ids=range(7),
)
def test_other_files_get_a_sentence(data, message):
    with pytest.raises(EdgeCoverError, match=message):
        read(data)


def test_a_sheet_with_a_title_a_margin_and_mixed_cells():
    rows = [
        ["Roads"],
        [],
        [None, "From", "To", "Cost"],
        [None, 1, "01", 0.1],
        [None, 1.0, 2, "1/3"],
    ]
    assert edges(workbook(Sheet=rows)) == "1|01|0.1 1|2|1/3"


def test_the_sheet_of_edges_is_found_and_another_can_be_chosen():
    data = workbook(
        About=[["Made in class"]],
        Nodes=[["id", "label"], [1, "x"]],
        Roads=[["a", "b", 2]],
        Rail=[[None, "x", "y"], ["x", None, 5], ["y", 5]],
    )
    assert edges(data) == "a|b|2"
    assert read(data).options["sheet"] == ("About", "Nodes", "Roads", "Rail")
    assert edges(data, sheet="rail") == "x|y|5"


def test_a_workbook_that_declares_an_entity_is_refused():
    archive = zipfile.ZipFile(io.BytesIO(workbook(Sheet=[["a", "b", 12345]])))
    parts = {name: archive.read(name) for name in archive.namelist()}
    sheet = "xl/worksheets/sheet1.xml"
    parts[sheet] = b'<!DOCTYPE w [<!ENTITY e "7">]>' + parts[sheet].replace(b"12345", b"&e;")
    with pytest.raises(EdgeCoverError, match="damaged"):
        read(zipped(parts))


def test_a_formula_with_no_stored_result_is_a_missing_weight():
    with pytest.raises(EdgeCoverError, match="Row 3: the weight is missing"):
        read(workbook(Sheet=[["from", "to", "cost"], ["a", "b", 1], ["b", "c", "=1+1"]]))
