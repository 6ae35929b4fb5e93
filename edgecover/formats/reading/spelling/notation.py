"""The grammar of an edge as people write it: `a - b: 3`, `2. (a, b) costs 3`, `w(a,b) = 3`.

An edge is two names, a mark between them, perhaps brackets round them, and perhaps a weight.
A name holds none of the marks unless it is in quotes, and a line fits as a whole or not at all.
"""

import re
from enum import Enum
from functools import cache
from typing import NamedTuple

from edgecover.formats.reading.spelling import terms
from edgecover.formats.reading.spelling.numbers import NUMBER, UNIT, WEIGHT_WORD, is_number
from edgecover.formats.reading.spelling.terms import BARE, DECIMAL, PHRASE, PLAIN, QUOTED, WEIGHT

_ARROW = r"(?:<?-{1,3}>|<-{1,2}|-{2,3}|<?={1,2}>|<>|[—→←↔⟷⟶⇒⇔]|\\\[(?:Und|D)irectedEdge\])"
_DASH = rf"(?:\s*+(?<!\bxn){_ARROW}\s*+|\s++(?:[-–−~&]|\\(?:to|\w*arrow))\s++)"
_VERB = r"\s++(?:(?:is )?(?:connect(?:s|ed)|linked|adjacent) (?:to|with)|to|and)\s++"
_EDGE = r"(?:edge (?=\w{1,3} ?[^\w ](?!.*\bedge )|\S+[-–]))?"
_FROM = r"(?:(?:there is )?(?:(?:an? )?(?:edge|road) )?(?:from|between) )?"
_OPEN = rf"(?:(?:(?:[cdefl𝑐𝑑𝑤]|{WEIGHT_WORD}|(?:add_?|(?:un)?directed)?edge) ?(?:\((?=[{{(]))?)?"
_OPEN += r"(?P<open>[(\[{<])(?:(?<=edge\()(?:adj\w*+|graph|g(?=, ?[0-9]++,)),)?\s*+)?"
_TAIL = (
    r"\s*+(?P<lead>[:=,;|→]|[-=]>|(?<=\s)[-–—](?=\s))?"
    rf"\s*+(?P<round>(?<![,;])(?<![,;] )[(\[<])?\s*+(?P<key>{terms.KEY})?"
    # Only a mark before it lets a number hold spaces, or have a unit that is not known.
    rf"(?P<w>(?(round)(?(open){PLAIN}|{NUMBER})|(?:{DECIMAL}|(?(lead)(?<!,){NUMBER}|(?!))))"
    rf"(?: ?{UNIT}|(?(lead) [^\W\d]{{2,12}}+|(?!)))?)(?(round)[)\]>])"
)
_LIST_MARK = re.compile(
    r"(?:(?:[-–—*+>]\s|[•·‣⁃■-◿✓✔❖➢➤\uf000-\uf0ff]|\\item\s|o\t(?=\w++ ?[-–—→↔])"
    r"|\(?(?P<number>[0-9]{1,9})[.)]\s"
    r"|\(?(?-i:[a-z]|[ivx]{2,4})(?:\)\s|\.\s(?=\w++ ?[-–—→↔])))\s*+)?"
    r"(?:(?P<label>[0-9]{1,9}):\s++(?=[^\W\d]\w*+(?: ?[-–—→↔]| [^\W\d]\w*+ [0-9])))?"
    r"(?:(?:e_?|edge ?#?)[0-9]++ ?[:=]\s*+(?=[(\[{]|\S++ (?:[-–—→↔<]|to |\S++ [0-9])|\S+[-–]))?"
    r"(?:(?-i:E)(?:\(G\))? ?=|(?:edges?|weights|costs|edge list) ?[:=])?\s*+",
    re.IGNORECASE,
)
_VERTICES = re.compile(
    r"\s*+(?:(?:let )?G ?= ?\(V, ?E\)\W*+(?:with|where)?\s*+)?"
    r"(?:(?:(?-i:V)(?:\(G\))? ?=|(?:vertices|nodes|players|cities) ?[:=])\s*+"
    r"(?:[(\[{]([^()\[\]{}]*+)[)\]}]|([^(\[{=:]*+)$)(?:[\s,;.]++|and\b)*+)?",
    re.IGNORECASE,
)
_NAME = re.compile(rf"(?!.*(?:\.\.|…)){PHRASE}")
_USUAL = re.compile(r"(\w++) (?:--|->|[-–→]) (\w++)(?:(?::| =) ([0-9]++(?:\.[0-9]++)?))?")
_FLAT_SET = re.compile(r"\{[0-9, ]++\}\.?")
_CHAIN_MARKS = ("-", "–", "—", "→", "->", "=>")
_GAP = re.compile(r"(?:[\s,;)\]}]++|\band\s|\.(?!\S))*+(?:#(?:\s.*+)?$)?")
_DECORATED = re.compile(r"[*`\\$\u2010-\ufe0f]")
_MATHS = re.compile(r"\$([^$0-9\s][^$]*+)\$")
_EMPHASIS = re.compile(r"\*\*|`|\\[()]|\\(?=[{}])|(?<!\S)\*(\w[^*]*+)\*(?!\*)")
_PLAIN_MARKS = str.maketrans("‐‑−─━➡➔➜", "---——→→→", "\ufe0f")


class Form(Enum):
    """What stands between the two names. The first form that fits a line is its form."""

    INSIDE = rf"(?P<u>{PHRASE})\s++[-–—]++ ?[(\[]?(?P<w>{WEIGHT})[)\]]? ?[-–—]++>? (?P<v>{PHRASE})"
    TIGHT = rf"(?P<u>{BARE})[-–—]++[(\[]?(?P<w>{DECIMAL})[)\]]?[-–—]++>?(?P<v>{BARE})"
    DASH = rf"{_EDGE}(?P<u>{terms.TUPLE}|{PHRASE}){_DASH}(?P<v>{terms.TUPLE}|{PHRASE})"
    VERB = rf"{_FROM}(?P<u>{PHRASE}){_VERB}(?P<v>{PHRASE})"
    HYPHEN = rf"{_EDGE}(?P<u>{QUOTED}|{BARE})[-–](?P<v>{QUOTED}|{BARE})"
    COMMA = rf"(?P<u>{PHRASE}) *+(?:[,;|\t]|\]\[)\s*+(?P<v>{PHRASE})"
    SPACE = rf"(?P<u>{terms.WORD})\s++(?P<v>{terms.WORD})"
    ANY = r'(?P<u>[^\s,;"]++)\s++(?P<v>[^\s,;"]++)'


# What a line must hold to be worth a try in each form: a try costs ten times as much.
_NEEDS = dict.fromkeys(Form, re.compile("")) | {
    Form.INSIDE: re.compile(r"[-–—][^-–—]++[-–—]"),
    Form.TIGHT: re.compile(r"[-–—][^-–—]++[-–—]"),
    Form.DASH: re.compile(r"\s[-–−~&]|--|[<>—→←↔⟷⟶⇒⇔\\]"),
    Form.VERB: re.compile(r"\s(?:to|and|with)\s", re.IGNORECASE),
    Form.HYPHEN: re.compile("[-–]"),
}


class Stated(NamedTuple):
    u: str
    v: str
    weight: str | None
    form: Form
    is_marked: bool  # by more than a table's separators
    is_loose: bool  # only a space stands before the weight


_AS_IN_TABLES = (Form.COMMA, Form.SPACE, Form.ANY)


def edges_in(line: str, *, hyphens: bool = True) -> list[Stated] | None:
    """The edges that make up a line. Without `hyphens`, `a-b` is one name."""
    if usual := _USUAL.fullmatch(line):  # ten times as quick as the whole grammar
        return [Stated(usual[1], usual[2], usual[3], Form.DASH, True, False)]
    if '"' not in line and _DECORATED.search(line):
        line = _EMPHASIS.sub(r"\1", _MATHS.sub(r"\1", line)).translate(_PLAIN_MARKS)
    line = line.strip()
    start = terms.end_of(_LIST_MARK, line, 0)
    if _GAP.fullmatch(line[start:].lstrip("([{")):
        return []
    for form, needs in _NEEDS.items():
        may_fit = (hyphens or form is not Form.HYPHEN) and needs.search(line, start)
        if may_fit and (edges := _scan(line, start, form)):
            return edges
    return None


def list_number(line: str) -> int | None:
    """The 2 of `2. a - b`."""
    mark = _LIST_MARK.match(line.lstrip())
    number = mark and (mark["number"] or mark["label"])
    return int(number) if number else None


@cache
def _pattern(form: Form) -> re.Pattern[str]:
    edge = form.value
    if "?P<w>" not in edge:  # the bracket shuts before the weight, or after it
        shut = r"(?(open)(?P<shut>\s*+[)\]}>]{1,2})?)"
        edge = rf"{_OPEN}{edge}{shut}(?:{_TAIL})?(?(open)(?(shut)|\s*+[)\]}}>]))"
    follows = rf"\s++{BARE}[-–]" if form is Form.HYPHEN else r"(?<=[)\]}>])\s*+[(\[{<]"
    end = rf"(?=\s*+(?:[,;)\]}}]|\.(?!\S)|$)|\s++(?:#(?!\S)|and\s)|{follows})"
    return re.compile(edge + end, re.IGNORECASE)


def _scan(line: str, start: int, form: Form) -> list[Stated] | None:
    edges, offset, is_bare, pattern = list[Stated](), start, False, _pattern(form)
    while offset < len(line):
        if match := pattern.match(line, offset):
            if not (edge := _stated(match, form, line[:start])):
                return None
            edges.append(edge)
            is_bare |= form in _AS_IN_TABLES and not match["open"]
            offset = terms.end_of(_GAP, line, match.end())
        elif line[offset] in "([{" and form is not Form.ANY:  # round a list of edges
            offset = terms.end_of(_GAP, line, offset + 1)
        else:
            return None
    if edges[1:] and len({edge.weight is None for edge in edges}) > 1:
        return None
    if is_bare and edges[1:]:  # `a b 3, b c 4`, which a row of a table must not pass for
        is_row = form is Form.COMMA and line.count(";") not in (len(edges) - 1, len(edges))
        if is_row or any(is_number(edge.u) or not edge.weight for edge in edges):
            return None
        return [edge._replace(is_marked=True) for edge in edges]
    return edges


def _stated(match: re.Match[str], form: Form, list_mark: str) -> Stated | None:
    parts = match.groupdict("")
    u, v, weight, lead = parts["u"], parts["v"], parts["w"], parts.get("lead", "")
    is_inside = form in (Form.INSIDE, Form.TIGHT)
    is_chain = lead in _CHAIN_MARKS or (is_inside and not re.search(r"[(\[]|\s-++[0-9]", match[0]))
    if is_chain and (is_number(u) or is_number(v)):
        return None  # `1 - 2 - 3` may be a path
    if form is Form.DASH and not weight and is_number(v) and re.fullmatch(r"\w++[-–]\D++", u):
        return None  # `a–b — 4`
    if form is Form.COMMA and not weight and re.search(r" [0-9]++,[0-9]", match[0]):
        return None  # `a b 0,5`
    if form is Form.VERB and not weight and " " in u + v:
        return None  # a sentence
    is_bare = form in _AS_IN_TABLES and not parts["open"]
    if list_mark and re.search("(?i)weights|costs", list_mark) and (is_bare or not weight):
        return None  # `Weights: 3, 4, 5`
    if weight and list_mark.startswith("E") and _FLAT_SET.fullmatch(match.string, len(list_mark)):
        return None  # `E = {12, 13, 23}`
    is_keyed = bool(parts.get("key") or parts.get("round")) or lead in (":", "=")
    is_loose = bool(weight) and not (lead or is_keyed or is_inside or parts.get("shut"))
    if is_loose and u.rpartition(" ")[0] == v:  # `Room 1 - Room 2`
        v, weight, is_loose = f"{v} {weight}", "", False
    # `1) 2 3` and `a) b c` may list neighbours.
    is_listed = bool(list_mark) and bool(weight or not (")" in list_mark or is_number(u)))
    is_marked = is_listed or is_keyed or not is_bare
    is_marked |= is_loose and form is Form.COMMA and "\t" not in match[0]
    u, v = terms.unquoted(u), terms.unquoted(v)
    return Stated(u, v, weight or None, form, is_marked, is_loose) if u and v else None


def vertices_in(line: str) -> tuple[list[str], str]:
    """The names in `V = {a, b}`, and the rest of the line."""
    match = _VERTICES.match(line)
    if not (match and match.lastindex):
        return [], line[match.end() if match else 0 :]
    listed = (match[1] or match[2] or "").strip(" .")
    names = [*map(str.strip, listed.split(","))] if "," in listed else terms.words_in(listed)
    are_names = names[1:] and all(map(_NAME.fullmatch, names))  # not `V = {1, ..., 5}`, nor a count
    return [*filter(None, map(terms.unquoted, names))] if are_names else [], line[match.end() :]
