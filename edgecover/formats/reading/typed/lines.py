"""Edges as people type them: `a b 3`, `a - b: 3`, `a,b,3`, `(a, b, 3)`."""

import re

from edgecover.drawing.model import Drawing
from edgecover.errors import EdgeCoverError
from edgecover.exact import tidy_number
from edgecover.formats.reading.builder import build
from edgecover.formats.reading.choices import Inquiry
from edgecover.formats.reading.intake import limits
from edgecover.formats.reading.intake.decoding import numbered_lines
from edgecover.formats.reading.proposal import Proposal
from edgecover.formats.reading.spelling.numbers import is_meant_as_number, is_number

COMMENT_MARKS = ("#", "%", "//")
TUPLE_NAMES = re.compile(r"(\([^()]*+\))[ \t]++(\([^()]*+\))")
"""How NetworkX writes an edge of a grid: (0, 0) (0, 1)."""

_PUNCTUATION = re.compile(r"""[-–—→↔"“'\t,;:=#(\[]""")
_QUOTED = re.compile(
    r"""(?<![^\s,;:(\[>–—→↔-])(?:"((?:[^"]|"")*+)"|“([^“”]*+)”|'([^'"]*+)'(?!\w))"""
)
_MASKED = re.compile("\0([a-j]+)\0")
_TO_LETTERS, _TO_DIGITS = (
    str.maketrans("0123456789", "abcdefghij"),
    str.maketrans("abcdefghij", "0123456789"),
)
_REMARK = re.compile(r"\s#(?:\s|$)")
_CONNECTOR = re.compile(r"(?<=\s)[-–](?=\s)|<?-{1,3}>|(?<!-)-{2,3}|[—→↔]")
_HYPHENATED = re.compile(r"([^\s–-]++)[-–]([^\s–-]++)")
_BEFORE_WEIGHT = re.compile(r"[:=(\[;\t]|,(?![0-9])|(?<![0-9]),")


def read_typed_edges(text: str) -> Drawing:
    """The app's text box: always an edge list, and a comma in a number is a decimal comma."""
    limits.check_bytes(len(text))
    proposal = Proposal(Inquiry())
    plain = re.sub("\r\n?", "\n", text.removeprefix("\ufeff")).replace("\0", " ")
    for number, line in numbered_lines(plain):
        if line.lstrip().startswith(COMMENT_MARKS):
            continue
        cells = split_typed(line)
        if len(cells) > 3 or not all(cells[:2]):
            raise EdgeCoverError(
                f"Line {number}: write two names and a weight, as in a b 3. "
                "A name with spaces goes in quotes."
            )
        if len(cells) == 1:
            proposal.vertex(cells[0])
        elif cells:
            weight = cells[2] if len(cells) == 3 and cells[2] else "1"
            weight = tidy_number(weight) if is_number(weight) else weight
            proposal.edge(cells[0], cells[1], weight, number)
    return build(proposal)


def split_words(line: str) -> list[str]:
    """Cells between spaces, with quotes round those that hold spaces."""
    masked, quoted = _mask(line)
    return _unmask(masked.split(), quoted)


def split_typed(line: str, *, hyphens: bool = True) -> list[str]:
    """The cells of a typed line. With `hyphens`, `a-b 3` is an edge between a and b."""
    if not _PUNCTUATION.search(line):
        return line.split()
    if tuples := TUPLE_NAMES.match(line):
        return [tuples[1], tuples[2], *line[tuples.end() :].split()]
    masked, quoted = _mask(line)
    return _unmask(_cells(masked, hyphens), quoted)


def _mask(line: str) -> tuple[str, list[str]]:
    """Swap quoted text for tokens without digits or punctuation, and drop a closing remark."""
    quoted: list[str] = []

    def hide(match: re.Match[str]) -> str:
        quoted.append(match[1].replace('""', '"') if match[1] else match[2] or match[3] or "")
        return f"\0{str(len(quoted) - 1).translate(_TO_LETTERS)}\0"

    if '"' in line or "'" in line or "“" in line:
        line = _QUOTED.sub(hide, line)
    return (_REMARK.split(line, 1)[0] if "#" in line else line), quoted


def _unmask(cells: list[str], quoted: list[str]) -> list[str]:
    if not quoted:
        return cells
    return [_MASKED.sub(lambda m: quoted[int(m[1].translate(_TO_DIGITS))], cell) for cell in cells]


def _cells(line: str, hyphens: bool) -> list[str]:
    line = line.strip().rstrip(",;")
    if line[:1] + line[-1:] in ("()", "[]") and not re.search(r"[(\[]", line[1:]):
        line = line[1:-1].strip()
    cells = _separated(line)
    is_whole = len(cells) == 3 and is_meant_as_number(cells[2]) and ": " not in line
    if (not is_whole or _CONNECTOR.match(f" {cells[1]} ", 1)) and (joined := _connected(line)):
        return joined
    if len(cells) == 2 and is_meant_as_number(cells[1]) and len(cells[0].split()) == 2:
        return [*cells[0].split(), cells[1]]
    is_one_name = len(cells) == 1 or (len(cells) == 2 and is_meant_as_number(cells[1]))
    if hyphens and is_one_name and (ends := _HYPHENATED.fullmatch(cells[0])):
        return [ends[1], ends[2], *cells[1:]]
    return cells


def _separated(line: str) -> list[str]:
    head, mark, weight = line.rpartition(":" if ":" in line else "=")
    if mark and is_meant_as_number(weight.strip()):
        ends = _split_at_marks(head.strip().strip("()"))
        # With a name such as 12:30 at the end, the colon is no separator.
        if head.endswith(" ") or weight.startswith(" ") or _HYPHENATED.fullmatch(head):
            return [*ends, weight.strip()]
    return _split_at_marks(line)


def _split_at_marks(line: str) -> list[str]:
    words = line.split()
    for mark in "\t;":
        if mark in line:
            return [cell.strip() for cell in line.split(mark) if cell.strip()]
    if "," not in line or (len(words) > 1 and all(is_number(w) for w in words if "," in w)):
        return words
    cells = [cell.strip() for cell in line.split(",")]
    if len(cells) == 2 and len(tail := cells[1].split()) == 2 and is_number(tail[1]):
        # `a,b 3` has a weight, but `Ann,Room 3` has none.
        return [cells[0], *tail] if len(tail[0]) < 3 or is_number(tail[0]) else cells
    return cells


def _connected(line: str) -> list[str] | None:
    """`New York - Boston: 3` as three cells."""
    left, *rest = (part.strip() for part in _CONNECTOR.split(line))
    if len(rest) != 1 or not left or not rest[0]:
        return None
    right = rest[0]
    for mark in _BEFORE_WEIGHT.finditer(right, 1, 200):
        weight = right[mark.end() :].strip().rstrip(")]")
        if is_meant_as_number(weight) or (mark[0] == ":" and right[mark.end() :][:1] == " "):
            return [left, right[: mark.start()].strip(), weight]
    *words, last = right.split()
    # In `Room 1 - Room 2` the last number belongs to the name.
    is_name = len(words) == 1 and left.split()[:-1] == words
    if words and is_meant_as_number(last) and not is_name:
        return [left, " ".join(words), last]
    return [left, *words, last] if len(words) == 1 and len(words[0]) < 3 else [left, right]
