"""A student's copy as the query of a link, so that the server stores nothing.

`?copy=1.…` is the copy's document as JSON, deflated and in URL-safe base 64, after the version.
`?lesson=NAME` is a copy in the server's folder, and `?shipped=NAME` one of the app's own lessons.
"""

import base64
import json
import zlib
from collections.abc import Mapping
from functools import lru_cache
from urllib.parse import urlencode

from edgecover.errors import EdgeCoverError, LimitError
from edgecover.formats.links import LONGEST_QUERY
from edgecover.lessons import library
from edgecover.lessons.copies import copy_for
from edgecover.lessons.documents import from_document, to_document
from edgecover.lessons.model import MAX_BYTES, Lesson, Mode

PATH = "/lesson"
COPY, DEPLOYED, SHIPPED = "copy", "lesson", "shipped"

_VERSION = "1"


def link_to(lesson: Lesson, mode: Mode, base: str = "") -> str:
    return f"{base.rstrip('/')}{PATH}?{urlencode(query_for(lesson, mode))}"


def query_for(lesson: Lesson, mode: Mode) -> dict[str, str]:
    query = {COPY: pack(copy_for(lesson, mode))}
    if (length := len(urlencode(query))) > LONGEST_QUERY:
        raise LimitError(
            f"This lesson needs a link of {length:,} characters, past the limit of "
            f"{LONGEST_QUERY:,}. Share the copy as a file, or put it in the folder lessons/."
        )
    return query


def from_query(query: Mapping[str, str]) -> Lesson | None:
    """None if the query names no lesson."""
    for key, opened in ((COPY, unpack), (DEPLOYED, library.deployed), (SHIPPED, library.shipped)):
        if key in query:
            return opened(query[key])
    return None


def pack(lesson: Lesson) -> str:
    """As in a link, whatever its size."""
    text = json.dumps(to_document(lesson), ensure_ascii=False, separators=(",", ":"))
    packed = base64.urlsafe_b64encode(zlib.compress(text.encode(), level=9))
    return f"{_VERSION}.{packed.decode().rstrip('=')}"


@lru_cache(maxsize=32)
def unpack(token: str) -> Lesson:
    version, _, packed = token.partition(".")
    if packed and version.isdecimal() and version != _VERSION:
        raise EdgeCoverError("This lesson's link was made by a newer edgecover.")
    unpacker = zlib.decompressobj()
    try:
        text = unpacker.decompress(base64.urlsafe_b64decode(packed + "=="), MAX_BYTES)
        document = json.loads(text)
    except (ValueError, zlib.error, RecursionError):
        document = None
    if version != _VERSION or not unpacker.eof or not isinstance(document, dict):
        raise EdgeCoverError(
            "This lesson's link is cut off or damaged, so ask for the whole of it."
        )
    return from_document(document)
