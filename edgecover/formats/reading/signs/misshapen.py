"""Names that look like something else: a list, a whole edge, a name with its weight, a heading."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import chain

from edgecover.formats.reading.choices import EXPECTED
from edgecover.formats.reading.proposal import Naming
from edgecover.formats.reading.signs.evidence import (
    LONGEST,
    WORD,
    Column,
    Doubts,
    Evidence,
    kind_of,
    words_of,
)
from edgecover.formats.reading.spelling.numbers import is_number
from edgecover.formats.reading.spelling.vocabulary import is_end_word, named_ends
from edgecover.wording import quote

_NUMBER_AFTER = re.compile(
    r"(?=.*[^\W\d])(.+?)(?:[ :=/@|~]|(?=[(\[{<]))\W*+[0-9][0-9.,/]*+[^0-9]*+"
)
_MARKED = re.compile(r"[:;,] |[=|→↔⟷⇒⇔—>]| [-–~] ")
_JOINED = re.compile(r"[^\W\d][-–/\\][A-ZÀ-Þ]")


def lists_in_names(evidence: Evidence) -> Doubts:
    names = evidence.names
    for name, line in () if evidence.is_vouched else chain(*(c.items() for c in evidence.columns)):
        if name.isalnum() or name[0] + name[-1] == "()":
            continue
        items = re.split(r"[,;|] ?", name[:LONGEST])
        spans = [(start, end) for start, end in _runs(name) if name[start:end] in names]
        is_list = any(start == 0 and end <= later for start, end in spans for later, _ in spans)
        is_list |= len(items) > 1 and max(map(len, items)) < 3
        if is_list and not (evidence.is_weighted and name in evidence.quoted):
            yield _doubt(line, name, "more than one name")


def misread_columns(evidence: Evidence) -> Doubts:
    """A misread column has something in common all the way down, and never meets the other."""
    if evidence.is_vouched or not evidence.size:
        return
    firsts, seconds = evidence.columns
    for column, other in (
        ((firsts, seconds), (seconds, firsts)) if firsts.keys().isdisjoint(seconds) else ()
    ):
        name, line = next(iter(column.items()))
        if evidence.is_untitled and (_are_joined(column) or _name_edges(column, other, evidence)):
            yield _doubt(line, name, "a whole edge")
        elif name in evidence.quoted:
            continue
        elif _hold_weights(column, other, evidence):
            yield _doubt(line, name, "a name and its weight")
        elif _hide_names(column, other, evidence) or _share_a_word(column, other, evidence):
            yield _doubt(line, name, "a name with something more")


def names_cut_at_spaces(evidence: Evidence) -> Doubts:
    """`New York-Boston` gives one plain name and one joined name, on every line."""
    if evidence.proposal.naming is Naming.LOOSE:
        joined = dict.fromkeys(filter(_JOINED.search, evidence.names))
        if len(joined) > 2 and all((u in joined) != (v in joined) for u, v, _ in evidence.edges()):
            yield _doubt(evidence.first_line, next(iter(joined)), "parts of two names")


def headings_among_edges(evidence: Evidence) -> Doubts:
    """A heading that passed for an edge joins two names that are unlike all the others."""
    if evidence.is_weighted or not evidence.is_untitled or evidence.proposal.inquiry.asked.header:
        return
    degrees = Counter(name for u, v, _ in evidence.edges() for name in (u, v))
    usual = max((kind_of(name) for name, degree in degrees.items() if degree > 1), default=3)
    for u, v, line in evidence.edges() if evidence.size > 2 else ():
        if degrees[u] == degrees[v] == 1 and (
            max(kind_of(u), kind_of(v)) > max(usual, 1) or (u[1:] and named_ends((u, v)))
        ):
            yield _doubt(line, f"{u} {v}", "a heading")


def _doubt(line: int, name: str, what: str) -> tuple[int, str]:
    return line, f"{quote(name)} looks like {what}. {EXPECTED}"


def _are_joined(column: Column) -> bool:
    """Whether all are like `a-b` and `b-c`, rather than like `IL-2` and `IL-4`."""
    if any(len(words_of(name)) < 2 for name in column):
        return False
    firsts, lasts = ({words_of(name)[end] for name in column} for end in (0, -1))
    if all(len(word) == 1 and word.isalpha() for word in firsts | lasts):
        return True
    return len(column) > 1 and 4 * len(firsts & lasts) >= min(len(firsts), len(lasts))


def _name_edges(column: Column, other: Column, evidence: Evidence) -> bool:
    """`AB 4`: a new text on each line, beside a number."""
    if len(column) < evidence.size or any(map(is_number, column)):
        return False
    are_plain = all(len(name) < 2 or (name.isalpha() and name.istitle()) for name in column)
    if all(map(is_number, other)):
        return evidence.size > 2 or not are_plain
    return not any(map(str.isalnum, column)) and all(is_number(one.lstrip("e_")) for one in other)


def _hold_weights(column: Column, other: Column, evidence: Evidence) -> bool:
    """`a,b (4)`, but not `Ann,Room 2`."""
    stems = set()
    for name in column:
        if not (match := _NUMBER_AFTER.fullmatch(name[:LONGEST])):
            return False
        stems.add(match[1].strip())
    is_like = max(map(len, stems)) < 3 or (len(stems) > 1 and evidence.is_untitled)
    are_both = all(_NUMBER_AFTER.fullmatch(name[:LONGEST]) for name in other)
    return is_like and not (evidence.is_weighted or are_both)


def _hide_names(column: Column, other: Column, evidence: Evidence) -> bool:
    """Whether the names are those of the other column, with something added to them."""
    hiding = {name for name in column if any(part in other for part in _parts(name))}
    is_wide = 2 * sum(not name.isalpha() or name in hiding for name in column) > len(column)
    if not (hiding and is_wide) or (evidence.size < 3 and len(column) < 2):
        return False
    return not all(u in v or v in u for u, v, _ in evidence.edges())  # as in `Paris,Paris Orly`


def _share_a_word(column: Column, other: Column, evidence: Evidence) -> bool:
    """`a - b takes 3` and `from a,to b`, but not `Ann - Room 2`."""
    names = [re.split("[ :]", name[:LONGEST]) for name in column] if evidence.is_untitled else []
    if names and all(map(_MARKED.search, column)):
        return True
    if not (names and all(words[1:] for words in names)):
        return False
    is_typed = evidence.proposal.naming is Naming.LOOSE and not any(" " in name for name in other)
    return all(is_end_word(words[0]) for words in names) or any(
        len({words[end] for words in names}) == 1
        and (names[0][end].islower() or all(len(words[~end]) == 1 for words in names))
        and not is_number(names[0][~end])
        for end in ((0, -1) if is_typed else ())
    )


def _runs(name: str) -> list[tuple[int, int]]:
    """Where each run of whole words starts and ends."""
    spans = [word.span() for word in WORD.finditer(name[:LONGEST])][:6]
    return [(start, end) for i, (start, _) in enumerate(spans) for _, end in spans[i:]]


def _parts(name: str) -> Iterator[str]:
    """The shorter names that a name could hide: runs of its words, or `A` in `AB` and `A4`."""
    letters = list(name) if name.isalpha() and name.isupper() and len(name) < 9 else []
    parts = (*(name[start:end] for start, end in _runs(name)), *letters, name.rstrip("0123456789"))
    return (part for part in parts if part != name)
