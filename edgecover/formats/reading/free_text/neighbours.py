"""A typed adjacency list: `a: b, c`, `a -> b(3) c(4)` or `N(a) = {b, c}`."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading.adjacency import EXPECTED, Listed, is_symmetric, propose_lists
from edgecover.formats.reading.choices import Inquiry
from edgecover.formats.reading.intake.lines import data_lines, line_at
from edgecover.formats.reading.proposal import Naming, Proposal
from edgecover.formats.reading.spelling.numbers import is_number
from edgecover.formats.reading.spelling.terms import PHRASE, WORD, items_in, unquoted
from edgecover.wording import quote

_HEAD = rf"(?:N|adj)[(\[](?P<called>{PHRASE})[)\]]|(?P<noun>(?:vertex|node) )?(?P<head>{PHRASE})"
_MARK = r"[-=]{1,2}>|[=→|]|:(?!\S++ \S*:)|(?<=\s)[-–—](?=\s|$)"
_LINE = re.compile(
    rf"(?:[-*•]\s++)?(?:{_HEAD})\s*+(?:{_MARK})(?P<rest>.*+)|(?P<bare>{WORD})(?P<pairs>\s.*+|)",
    re.IGNORECASE,
)


class Style(NamedTuple):
    commas: bool
    loose: bool
    nouns: bool  # whether `Node 1` is a name, rather than a heading for vertex 1


def style_of(sample: list[str]) -> tuple[Style, list[Listed], float]:
    """The style that most lines fit, those lines, and their share."""
    sample = [line.strip() for line in sample]
    matches = [match for line in sample if (match := _LINE.fullmatch(line))]
    nouns = any(re.search("(?i)vertex |node ", match["rest"] or "") for match in matches)
    heads = [_head(match, nouns) for match in matches]
    is_spelled_out = any(" " in head for head in heads)
    is_numbered = any(is_number(head.rpartition(" ")[2]) for head in heads)
    has_commas = is_spelled_out or any("," in line for line in sample)
    tries = []
    for commas in (has_commas, not has_commas):
        style = Style(commas, not is_numbered or (commas and not is_spelled_out), nouns)
        lists = [one for line in sample if (one := _listed(0, line, style))]
        if not is_numbered:
            lists = [one for one in lists if not any(is_number(name) for name, _ in one.items)]
        share = len(lists) / len(sample) if any(one.items for one in lists) else 0
        tries.append((style, lists, share))
    style, lists, share = max(tries, key=lambda one: one[2])
    is_chained = any(re.search("->|→", match["rest"] or "") for match in matches)
    return style, lists, 0 if is_chained and not is_symmetric(lists) else share  # or paths?


def is_plainly_listed(lists: list[Listed]) -> bool:
    """Whether `a -> b c` or `1 -> 2, 3` lists neighbours, though it would pass for an edge."""
    heads, names = {one.head for one in lists}, [name for one in lists for name, _ in one.items]
    if len(heads) < len(lists) or all(len(one.items) < 2 for one in lists):
        return False
    if any(map(is_number, names)):
        return is_symmetric(lists)
    return all(name in heads or len(name) == 1 for name in names)


def read_neighbours(text: str, style: Style, inquiry: Inquiry) -> Proposal:
    def lists() -> Iterator[Listed]:
        for number, line in data_lines(text, inquiry):
            if not (listed := _listed(number, line.strip(), style)):
                raise EdgeCoverError(f"Line {number}: {quote(line)} is not understood. {EXPECTED}")
            yield listed

    if nested := re.search(r"^\w{1,4}:\n  ++\S", text, re.MULTILINE):
        raise EdgeCoverError(f"Line {line_at(text, nested.end())} is indented. {EXPECTED}")
    return propose_lists(lists(), Proposal(inquiry, Naming.LOOSE), "," if style.commas else " ")


def _head(match: re.Match[str], nouns: bool) -> str:
    name = unquoted(match["called"] or match["head"] or match["bare"])
    return (match["noun"] or "") * nouns + name


def _listed(number: int, line: str, style: Style) -> Listed | None:
    if not (match := _LINE.fullmatch(line)):
        return None
    rest = re.sub(r"\s#\s.*+", "", match["rest"] or match["pairs"] or "").strip().rstrip(",;")
    rest = rest[1:-1] if rest[:1] + rest[-1:] in ("[]", "{}") else rest
    items = items_in(rest, commas=style.commas, loose=style.loose and not match["bare"])
    if items is None or (match["bare"] and any(weight is None for _, weight in items)):
        return None
    return Listed(number, _head(match, style.nouns), items)
