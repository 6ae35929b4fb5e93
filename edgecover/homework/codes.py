"""The hand-in code: a student's seed and answers, as text that survives any editor.

It is `HW1`, then bytes in unpadded base 32, then `9Z`. The 1 is the version, and neither it nor
the 9 is a digit of base 32. The bytes are the seed, the number of questions, a key and a digest
for each question, the deflated answers, and a checksum of all that.
"""

import base64
import html
import re
import struct
import unicodedata
import zlib
from hashlib import sha256
from typing import NamedTuple

from edgecover.errors import EdgeCoverError, LimitError
from edgecover.wording import clean_name

START, END = "HW1", "9Z"
KEY_BYTES, DIGEST_BYTES = 4, 4
SEED_BITS = 64

_HEAD = struct.Struct(">QB")
_QUESTION = struct.Struct(f"{KEY_BYTES}s{DIGEST_BYTES}s")
_CHECKSUM_BYTES = 6
_MOST_ANSWER_BYTES = 200_000
_BETWEEN_ANSWERS, _BETWEEN_FIELDS = "\n", "\t"

_TAG = re.compile(r"</?[A-Za-z][^<>]*+>")
_CODE = re.compile(rf"{START}([A-Z2-7]++){END}")
# In one case, unlike a sentence such as "Paste your HW1 code here".
_REMNANT = re.compile(rf"{START}[A-Z0-9]{{16}}|[A-Z0-9]{{16}}{END}|[a-z0-9]{{16}}{END.lower()}")


class Entry(NamedTuple):
    key: bytes  # from the step's id
    digest: bytes  # of what was asked
    typed: tuple[str, ...]  # as it was left, readable or not. Empty for a skipped question


class HandIn(NamedTuple):
    seed: int
    entries: tuple[Entry, ...]


def to_code(hand_in: HandIn) -> str:
    seed, entries = hand_in
    lines = (_BETWEEN_FIELDS.join(map(clean_name, entry.typed)) for entry in entries)
    answers = _BETWEEN_ANSWERS.join(lines).encode()
    if len(answers) > _MOST_ANSWER_BYTES:
        raise LimitError(f"The answers are past the limit of {_MOST_ANSWER_BYTES:,} characters.")
    content = b"".join(
        [
            _HEAD.pack(seed, len(entries)),
            *(_QUESTION.pack(entry.key, entry.digest) for entry in entries),
            zlib.compress(answers, level=9, wbits=-zlib.MAX_WBITS),
        ]
    )
    return f"{START}{_base32(content + _checksum(content))}{END}"


def codes_in(text: str) -> list[HandIn]:
    """Every whole code in a text, which may be HTML, once and in order."""
    readings = map(str.upper, _readings(text))
    candidates = (found for letters in readings for found in _CODE.findall(letters))
    return list(dict.fromkeys(filter(None, map(_read, dict.fromkeys(candidates)))))


def resembles_code(text: str) -> bool:
    """Also if it is cut short or mistyped."""
    return any(map(_REMNANT.search, _readings(text))) or bool(codes_in(text))


def why_no_code(text: str) -> str:
    if not resembles_code(text):
        return f"There is no hand-in code, which starts with {START} and ends with {END}."
    if any(END in letters.upper().partition(START)[2] for letters in _readings(text)):
        return "The code is mistyped, or a part of it is missing."
    return f"The code is cut short or mistyped: it should start with {START} and end with {END}."


def from_code(text: str) -> HandIn:
    """The last code in what a student has pasted."""
    if found := codes_in(text):
        return found[-1]
    raise EdgeCoverError(why_no_code(text))


def _readings(text: str) -> list[str]:
    """Without its tags and also with them, since a code in angle brackets looks like one."""
    return [_letters(html.unescape(each)) for each in dict.fromkeys([_TAG.sub("", text), text])]


def _letters(text: str) -> str:
    """Without white space or invisible characters."""
    text = "".join(text.split())
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text)
        text = "".join(c for c in text if unicodedata.category(c) != "Cf")
    return text


def _read(digits: str) -> HandIn | None:
    try:
        data = base64.b32decode(digits + "=" * (-len(digits) % 8))
        content, checksum = data[:-_CHECKSUM_BYTES], data[-_CHECKSUM_BYTES:]
        if checksum != _checksum(content) or _base32(data) != digits:
            return None
        return _unpacked(content)
    except (ValueError, struct.error, zlib.error):
        return None


def _unpacked(content: bytes) -> HandIn | None:
    seed, questions = _HEAD.unpack_from(content)
    end = _HEAD.size + questions * _QUESTION.size
    inflater = zlib.decompressobj(wbits=-zlib.MAX_WBITS)
    answers = inflater.decompress(content[end:], _MOST_ANSWER_BYTES + 1).decode()
    if not inflater.eof:
        return None
    lines = answers.split(_BETWEEN_ANSWERS) if questions else []
    asked = _QUESTION.iter_unpack(content[_HEAD.size : end])
    entries = (
        Entry(key, digest, tuple(map(clean_name, line.split(_BETWEEN_FIELDS))) if line else ())
        for (key, digest), line in zip(asked, lines, strict=True)
    )
    return HandIn(seed, tuple(entries))


def _checksum(content: bytes) -> bytes:
    return sha256(START.encode() + content).digest()[:_CHECKSUM_BYTES]


def _base32(data: bytes) -> str:
    return base64.b32encode(data).decode().rstrip("=")
