"""The lesson file, which is TOML."""

import re
import tomllib
from collections.abc import Mapping
from typing import Any

import tomlkit
from tomlkit.items import Item, Table

from edgecover.errors import EdgeCoverError, LimitError
from edgecover.formats.reading.choices import Inquiry
from edgecover.formats.reading.intake.decoding import decode
from edgecover.lessons.documents import from_document, to_document
from edgecover.lessons.model import MAX_BYTES, Lesson
from edgecover.lessons.text.formulas import CURE
from edgecover.wording import quote

_MARKS = re.compile(rb"^\W{0,9}format *= *.{0,3}edgecover-lesson|^ *\[\[steps\]\]", re.MULTILINE)
_POSITION = re.compile(r" \(at (?:line (\d+), column \d+|end of document)\)")
_HEADING = re.compile(r"^\s*\[(.*)", re.MULTILINE)
_KEY = re.compile(r"^\s*([\w-]+)\s*=", re.MULTILINE)
_FENCED = re.compile(r"(\s*)```\w*(.*)```\s*", re.DOTALL)
_ASSIGNMENT = re.compile(r"^[ \xa0]*[\w-]+[ \xa0]*=[ \xa0]*", re.MULTILINE)
_NUMERIC = ("right", "points", "step", "until", "estate", "quota")
_WHOLE_NUMBER = re.compile(r"0|-?[1-9][0-9]{0,14}")
_WIDEST_LINE = 80
_CURES = {
    "Unescaped '\\'": CURE,
    "Invalid hex value": CURE,
    "Invalid value": 'put text in "quotes", a fraction too, and write true or false in lower case',
    "Cannot overwrite": "a key stands twice; remove one, or start the next step with [[steps]]",
    "Cannot declare": "a heading stands twice; a step starts with [[steps]], in double brackets",
    "Found invalid character": "close the quotes, or use three of them for several lines",
    "Illegal character": "close the quotes, or use three of them for several lines",
    "Expected newline": "text that holds its own kind of quote goes between three of them",
    "Unclosed array": "put a comma between the items, and a ] after the last",
}


def is_lesson(data: bytes, name: str) -> bool:
    """Whether a file is meant as one, so that its slips get a lesson's messages."""
    start = data[:MAX_BYTES].replace(b"\0", b"")  # UTF-16 spells these marks so
    return name.lower().endswith(".toml") or bool(_MARKS.search(start))


def text_of(data: bytes) -> tuple[str, list[str]]:
    """The text, and a note if its encoding had to be guessed."""
    if len(data) > MAX_BYTES:
        raise LimitError(f"The lesson is past the limit of {MAX_BYTES // 2**20} MB. Split it.")
    inquiry = Inquiry()
    text, guess = decode(data, inquiry), inquiry.chosen.encoding
    note = f"The file was read as {guess}; if letters look wrong, save it as UTF-8."
    return text, [note] if guess else []


def from_toml(text: str) -> Lesson:
    text = _unpasted(text)
    try:
        document = tomllib.loads(text, parse_float=_as_typed)
    except tomllib.TOMLDecodeError as error:
        raise EdgeCoverError(_slip(text, str(error))) from None
    except (RecursionError, ValueError):
        raise LimitError("The lesson has brackets too deep or a number too long.") from None
    return from_document(document)


def to_toml(lesson: Lesson) -> str:
    written = tomlkit.document()
    for key, value in to_document(lesson).items():
        if key == "steps":
            written.add(tomlkit.nl())
            written.add(key, steps := tomlkit.aot())
            steps.extend(map(toml_table, value))
        elif isinstance(value, dict):
            written.add(key, named := tomlkit.table(is_super_table=True))
            named.update({name: toml_table(fields) for name, fields in value.items()})
        else:
            written.add(key, toml_value(key, value))
    return tomlkit.dumps(written)


def toml_table(fields: Mapping[str, Any]) -> Table:
    table = tomlkit.table()
    table.update({key: toml_value(key, value) for key, value in fields.items()})
    return table


def toml_value(key: str, value: Any) -> Item:
    """As a person would write it: numbers bare, mathematics in single quotes, a row a line."""
    if key == "edges":
        value = [[u, v, _bare(weight)] for u, v, weight in value]
    if isinstance(value, dict):
        inline = tomlkit.inline_table()
        inline.update({name: _bare(number) for name, number in value.items()})
        return inline
    if isinstance(value, list):
        array = tomlkit.array()
        array.extend(_string(entry) if isinstance(entry, str) else entry for entry in value)
        return array.multiline(len(array.as_string()) > _WIDEST_LINE)
    value = _bare(value) if key in _NUMERIC else value
    item: Item = _string(value) if isinstance(value, str) else tomlkit.item(value)
    return item


def _unpasted(text: str) -> str:
    """Without what copying from a web page adds. Every line keeps its number."""
    if fenced := _FENCED.fullmatch(text):
        text = fenced[1] + fenced[2]
    return _ASSIGNMENT.sub(lambda found: found[0].replace("\xa0", " "), text)


def _as_typed(decimal: str) -> float:
    """A float would round a long decimal, so that one stays text."""
    number = float(decimal)
    return number if len(decimal) < 16 else decimal.replace("_", "")  # type: ignore[return-value]


def _bare(text: str) -> int | str:
    return int(text) if _WHOLE_NUMBER.fullmatch(text) else text


def _string(text: str) -> Item:
    has_lines = "\n" in text
    fits_literal = "'''" not in text and not text.startswith("\n") and not text.endswith("'")
    if fits_literal and (has_lines or "\\" in text or "$" in text):
        return tomlkit.string(text, literal=True, multiline=has_lines or "'" in text)
    return tomlkit.string(text)


def _slip(text: str, message: str) -> str:
    """Names the step, the line, the key and the cure."""
    lines = text.split("\n")
    position = _POSITION.search(message)
    number = int(position[1]) if position and position[1] else len(lines)
    above = "\n".join(lines[:number])
    headings = [found for found in _HEADING.findall(above) if re.match(r"\[?\s*[a-z]", found)]
    steps = [heading for heading in headings if "steps" in heading]
    place = f"Step {len(steps)}, line" if steps and headings[-1] in steps else "Line"
    keys = _KEY.findall(above)
    subject = quote(keys[-1] if keys and "[steps" not in lines[number - 1] else lines[number - 1])
    cure = next((cure for start, cure in _CURES.items() if message.startswith(start)), None)
    if re.search(r"[=\[,]\s*[“”„‘’]", lines[number - 1]):
        cure = "use straight quotes, not curly ones"
    cause = _POSITION.sub("", message)
    return f"{place} {number}: {subject} cannot be read; {cure or cause[0].lower() + cause[1:]}."
