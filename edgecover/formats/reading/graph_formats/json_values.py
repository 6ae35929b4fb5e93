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
    _check_size(text)
    options |= {"parse_int": lru_cache(2**16)(Whole), "parse_float": sys.intern}
    try:
        return json.loads(text, parse_constant=str, strict=False, **options)
    except json.JSONDecodeError as error:
        cause = error.msg.removesuffix(" at").removesuffix(" starting")
        place, cause = f"Line {error.lineno}, column {error.colno}", cause[0].lower() + cause[1:]
        raise DamagedJsonError(f"{place}: the JSON is damaged: {cause}.") from None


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
            if any(cells := [text_of(value).strip() for value in item]):
                yield Row(number, cells)

    return Table(rows, LIST)


def _check_size(text: str) -> None:
    limits.check(text.count(","), limits.MAX_VALUES // 2, "values in JSON")
    depth = containers = offset = 0
    while depth >= 0 and (bracket := _NEXT_BRACKET.match(text, offset)):
        offset = bracket.end()
        opens = bracket[1] in "[{"
        depth, containers = depth + 2 * opens - 1, containers + opens
        limits.check_depth(depth)
        limits.check(containers, _MOST_CONTAINERS, "lists and objects")
