"""CSV in which a spreadsheet runs no formula: plain for programs, or as Excel needs it."""

import re
from collections.abc import Iterable

# Apostrophes are counted in, so that a name which starts with the guard also reads back.
_FORMULA = re.compile(r"'*+(?:[\t\r]|\s*+[-=+@＝＋－＠])")
_NEGATIVE_NUMBER = re.compile(r"-[0-9]++(?:\.[0-9]++)?(?:[eE][-+]?[0-9]++)?")
_NEGATIVE_FRACTION = re.compile(r"-[0-9]++/[0-9]++")
_MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}"
_DATE_LIKE = re.compile(
    rf"[0-9]++(?: ?[-/:] ?[0-9]++)++|{_MONTH}[-/ ]?[0-9]++|[0-9]++[-/ ]?{_MONTH}", re.IGNORECASE
)
# Taken for numbers, these would lose their first zeros or their last digits.
_CODE = re.compile(r"0[0-9]++|[0-9]{16,}+")
_BEFORE_FORMULA = re.compile(r'([;\t\r\n])(?=[ "]*+[-=+@＝＋－＠])')
# Spreadsheets in much of Europe split at semicolons, and readers skip comment lines.
_NEEDS_QUOTES = re.compile(r'[",;|\t\r\n]|^[\s#%/]|\s$')


def csv_text(rows: Iterable[Iterable[object]], for_excel: bool = True) -> str:
    """Excel knows UTF-8 only by a mark in front, and turns 1/2 into a date unless a space leads.

    Other programs take both for data.
    """
    return _joined(((_cell(value, for_excel) for value in row) for row in rows), for_excel)


def excel_report(rows: Iterable[Iterable[object]]) -> str:
    """For strangers' text that is only to be looked at in Excel, and never read back.

    A student number keeps its digits. Where Excel splits at semicolons, quotes in the middle of a
    line protect nothing, so what follows one is guarded too.
    """

    def cell(value: object) -> str:
        if isinstance(value, str) and _CODE.fullmatch(value):
            return quoted(f"={quoted(value)}")
        return _BEFORE_FORMULA.sub(r"\1'", _cell(value, for_excel=True))

    return _joined((map(cell, row) for row in rows), for_excel=True)


def guard(text: str) -> str:
    """An apostrophe in front makes a spreadsheet take the cell as text."""
    is_formula = _FORMULA.match(text) and not _NEGATIVE_NUMBER.fullmatch(text)
    return f"'{text}" if is_formula else text


def unguard(text: str) -> str:
    return text[1:] if text.startswith("'") and _FORMULA.match(text) else text


def quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'


def _joined(rows: Iterable[Iterable[str]], for_excel: bool) -> str:
    text = "".join(",".join(row) + "\n" for row in rows)
    return f"\ufeff{text}" if for_excel and not text.isascii() else text


def _cell(value: object, for_excel: bool) -> str:
    text = "" if value is None else str(value)
    is_misread = _DATE_LIKE.fullmatch(text) or _NEGATIVE_FRACTION.fullmatch(text)
    text = f" {text}" if for_excel and is_misread else guard(text)
    return quoted(text) if _NEEDS_QUOTES.search(text) else text
