"""The proposal for lists of neighbours, whether they were typed, in a table or in a dictionary."""

import re
from collections.abc import Iterable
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
    proposal.mirrored = True
    opening: list[Listed] = []
    weights = proposal.weights
    for line, head, items in lists:
        proposal.vertex(head)
        if len(weights) + len(opening) < _JUDGED_EDGES:
            opening.append(Listed(line, head, items))
        for name, weight in items:
            if not (head and name) or (weights and (weight is None) != (weights[0] is None)):
                place = proposal.place(line) or f"Vertex {quote(head)}"
                raise EdgeCoverError(f"{place}: a name or a weight is missing.")
            proposal.edge(head, name, weight, line)
    is_judged = weights and len(weights) + len(opening) < _JUDGED_EDGES
    if is_judged and not is_symmetric(opening) and (doubt := _doubt(_Lists(opening, between))):
        proposal.inquiry.doubt(opening[0].line, f"{doubt}. {EXPECTED}")
    proposal.inquiry.settle("layout", "neighbours")
    return proposal.offer_weights("numbers", "the numbers beside the neighbours")


class _Lists:
    """What the signs below look at. Each is a way in which other lists pass for neighbours."""

    def __init__(self, rows: list[Listed], between: str) -> None:
        self.rows, self.between = rows, between
        self.heads = {row.head for row in rows}
        self.lengths = {len(row.items) for row in rows}
        self.names = [name for row in rows for name, _ in row.items]
        self.weights = {weight for row in rows for _, weight in row.items} - {None}
        self.strangers = [name for name in self.names if name not in self.heads]
        self.are_numbers = all(map(is_number, self.names))
        self.are_even = all(length % 2 == 0 for length in self.lengths)
        self.repeats_a_head = len(self.heads) < len(rows)
        self.never_meet = self.strangers == self.names


def _doubt(lists: _Lists) -> str | None:
    signs = (_stray_number, _joined_names, _alternate_weights, _repeated_neighbour, _heading_first)
    if doubt := next(filter(None, (sign(lists) for sign in signs)), None):
        return doubt
    typed_signs = (
        _are_rows_of_numbers,
        _are_numbered_edges,
        _are_fields,
        _has_heading_as_head,
        _are_edges_with_remarks,
        _are_named_edges,
        _is_one_set,
    )
    if lists.between and any(sign(lists) for sign in typed_signs):
        return "These lines may not list neighbours"
    return None


def _stray_number(lists: _Lists) -> str | None:
    """A number that heads no list is a weight or a coordinate, unless names are numbers."""
    if lists.weights:
        is_suspect = lists.weights <= lists.heads  # the pairs may be the other way round
    else:
        are_places = lists.lengths in ({1}, {2}) and not any(map(is_number, lists.heads))
        is_suspect = are_places or not lists.are_numbers
    numbers = [name for name in lists.strangers if is_number(name.lstrip("#@*"))]
    if is_suspect and numbers:
        return f"{quote(numbers[0])} is no vertex, and looks like a weight"
    return None


def _joined_names(lists: _Lists) -> str | None:
    """In `a: bc`, the neighbours b and c ran together."""
    joined = [name for name in lists.strangers if name.isalpha() and set(name) <= lists.heads]
    return f"{quote(joined[0])} looks like more than one name" if joined else None


def _alternate_weights(lists: _Lists) -> str | None:
    """`1: 2 4 3 5` has weights if every edge shows from both ends once they are left out."""
    if lists.are_even and is_symmetric([row._replace(items=row.items[::2]) for row in lists.rows]):
        return "Every second neighbour looks like a weight"
    return None


def _repeated_neighbour(lists: _Lists) -> str | None:
    """`1: 0 1 1` is a row of a matrix. A program's uneven lists may have parallel edges."""
    if len(lists.lengths) > 1 and not lists.between:
        return None
    heads = [row.head for row in lists.rows if len(set(row.items)) < len(row.items)]
    return f"{quote(heads[0])} has a neighbour twice" if heads else None


def _heading_first(lists: _Lists) -> str | None:
    """Titles are longer than the names below them, and never come again."""
    first, *others = ({row.head, *(name for name, _ in row.items)} for row in lists.rows)
    below = set[str]().union(*others)
    if below and min(map(len, first)) > max(map(len, below)) + 2:
        return f"{quote(lists.rows[0].head)} looks like a heading"
    return None


def _are_rows_of_numbers(lists: _Lists) -> bool:
    """Numbers in pairs, as in `1: 2 4 3 5`, or in equal rows, may hold weights."""
    is_regular = lists.are_even or len(lists.lengths) == 1 or lists.repeats_a_head
    return lists.are_numbers and not lists.weights and min(lists.lengths) > 1 and is_regular


def _are_numbered_edges(lists: _Lists) -> bool:
    """`1: a b 4` is edge number 1, since its names are unlike its head."""
    has_words_and_numbers = not lists.are_numbers and any(map(is_number, lists.names))
    return has_words_and_numbers and all(map(is_number, lists.heads))


def _are_fields(lists: _Lists) -> bool:
    """`Title: Roads` has words that head no line, and no commas to make a list of them."""
    is_listed = lists.between == "," and max(lists.lengths) > 1
    are_words = max(map(len, lists.names)) > 2
    return lists.never_meet and are_words and not is_listed and not lists.weights


def _has_heading_as_head(lists: _Lists) -> bool:
    """In `Edge: a b`, the head is nobody's neighbour because it is no vertex."""
    return any(map(is_heading, lists.heads.difference(lists.names)))


def _are_edges_with_remarks(lists: _Lists) -> bool:
    """A vertex heads one list, but starts several lines such as `a - b x4`."""
    return lists.repeats_a_head and min(lists.lengths) > 1 and bool(lists.strangers)


def _are_named_edges(lists: _Lists) -> bool:
    """In `Road 1: a, b`, the heads count up, and none is a neighbour."""
    numbers = [re.sub(r"\D", "", row.head) for row in lists.rows]
    are_counted = len(numbers) > 2 and is_numbering(numbers)
    return lists.never_meet and len(lists.lengths) == 1 and are_counted


def _is_one_set(lists: _Lists) -> bool:
    """A single line such as `E = {ab, bc}` more likely names a set than a star."""
    return len(lists.rows) == 1 and max(lists.lengths) > 1
