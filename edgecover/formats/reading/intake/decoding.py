"""Bytes to text, whatever the encoding and the line ends."""

import codecs
import re
from collections.abc import Iterator
from itertools import chain, islice

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import limits
from edgecover.formats.reading.choices import Inquiry
from edgecover.formats.reading.intake.code_pages import CODE_PAGES, WESTERN, likely_code_page
from edgecover.wording import quote

_NOT_CHARACTER_SETS = {"punycode", "idna", "unicode-escape", "raw-unicode-escape"}
_OTHER_FILES = {
    b"%PDF-": "This is a PDF document, not a graph file.",
    b"{\\rtf": "This is rich text; save it as plain text.",
}
_DECLARED = re.compile(rb"""\A\s*+<\?xml[^>]{0,80}?encoding\s*=\s*["']([\w.-]{1,30})""")
_BINARY = re.compile("[\x00-\x08\x0e-\x19]")
# Under the header of a printed table.
RULE = re.compile(r"[\s|:+]*+(?:[-=]{3}|(?<=:)-|(?<=\|)--|-++:)[-=\s|:+]*+")
SAMPLE_LINES = 100
_STRAY_BYTES = dict(enumerate(bytes(range(128, 256)).decode("cp1252", "replace"), 0xDC80))
_CHUNK = re.compile(r"((?s:.{0,9999}).*+)\n?")


def decode(data: bytes, inquiry: Inquiry) -> str:
    """Text with plain line ends and no byte-order mark or DOS end mark."""
    for start, message in _OTHER_FILES.items():
        if data.startswith(start):
            raise EdgeCoverError(message)
    if encoding := inquiry.asked.encoding:
        inquiry.settle("encoding", encoding, dict.fromkeys((encoding, "utf-8", *CODE_PAGES)))
    else:
        encoding = _marked_encoding(data)
    text = _guess(data, inquiry) if encoding is None else _decode_as(data, encoding)
    if text is None:
        raise EdgeCoverError(f"The file cannot be read in the encoding {quote(encoding)}.")
    text = text.replace("\ufeff", "").rstrip("\x00\x1a")
    for line_end in ("\r\r\n", "\r\n", "\r", "\u2028", "\u2029"):
        text = text.replace(line_end, "\n")
    if "\0" in text or len(_BINARY.findall(text, 0, 1000)) > 10:
        raise EdgeCoverError("This is not a text file, nor a workbook.")
    return text


def numbered_lines(text: str) -> Iterator[tuple[int, str]]:
    """The lines that are not blank, without a second copy of the text in memory."""
    limits.check(text.count("\n"), 2 * limits.MAX_LINES, "lines")
    lines = chain.from_iterable(chunk[1].split("\n") for chunk in _CHUNK.finditer(text))
    for number, line in enumerate(lines, 1):
        if len(line) > limits.MAX_LINE_LENGTH and line.strip():
            raise limits.past(limits.MAX_LINE_LENGTH, "characters", f"Line {number}")
        if line and not line.isspace():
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


def _marked_encoding(data: bytes) -> str | None:
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    # UTF-16 with no mark shows by the zero byte beside each ASCII character.
    even, odd = data[0:400:2].count(0), data[1:400:2].count(0)
    if max(even, odd) > 4 * min(even, odd) + len(data[:400]) // 10:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _guess(data: bytes, inquiry: Inquiry) -> str | None:
    data = data.removeprefix(codecs.BOM_UTF8)
    for encoding in (b"utf-8", *_DECLARED.findall(data[:1000])):
        if (text := _decode_as(data, encoding.decode())) is not None:
            return text
    # A UTF-8 file may have been edited in a program which knew no better.
    sound = data.decode("utf-8", "ignore")
    if len(sound) - len(sound.encode("ascii", "ignore")) >= len(data) - len(sound.encode()):
        inquiry.options["encoding"] = CODE_PAGES
        inquiry.note("The file is UTF-8 but for a few letters, which were read as windows-1252.")
        return data.decode("utf-8", "surrogateescape").translate(_STRAY_BYTES)
    for page in (likely_code_page(data), WESTERN, "mac-roman"):
        if (text := _decode_as(data, page)) is not None:
            inquiry.settle("encoding", page, dict.fromkeys((page, *CODE_PAGES)))
            advice = "if names look wrong, choose another encoding."
            inquiry.note(f"The file is not UTF-8 and was read as {page}; {advice}")
            break
    return text


def _decode_as(data: bytes, encoding: str) -> str | None:
    try:
        if codecs.lookup(encoding).name in _NOT_CHARACTER_SETS:
            return None
        return data.decode(encoding)
    except (LookupError, ValueError):
        return None
