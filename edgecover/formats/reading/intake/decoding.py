"""Bytes to text. The encoding is chardet's guess, which is told so that it can be overruled."""

import codecs
import re
from collections import Counter
from contextlib import suppress
from itertools import takewhile

import chardet

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import limits
from edgecover.formats.reading.choices import AmbiguousFileError, Choices, Inquiry
from edgecover.wording import quote

ENCODINGS = {
    "utf-8": "Unicode",
    "utf-16-le": "Unicode",
    "utf-16-be": "Unicode",
    "windows-1252": "Western",
    "mac-roman": "Western",
    "cp850": "Western",
    "windows-1250": "Central European",
    "windows-1251": "Cyrillic",
    "koi8-r": "Cyrillic",
    "cp866": "Cyrillic",
    "windows-1253": "Greek",
    "windows-1254": "Turkish",
    "windows-1255": "Hebrew",
    "windows-1256": "Arabic",
    "windows-1257": "Baltic",
    "cp874": "Thai",
    "gb18030": "Simplified Chinese",
    "big5": "Traditional Chinese",
    "cp932": "Japanese",
    "euc-jp": "Japanese",
    "cp949": "Korean",
}
"""Those that the app offers, with what each writes. Any other of Python's may be asked for."""
ENCODING_ADVICE = "choose another encoding"
"""In each message that the app answers with a list of them."""

_CERTAIN = ("utf-8", "utf-8-sig", "utf-16", "utf-32")  # the last three have a byte-order mark
_NOT_CHARACTER_SETS = {"punycode", "idna", "unicode-escape", "raw-unicode-escape"}
_WESTERN = ("windows-1252", "mac-roman", "cp850")  # the most common first
_NOTATION = re.compile("[–—¼½¾\xa0]")  # marks that part two names, or belong to a number
_LONGEST_DOUBTED = 100_000  # bytes; each rival costs a reading
_OTHER_FILES = {
    b"%PDF-": "This is a PDF document, not a graph file.",
    b"{\\rtf": "This is rich text; save it as plain text.",
}
_CONTROLS = re.compile("[\x00-\x08\x0e-\x19]")
_NOT_TEXT = f"This is not a text file, nor a workbook. If it is text, {ENCODING_ADVICE}."


def decode(data: bytes, inquiry: Inquiry) -> str:
    """Text with plain line ends and no byte-order mark or DOS end mark."""
    for start, message in _OTHER_FILES.items():
        if data.startswith(start):
            raise EdgeCoverError(message)
    encoding = inquiry.asked.encoding or guess_encoding(data)
    text = _decoded(data, encoding)
    is_ascii = data.isascii() and len(text) == len(data)  # which every code page reads alike
    if inquiry.asked.encoding or not (encoding in _CERTAIN or is_ascii):
        inquiry.settle("encoding", encoding, dict.fromkeys((encoding, *ENCODINGS)))
    if warning := _warning(inquiry):
        inquiry.note(warning)
    text = text.replace("\ufeff", "").rstrip("\x00\x1a")
    if _is_binary(text):
        raise EdgeCoverError(_NOT_TEXT)
    for line_end in ("\r\r\n", "\r\n", "\r", "\u2028", "\u2029"):
        text = text.replace(line_end, "\n")
    return text


def naming_the_guess(error: EdgeCoverError, inquiry: Inquiry) -> EdgeCoverError:
    """A refusal or a question, with the guess at the encoding that may be its cause."""
    if not (warning := _warning(inquiry)):
        return error
    if isinstance(error, AmbiguousFileError):
        return AmbiguousFileError(f"{warning} {error.question}", error.choice, error.options)
    return type(error)(f"{error} {warning}")


def rival_encodings(data: bytes, text: str, inquiry: Inquiry) -> dict[str, str]:
    """The text in each Western code page that shows notation where the guess shows letters.

    A wrong guess mostly spoils an accent. But the dash of `A–B 3`, taken for half of a Japanese
    letter, makes another graph.
    """
    guess = inquiry.chosen.encoding
    if inquiry.asked.encoding or not guess or len(data) > _LONGEST_DOUBTED:
        return {}
    marks = Counter(_NOTATION.findall(text))
    rivals = {}
    for encoding in takewhile(lambda encoding: encoding != guess, _WESTERN):
        with suppress(EdgeCoverError):
            rival = decode(data, Inquiry(Choices(encoding=encoding)))
            if not Counter(_NOTATION.findall(rival)) <= marks:
                rivals[encoding] = rival
    return rivals


def _warning(inquiry: Inquiry) -> str:
    guess = inquiry.chosen.encoding
    if inquiry.asked.encoding or not guess:
        return ""
    return f"The file is not UTF-8 and was read as {guess}; if names look wrong, {ENCODING_ADVICE}."


def guess_encoding(data: bytes) -> str:
    found = chardet.detect(
        data,
        encoding_era=chardet.EncodingEra.MODERN_WEB,
        prefer_superset=True,
        max_bytes=limits.MAX_BYTES,
    )
    return (found["encoding"] or "utf-8").lower()


def _decoded(data: bytes, encoding: str) -> str:
    unknown = EdgeCoverError(f"There is no encoding {quote(encoding)}.")
    try:
        if codecs.lookup(encoding).name in _NOT_CHARACTER_SETS:
            raise unknown
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        if _is_binary(data[:1000].decode(encoding, "replace")):
            raise EdgeCoverError(_NOT_TEXT) from None
        line = data[: error.start].decode(encoding, "replace").count("\n") + 1
        cause = f"the file cannot be read as {quote(encoding)}; {ENCODING_ADVICE}"
        raise EdgeCoverError(f"Line {line}: {cause}.") from None
    except (LookupError, ValueError):
        raise unknown from None


def _is_binary(text: str) -> bool:
    return "\0" in text or len(_CONTROLS.findall(text, 0, 1000)) > 10
