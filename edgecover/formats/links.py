"""A whole drawing as the query of a link, so that the server stores nothing.

`?g=1.…` is the saved document, deflated and in URL-safe base 64, after the link format's version.
`?sample=triangle` names a sample that has not been changed.
"""

import base64
import json
import zlib
from collections.abc import Mapping

from edgecover.drawing.model import Drawing
from edgecover.errors import EdgeCoverError
from edgecover.formats import saved
from edgecover.formats.samples import sample, samples

GRAPH, SAMPLE = "g", "sample"
# Proxies and servers commonly refuse an address of more than 8,000 characters.
LONGEST_TOKEN = 7_600

_VERSION = "1"
_MOST_UNPACKED = 2**20
_MOST_LINKED_EDGES = 10_000  # no point in packing more


def to_query(drawing: Drawing) -> dict[str, str] | None:
    """None if the drawing is too large for a link."""
    if len(drawing.edges) > _MOST_LINKED_EDGES:
        return None
    for slug, known in samples().items():
        if drawing == known:
            return {SAMPLE: slug}
    document = saved.to_document(drawing, by_number=True)
    text = json.dumps(document, ensure_ascii=False, separators=(",", ":")).encode()
    token = f"{_VERSION}.{base64.urlsafe_b64encode(zlib.compress(text)).decode().rstrip('=')}"
    return {GRAPH: token} if len(token) <= LONGEST_TOKEN and len(text) < _MOST_UNPACKED else None


def from_query(query: Mapping[str, str]) -> Drawing | None:
    """None if the query names no graph."""
    if GRAPH in query:
        return _unpack(query[GRAPH])
    return sample(query[SAMPLE]) if SAMPLE in query else None


def _unpack(token: str) -> Drawing:
    version, dot, packed = token.partition(".")
    if dot and version.isdigit() and version != _VERSION:
        raise EdgeCoverError(
            "This link was made by a newer edgecover, and this one cannot open it."
        )
    unpacker = zlib.decompressobj()
    try:
        text = unpacker.decompress(base64.urlsafe_b64decode(packed + "=="), _MOST_UNPACKED)
        document = json.loads(text)
    except (ValueError, zlib.error, RecursionError):
        document = None
    if version != _VERSION or not unpacker.eof or not isinstance(document, dict):
        raise EdgeCoverError("This link is cut off or damaged, so ask for the whole of it again.")
    return saved.from_document(document | {"version": 1})
