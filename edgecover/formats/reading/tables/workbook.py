"""One sheet of an .xlsx workbook, as a table of text."""

import io
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from itertools import islice
from typing import Any

from edgecover import progress
from edgecover.errors import EdgeCoverError
from edgecover.formats.reading.choices import Inquiry
from edgecover.formats.reading.intake import limits
from edgecover.formats.reading.tables.table import SHEET, Row, Table
from edgecover.formats.writers.cells import unguard

_PEEK_ROWS = 12
_MOST_CELLS = 20_000_000  # empty ones included, which take no room in the file


def open_sheet(data: bytes, inquiry: Inquiry, merit: Callable[[str, Table], int]) -> Table:
    """The sheet asked for, else the first of the highest merit."""
    import openpyxl

    progress.report("Opening the workbook")
    with _reporting_damage():
        book = openpyxl.load_workbook(
            io.BytesIO(data), read_only=True, data_only=True, keep_links=False
        )
        sheets = [sheet for sheet in book.worksheets if _peek(sheet).head]
        if not sheets:
            raise EdgeCoverError("The workbook is empty.")
        merits = [
            (sheet.sheet_state == "visible", merit(sheet.title, _peek(sheet))) for sheet in sheets
        ]
    index = inquiry.pick_part([sheet.title for sheet in sheets], "sheet", merits.index(max(merits)))
    return Table(partial(_rows, sheets[index]), SHEET)


@contextmanager
def _reporting_damage() -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which do not matter here
            yield
    except (EdgeCoverError, MemoryError):
        raise
    except Exception:  # openpyxl has no error class for a damaged file
        raise EdgeCoverError("The file is damaged, or is not an .xlsx workbook.") from None


def _peek(sheet: Any) -> Table:
    return Table(lambda: islice(_rows(sheet), _PEEK_ROWS), SHEET)


def _rows(sheet: Any) -> Iterator[Row]:
    sheet.reset_dimensions()  # some tools state a wrong size, which would cut the table short
    rows, number, cells = sheet.iter_rows(values_only=True), 0, 0
    while True:
        with _reporting_damage():
            batch = list(islice(rows, _PEEK_ROWS))
        if not batch:
            return
        for values in batch:
            number += 1
            cells += len(values)
            limits.check(number, limits.MAX_LINES, "rows")
            limits.check(cells, _MOST_CELLS, "cells")
            if any(texts := [_text(value) for value in values]):
                yield Row(number, texts)


def _text(value: object) -> str:
    """A cell's number is a double, and means what it prints as."""
    if isinstance(value, float):
        return repr(value).removesuffix(".0")
    return "" if value is None else unguard(str(value).strip())
