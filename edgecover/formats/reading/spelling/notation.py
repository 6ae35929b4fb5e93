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
    edges: list[Stated] = []
    pattern = _pattern(form)
    offset = start
    is_bare = False
    while offset < len(line):
        if match := pattern.match(line, offset):
            candidate = _Candidate(match, form, line[:start])
            if not (edge := _stated(candidate)):
                return None
            edges.append(edge)
            is_bare = is_bare or candidate.is_bare
            offset = terms.end_of(_GAP, line, match.end())
        elif line[offset] in "([{" and form is not Form.ANY:  # round a list of edges
            offset = terms.end_of(_GAP, line, offset + 1)
        else:
            return None
    if len(edges) < 2:
        return edges
    if len({edge.weight is None for edge in edges}) > 1 or (is_bare and _is_a_row(line, edges)):
        return None
    return [edge._replace(is_marked=True) for edge in edges] if is_bare else edges


def _is_a_row(line: str, edges: list[Stated]) -> bool:
    """A table's row must not pass for `a b 3, b c 4`, where weights show how the edges part."""
    if any(is_number(edge.u) or not edge.weight for edge in edges):
        return True
    return edges[0].form is Form.COMMA and line.count(";") not in (len(edges) - 1, len(edges))


class _Candidate:
    """The parts of what matched the pattern of an edge. A missing one is empty."""

    def __init__(self, match: re.Match[str], form: Form, list_mark: str) -> None:
        parts = match.groupdict("")
        self.form, self.list_mark = form, list_mark
        self.text, self.line = match[0], match.string
        self.u, self.v, self.weight = parts["u"], parts["v"], parts["w"]
        self.lead = parts.get("lead", "")  # the mark before the weight
        self.is_bare = form in _AS_IN_TABLES and not parts["open"]
        self.is_weight_inside = form in (Form.INSIDE, Form.TIGHT)
        self.is_keyed = bool(parts.get("key") or parts.get("round")) or self.lead in (":", "=")
        is_set_off = self.lead or self.is_keyed or self.is_weight_inside or parts.get("shut")
        self.is_loose = bool(self.weight) and not is_set_off


def _stated(edge: _Candidate) -> Stated | None:
    if any(looks_like(edge) for looks_like in _LOOKALIKES):
        return None
    if edge.is_loose and edge.u.rpartition(" ")[0] == edge.v:  # `Room 1 - Room 2`
        edge.v = f"{edge.v} {edge.weight}"
        edge.weight = ""
        edge.is_loose = False
    u, v = terms.unquoted(edge.u), terms.unquoted(edge.v)
    if not (u and v):
        return None
    return Stated(u, v, edge.weight or None, edge.form, _is_marked(edge), edge.is_loose)


def _is_marked(edge: _Candidate) -> bool:
    """No table has brackets round a row, a key, a list's mark, or a comma and then a space."""
    if edge.is_keyed or not edge.is_bare:
        return True
    may_list_neighbours = not edge.weight and (")" in edge.list_mark or is_number(edge.u))
    if edge.list_mark and not may_list_neighbours:  # as `1) 2 3` and `a) b c` may
        return True
    return edge.is_loose and edge.form is Form.COMMA and "\t" not in edge.text


def _is_a_path(edge: _Candidate) -> bool:
    """`1 - 2 - 3` may be a path, as nothing sets one of the numbers apart."""
    is_set_apart = edge.is_weight_inside and re.search(r"[(\[]|\s-++[0-9]", edge.text)
    is_chain = edge.lead in _CHAIN_MARKS or (edge.is_weight_inside and not is_set_apart)
    return is_chain and (is_number(edge.u) or is_number(edge.v))


def _is_an_edge_and_its_weight(edge: _Candidate) -> bool:
    """In `a–b — 4`, the long dash leads to the weight."""
    is_to_number = edge.form is Form.DASH and not edge.weight and is_number(edge.v)
    return is_to_number and re.fullmatch(r"\w++[-–]\D++", edge.u) is not None


def _is_cut_at_a_decimal_comma(edge: _Candidate) -> bool:
    """`a b 0,5` does not join `a b 0` to 5."""
    is_pair = edge.form is Form.COMMA and not edge.weight
    return is_pair and re.search(r" [0-9]++,[0-9]", edge.text) is not None


def _is_a_sentence(edge: _Candidate) -> bool:
    """Any sentence with `to` or `and` in it would be an edge between long names."""
    return edge.form is Form.VERB and not edge.weight and " " in edge.u + edge.v


def _is_a_list_of_weights(edge: _Candidate) -> bool:
    """`Weights: 3, 4, 5` does not join 3 to 4."""
    has_no_own_weight = edge.is_bare or not edge.weight
    return has_no_own_weight and re.search("(?i)weights|costs", edge.list_mark) is not None


def _is_a_set_of_pairs(edge: _Candidate) -> bool:
    """`E = {12, 13, 23}` is three edges whose ends ran together."""
    if not (edge.weight and edge.list_mark.startswith("E")):
        return False
    return _FLAT_SET.fullmatch(edge.line, len(edge.list_mark)) is not None


_LOOKALIKES = (
    _is_a_path,
    _is_an_edge_and_its_weight,
    _is_cut_at_a_decimal_comma,
    _is_a_sentence,
    _is_a_list_of_weights,
    _is_a_set_of_pairs,
)


def vertices_in(line: str) -> tuple[list[str], str]:
    """The names in `V = {a, b}`, and the rest of the line."""
    match = _VERTICES.match(line)
    if not (match and match.lastindex):
        return [], line[match.end() if match else 0 :]
    listed = (match[1] or match[2] or "").strip(" .")
    names = [*map(str.strip, listed.split(","))] if "," in listed else terms.words_in(listed)
    rest = line[match.end() :]
    if len(names) < 2 or not all(map(_NAME.fullmatch, names)):  # a count, or `V = {1, ..., 5}`
        return [], rest
    return [*filter(None, map(terms.unquoted, names))], rest
