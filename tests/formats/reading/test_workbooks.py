import io
import re
import zipfile
from datetime import datetime

import openpyxl
import pytest
import xlwt

from edgecover.errors import EdgeCoverError, LimitError
from tests.formats.reading.reading_support import edges, notes, read, zipped

TITLES = ["from", "to", "cost"]
SHEET = "xl/worksheets/sheet1.xml"


def workbook(change=lambda sheet: None, **sheets):
    """A cell may be a value with its format."""
    book, stream = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for number, row in enumerate(rows, 1):
            for column, cell in enumerate(row, 1):
                value, style = cell if isinstance(cell, tuple) else (cell, "General")
                sheet.cell(number, column, value).number_format = style
    change(sheet)
    book.save(stream)
    return stream.getvalue()


def rewritten(data, change):
    archive = zipfile.ZipFile(io.BytesIO(data))
    return zipped({name: change(name, archive.read(name)) for name in archive.namelist()})


def ods(*rows):
    table = "".join(
        row if "table-row" in row else f"<t:table-row>{row}</t:table-row>" for row in rows
    )
    return zipped({"content.xml": f"<o:spreadsheet><t:table>{table}</t:table></o:spreadsheet>"})


def cell(text, attributes='o:value-type="string"'):
    return f"<t:table-cell {attributes}><x:p>{text}</x:p></t:table-cell>"


def test_a_sheet_with_a_title_a_margin_and_mixed_cells():
    rows = [["Roads"], [], [None, *TITLES], [None, 1, "01", 0.1], [None, 1.0, 2, "1/3"]]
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


@pytest.mark.parametrize(
    ("stored", "shown"),
    [
        (0.1 + 0.7, "0.8"),
        (1.1 * 3, "3.3"),
        (1e-18, "1e-18"),
        (2**53, "9007199254740992"),
        ((1 / 3, "# ?/?"), "1/3"),
        ((22 / 7, "# ??/??"), "22/7"),
        ((0.3333, "?/?"), "1/3"),
        ((0.375, "# ?/8"), "3/8"),
        ((5 / 12, "# ?/?"), "5/12"),
        ((2.345, "0.0"), "2.345"),
        ((4, '0 "km/day"'), "4"),
        ((4.499, '0.00" l"/100"km"'), "4.499"),
        ((4.5, "0.0 km"), "4.5"),
        ((2.5, "[Red][$€-x-euro2] #,##0.00"), "2.5"),
    ],
)
def test_a_number_means_what_its_cell_shows(stored, shown):
    assert edges(workbook(Sheet=[TITLES, ["a", "b", stored]])) == f"a|b|{shown}"


def test_a_weight_may_be_typed_in_full_width_digits():
    assert edges(workbook(Sheet=[TITLES, ["a", "b", "４．５"], ["b", "c", 2]])) == "a|b|4.5 b|c|2"


@pytest.mark.parametrize(
    "rows",
    [
        [TITLES, ["a", "b", "４．５"], ["b", "c", "１２"]],
        [["甲", "乙", "重み"], ["a", "b", "４．５"], ["b", "c", "１２"]],
        [["a", "b", "４．５"], ["b", "c", "１２"]],
        [
            ["", "a", "b", "c"],
            ["a", "０", "４．５", "０"],
            ["b", "４．５", "０", "１２"],
            ["c", "０", "１２", "０"],
        ],
    ],
)
def test_every_weight_may_be_in_full_width_digits(rows):
    assert edges(workbook(Sheet=rows)) == "a|b|4.5 b|c|12"


def test_a_name_in_full_width_digits_stays_as_typed():
    assert edges(workbook(Sheet=[TITLES, ["１", "２", "３"]])) == "１|２|3"


def test_merged_names_fill_down_and_hidden_rows_are_noted():
    def change(sheet):
        sheet.merge_cells("A2:A3")
        sheet.row_dimensions[3].hidden = True

    data = workbook(change, Sheet=[TITLES, ["a", "b", 1], [None, "c", 2]])
    assert edges(data) == "a|b|1 a|c|2"
    assert "1 hidden row read like the rest: 3." in notes(data)


@pytest.mark.parametrize(
    ("row", "message"),
    [
        (["b", "c", "=1+1"], "Cell C3 has a formula with no stored result"),
        (["b", "c", "#DIV/0!"], "Cell C3 shows the error #DIV/0!"),
        (["b", "#N/A", 2], "Cell B3 shows the error #N/A"),
        (["b", "c", (datetime(2025, 1, 2), "d-mmm")], 'Row 3: .*"2-Jan".* as =1/2'),
        (["b", "c", (datetime(2025, 1, 2), "yyyy-mm-dd")], "Row 3: .* as =1/2"),
    ],
)
def test_a_cell_that_shows_no_value_is_refused(row, message):
    with pytest.raises(EdgeCoverError, match=message):
        read(workbook(Sheet=[TITLES, ["a", "b", 1], row]))


def test_an_error_in_a_matrix_is_not_a_missing_edge():
    rows = [[None, *"abc"], ["a", 0, 1, "#N/A"], ["b", 1, 0, 2], ["c", "#N/A", 2, 0]]
    with pytest.raises(EdgeCoverError, match="Cell D2"):
        read(workbook(Sheet=rows))


def test_an_error_in_an_unused_column_does_no_harm():
    assert edges(workbook(Sheet=[[*TITLES, "share"], ["a", "b", 1, "#DIV/0!"]])) == "a|b|1"


def test_formulas_that_all_store_0_in_a_stale_workbook_were_never_calculated():
    def with_results(first, second, flag=b'fullCalcOnLoad="1"'):
        def change(_, part):
            for formula, result in ((b"1-1", first), (b"2+3", second)):
                part = re.sub(re.escape(formula) + b"</f><v ?/>", b"1</f><v>%d</v>" % result, part)
            return part.replace(b'fullCalcOnLoad="1"', flag)

        return rewritten(workbook(Sheet=[TITLES, ["a", "b", "=1-1"], ["b", "c", "=2+3"]]), change)

    with pytest.raises(EdgeCoverError, match="Cell C2 has a formula with no stored result"):
        read(with_results(0, 0))
    assert edges(with_results(0, 5)) == "a|b|0 b|c|5"
    assert edges(with_results(0, 0, flag=b"")) == "a|b|0 b|c|0"


@pytest.mark.parametrize(
    "change",
    [
        lambda name, part: (name.replace("/", "\\"), part),
        lambda name, part: (name.replace("sheet1", "Sheet1").replace("styles", "STYLES"), part),
        lambda name, part: (name, part.replace(b"/xl/worksheets/", b"\\xl\\worksheets\\")),
        lambda name, part: (name.replace("sheet1", "a b"), part.replace(b"sheet1.", b"a%20b.")),
        lambda name, part: (name, part.decode().encode("utf-16")),
        lambda name, part: (name.replace("styles", "unused"), part),
        lambda name, part: (name, part.replace(b">a<", b">_x0061__x000D_<")),
        lambda name, part: (
            name,
            part.replace(b"<sheets>", b'<sheets><sheet name="M" state="veryHidden" r:id=""/>'),
        ),
    ],
)
def test_other_writers_ways_with_a_workbooks_parts(change):
    archive = zipfile.ZipFile(io.BytesIO(workbook(Sheet=[["a", "b", 2]])))
    parts = {name: archive.read(name) for name in archive.namelist()}
    changed = dict(change(*part) for part in parts.items())
    assert changed != parts
    assert edges(zipped(changed)) == "a|b|2"


def test_text_pasted_into_one_column_is_read_as_text():
    assert edges(workbook(Sheet=[["a - b: 2"], ["b - c: 3"]])) == "a|b|2 b|c|3"


def test_strict_open_xml_reads_like_the_usual_kind():
    usual = b"http://schemas.openxmlformats.org/spreadsheetml/2006/main"
    strict = b"http://purl.oclc.org/ooxml/spreadsheetml/main"
    data = rewritten(workbook(Sheet=[["a", "b", 2]]), lambda _, part: part.replace(usual, strict))
    assert edges(data) == "a|b|2"


def test_a_workbook_that_declares_an_entity_is_refused():
    def declare(name, part):
        return b'<!DOCTYPE w [<!ENTITY e "7">]>' * (name == SHEET) + part.replace(b"12345", b"&e;")

    with pytest.raises(EdgeCoverError, match="damaged"):
        read(rewritten(workbook(Sheet=[["a", "b", 12345]]), declare))


def test_an_old_workbook_has_fractions_merged_names_and_errors():
    book, stream = xlwt.Workbook(), io.BytesIO()
    good, bad = book.add_sheet("good"), book.add_sheet("bad")
    for sheet in (good, bad):
        sheet.write_merge(0, 1, 0, 0, "a")
        sheet.write(0, 1, "b")
        sheet.write(1, 1, "c")
        sheet.write(0, 2, 2 / 3, xlwt.easyxf(num_format_str="# ?/?"))
    good.write(1, 2, 0.1 + 0.7)
    bad.row(1).set_cell_error(2, "#REF!")
    book.save(stream)
    assert edges(stream.getvalue()) == "a|b|2/3 a|c|0.8"
    with pytest.raises(EdgeCoverError, match="Cell C2 shows the error #REF!"):
        read(stream.getvalue(), sheet="bad")


def test_an_old_workbooks_empty_result_is_no_edge_only_if_it_was_calculated():
    book, stream = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("roads")
    rows = [["", *"abc"], ["a", 0, 1, xlwt.Formula("1+1")], ["b", "", 0, 2], ["c", "", "", 0]]
    for row, cells in enumerate(rows):
        for column, value in enumerate(cells):
            sheet.write(row, column, value)
    book.save(stream)
    with pytest.raises(EdgeCoverError, match="Cell D2 has a formula with no stored result"):
        read(stream.getvalue())
    signed_as_by_excel = stream.getvalue().replace(b"None", b"\x01\x00\x00A")
    assert edges(signed_as_by_excel) == "a|b|1 b|c|2"


@pytest.mark.parametrize(
    ("shown", "stored", "meant"),
    [
        ("4.50 €/km", 4.499, "4.499"),
        ("4.50/100", 4.499, "4.499"),
        ("4/5", 4.401, "4.401"),
        ("4 1/3 €/km", 4.333, "13/3"),
        ("3/7", 5 / 12, "5/12"),
        ("#4", 4, "4"),
    ],
)
def test_an_open_documents_number_is_a_fraction_only_if_it_shows_as_one(shown, stored, meant):
    number = cell(shown, f't:formula="of:=[.E1]" o:value-type="float" o:value="{stored}"')
    assert edges(ods(cell("a") + cell("b") + number)) == f"a|b|{meant}"


@pytest.mark.parametrize(
    "drawing",
    [
        "<d:frame><d:text-box><x:p>check this</x:p></d:text-box></d:frame>",
        "<d:custom-shape><s:title>arrow</s:title><x:p>look</x:p></d:custom-shape>",
        f"<d:frame><t:table><t:table-row>{cell('x')}</t:table-row></t:table></d:frame>",
    ],
)
def test_a_drawing_on_a_cell_is_no_part_of_it(drawing):
    first = f"<t:table-cell>{drawing}<x:p>a</x:p>{drawing}</t:table-cell>"
    assert edges(ods(f"<t:table-row>{first}{cell('b')}</t:table-row>")) == "a|b|1"


def test_an_open_documents_formula_may_give_any_text_or_none():
    text, nothing = 't:formula="of:=[.E1]" o:value-type="string"', 't:formula="of:=[.E1]"'
    names = cell("#1", text) + cell("#north", text)
    assert edges(ods(names, cell("", nothing) * 2)) == "#1|#north|1"
    with pytest.raises(EdgeCoverError, match="Cell C1 shows the error #N/A"):
        read(ods(names + cell("#N/A", text)))
    for value in ("", 'o:value-type="float" o:value="0"'):
        with pytest.raises(EdgeCoverError, match="Cell C1 has a formula with no stored result"):
            read(ods(f"{names}<t:table-cell {nothing} {value}/>"))


def test_an_open_document_has_fractions_merged_names_and_errors():
    first = (
        cell("old<x:s/><x:span>mill</x:span>", 't:number-rows-spanned="2"')
        + "<t:table-cell><o:annotation><x:p>why</x:p></o:annotation><x:p>b</x:p></t:table-cell>"
        + cell("1/3", 'o:value-type="float" o:value="0.333333333333333"')
        + '<t:table-cell t:number-columns-repeated="16381"/>'
    )
    second = "<t:covered-table-cell/>" + cell("c")
    rest = '<t:table-row t:number-rows-repeated="1048574"><t:table-cell/></t:table-row>'
    number = cell("0,80", 'o:value-type="float" o:value="0.7999999999999999"')
    assert edges(ods(first, second + number, rest)) == "old mill|b|1/3 old mill|c|0.8"
    error = cell("#DIV/0!", 't:formula="of:=1/0" o:value-type="float" o:value="0"')
    with pytest.raises(EdgeCoverError, match="Cell C2 shows the error"):
        read(ods(first, second + error))


def test_repeated_cells_count_towards_the_limit(monkeypatch):
    monkeypatch.setattr("edgecover.formats.reading.limits.MAX_VALUES", 1_000)
    wide = cell("a", 't:number-columns-repeated="16000"')
    with pytest.raises(LimitError, match="cells"):
        read(ods(f'<t:table-row t:number-rows-repeated="1000000">{wide}</t:table-row>'))
