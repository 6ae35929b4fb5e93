"""The fields of a line of loose text, what separates them, and the shape that they make."""

import re
from string import ascii_letters, digits

from edgecover.formats.reading.intake.lines import is_aside
from edgecover.formats.reading.spelling.numbers import is_number

LONGEST = 1_000  # longer lines are all alike
OPENS, CLOSES, QUOTE = "+", "!", '"'
"""In a shape, each bracket or quote that its line leaves unmatched."""

_MARK = re.compile(r"[,;|:：=()\[\]{}<>→↔—]|(?<!\S)[-–]++(?!\S)|--|-(?=>)")
_WORD = rf'(?:(?!{_MARK.pattern})[^\s"])++'
_FIELD = re.compile(rf'"([^"]*+)"|({_WORD})')
_PHRASE = re.compile(rf'"([^"]*+)"|({_WORD}(?:(?<![0-9]) (?![-+]?[0-9]){_WORD})*+)')
_SEPARATED = re.compile(r"\w[^,;|\t:→↔—–-]*+(?:[,;|\t:→↔—]|(?<= )[-–])\W*+\w")
_DECIMAL_COMMAS = re.compile(r"(?=.*\S[\s;]++\S)(?:[^,(\[{]|(?<=[0-9]),[0-9]++(?!,))*+")
_CELL = r"(?:[^,;\t:=|()\[\]{}<>]|(?<= )\([^\W\d][^(),]*+\))*+"
_ROW = re.compile(rf'(?=[^"]*+$)(?:[^;]*+(?=;;++$)|{_CELL})([,;\t])(?=.*\w|[,;\t])')
_MIXED = re.compile(r"[^\s-]++(?: ++[^\s-]++\t|\t\S{1,2}+ )\s*+[0-9.,/]++\s*+")
_SUBSCRIPT = re.compile(r"(?<=\w)\[(\w++)\](?=[,;\t]\S)")
_EXCEL_HINT = re.compile(r'"?aaa=[,;|\t]"?\s*')  # sep=, as it is sketched
_LETTERS = ascii_letters.encode() + bytes(range(128, 256))
_SKETCH = bytes.maketrans(digits.encode() + _LETTERS, b"0" * 10 + b"a" * len(_LETTERS))


def fields_of(line: str) -> list[str]:
    """Words and numbers. Between separators, a run of words is one name."""
    line = _evened(line[: 20 * LONGEST].partition(" # ")[0])
    if row := _ROW.match(line.lstrip()):
        return [cell for cell in map(str.strip, line.split(row[1])) if cell]
    pattern = _PHRASE if _SEPARATED.search(line[:LONGEST]) else _FIELD
    return [quoted or bare for quoted, bare in pattern.findall(line) if bare != "."]


def style_of(line: str) -> str:
    """What separates its cells, or else the mark after the first field."""
    line = _evened(line).strip()
    if row := _ROW.match(line):
        return "\t" if "\t" in line else ";" if ";" in line[:-1] else row[1]
    rest = _FIELD.sub("a", re.sub(r"(?<=[\w ]);$", "", line)).partition("a")[2]
    mark = re.search(r"\t|^\|", line) or re.search(";(?=.)", line) or _MARK.search(rest)
    return mark[0] if mark else ""


def sketched(text: str) -> str:
    """With a for each letter and 0 for each digit, so that like lines are shaped only once."""
    plain = text if text.isascii() else re.sub("[–—←-⇿─━➔-➡⟵-⟿]", "-", text)
    return plain.encode(errors="replace").translate(_SKETCH).decode()


def shape_of(sketch: str) -> str:
    """Its marks, then w for a word and n for a number. Blank lines and comments have none."""
    line = _evened(sketch.partition(" # ")[0])
    if not line.strip(" \t,;") or is_aside(line) or _EXCEL_HINT.fullmatch(line):
        return ""
    bare = re.sub('"[^"]*+"', "", line)
    depth = sum(map(bare.count, "([{")) - sum(map(bare.count, ")]}"))
    unmatched = OPENS * depth + CLOSES * -depth + QUOTE * bare.count('"')
    if len(line) > LONGEST:
        return f"{unmatched}… n"
    kinds = ["n" if is_number(field) else "w" for field in fields_of(line)]
    if len(kinds) < 3:  # else a hyphen is part of a name
        bare = re.sub(r"\b-", " - ", bare)
    bare = re.sub(r" \(a[a ]*+\)", "", bare)  # as in `Paris (Texas)`
    marks = sorted(set(_MARK.findall(bare.rstrip(" ,;"))))
    tab = "\t" if "\t" in bare.strip() else ""
    return "".join([unmatched, *marks, tab, " ", *kinds])


def _evened(line: str) -> str:
    """With points for decimal commas, one separator for mixed spaces and tabs, and x1 for x[1]."""
    line = _SUBSCRIPT.sub(r"\1", line) if "[" in line else line
    line = line.replace("\t", " ") if _MIXED.fullmatch(line) else line
    return line.replace(",", ".") if "," in line and _DECIMAL_COMMAS.fullmatch(line) else line
