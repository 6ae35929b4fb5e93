"""The terms of the typed grammars: a name, a weight, and the marks between them."""

import re
from functools import cache

from edgecover.formats.reading.spelling.numbers import UNIT, WEIGHT_WORD

QUOTED = r"""(?:"(?:[^"]|"")*+"|“[^“”]*+”|'[^'"]*+'(?!\w)|‘[^‘’]*+’(?!\w))"""
TUPLE = r"\([^()]*+\)"  # as NetworkX names the vertices of a grid
BARE = r"""[^\s,;:=|()\[\]{}<>"“”→←↔⟷⟶⇒⇔—–−~&\\-]++"""
_JOINED = rf"{BARE}(?:[-–&]{BARE})*+"
WORD = rf"(?:{QUOTED}|{_JOINED})"
_NEXT_WORD = rf"(?=\w)(?!(?:is|are|has|from|that|which|with|between)\b){_JOINED}"
PHRASE = rf"(?:{QUOTED}|{_JOINED}(?: {_NEXT_WORD}){{0,7}}?(?: ?\([^\W\d][^()0-9,]*+\))?)"
"""As few words as will do, as in `St. John's (NL)`."""

PLAIN = r"[-+−]?[$€£¥]?(?:[0-9]++(?:\.[0-9]++)?(?:e[-+]?[0-9]++|/[0-9]++)?|\.[0-9]++|[½⅓⅔¼¾])"
DECIMAL = rf"(?:(?<!,)[-+]?[0-9]++(?:[.,][0-9]++){{1,6}}|{PLAIN})"
"""Straight after a comma, another comma separates cells rather than decimals."""

_KEY_WORD = rf"(?:{WEIGHT_WORD}|(?<= )[cdl](?==))"
KEY = rf"(?:(?:(?:with|has|of|at|is|an?|edge)\ ){{0,3}}{_KEY_WORD}(?:\ of|\ is)?\s*+[:=]?\s*+)"
WEIGHT = rf"{DECIMAL}(?: ?{UNIT})?"

Items = list[tuple[str, str | None]]
"""Neighbours, each with its weight if it has one."""

NOBODY = re.compile(
    r"\W*+(?:none|null|nil|empty|n/a|no (?:neighbou?r|edge|connection)s?|isolated)?\W*+", re.I
)
_COMMA = re.compile(r"\s*+(?:[,;]\s*+(?:and )?|$)")
_SPACE = re.compile(r"\s*+(?:(?:->|→|and )\s*+)?")
_WORDS = re.compile(rf"{QUOTED}(?!\S)|{TUPLE}(?!\S)|#(?:\s.*+)?$|\S++")
_MARKED = re.compile("""["'“‘(#]""")
_QUOTED = re.compile(QUOTED)


def words_in(line: str) -> list[str]:
    """Cells between spaces, with quotes round those that hold spaces, up to a remark."""
    if not _MARKED.search(line):
        return line.split()
    return [unquoted(word) for word in _WORDS.findall(line) if word[:2].rstrip() != "#"]


def items_in(text: str, *, commas: bool, loose: bool) -> Items | None:
    """`b(3), c(4)` and the like, between commas or else spaces. With `loose`, also `b 3`."""
    text = text.strip()
    if NOBODY.fullmatch(text):
        return []
    items, offset = Items(), 0
    while offset < len(text) and (item := _item(commas, loose).match(text, offset)):
        name, *weight = filter(None, item.groups())
        items.append((unquoted(name), weight[0] if weight else None))
        offset = end_of(_COMMA if commas else _SPACE, text, item.end())
    is_even = len({weight is None for _, weight in items}) == 1
    return items if offset == len(text) and is_even else None


@cache
def _item(commas: bool, loose: bool) -> re.Pattern[str]:
    name, end = (PHRASE, r"\s*+(?:[,;]|$)") if commas else (WORD, r"\s|$|->|→")
    mark = r"\s*+[:=]\s*+"
    if not commas:
        mark += "|,"
    if loose:
        mark += r"|\s++"
    pair = rf"[(\[{{]\s*+({PHRASE})\s*+[,:]\s*+{KEY}?({WEIGHT})\s*+[)\]}}]"
    weight = rf"\s*+[(\[]{KEY}?({WEIGHT})[)\]]|(?:{mark})({WEIGHT})"
    return re.compile(rf"(?:{pair}|({name})(?:{weight})?)(?={end})", re.IGNORECASE)


def unquoted(name: str) -> str:
    if name[0] not in "\"“'‘" or not _QUOTED.fullmatch(name):
        return name
    return name[1:-1].replace('""', '"') if name[0] == '"' else name[1:-1]


def end_of(pattern: re.Pattern[str], text: str, start: int) -> int:
    return match.end() if (match := pattern.match(text, start)) else start
