"""Single lines and names that are unlike the rest: a heading, a total, a remark on a name."""

import math
import re

from edgecover.formats.reading.choices import EXPECTED
from edgecover.formats.reading.misreadings.evidence import Doubts, Evidence, looks_like
from edgecover.formats.reading.proposal import Naming
from edgecover.formats.reading.spelling.names import kind_of
from edgecover.formats.reading.spelling.numbers import PLAIN, is_number
from edgecover.formats.reading.spelling.terms import NOBODY
from edgecover.formats.reading.spelling.vocabulary import is_heading, named_ends

_DITTO = re.compile(r"""["”〃]|''|-["”]-|\.\.\.|…|(?i:ditto)""")
_LIST = re.compile(r" ?[,;/&+] ?| and | or ")
_FOOTNOTE = re.compile(r"(\w{3}.*?(?= ?[\[*†])|\w++(?=[,;])) ?(?:\[\w{1,2}\]|[*†,;])")
_REMARKS = re.compile(r"[a-z]++ (\w++)"), re.compile(r"(\w++)(?: [a-z0-9]++| ?\([a-z ]++\))")


def headings_among_edges(evidence: Evidence) -> Doubts:
    """A heading that passed for an edge joins names that are unlike all the others."""
    proposal, degrees = evidence.proposal, evidence.degrees
    if evidence.is_weighted or evidence.size < 3 or proposal.inquiry.asked.header:
        return
    usual = max((kind_of(name) for name, degree in degrees.items() if degree > 1), default=3)
    first = last_line = evidence.first_line
    for u, v, line in evidence.edges() if proposal.naming < Naming.DECLARED else ():
        is_apart, last_line = line > last_line + 1, line
        if degrees[u] == 1 and (evidence.is_untitled or is_apart):
            is_unlike = max(kind_of(u), kind_of(v)) > max(usual, 1)
            is_titles = (u[1:] and named_ends((u, v))) or (is_apart and is_heading(u))
            are_numbers = usual == 0 and all(map(is_number, evidence.columns[1]))
            is_count = are_numbers and (kind_of(u) > 1 or u in "nm")  # `Page 2`
            if is_count or (degrees[v] == 1 and (is_unlike or is_titles)):
                above, below = f"{first}-{line - 1}", f"{line + 1}-{evidence.last_line}"
                proposal.inquiry.offers += [above, below, f"{above},{below}"]
                yield looks_like(line, f"{u} {v}", "a heading")


def places_among_edges(evidence: Evidence) -> Doubts:
    """Words meet words, and most of them also meet one number, which starts no line."""
    firsts, seconds = evidence.columns
    numbers = list(filter(is_number, seconds)) if evidence.is_untitled else []
    if 2 < len(numbers) < len(seconds) - 1 and not any(map(is_number, firsts)):
        placed = [u for u, v, _ in evidence.edges() if is_number(v)]
        if len(set(placed)) == len(placed) > 0.6 * (len(evidence.names) - len(numbers)):
            yield looks_like(seconds[numbers[0]], numbers[0], "a position rather than a name")


def total_as_an_edge(evidence: Evidence) -> Doubts:
    """Whatever it is called, a last row that stands apart and adds up the others."""
    proposal, names = evidence.proposal, list(evidence.names)
    if evidence.size < 4 or proposal.naming is Naming.DECLARED:
        return
    u, v = names[proposal.sources[-1]], names[proposal.targets[-1]]
    is_apart = evidence.degrees[u] == evidence.degrees[v] == 1 and len(u + v) > 4
    if is_apart and all(text and PLAIN.fullmatch(text) for text in proposal.weights):
        *others, last = (float(text or 0) for text in proposal.weights)
        if last and math.isclose(sum(others), last):
            yield looks_like(proposal.lines[-1], f"{u} {v}", "a total")


def columns_without_names(evidence: Evidence) -> Doubts:
    """Those of an incidence matrix often agree, and those of a statement never change."""
    proposal, chosen = evidence.proposal, evidence.proposal.inquiry.chosen
    loops = [line for u, v, line in evidence.edges() if u == v] if evidence.is_untitled else []
    if 2 * len(loops) >= evidence.size > 3:
        yield loops[0], f"half of the edges or more would join a vertex to itself. {EXPECTED}"
    repeats = evidence.size > 1 or (chosen.source, chosen.target) == tuple(evidence.names)
    if evidence.is_untitled and proposal.spare and repeats and len(proposal.pairs) == 1:
        yield evidence.first_line, f"every line would be the same edge. {EXPECTED}"


def stray_names(evidence: Evidence) -> Doubts:
    """`b and c`, `also c` or `Ulm[3]`, where the plain names are vertices too; a ditto mark."""
    names, naming = evidence.names, evidence.proposal.naming
    if naming is Naming.DECLARED:
        return
    are_words = naming is Naming.LOOSE and 3 * sum(" " in name for name in names) < len(names)
    additions = (_FOOTNOTE, *_REMARKS) if are_words else (_FOOTNOTE,)
    for name, line in (item for column in evidence.columns for item in column.items()):
        if (name.isalnum() and name.lower() != "none") or len(name) > 60:
            continue
        is_once, parts = evidence.degrees[name] == 1, _LIST.split(name)
        cores = (match[1] for one in additions if (match := one.fullmatch(name)))
        is_mark = not evidence.is_weighted and (name.isascii() or name in "–—∅")
        if _DITTO.fullmatch(name):
            yield looks_like(line, name, "a mark for something left out")
        elif name in evidence.quoted:
            continue
        elif is_mark and NOBODY.fullmatch(name) and name not in evidence.columns[0]:
            yield looks_like(line, name, "a mark for no neighbour")
        elif is_once and parts[1:] and all(part in names for part in parts):
            yield looks_like(line, name, "more than one name")
        elif is_once and not names.isdisjoint(cores):
            yield looks_like(line, name, "a name with something more")
