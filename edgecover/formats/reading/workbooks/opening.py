"""One sheet of a workbook, as a table of text."""

import io
from collections.abc import Callable
from zipfile import ZipFile

from edgecover import progress
from edgecover.errors import EdgeCoverError, LimitError
from edgecover.formats.reading.choices import Inquiry
from edgecover.formats.reading.intake.unpacking import OLD_EXCEL
from edgecover.formats.reading.tables.table import SHEET, Row, Table
from edgecover.formats.reading.workbooks.ods import read_ods
from edgecover.formats.reading.workbooks.sheets import Book, Sheet
from edgecover.formats.reading.workbooks.xls import read_xls
from edgecover.formats.reading.workbooks.xlsx import XlsxBook
from edgecover.wording import count, listing

_PEEK_ROWS = 12


def open_sheet(data: bytes, inquiry: Inquiry, merit: Callable[[str, Table], int]) -> Table:
    """The sheet asked for, else the first of the highest merit."""
    progress.report("Opening the workbook")
    sheets = [sheet for sheet in open_book(data).sheets if sheet.rows]
    if not sheets:
        raise EdgeCoverError("The workbook is empty.")
    merits = [
        (not sheet.is_hidden, merit(sheet.name, _table(sheet, _PEEK_ROWS))) for sheet in sheets
    ]
    names = [sheet.name for sheet in sheets]
    sheet = sheets[inquiry.pick_part(names, "sheet", merits.index(max(merits)))]
    if hidden := sorted(row + 1 for row in sheet.hidden_rows if row in sheet.rows):
        inquiry.note(f"{count(len(hidden), 'hidden row')} read like the rest: {listing(hidden)}.")
    return _table(sheet)


def open_book(data: bytes) -> Book:
    try:
        if data.startswith(OLD_EXCEL):
            return read_xls(data)
        archive = ZipFile(io.BytesIO(data))
        return read_ods(archive) if "content.xml" in archive.namelist() else XlsxBook(archive)
    except (LimitError, MemoryError):
        raise
    except Exception:  # any part may be missing or malformed, and xlrd has no one class of error
        cause = "The file is damaged or locked, or is not an .xlsx, .xls or .ods workbook."
        raise EdgeCoverError(cause) from None


def _table(sheet: Sheet, most: int | None = None) -> Table:
    numbers = [row for row in sorted(sheet.rows) if any(sheet.rows[row])][:most]
    return Table(lambda: (Row(row + 1, sheet.rows[row]) for row in numbers), SHEET)
