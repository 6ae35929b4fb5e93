"""The proposal for lists of neighbours, whether they were typed, in a table or in a dictionary."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading.proposal import Proposal
from edgecover.formats.reading.spelling.numbers import is_number, is_numbering
from edgecover.formats.reading.spelling.terms import Items
from edgecover.formats.reading.spelling.vocabulary import is_heading
from edgecover.wording import quote

EXPECTED = "Expected a vertex and its neighbours, as in a: b, c or a: b(3), c(4)."
_JUDGED_EDGES = 10_000


class Listed(NamedTuple):
    line: int
    head: str
    items: Items


def is_symmetric(lists: list[Listed]) -> bool:
    """Whether every edge is listed from both of its ends, and only so."""
    arcs = [(head, name) for _, head, items in lists for name, _ in items]
    pairs = set(arcs)
    return 0 < len(pairs) == len(arcs) and all(u != v and (v, u) in pairs for u, v in pairs)


def propose_lists(lists: Iterable[Listed], proposal: Proposal, between: str = "") -> Proposal:
    """`between` is what stands between the neighbours, where they were typed."""
    proposal.mirrored, opening, weights = True, list[Listed](), proposal.weights
    for line, head, items in lists:
        proposal.vertex(head)
        if len(weights) + len(opening) < _JUDGED_EDGES:
            opening.append(Listed(line, head, items))
        for name, weight in items:
            if not (head and name) or (weights and (weight is None) != (weights[0] is None)):
                place = proposal.place(line) or f"Vertex {quote(head)}"
                raise EdgeCoverError(f"{place}: a name or a weight is missing.")
            proposal.edge(head, name, weight, line)
    if weights and len(weights) + len(opening) < _JUDGED_EDGES and not is_symmetric(opening):
        doubts = (f"{doubt}. {EXPECTED}" for doubt in _doubts(opening, between))
        proposal.inquiry.doubts += [(opening[0].line, doubt) for doubt in doubts]
    proposal.inquiry.settle("layout", "neighbours")
    return proposal.offer_weights("numbers", "the numbers beside the neighbours")


def _doubts(lists: list[Listed], between: str) -> Iterator[str]:
    """The ways in which other lists pass for those of neighbours."""
    heads, lengths = {one.head for one in lists}, {len(one.items) for one in lists}
    names = [name for one in lists for name, _ in one.items]
    weights = {weight for one in lists for _, weight in one.items} - {None}
    strangers = [name for name in names if name not in heads]
    are_numbers = all(map(is_number, names))
    are_places = lengths in ({1}, {2}) and not any(map(is_number, heads))
    if (weights <= heads) if weights else (are_places or not are_numbers):
        numbers = [name for name in strangers if is_number(name.lstrip("#@*"))]
        yield from (f"{quote(name)} is no vertex, and looks like a weight" for name in numbers[:1])
    joined = [name for name in strangers if name.isalpha() and set(name) <= heads]
    yield from (f"{quote(name)} looks like more than one name" for name in joined[:1])
    are_even = all(length % 2 == 0 for length in lengths)
    if are_even and is_symmetric([one._replace(items=one.items[::2]) for one in lists]):
        yield "Every second neighbour looks like a weight"
    if len(lengths) == 1 or between:
        repeats = (one.head for one in lists if len(set(one.items)) < len(one.items))
        yield from (f"{quote(head)} has a neighbour twice" for head in repeats)  # `1: 0 1 1`
    first, *others = ({one.head, *(name for name, _ in one.items)} for one in lists)
    longest = max((len(name) for names in others for name in names), default=99)
    if first.isdisjoint(set().union(*others)) and min(map(len, first)) > longest + 2:
        yield f"{quote(lists[0].head)} looks like a heading"
    if not between:
        return
    is_regular = min(lengths) > 1 and (are_even or len(lengths) == 1 or len(heads) < len(lists))
    is_listed, are_words = between == "," and max(lengths) > 1, max(map(len, names)) > 2
    are_counted = len(lists) > 2 and is_numbering([re.sub(r"\D", "", one.head) for one in lists])
    signs = (
        are_numbers and is_regular and not weights,  # `1: 2 4 3 5`
        all(map(is_number, heads)) and not are_numbers and any(map(is_number, names)),  # `1: a b 4`
        strangers == names and are_words and not (is_listed or weights),  # `Title: Roads`
        any(is_heading(head) for head in heads.difference(names)),  # `Edge: a b`
        len(heads) < len(lists) and min(lengths) > 1 and strangers != [],  # `a - b x4`
        strangers == names and len(lengths) == 1 and are_counted,  # `Road 1: a, b`
        len(lists) == 1 < max(lengths),  # `E = {ab, bc}`
    )
    if any(signs):
        yield "These lines may not list neighbours"
