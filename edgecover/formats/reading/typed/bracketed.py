"""Rows in brackets, as pasted from Python or NumPy: `[('a', 'b', 3), ('b', 'c', 4)]`."""

import re

from edgecover.formats.reading.typed.lines import TUPLE_NAMES
from edgecover.formats.writers.cells import quoted

_LONGEST = 2**20
_OPENING = re.compile(r"\s*+(?:\w++ ?= ?)?(?=[\[(])")
_ROW = re.compile(r"[\[(]([^\[\]()]++)[\])]")
_BETWEEN_ROWS = re.compile(r"[\s\[\](),;]*+")
_JSON_NAMES = re.compile(r'\s*+\[\s*+[\[{][^"]*+"')
_SINGLE_QUOTED = re.compile(r"(?<!\w)'([^']*+)'")


def without_brackets(text: str) -> str:
    """The same rows, one a line. Any other text comes back unchanged."""
    opening = _OPENING.match(text)
    if not opening or len(text) > _LONGEST or TUPLE_NAMES.match(text) or _JSON_NAMES.match(text):
        return text
    pieces = _ROW.split(text[opening.end() :])
    rows = pieces[1::2]
    is_rows = all(map(_BETWEEN_ROWS.fullmatch, pieces[::2]))
    if not (rows and is_rows) or any(row.lstrip().startswith("{") for row in rows):
        return text
    lines = (_SINGLE_QUOTED.sub(lambda name: quoted(name[1]), row) for row in rows)
    return "\n".join(line.replace("\n", " ").strip() for line in lines)
