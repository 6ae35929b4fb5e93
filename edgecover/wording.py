"""Small pieces of plain English that messages share."""

import re
from collections.abc import Iterable

_LONGEST_QUOTE = 40
_MOST_ROWS = 12
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029]+")
_NO_CHARACTER = re.compile("[\ud800-\udfff\ufffe\uffff]")


def clean_name(text: str) -> str:
    """Text with no control character, line break or lone surrogate."""
    if text.isprintable():
        return text
    return _NO_CHARACTER.sub("\ufffd", " ".join(filter(None, _CONTROL.split(text))))


def quote(value: object) -> str:
    """A user's text inside a message: on one line, in quotes, cut short if long."""
    text = "".join(c if c.isprintable() else " " for c in str(value)[: _LONGEST_QUOTE + 1])
    return f'"{shortened(text, _LONGEST_QUOTE)}"'


def shortened(text: str, longest: int) -> str:
    return text if len(text) <= longest else f"{text[: longest - 1]}…"


def count(number: int, singular: str, plural: str | None = None) -> str:
    """'1 edge', '2,500 edges'."""
    return f"{number:,} {singular if number == 1 else plural or singular + 's'}"


def listing(items: Iterable[object], most: int = 8, joiner: str = "and") -> str:
    """'a, b and c', or 'a, b and 7 more'."""
    words = [str(item) for item in items]
    if len(words) > most:
        words[most - 1 :] = [f"{len(words) - most + 1:,} more"]
    if len(words) < 2:
        return "".join(words)
    return f"{', '.join(words[:-1])} {joiner} {words[-1]}"


def outline(heading: str, rows: list[str]) -> str:
    """A heading, and the first few rows indented under it."""
    if len(rows) > _MOST_ROWS:
        rows = [*rows[: _MOST_ROWS - 1], f"and {len(rows) - _MOST_ROWS + 1:,} more"]
    return "\n  ".join([heading, *rows])
