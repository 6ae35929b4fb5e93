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
    rests = [match["rest"] or "" for match in matches]
    nouns = any(re.search("(?i)vertex |node ", rest) for rest in rests)
    heads = [_head(match, nouns) for match in matches]
    is_numbered = any(is_number(head.rpartition(" ")[2]) for head in heads)
    styles = _likely_styles(sample, heads, nouns, is_numbered)
    fits = [(style, *_fit(sample, style, is_numbered)) for style in styles]
    style, lists, share = max(fits, key=lambda fit: fit[2])
    return style, lists, 0 if _may_be_paths(rests, lists) else share


def _likely_styles(
    sample: list[str], heads: list[str], nouns: bool, is_numbered: bool
) -> Iterator[Style]:
    """The likelier first. Where names end in numbers, a space alone cannot mark a weight."""
    has_long_names = any(" " in head for head in heads)
    has_commas = has_long_names or any("," in line for line in sample)
    for commas in (has_commas, not has_commas):
        yield Style(commas, not is_numbered or (commas and not has_long_names), nouns)


def _fit(sample: list[str], style: Style, is_numbered: bool) -> tuple[list[Listed], float]:
    """The lines that fit, and their share. Among names in letters, a number is no neighbour."""
    lists = [listed for line in sample if (listed := _listed(0, line, style))]
    if not is_numbered:
        lists = [row for row in lists if not any(is_number(name) for name, _ in row.items)]
    return lists, len(lists) / len(sample) if any(row.items for row in lists) else 0


def _may_be_paths(rests: list[str], lists: list[Listed]) -> bool:
    """`a -> b -> c` is a linked list of neighbours only if each edge shows from both ends."""
    return any(re.search("->|→", rest) for rest in rests) and not is_symmetric(lists)


def is_plainly_listed(lists: list[Listed]) -> bool:
    """Whether `a -> b c` or `1 -> 2, 3` lists neighbours, though it would pass for an edge."""
    heads = {row.head for row in lists}
    names = [name for row in lists for name, _ in row.items]
    if len(heads) < len(lists) or all(len(row.items) < 2 for row in lists):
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
    return match["noun"] + name if nouns and match["noun"] else name


def _listed(number: int, line: str, style: Style) -> Listed | None:
    if not (match := _LINE.fullmatch(line)):
        return None
    rest = re.sub(r"\s#\s.*+", "", match["rest"] or match["pairs"] or "").strip().rstrip(",;")
    rest = rest[1:-1] if rest[:1] + rest[-1:] in ("[]", "{}") else rest
    items = items_in(rest, commas=style.commas, loose=style.loose and not match["bare"])
    if items is None or (match["bare"] and any(weight is None for _, weight in items)):
        return None
    return Listed(number, _head(match, style.nouns), items)
