"""`edgecover mark`, on imitations of what gradebooks and forms hand over."""

import csv
import io
import json
import random
import zipfile

import openpyxl
import pytest
import xlwt

from edgecover.cli import main
from edgecover.formats.reading.workbooks.opening import open_book
from edgecover.lessons.files import from_toml
from tests.homework import lms_downloads as lms
from tests.homework.homework_support import FARMS, right_code

LESSON = from_toml(FARMS)
NAMES = ["Student A", "Étudiante B", "Student, C", "+Student D", "Student E"]
CODES = [
    right_code(LESSON, 1),
    right_code(LESSON, 2, **{"raise": ("1", "1", "0")}),
    None,
    right_code(LESSON, 4)[:-12],
    right_code(LESSON, 5, subsidy=()),
]
POINTS = ["6", "7/2", None, None, "4"]


def submissions(seed=0):
    chance = random.Random(seed)
    return [
        lms.Submission(
            name, 100 + n, f"s{n}@example.org", code and lms.as_pasted(code, chance), n == 1
        )
        for n, (name, code) in enumerate(zip(NAMES, CODES, strict=True))
    ]


def rows_of(data, encoding="utf-8-sig", separator=","):
    if data.startswith(b"PK"):
        return [list(row) for row in openpyxl.load_workbook(io.BytesIO(data)).worksheets[0].values]
    return list(csv.reader(io.StringIO(data.decode(encoding), newline=""), delimiter=separator))


def as_csv(rows, encoding="utf-8", separator=","):
    out = io.StringIO(newline="")
    csv.writer(out, delimiter=separator).writerows(rows)
    return out.getvalue().replace("\u200b", "").encode(encoding)


def as_xlsx(*sheets):
    book, out = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append([cell or None for cell in row])
    book.save(out)
    return out.getvalue()


def as_xls(rows):
    book, out = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("Grades")
    for number, row in enumerate(rows):
        for column, cell in enumerate(row):
            sheet.write(number, column, str(cell))
    book.save(out)
    return out.getvalue()


def as_ods(rows):
    """Runs of empty cells and rows are one element each, as LibreOffice writes them."""

    def cell(text):
        text = str(text).replace("&", "&amp;").replace("<", "&lt;").replace("\r", "")
        return f"<table:table-cell><text:p>{text}</text:p></table:table-cell>"

    rest = '<table:table-cell table:number-columns-repeated="1000"/>'
    body = "".join(
        f"<table:table-row>{''.join(map(cell, row))}{rest}</table:table-row>" for row in rows
    )
    body += f'<table:table-row table:number-rows-repeated="100000">{rest}</table:table-row>'
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    sheet = f"<office:spreadsheet><table:table>{body}</table:table></office:spreadsheet>"
    root = "office:document-content"
    content = f"<{root} {spaces}><office:body>{sheet}</office:body></{root}>"
    return zipped(
        {"mimetype": "application/vnd.oasis.opendocument.spreadsheet", "content.xml": content}
    )


def zipped(files):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return out.getvalue()


@pytest.fixture
def mark(tmp_path, capsysbinary, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "lesson.toml").write_text(FARMS, encoding="utf-8")

    def run(data, *flags, name="download", status=0):
        """The file that -o wrote, or else standard output; and standard error."""
        (tmp_path / name).write_bytes(data)
        returned = main(["mark", "lesson.toml", name, *flags])
        out, err = capsysbinary.readouterr()
        assert returned == status, err
        if "-o" in flags and not status:
            out = (tmp_path / flags[flags.index("-o") + 1]).read_bytes()
        return out, err.decode()

    return run


TABLES = {
    "worksheet": lms.moodle_worksheet,
    "German worksheet": lambda handed_in: lms.moodle_worksheet(handed_in, "de"),
    "form": lms.forms_csv,
    "form as a workbook": lms.forms_xlsx,
}
SAVED_AGAIN = {
    "as it came": None,
    "European Excel": lambda rows: as_csv(rows, "cp1252", ";"),
    "Unicode text": lambda rows: as_csv(rows, "utf-16", "\t"),
    "zipped": lambda rows: zipped({"answers.csv": as_csv(rows), "__MACOSX/._answers.csv": "x"}),
    "xlsx": as_xlsx,
    "xls": as_xls,
    "ods": as_ods,
}


@pytest.mark.parametrize("saving", SAVED_AGAIN)
@pytest.mark.parametrize("source", TABLES)
def test_every_table_is_marked_right_however_it_was_saved(mark, source, saving):
    for seed in range(2):
        data = TABLES[source](submissions(seed))
        if SAVED_AGAIN[saving]:
            data = SAVED_AGAIN[saving](rows_of(data))
        listed = json.loads(mark(data, "--json")[0])
        expected = [n for n in range(5) if "worksheet" in source or CODES[n]]
        assert [entry["points"] for entry in listed] == [POINTS[n] for n in expected]
        for entry, n in zip(listed, expected, strict=True):
            assert NAMES[n][-8:] in entry["student"] and "HW1" not in entry["student"]
            assert (entry["problem"] is None) == (POINTS[n] is not None)


@pytest.mark.parametrize("download", [lms.moodle_zip, lms.canvas_zip])
def test_a_zip_gives_a_row_for_each_file(mark, download):
    for seed in range(5):
        data = download(submissions(seed))
        header, *rows = rows_of(mark(data, "--out-of", "12")[0])
        files = zipfile.ZipFile(io.BytesIO(data)).namelist()
        assert header == ["File", "Points", "Problem"]
        assert [row[0].lstrip("'") for row in rows] == files
        assert [row[1] for row in rows] == ["12", "7", "", "8"]
        assert ["cut short" in row[2] for row in rows] == [False, False, True, False]
        assert not any(row[0].startswith("+") for row in rows)


def test_a_worksheet_comes_back_byte_for_byte_but_for_its_grades(mark):
    data = lms.moodle_worksheet(submissions()).replace(b"No submission,,", b"No submission,55,")
    written, said = mark(data, "--into", "grade", "--out-of", "100")
    assert [row[4] for row in rows_of(written)] == ["Grade", "100", "58.33", "55", "", "66.67"]
    for grade in (b"100", b"58.33", b"66.67"):
        written = written.replace(b"," + grade + b",100.00", b",,100.00")
    assert written == data
    assert "+Student D, s3@example.org: The code is cut short" in said


@pytest.mark.parametrize(("encoding", "separator"), [("cp1252", ";"), ("utf-16", "\t")])
def test_a_new_column_keeps_the_encoding_and_the_separator(mark, encoding, separator):
    data = as_csv(rows_of(lms.moodle_worksheet(submissions(), "de")), encoding, separator)
    written, _ = mark(data, "--feedback-into", "Feedback als Kommentar")
    before, after = rows_of(data, encoding, separator), rows_of(written, encoding, separator)
    assert [row[:-2] for row in after] == [row[:-1] for row in before]
    assert [row[-1] for row in after] == ["Points", "6", "3.5", "", "", "4"]
    assert "[Raise: 0.5 of 3] Your answer: Holt pays 1" in after[2][-2]
    again = rows_of(mark(written)[0], encoding, separator)
    assert [row[:-1] for row in again] == after and again[0][-1] == "Points 2"


def test_a_workbook_keeps_its_types_formulas_and_other_sheets(mark):
    rows = [["Week 2"], [], ["Name", "Mark", "Code", "Twice"]]
    rows += [
        [name, 1.5, code, f"=2*B{n}"]
        for n, (name, code) in enumerate(zip(NAMES, CODES, strict=True), 4)
    ]
    data = as_xlsx(rows, [["Other", 7]], [["Name", "Code"], ["Student F", right_code(LESSON, 6)]])
    written, said = mark(data, "--into", "Mark", "-o", "out.xlsx")
    expected = rows_of(data)
    expected[3][1], expected[4][1], expected[7][1] = 6, 3.5, 4
    assert rows_of(written) == expected
    _, other, third = openpyxl.load_workbook(io.BytesIO(written)).worksheets
    assert (other["B1"].value, third["C1"].value, third["C2"].value) == (7, "Mark", 6)
    assert "3 cells held something else" in said
    assert "holds formulas" in mark(data, "--into", "Twice", "-o", "out.xlsx", status=2)[1]


def test_libreoffices_workbook_comes_back_as_one(mark):
    data = as_ods(rows_of(lms.forms_csv(submissions())))
    (before,), (after,) = (open_book(each).sheets for each in (data, mark(data, "-o", "a.ods")[0]))
    assert [cells[:4] for cells in after.rows.values()] == list(before.rows.values())
    assert [cells[4:] for cells in after.rows.values()] == [["Points"], ["6"], ["3.5"], [], ["4"]]


def test_codes_with_no_header_and_one_submission_alone(mark):
    assert mark(f"{CODES[0]}\n\n{CODES[4]}".encode())[0].decode() == f"{CODES[0]},6\n\n{CODES[4]},4"
    wrapped = f"Dear lecturer,\n{CODES[0][:40]}\n{CODES[0][40:]}\n".encode()
    assert rows_of(mark(wrapped, name="mail.txt")[0])[1] == ["mail.txt", "6", ""]


def test_one_unreadable_file_of_a_zip_spoils_no_other(mark):
    data = zipped({"a/code.txt": CODES[0].encode("utf-16"), "b/scan.png": b"\x89PNG\0\0\0\r" * 9})
    first, second = json.loads(mark(data, "--json")[0])
    assert (first["points"], second["points"]) == ("6", None) and "not text" in second["problem"]


@pytest.mark.parametrize(
    ("data", "flags", "cause"),
    [
        (b"name,grade\nA,\n", (), "no hand-in code"),
        (b"", (), "no hand-in code"),
        (lms.moodle_zip(submissions())[:-40], (), "damaged"),
        (zipped({"big.html": " " * 21 * 2**20}), (), "past the limit of 20 MB"),
        (lms.forms_csv(submissions()), ("--into", "Hand-in code"), "holds the codes"),
        (lms.forms_csv(submissions()), ("--out-of", "0"), "above 0"),
        (lms.forms_csv(submissions()), ("-o", "out.xlsx"), "comes back as .csv"),
        (lms.forms_csv(submissions()), ("-o", "lesson.toml"), "would replace"),
    ],
    ids=range(8),
)
def test_bad_input_gets_one_line(mark, data, flags, cause):
    out, said = mark(data, *flags, status=2)
    assert not out and cause in said and said.count("\n") == 1
