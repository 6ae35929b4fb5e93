"""The words and marks of Graphviz's DOT language."""

import re
from collections.abc import Iterator

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import limits
from edgecover.formats.reading.intake.lines import line_at
from edgecover.formats.reading.spelling.names import without_entities
from edgecover.wording import quote

ID = "id"
END = "the end of the file"
GAP = r"(?:\s++|//.*+|#.*+|/\*(?s:.*?)\*/)*+"

_KEYWORDS = {"strict", "graph", "digraph", "subgraph", "node", "edge"}
_TOKEN = re.compile(
    rf'{GAP}(?:(--|->|[{{}}\[\];,=:+<])|"((?:[^"\\]++|\\(?s:.))*+)"'
    r"|(-?(?:[\w.\x80-\U0010ffff]++|(?<=[0-9.][eE])[-+](?=[0-9]))++)|(\S|\Z))"
)
_ANGLE = re.compile("[<>]")
_TAG = re.compile("<[^<>]*+>")

Token = tuple[str, str, int]
"""A kind (ID, END, a keyword or the mark itself), a text and an offset."""


def tokens(text: str) -> Iterator[Token]:
    """Goes on with END at the end, so that a parser may always look ahead."""
    offset = 0
    for _ in range(limits.MAX_VALUES):
        match = _TOKEN.match(text, offset)
        assert match is not None  # the last branch takes anything
        offset = match.end()
        mark, string, word, stray = match.groups()
        if mark == "<":
            label, offset = _html_label(text, offset)
            yield ID, label, offset
        elif mark:
            yield mark, mark, offset
        elif word:
            yield word.lower() if word.lower() in _KEYWORDS else ID, word, offset
        elif string is not None:
            yield ID, string.replace("\\\n", "").replace('\\"', '"'), offset
        elif stray:
            cause = "a quote is never closed" if stray == '"' else f"{quote(stray)} needs quotes"
            raise EdgeCoverError(f"Line {line_at(text, offset)}: {cause}.")
        else:
            yield END, "", offset
    raise limits.past(limits.MAX_VALUES, "values")


def _html_label(text: str, start: int) -> tuple[str, int]:
    """The words of `<<b>bold</b>>`, and where it ends."""
    depth = 1
    for angle in _ANGLE.finditer(text, start):
        depth += 1 if angle[0] == "<" else -1
        limits.check_depth(depth)
        if not depth:
            words = " ".join(_TAG.sub(" ", text[start : angle.start()]).split())
            return without_entities(words), angle.end()
    raise EdgeCoverError(f"Line {line_at(text, start)}: a < is never closed.")
