"""Single lines and names that are unlike the rest: a heading, a total, a remark on a name."""

import math
import re

from edgecover.formats.reading.choices import EXPECTED
from edgecover.formats.reading.misreadings.evidence import Doubts, Evidence, looks_like
from edgecover.formats.reading.proposal import Naming
from edgecover.formats.reading.spelling.names import kind_of, writing_of
from edgecover.formats.reading.spelling.numbers import PLAIN, is_count, is_number
from edgecover.formats.reading.spelling.terms import NOBODY
from edgecover.formats.reading.spelling.vocabulary import is_heading, is_total, named_ends
from edgecover.wording import quote

_NUMBER, _LETTERS, _PHRASE = 0, 1, 3  # as `kind_of` ranks names
_LONGEST_STRAY = 60
_DITTO = re.compile(r"""["”〃]|''|-["”]-|\.\.\.|…|(?i:ditto)""")
_LIST = re.compile(r" ?[,;/&+] ?| and | or ")
_FOOTNOTE = re.compile(r"(\w{3}.*?(?= ?[\[*†])|\w++(?=[,;])) ?(?:\[\w{1,2}\]|[*†,;])")
_REMARKS = re.compile(r"[a-z]++ (\w++)"), re.compile(r"(\w++)(?: [a-z0-9]++| ?\([a-z ]++\))")


def headings_among_edges(evidence: Evidence) -> Doubts:
    """With no weights to tell them apart, a heading of two words passes for an edge."""
    proposal = evidence.proposal
    if evidence.is_weighted or evidence.size < 3 or proposal.inquiry.asked.header:
        return
    if proposal.naming is Naming.DECLARED:
        return
    degrees, previous = evidence.degrees, evidence.first_line
    usual = max((kind_of(name) for name, degree in degrees.items() if degree > 1), default=_PHRASE)
    are_numbered = usual == _NUMBER and all(map(is_number, evidence.columns[1]))
    for u, v, line in evidence.edges():
        is_apart = line > previous + 1
        previous = line
        if degrees[u] > 1 or not (evidence.is_untitled or is_apart):
            continue
        is_count = are_numbered and (kind_of(u) > _LETTERS or u in "nm")  # `Page 2`
        if is_count or (degrees[v] == 1 and _is_like_a_heading(u, v, usual, is_apart)):
            above, below = f"{evidence.first_line}-{line - 1}", f"{line + 1}-{evidence.last_line}"
            proposal.inquiry.offers += [above, below, f"{above},{below}"]
            yield looks_like(line, f"{u} {v}", "a heading")


def _is_like_a_heading(u: str, v: str, usual_kind: int, is_apart: bool) -> bool:
    """Words among letters or numbers, titles such as `from to`, or `Node Colour` after a gap."""
    if max(kind_of(u), kind_of(v)) > max(usual_kind, _LETTERS):
        return True
    return (len(u) > 1 and named_ends((u, v)) is not None) or (is_apart and is_heading(u))


def title_as_an_edge(evidence: Evidence) -> Doubts:
    """`Problem set 2` stands alone above a gap, and its words are unlike and never come again."""
    proposal, lines = evidence.proposal, evidence.proposal.lines
    if not evidence.is_untitled or evidence.size < 3 or proposal.inquiry.asked.lines:
        return
    u, v, line = next(evidence.edges())
    stands_alone = lines[1] > line + 1 and lines[2] == lines[1] + 1
    are_new = evidence.degrees[u] == evidence.degrees[v] == 1
    if stands_alone and are_new and writing_of(u) != writing_of(v):
        _offer_to_drop_the_first_line(evidence)
        yield looks_like(line, f"{u} {v}", "a title")


def _offer_to_drop_the_first_line(evidence: Evidence) -> None:
    starts = evidence.proposal.lines[1], evidence.first_line
    evidence.proposal.inquiry.offers = [f"{start}-{evidence.last_line}" for start in starts]


def sizes_as_an_edge(evidence: Evidence) -> Doubts:
    """With no weights, `7 14` passes for an edge, though the others join only 1 to 7."""
    inquiry = evidence.proposal.inquiry
    if evidence.is_weighted or not evidence.is_untitled or evidence.size < 4:
        return
    if inquiry.asked.lines or inquiry.asked.header or not all(map(is_count, evidence.names)):
        return
    u, v, line = next(evidence.edges())
    others = [name for name, degree in evidence.degrees.items() if degree > 1 or name not in (u, v)]
    vertices, edges = sorted((u, v), key=float)
    largest = max(map(float, others))
    if float(vertices) in (largest, largest + 1) and float(edges) > largest + 1:
        _offer_to_drop_the_first_line(evidence)
        yield line, f"{quote(f'{u} {v}')} may give the sizes, rather than be an edge."


def places_among_edges(evidence: Evidence) -> Doubts:
    """Words meet words, and most of them also meet one number, which starts no line."""
    if not evidence.is_untitled:
        return
    firsts, seconds = evidence.columns
    numbers = list(filter(is_number, seconds))
    if 2 < len(numbers) < len(seconds) - 1 and not any(map(is_number, firsts)):
        placed = [u for u, v, _ in evidence.edges() if is_number(v)]
        if len(set(placed)) == len(placed) > 0.6 * (len(evidence.names) - len(numbers)):
            yield looks_like(seconds[numbers[0]], numbers[0], "a position rather than a name")


def total_as_an_edge(evidence: Evidence) -> Doubts:
    """Whatever it is called, a last row that stands apart and adds up or counts the others."""
    proposal, names = evidence.proposal, list(evidence.names)
    if evidence.size < 4 or proposal.naming is Naming.DECLARED:
        return
    u, v = names[proposal.sources[-1]], names[proposal.targets[-1]]
    is_apart = evidence.degrees[u] == evidence.degrees[v] == 1 and len(u + v) > 4
    counts_the_others = is_total(u) and v == str(evidence.size - 1)
    if is_apart and (counts_the_others or _ends_with_the_sum(proposal.weights)):
        yield looks_like(evidence.last_line, f"{u} {v}", "a total")


def _ends_with_the_sum(weights: list[str | None]) -> bool:
    numbers = [float(text) for text in weights if text and PLAIN.fullmatch(text)]
    if len(numbers) < len(weights):
        return False
    *others, last = numbers
    return last > 0 and math.isclose(sum(others), last)


def columns_without_names(evidence: Evidence) -> Doubts:
    """Those of an incidence matrix often agree, and those of a statement never change."""
    if not evidence.is_untitled:
        return
    proposal, chosen = evidence.proposal, evidence.proposal.inquiry.chosen
    loops = [line for u, v, line in evidence.edges() if u == v]
    if 2 * len(loops) >= evidence.size > 3:
        yield loops[0], f"half of the edges or more would join a vertex to itself. {EXPECTED}"
    repeats = evidence.size > 1 or (chosen.source, chosen.target) == tuple(evidence.names)
    if proposal.spare and repeats and len(proposal.pairs) == 1:
        yield evidence.first_line, f"every line would be the same edge. {EXPECTED}"


def stray_names(evidence: Evidence) -> Doubts:
    """A mark in place of a name, or a name that is made of other vertices' names."""
    naming, names = evidence.proposal.naming, evidence.names
    if naming is Naming.DECLARED:
        return
    phrases = [name for name in names if " " in name]
    are_words = naming is Naming.LOOSE and 3 * len(phrases) < len(names)
    additions = (_FOOTNOTE, *_REMARKS) if are_words else (_FOOTNOTE,)
    for name, line in evidence.placed_names():
        is_plain = name.isalnum() and name.lower() != "none"
        if is_plain or len(name) > _LONGEST_STRAY:
            continue
        if what := _stray_kind(name, additions, evidence):
            yield looks_like(line, name, what)


def _stray_kind(name: str, additions: tuple[re.Pattern[str], ...], evidence: Evidence) -> str:
    """`b and c`, `also c` or `Ulm[3]` is odd if it comes once and the plain names come too."""
    if _DITTO.fullmatch(name):
        return "a mark for something left out"
    if name in evidence.quoted:
        return ""
    if _stands_for_nobody(name, evidence):
        return "a mark for no neighbour"
    if evidence.degrees[name] > 1:
        return ""
    parts = _LIST.split(name)
    if len(parts) > 1 and all(part in evidence.names for part in parts):
        return "more than one name"
    cores = (match[1] for addition in additions if (match := addition.fullmatch(name)))
    return "" if evidence.names.isdisjoint(cores) else "a name with something more"


def _stands_for_nobody(name: str, evidence: Evidence) -> bool:
    """`c,-` or `c,none` lists an isolated vertex, if no weight follows."""
    is_mark = (name.isascii() or name in "–—∅") and NOBODY.fullmatch(name) is not None
    return is_mark and not evidence.is_weighted and name not in evidence.columns[0]
