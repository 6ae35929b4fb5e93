"""JSON within the limits, with every number kept as the text that the file has."""

import json
import re
import sys
from functools import lru_cache
from typing import Any

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import limits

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
    try:
        return json.loads(
            text,
            parse_int=lru_cache(2**16)(Whole),
            parse_float=sys.intern,
            parse_constant=str,
            strict=False,
            **options,
        )
    except json.JSONDecodeError as error:
        cause = error.msg.removesuffix(" at").removesuffix(" starting")
        raise DamagedJsonError(
            f"Line {error.lineno}, column {error.colno}: the JSON is damaged: "
            f"{cause[0].lower()}{cause[1:]}."
        ) from None


def text_of(value: object) -> str:
    """A name or a number as text; null is empty."""
    if isinstance(value, str):
        return str(value)
    if isinstance(value, list):  # how NetworkX writes a tuple
        return f"({', '.join(map(text_of, value))})"
    return "" if value is None else json.dumps(value, ensure_ascii=False)


def _check_size(text: str) -> None:
    limits.check(text.count(","), limits.MAX_VALUES // 2, "values in JSON")
    depth = containers = offset = 0
    while depth >= 0 and (bracket := _NEXT_BRACKET.match(text, offset)):
        offset = bracket.end()
        if bracket[1] in "]}":
            depth -= 1
            continue
        depth += 1
        containers += 1
        if depth > limits.MAX_DEPTH or containers > _MOST_CONTAINERS:
            limits.check_depth(depth)
            limits.check(containers, _MOST_CONTAINERS, "lists and objects")
