"""Edges as people type them, one or more to a line, with headings and a list of vertices."""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import partial

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import limits
from edgecover.formats.reading.choices import NO_WEIGHT, Inquiry, misfit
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
_MARKED_START = re.compile(r"\s*+(?:\W|[0-9]++[.)]\s|\w++ ?[(=:])")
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
    if not marked or _marks_belong_to_names(marked, sample):
        return 0
    plain_forms = {edges[0].form for edges in fitting if not edges[0].is_marked}
    if Form.COMMA in plain_forms and _has_tight_separators(sample):
        return 0
    all_fit = None not in lines and plain_forms != {Form.COMMA}
    if all_fit or 2 * len(marked) > len(fitting):
        return 1 - lines.count(None) / len(lines)
    return 0


def _has_tight_separators(sample: list[str]) -> bool:
    """With no space after any comma, `1. FC Köln,Bonn,3` is a table's row and no list's item."""
    return not any(re.search("[,;] ", line) for line in sample)


def read_edges(text: str, inquiry: Inquiry) -> Proposal:
    proposal = Proposal(inquiry, Naming.LOOSE)
    sample = sample_of(text)
    lines = data_lines(text, inquiry)
    is_header = inquiry.asked.header == "yes" or _starts_with_heading(sample)
    if is_header or _TITLES.fullmatch(sample[0]):
        inquiry.skip(*next(lines, (0, "")), is_harmless=is_header)
        del sample[0]
    unweighted: list[tuple[int, Stated]] = []
    loose: dict[str, tuple[int, Stated]] = {}  # by the name that only a space parts from a weight
    for number, edge in stated_edges(lines, _grammar(sample), proposal):
        if edge.weight is None:
            limits.check(len(unweighted), limits.MAX_LISTED_EDGES, "listed edges")
            unweighted.append((number, edge))
            continue
        proposal.edge(edge.u, edge.v, edge.weight, number)
        if edge.is_loose and edge.form in (Form.DASH, Form.VERB, Form.COMMA):
            loose.setdefault(edge.v, (number, edge))
    if proposal.weights:
        _require_weights(unweighted, proposal)
        _doubt_numbered_names(loose, proposal)
    else:
        for number, edge in unweighted:
            proposal.edge(edge.u, edge.v, None, number)
        if not _list_numbers_count_up(sample):
            inquiry.doubt(0, "The numbers before the edges do not count up from 1, as if weights.")
    if not is_header and inquiry.asked.weight != NO_WEIGHT:
        inquiry.columns = _columns(sample)
    return proposal.offer_weights("numbers", "the numbers beside the edges")


def _starts_with_heading(sample: list[str]) -> bool:
    """`Source - Target` is an edge if one of its names comes again."""
    if not is_heading(sample[0]):
        return False
    below = _ends_in(line for line in sample if not is_heading(line))
    return below.isdisjoint(_ends_in(sample[:1]))


def _ends_in(lines: Iterable[str]) -> set[str]:
    edges = (edge for line in lines for edge in notation.edges_in(line) or ())
    return {name for edge in edges for name in (edge.u, edge.v)}


def _columns(sample: list[str]) -> dict[str, int]:
    """What someone who points sees marked, if each line is one edge with its parts in one order."""
    orders: set[tuple[str, ...]] = set()
    for line in sample:
        match notation.edges_in(line):
            case [edge] if edge.form in (Form.INSIDE, Form.TIGHT):
                orders.add(("source", "weight", "target"))
            case [edge] if edge.form is Form.DASH:
                orders.add(("source", "target", "weight") if edge.weight else ("source", "target"))
            case _:
                return {}
    return {role: index for index, role in enumerate(orders.pop())} if len(orders) == 1 else {}


def _require_weights(unweighted: list[tuple[int, Stated]], proposal: Proposal) -> None:
    """The edges may be listed first, and then their weights."""
    for number, edge in unweighted:
        if not proposal.joins(edge.u, edge.v):
            raise EdgeCoverError(f"Line {number}: the weight is missing.")


def _list_numbers_count_up(sample: list[str]) -> bool:
    """Markdown may number every item 1. In any other order, `4. a - b` may give a weight."""
    numbers = [number for number in map(notation.list_number, sample) if number is not None]
    return set(numbers) <= {1} or (numbers == sorted(set(numbers)) and numbers[0] <= 1)


def _doubt_numbered_names(loose: dict[str, tuple[int, Stated]], proposal: Proposal) -> None:
    """In `Ann - Room 2` the number may be the end of a name."""
    stems = {name.rpartition(" ")[0] for name in proposal.keys if name[-1].isdigit()} - {""}
    for name, (line, edge) in loose.items():
        is_numbered_noun = name.casefold() in _NUMBERED_NOUNS and (len(loose) == 1 or stems)
        if name in stems or is_numbered_noun:
            whole = quote(f"{name} {edge.weight}")
            advice = "Put it in quotes, or a colon before a weight."
            proposal.inquiry.doubt(line, f"{whole} may be one name. {advice}")


def stated_edges(lines: Lines, grammar: Grammar, into: Proposal) -> Iterator[tuple[int, Stated]]:
    for number, whole in lines:
        names, line = notation.vertices_in(whole)
        for name in names:
            into.vertex(name)
        stripped = line.strip()
        if (edges := grammar(line)) is not None:
            yield from ((number, edge) for edge in edges)
        elif _LONE_NAME.fullmatch(stripped) and unquoted(stripped):
            into.lone_vertex(unquoted(stripped), number)
        else:
            raise misfit(f"Line {number}", f"{quote(stripped)} is not understood")


def _grammar(sample: list[str]) -> Grammar:
    """Whether a hyphen joins two names, as in `a-b 3`, or is part of one, as in `IL-2 IL-4`."""
    readings = [edges_in(line) or [] for line in sample]
    if _one_hyphen_joins_each(sample, readings):
        return lambda line: edges_in(_HYPHEN.sub(" - ", line))
    most_edges = max(map(len, readings), default=0)
    pairs = zip(sample, readings, strict=True)
    if any(_needs_whole_names(line, edges, most_edges) for line, edges in pairs):
        return partial(edges_in, hyphens=False)
    return edges_in


def _one_hyphen_joins_each(sample: list[str], readings: list[list[Stated]]) -> bool:
    """Beside `Rome-Oslo`, the one hyphen of `New York-Boston` joins two names as well."""
    are_joined = {bool(edges) and edges[0].form is Form.HYPHEN for edges in readings}
    return are_joined == {True, False} and all(len(_HYPHEN.findall(line)) == 1 for line in sample)


def _needs_whole_names(line: str, edges: list[Stated], most_edges: int) -> bool:
    """Whether this line is a plain row, whose like in other lines must not be cut at a hyphen."""
    whole = edges_in(line, hyphens=False) if "-" in line else edges
    if not whole or whole[0].is_marked:
        return False
    edge = whole[0]
    if edge.form is Form.SPACE and len(edges) == most_edges == 2:  # `IL-2 IL-4`
        return True
    is_to_number = is_number(edge.v) and edge.u.isalpha() and len(edge.u) < 4 and not edge.weight
    return edges == whole and ("-" in edge.u + edge.v or is_to_number)


def _marks_belong_to_names(lines: list[list[Stated]], sample: list[str]) -> bool:
    if _are_pairs_of_tuples(sample):
        return True
    if any(map(_MARKED_START.match, sample)):  # which no table's row has
        return False
    return _have_remarks_in_brackets(lines, sample) or _are_rows_of_hyphenated_names(lines)


def _are_pairs_of_tuples(sample: list[str]) -> bool:
    """`(0, 0) (0, 1)` joins two vertices of a grid, perhaps under a header."""
    has_header = len(sample) > 1 and "(" not in sample[0]
    return all(map(_TWO_TUPLES.fullmatch, sample[1:] if has_header else sample))


def _have_remarks_in_brackets(lines: list[list[Stated]], sample: list[str]) -> bool:
    """`Tom,Big (1988)` is an actor and a film, if no name stands on both sides."""
    edges = [edge for line in lines for edge in line]
    if len(edges) > len(lines) or any(re.search("[:=]", line) for line in sample):
        return False
    are_pairs = all(edge.form is Form.COMMA and len(edge.v) > 2 for edge in edges)
    return are_pairs and not _ends_meet(edges)


def _are_rows_of_hyphenated_names(lines: list[list[Stated]]) -> bool:
    """As edges, equal rows such as `IL-2,IL-4` would repeat themselves, or never meet."""
    edges = [edge for line in lines for edge in line]
    sizes = {len(line) for line in lines}
    is_table = len(sizes) == 1 and sizes != {1} and (len(lines) > 1 or len(edges) == 2)
    has_repeats = len({edge[:2] for edge in edges}) < len(edges)
    return is_table and (has_repeats or not _ends_meet(edges))


def _ends_meet(edges: list[Stated]) -> bool:
    return not {edge.u for edge in edges}.isdisjoint(edge.v for edge in edges)
