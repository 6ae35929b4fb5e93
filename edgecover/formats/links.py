"""A whole drawing as the query of a link, so that the server stores nothing.

`?g=1.…` is the saved document, deflated and in URL-safe base 64, after the link format's version.
`?sample=triangle` names a sample that has not been changed. The `PLACES` say where in a lesson the
link leads.
"""

import base64
import json
import re
import zlib
from collections.abc import Container, Mapping
from fractions import Fraction
from typing import Any, NamedTuple
from urllib.parse import urlencode

from edgecover.drawing.model import Drawing
from edgecover.errors import EdgeCoverError
from edgecover.formats import saved
from edgecover.formats.samples import sample, samples

GRAPH, SAMPLE = "g", "sample"
KEPT = "kept"  # a graph too large for a link, by its key in the browser that holds it
STEP, START, PART, EXERCISE = "step", "start", "part", "exercise"
HIDE, ALPHA, EDGE = "hide", "alpha", "edge"
PIECE, ORDERS = "piece", "orders"
PLACES = (STEP, START, PART, EXERCISE, HIDE, ALPHA, EDGE, PIECE, ORDERS)
MOST_SEED = 999_999
# Proxies and servers commonly refuse an address of more than 8,000 characters.
LONGEST_QUERY = 7_700

_VERSION = "1"
MOST_LINKED_BYTES, _MOST_PACKED_BYTES = 2**20, 64 * 2**20
_MOST_LINKED = 10_000  # vertices and edges; there is no point in packing more


class ExerciseCode(NamedTuple):
    """`1.cover.2.17` is the version, kind, level and seed. `.own` adds: on the user's graph."""

    kind: str = "cover"
    level: int = 1
    seed: int = 1
    own_graph: bool = False

    def text(self) -> str:
        code = f"1.{self.kind}.{self.level}.{self.seed}"
        return f"{code}.own" if self.own_graph else code

    @classmethod
    def parse(cls, text: str, kinds: Container[str], levels: Container[int]) -> "ExerciseCode":
        parts = re.fullmatch(r"1\.([a-z-]+)\.([0-9])\.([0-9]{1,6})(\.own)?", text)
        if not (parts and parts[1] in kinds and int(parts[2]) in levels):
            raise EdgeCoverError(
                "This link's exercise is cut off or unknown, so here is the first."
            )
        return cls(parts[1], int(parts[2]), int(parts[3]), bool(parts[4]))


def start_text(start: Mapping[tuple[str, str], Fraction], drawing: Drawing) -> str:
    """The version, then twice x for each edge in the drawing's order."""
    return "1." + "".join(str(2 * start.get((u, v), 0)) for u, v, _ in drawing.edges)


def parse_start(text: str, drawing: Drawing) -> dict[tuple[str, str], Fraction]:
    if not re.fullmatch(rf"1\.[012]{{{len(drawing.edges)}}}", text):
        raise EdgeCoverError("This link's start of the rounding does not fit its graph.")
    amounts = zip(drawing.edges, text[2:], strict=True)
    return {(u, v): Fraction(int(halves), 2) for (u, v, _), halves in amounts}


def to_query(drawing: Drawing, place: Mapping[str, str]) -> dict[str, str] | None:
    """None if that is too much for a link."""
    if len(drawing.edges) + len(drawing.vertices) > _MOST_LINKED:
        return None
    hiding = {HIDE: place[HIDE]} if HIDE in place else {}  # first, so a link cut short still hides
    for slug, known in samples().items():
        if drawing == known:
            return {**hiding, SAMPLE: slug, **place}
    text = _document(drawing)
    query = {**hiding, GRAPH: _token(text), **place}
    fits = len(urlencode(query)) <= LONGEST_QUERY and len(text) < MOST_LINKED_BYTES
    return query if fits else None


def from_query(query: Mapping[str, str]) -> Drawing | None:
    """None if the query names no graph."""
    if GRAPH in query:
        return unpack(query[GRAPH], MOST_LINKED_BYTES)
    return sample(query[SAMPLE]) if SAMPLE in query else None


def pack(drawing: Drawing) -> str:
    """As in a link, whatever its size."""
    return _token(_document(drawing))


def token_of(document: Mapping[str, Any]) -> str:
    return _token(_compact(document))


def _document(drawing: Drawing) -> bytes:
    return _compact(saved.to_document(drawing, by_number=True))


def _compact(document: Mapping[str, Any]) -> bytes:
    return json.dumps(document, ensure_ascii=False, separators=(",", ":")).encode()


def _token(text: bytes) -> str:
    return f"{_VERSION}.{base64.urlsafe_b64encode(zlib.compress(text)).decode().rstrip('=')}"


def unpack(token: str, most_bytes: int = _MOST_PACKED_BYTES) -> Drawing:
    return saved.from_document(document_in(token, most_bytes) | {"version": 1})


def document_in(token: str, most_bytes: int = _MOST_PACKED_BYTES) -> dict[str, Any]:
    version, dot, packed = token.partition(".")
    if dot and version.isdigit() and version != _VERSION:
        raise EdgeCoverError(
            "This link was made by a newer edgecover, and this one cannot open it."
        )
    unpacker = zlib.decompressobj()
    try:
        text = unpacker.decompress(base64.urlsafe_b64decode(packed + "=="), most_bytes)
        document = json.loads(text)
    except (ValueError, zlib.error, RecursionError):
        document = None
    if version != _VERSION or not unpacker.eof or not isinstance(document, dict):
        raise EdgeCoverError("This link is cut off or damaged, so ask for the whole of it again.")
    return document
