"""What a lecturer downloads from a gradebook or a form, and the same with the marks in it."""

from collections import defaultdict
from collections.abc import Sequence
from copy import deepcopy
from dataclasses import dataclass
from pathlib import PurePath
from typing import NamedTuple
from zipfile import ZipFile

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import limits
from edgecover.formats.reading.choices import Inquiry
from edgecover.formats.reading.intake import unpacking
from edgecover.formats.reading.workbooks.opening import open_book
from edgecover.formats.reading.workbooks.xlsx import XlsxBook
from edgecover.homework.codes import END, START, codes_in, resembles_code
from edgecover.homework.downloads.archive import files_in, submission_in
from edgecover.homework.downloads.gradebook import Gradebook
from edgecover.homework.downloads.table_file import Cell, TableFile
from edgecover.homework.downloads.text_file import TextFile, decoded
from edgecover.homework.downloads.workbook_files import OdsFile, XlsxFile
from edgecover.homework.marking import Submission
from edgecover.wording import clean_name, count, quote

MOST_SUBMISSIONS = limits.MAX_GRAPHS

_TABLES = (".csv", ".tsv", ".xlsx", ".xls", ".ods")
_PAGES = (".html", ".htm")


class Column(NamedTuple):
    title: str
    cells: Sequence[Cell | None]  # for each submission. None leaves the cell as it is
    is_named: bool = False  # by the lecturer. Otherwise it is new, whatever the table holds


@dataclass(frozen=True)
class Download:
    table: TableFile
    gradebooks: dict[int, Gradebook]  # by the place of each sheet that holds codes
    submissions: list[Submission]
    is_own_table: bool = False  # whether it was made here, with a row for each file

    @property
    def titles(self) -> list[str]:
        """Of the columns that could take the marks."""
        books = () if self.is_own_table else self.gradebooks.values()
        return list(dict.fromkeys(title for book in books for title in book.titles))

    def filled(self, columns: Sequence[Column]) -> tuple[bytes, list[str]]:
        """The table, and notes on what was added and replaced."""
        edits: dict[int, dict[int, dict[int, Cell]]] = {}
        notes, first = [], 0
        for sheet, book in deepcopy(self.gradebooks).items():
            changes = edits[sheet] = defaultdict[int, dict[int, Cell]](dict)
            for title, cells, is_named in columns:
                column = book.column_titled(title) if is_named else None
                if column is None:
                    column, title = book.add_column(clean_name(title).strip())
                    notes.append(f"The column {quote(title)} is new.")
                    if book.header is not None:
                        changes[book.header][column] = Cell(title)
                rows = zip(book.students, cells[first:], strict=False)
                new = {row: cell for row, cell in rows if cell is not None}
                if replaced := sum(
                    book.cell(row, column) not in ("", new[row].text) for row in new
                ):
                    notes.append(
                        f"In {quote(title)}, {count(replaced, 'cell')} held something else."
                    )
                for row, cell in new.items():
                    changes[row][column] = cell
            first += len(book.students)
        written = self.table.edited({sheet: rows for sheet, rows in edits.items() if rows})
        return written, [] if self.is_own_table else list(dict.fromkeys(notes))


def read_download(data: bytes, name: str, as_text: bool = False) -> Download:
    """With `as_text` a workbook comes back as CSV, as an .xls always does."""
    limits.check_bytes(len(data))
    if data.startswith(unpacking.ZIP):
        archive = _opened(data)
        files = files_in(archive)
        is_zipped_table = len(files) == 1 and files[0].filename.lower().endswith(_TABLES)
        if not (is_zipped_table or unpacking.holds_workbook(archive)):
            return _from_files([submission_in(archive, member) for member in files])
    data, name = unpacking.unpack(data, name, Inquiry())
    if unpacking.is_workbook(data):
        return _from_table(_workbook(data, as_text))
    table = TextFile(data)
    if _is_one_submission(table, text := decoded(data)[0], name):
        return _from_files([Submission(clean_name(PurePath(name).name), text)])
    return _from_table(table)


def _opened(data: bytes) -> ZipFile:
    try:
        return unpacking.open_zip(data)
    except EdgeCoverError:
        raise
    except unpacking.DAMAGE:
        raise EdgeCoverError("The archive is damaged or cut short. Download it again.") from None


def _workbook(data: bytes, as_text: bool) -> TableFile:
    book = open_book(data)
    if as_text or data.startswith(unpacking.OLD_EXCEL):
        with_codes = [sheet.rows for sheet in book.sheets if Gradebook.found_in(sheet.rows)]
        if len(with_codes) > 1:
            raise EdgeCoverError("Several sheets hold codes, so use .xlsx, for the marks too.")
        return TextFile.of(rows[number] for rows in with_codes for number in sorted(rows))
    return (XlsxFile if isinstance(book, XlsxBook) else OdsFile)(data, book)


def _is_one_submission(table: TextFile, text: str, name: str) -> bool:
    """A web page, or text whose code runs over several lines."""
    if name.lower().endswith(_PAGES):
        return True
    cells = (cell for cells in table.sheets[0].values() for cell in cells)
    return not any(map(codes_in, cells)) and bool(codes_in(text))


def _from_table(table: TableFile) -> Download:
    every = dict(enumerate(map(Gradebook.found_in, table.sheets)))
    books = {sheet: book for sheet, book in every.items() if book}
    if not books:
        raise _no_codes()
    limits.check(sum(len(book.students) for book in books.values()), MOST_SUBMISSIONS, "students")
    return Download(table, books, [row for book in books.values() for row in book.submissions()])


def _from_files(submissions: list[Submission]) -> Download:
    if not any(resembles_code(submission.text) for submission in submissions):
        raise _no_codes()
    table = TextFile.of([["File"], *([submission.student] for submission in submissions)])
    return Download(table, {0: Gradebook(table.sheets[0], header=0)}, submissions, True)


def _no_codes() -> EdgeCoverError:
    return EdgeCoverError(
        f"The download holds no hand-in code, which starts with {START} and ends with {END}. "
        "Download the submissions with their text."
    )
