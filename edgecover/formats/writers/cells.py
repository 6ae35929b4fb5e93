"""CSV in which a spreadsheet runs no formula: plain for programs, or as Excel needs it."""

import re
from collections.abc import Iterable

# Apostrophes are counted in, so that a name which starts with the guard also reads back.
_FORMULA = re.compile(r"'*+(?:[\t\r]|\s*+[-=+@＝＋－＠])")
_NEGATIVE_NUMBER = re.compile(r"-[0-9]++(?:\.[0-9]++)?(?:[eE][-+]?[0-9]++)?")
_MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}"
_DATE_LIKE = re.compile(
    rf"[0-9]++(?: ?[-/:] ?[0-9]++)++|{_MONTH}[-/ ]?[0-9]++|[0-9]++[-/ ]?{_MONTH}", re.IGNORECASE
)
# Spreadsheets in much of Europe split at semicolons, and readers skip comment lines.
_NEEDS_QUOTES = re.compile(r'[",;|\t\r\n]|^[\s#%/]|\s$')


def csv_text(rows: Iterable[Iterable[object]], for_excel: bool = True) -> str:
    """Excel knows UTF-8 only by a mark in front, and turns 1/2 into a date unless a space leads.

    Other programs take both for data.
    """
    text = "".join(",".join(_cell(value, for_excel) for value in row) + "\n" for row in rows)
    return f"\ufeff{text}" if for_excel and not text.isascii() else text


def guard(text: str) -> str:
    """An apostrophe in front makes a spreadsheet take the cell as text."""
    is_formula = _FORMULA.match(text) and not _NEGATIVE_NUMBER.fullmatch(text)
    return f"'{text}" if is_formula else text


def unguard(text: str) -> str:
    return text[1:] if text.startswith("'") and _FORMULA.match(text) else text


def quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'


def _cell(value: object, for_excel: bool) -> str:
    text = guard("" if value is None else str(value))
    if for_excel and _DATE_LIKE.fullmatch(text):
        text = f" {text}"
    return quoted(text) if _NEEDS_QUOTES.search(text) else text
