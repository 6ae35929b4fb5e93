"""CSV that a spreadsheet opens as it was written: no formulas, no dates, and its accents."""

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


def csv_text(rows: Iterable[Iterable[object]]) -> str:
    """To be saved as UTF-8, which Excel knows only by the mark in front. ASCII needs none."""
    text = "".join(",".join(map(_cell, row)) + "\n" for row in rows)
    return text if text.isascii() else f"\ufeff{text}"


def guard(text: str) -> str:
    """An apostrophe in front makes a spreadsheet take the cell as text."""
    is_formula = _FORMULA.match(text) and not _NEGATIVE_NUMBER.fullmatch(text)
    return f"'{text}" if is_formula else text


def unguard(text: str) -> str:
    return text[1:] if text.startswith("'") and _FORMULA.match(text) else text


def quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'


def _cell(value: object) -> str:
    text = guard("" if value is None else str(value))
    if _DATE_LIKE.fullmatch(text):
        text = f" {text}"  # Excel leaves it alone, and programs that read numbers skip the space
    return quoted(text) if _NEEDS_QUOTES.search(text) else text
