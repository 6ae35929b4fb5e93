"""JSON within the limits, with every number kept as the text that the file has."""

import json
import re
import sys
from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import limits
from edgecover.formats.reading.tables.table import LIST, Row, Table

LEADING_COMMENTS = r"(?:\s++|//.*+)*+"

_COMMENTS = re.compile(rf"\s*+(?=//){LEADING_COMMENTS}")
_NEXT_BRACKET = re.compile(r'(?:[^\[\]{}"]++|"(?:[^"\\]++|\\.)*+")*+([\[\]{}])')
_MOST_CONTAINERS = 1_000_000


class DamagedJsonError(EdgeCoverError):
    """The text is not JSON."""


class Whole(str):
    """A whole number that had no quotes, and so may be an index into a list."""

    __slots__ = ()


def load_json(text: str, **options: Any) -> Any:
    if comments := _COMMENTS.match(text):
        text = "\n" * comments[0].count("\n") + text[comments.end() :]
    check_size(text)
    options |= {"parse_int": lru_cache(2**16)(Whole), "parse_float": sys.intern}
    try:
        return json.loads(text, parse_constant=str, strict=False, **options)
    except json.JSONDecodeError as error:
        raise DamagedJsonError(describe_damage(error)) from None


def describe_damage(error: json.JSONDecodeError) -> str:
    cause = error.msg.removesuffix(" at").removesuffix(" starting")
    if error.doc.startswith(("//", "/*", "#"), error.pos):
        cause = "it may hold no comment"
    place = f"Line {error.lineno}, column {error.colno}"
    return f"{place}: the JSON is damaged: {cause[0].lower()}{cause[1:]}."


def text_of(value: object) -> str:
    """A name or a number as text; null is empty."""
    if isinstance(value, str):
        return str(value)
    if isinstance(value, list):  # how NetworkX writes a tuple
        return f"({', '.join(map(text_of, value))})"
    return "" if value is None else json.dumps(value, ensure_ascii=False)


def table_of(items: list[list[Any]]) -> Table:
    def rows() -> Iterator[Row]:
        for number, item in enumerate(items, 1):
            cells = [text_of(value).strip() for value in item]
            if any(cells):
                yield Row(number, cells)

    return Table(rows, LIST)


def check_size(text: str) -> None:
    """Before parsing, since the parsed document takes many times the text's memory."""
    limits.check(text.count(","), limits.MAX_VALUES // 2, "values in JSON")
    depth = containers = offset = 0
    while depth >= 0 and (bracket := _NEXT_BRACKET.match(text, offset)):
        offset = bracket.end()
        if bracket[1] in "[{":
            depth += 1
            containers += 1
            limits.check_depth(depth)
            limits.check(containers, _MOST_CONTAINERS, "lists and objects")
        else:
            depth -= 1
