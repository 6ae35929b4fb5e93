"""Edges as people type them, one or more to a line, with headings and a list of vertices."""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import partial

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import limits
from edgecover.formats.reading.choices import Inquiry, misfit
from edgecover.formats.reading.intake.lines import data_lines, sample_of
from edgecover.formats.reading.proposal import Naming, Proposal
from edgecover.formats.reading.spelling import notation
from edgecover.formats.reading.spelling.notation import Form, Stated, edges_in
from edgecover.formats.reading.spelling.numbers import is_number
from edgecover.formats.reading.spelling.terms import TUPLE, WORD, unquoted
from edgecover.formats.reading.spelling.vocabulary import is_heading
from edgecover.wording import quote

_LONE_NAME = re.compile(WORD)
_TWO_TUPLES = re.compile(rf"\s*+{TUPLE}(?:\s++|;){TUPLE}(?:[\s;][^(]*+)?")
_TITLES = re.compile(r"(?:[^-–—→↔>,=0-9\t]++\t){2,}+\D++")
_NUMBERED_NOUNS = {
    *("room", "task", "job", "node", "vertex", "route", "highway", "player", "house", "group"),
    *("team", "site", "zone", "machine", "project", "terminal", "building", "station", "city"),
}
_HYPHEN = re.compile(r"(?<=[\w.)])[-–](?=[^\W\d])")

Grammar = Callable[[str], list[Stated] | None]
Lines = Iterable[tuple[int, str]]


def share_of_edges(sample: list[str]) -> float:
    """How many of the lines fit, from 0 to 1. It is 0 where they would do as a plain table."""
    sample = [line for line in sample if not (is_heading(line) or line.strip().isalnum())]
    grammar = _grammar(sample)
    lines = [grammar(notation.vertices_in(line)[1]) for line in sample]
    fitting = [edges for edges in lines if edges]
    marked = [edges for edges in fitting if edges[0].is_marked]
    if not marked or _are_names(marked, sample):
        return 0
    plain = {edges[0].form for edges in fitting if not edges[0].is_marked}
    if Form.COMMA in plain and not any(re.search("[,;] ", line) for line in sample):
        return 0  # a table, in which some names have marks: `1. FC Köln,Bonn,3`
    is_mixed = None not in lines and plain != {Form.COMMA}
    return 1 - lines.count(None) / len(lines) if is_mixed or 2 * len(marked) > len(fitting) else 0


def read_edges(text: str, inquiry: Inquiry) -> Proposal:
    proposal = Proposal(inquiry, Naming.LOOSE)
    unweighted, loose = list[tuple[int, Stated]](), dict[str, tuple[int, str]]()
    sample, lines = sample_of(text), data_lines(text, inquiry)
    is_header = inquiry.asked.header == "yes" or is_heading(sample[0])
    if is_header or _TITLES.fullmatch(sample[0]):
        inquiry.skip(*next(lines, (0, "")), is_harmless=is_header)
        del sample[0]
    for number, edge in stated_edges(lines, _grammar(sample), proposal):
        if edge.weight is None:
            limits.check(len(unweighted), limits.MAX_LISTED_EDGES, "listed edges")
            unweighted.append((number, edge))
            continue
        proposal.edge(edge.u, edge.v, edge.weight, number)
        if edge.is_loose and edge.form in (Form.DASH, Form.VERB, Form.COMMA):
            loose.setdefault(edge.v, (number, f"{edge.v} {edge.weight}"))
    is_weighted = bool(proposal.weights)
    for number, (u, v, *_) in unweighted:
        if not is_weighted:
            proposal.edge(u, v, None, number)
        elif not proposal.joins(u, v):  # the edges may be listed first, and then their weights
            raise EdgeCoverError(f"Line {number}: the weight is missing.")
    marks = [mark for line in sample if (mark := notation.list_number(line)) is not None]
    are_counting = set(marks) <= {1} or (marks == sorted(set(marks)) and marks[0] <= 1)
    if not (is_weighted or are_counting):
        inquiry.doubt(0, "The numbers before the edges do not count up from 1, as if weights.")
    # In `Ann - Room 2` the number may be the end of a name.
    stems = {name.rpartition(" ")[0] for name in proposal.keys if name[-1].isdigit()} - {""}
    for name, (line, whole) in loose.items():
        if name in stems or (name.casefold() in _NUMBERED_NOUNS and (len(loose) == 1 or stems)):
            advice = "Put it in quotes, or a colon before a weight."
            inquiry.doubt(line, f"{quote(whole)} may be one name. {advice}")
    return proposal.offer_weights("numbers", "the numbers beside the edges")


def stated_edges(lines: Lines, grammar: Grammar, into: Proposal) -> Iterator[tuple[int, Stated]]:
    for number, whole in lines:
        names, line = notation.vertices_in(whole)
        for name in names:
            into.vertex(name)
        if (edges := grammar(line)) is not None:
            yield from ((number, edge) for edge in edges)
        elif _LONE_NAME.fullmatch(name := line.strip()) and unquoted(name):
            into.lone_vertex(unquoted(name), number)
        else:
            raise misfit(f"Line {number}", f"{quote(line.strip())} is not understood")


def _grammar(sample: list[str]) -> Grammar:
    """Whether a hyphen joins two names, as in `a-b 3`, or is part of one, as in `IL-2 IL-4`."""
    joined = [edges_in(line) or [] for line in sample]
    tight = [bool(edges) and edges[0].form is Form.HYPHEN for edges in joined]
    if any(tight) and not all(tight) and all(len(_HYPHEN.findall(one)) == 1 for one in sample):
        return lambda line: edges_in(_HYPHEN.sub(" - ", line))  # `New York-Boston`
    for line, edges in zip(sample, joined, strict=True):
        whole = edges_in(line, hyphens=False) if "-" in line else edges
        if whole and not whole[0].is_marked:
            u, v, weight, form, _, _ = whole[0]
            is_to_number = is_number(v) and u.isalpha() and len(u) < 4 and not weight
            is_pair = form is Form.SPACE and len(edges) == 2 and max(map(len, joined)) == 2
            if is_pair or (edges == whole and ("-" in u + v or is_to_number)):
                return partial(edges_in, hyphens=False)
    return edges_in


def _are_names(lines: list[list[Stated]], sample: list[str]) -> bool:
    """Whether the marks belong to names: `IL-2,IL-4`, `(0, 0) (0, 1)` or `Tom,Big (1988)`."""
    if all(_TWO_TUPLES.fullmatch(line) for line in sample["(" not in sample[0] :] or sample):
        return True
    if any(re.match(r"\s*+(?:\W|[0-9]++[.)]\s|\w++ ?[(=:])", line) for line in sample):
        return False
    edges, sizes = [edge for line in lines for edge in line], {len(line) for line in lines}
    meet = not {edge.u for edge in edges}.isdisjoint(edge.v for edge in edges)
    if sizes == {1} and all(edge.form is Form.COMMA and len(edge.v) > 2 for edge in edges):
        return not meet and not any(re.search("[:=]", line) for line in sample)
    is_table = len(sizes) == 1 and sizes != {1} and (len(lines) > 1 or len(edges) == 2)
    return is_table and (not meet or len({edge[:2] for edge in edges}) < len(edges))
