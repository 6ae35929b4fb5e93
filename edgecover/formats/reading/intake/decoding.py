"""Bytes to text. The encoding is chardet's guess, which is told so that it can be overruled."""

import codecs
import re

import chardet

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import limits
from edgecover.formats.reading.choices import AmbiguousFileError, Inquiry
from edgecover.formats.reading.intake.lines import RULE as RULE
from edgecover.formats.reading.intake.lines import SAMPLE_LINES as SAMPLE_LINES
from edgecover.formats.reading.intake.lines import data_lines as data_lines
from edgecover.formats.reading.intake.lines import is_aside as is_aside
from edgecover.formats.reading.intake.lines import is_comment as is_comment
from edgecover.formats.reading.intake.lines import numbered_lines as numbered_lines
from edgecover.formats.reading.intake.lines import sample_of as sample_of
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
