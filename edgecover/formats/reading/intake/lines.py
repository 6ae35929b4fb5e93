"""Text as numbered lines, within the limits, and which of them are comments."""

import re
from collections.abc import Iterator
from itertools import islice

from edgecover.formats.reading import limits
from edgecover.formats.reading.choices import Inquiry

RULE = re.compile(r"[\s|:+]*+(?:[-=]{3}|(?<=:)-|(?<=\|)--|-++:)[-=\s|:+]*+")
"""The line under the header of a printed table."""
SAMPLE_LINES = 100

_CHUNK = re.compile(r"((?s:.{0,9999}).*+)(\n?)")


def all_lines(text: str) -> Iterator[str]:
    """As `text.split("\\n")`, but lazily, and a line of spaces is empty and so takes no memory."""
    limits.check(text.count("\n"), 2 * limits.MAX_LINES, "lines")
    for chunk in _CHUNK.finditer(text):
        yield from ["" if line.isspace() else line for line in chunk[1].split("\n")]
        if not chunk[2]:
            return


def numbered_lines(text: str) -> Iterator[tuple[int, str]]:
    """The lines that are not blank, without a second copy of the text in memory."""
    for number, line in enumerate(all_lines(text), 1):
        if len(line) > limits.MAX_LINE_LENGTH:
            raise limits.past(limits.MAX_LINE_LENGTH, "characters", f"Line {number}")
        if line:
            yield number, line


def worded_lines(text: str, marks: str, gap: str | None = None) -> Iterator[tuple[int, list[str]]]:
    """Each line split at `gap`, except the comments, which start with one of `marks`."""
    lines = numbered_lines(text)
    return ((number, line.split(gap)) for number, line in lines if line.lstrip()[0] not in marks)


def is_comment(line: str) -> bool:
    return line.lstrip().startswith(("#", "%", "//"))


def is_aside(line: str) -> bool:
    return is_comment(line) or RULE.fullmatch(line) is not None


def data_lines(text: str, inquiry: Inquiry) -> Iterator[tuple[int, str]]:
    """Without the comments, which are listed as unused, and the rules of a printed table."""
    for number, line in numbered_lines(text):
        if line[0].isalnum() or not is_aside(line):
            yield number, line
        elif is_comment(line):
            inquiry.skip(number, line, is_harmless=True)


def sample_of(text: str) -> list[str]:
    """The first lines that are not comments, from which a text's grammar is judged."""
    lines = (line for _, line in numbered_lines(text) if not RULE.fullmatch(line))
    opening = list(islice(lines, 10 * SAMPLE_LINES))
    uncommented = [line for line in opening if not is_comment(line)]
    return (uncommented or list(islice(lines, SAMPLE_LINES)) or opening)[:SAMPLE_LINES]


def line_at(text: str, offset: int) -> int:
    return text.count("\n", 0, offset) + 1
