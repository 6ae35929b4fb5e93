"""Excel's old .xls."""

import io
import re

from edgecover.formats.reading.workbooks.sheets import Book, Sheet

# xlwt stores empty text as each formula's result, and for nothing else. It is known by the record
# of the file's author, which lacks the length that should lead the name.
_XLWT = re.compile(rb"\x5c\x00\x70\x00[!-~]{2}")


def read_xls(data: bytes) -> Book:
    import xlrd

    book = Book()
    lean = {"on_demand": True, "ragged_rows": True, "logfile": io.StringIO()}
    source = xlrd.open_workbook(file_contents=data, formatting_info=True, **lean)
    book.counts_from_1904 = bool(source.datemode)
    is_from_xlwt = _XLWT.search(data[:4096]) is not None
    for index in range(source.nsheets):
        sheet = source.sheet_by_index(index)
        hidden = {row for row, info in sheet.rowinfo_map.items() if info.hidden}
        book.sheets.append(Sheet(sheet.name, bool(sheet.visibility), hidden_rows=hidden))
        for row, cells in enumerate(sheet.get_rows()):
            for column, cell in enumerate(cells):
                if cell.ctype == xlrd.XL_CELL_ERROR:
                    book.put_error(row, column, xlrd.error_text_from_code[cell.value])
                elif is_from_xlwt and cell.ctype == xlrd.XL_CELL_TEXT and not cell.value:
                    book.put_error(row, column, None)
                elif cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
                    style = source.format_map[source.xf_list[cell.xf_index].format_key].format_str
                    if not style and cell.ctype == xlrd.XL_CELL_DATE:  # as the locale has it
                        style = "y"
                    book.put(row, column, book.shown(repr(cell.value), style or ""))
                else:
                    is_truth = cell.ctype == xlrd.XL_CELL_BOOLEAN
                    book.put(row, column, str(bool(cell.value)) if is_truth else cell.value)
        for top, below, column, _ in sheet.merged_cells:
            book.merge(top, column, below - 1)
        source.unload_sheet(index)
    return book
