"""DIMACS: `p edge n m` over `e u v [w]`, `p sp n m` over `a u v w`, and PACE's bare pairs."""

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import limits
from edgecover.formats.reading.choices import Inquiry
from edgecover.formats.reading.intake.lines import worded_lines
from edgecover.formats.reading.proposal import Proposal
from edgecover.formats.reading.spelling.numbers import is_count, to_count, to_vertex_number
from edgecover.wording import count

_EXPECTED = "a DIMACS edge is written as e 1 2, or e 1 2 weight."
_VERTEX_LINES = ("n", "v", "d", "x")
_FLOW_ARC = 5  # ends, lower bound, capacity and cost


def read_dimacs(text: str, inquiry: Inquiry) -> Proposal:
    lines = worded_lines(text, "cC%#")
    line, words = next(lines)
    if words[1].lower() == "cnf":
        raise EdgeCoverError(f"Line {line}: this is a formula in DIMACS CNF, not a graph.")
    size, announced = to_count(words[2], line), to_count(words[3], line)
    limits.check_claim(size, announced)
    proposal = Proposal(inquiry)
    proposal.numbered_vertices(size)
    for line, words in lines:
        kind, *values = ["e", *words] if is_count(words[0]) else words
        if kind.lower() in _VERTEX_LINES:
            inquiry.note("The lines that describe vertices are not used.")
            continue
        if kind.lower() not in ("e", "a") or len(values) not in (2, 3, _FLOW_ARC):
            raise EdgeCoverError(f"Line {line}: {_EXPECTED}")
        u, v = to_vertex_number(values[0], size, line), to_vertex_number(values[1], size, line)
        proposal.edge(str(u), str(v), values[-1] if values[2:] else None, line)
        if kind.lower() == "a":
            proposal.directed = True
    listed = len(proposal.weights)
    # Well-known files count each edge twice in the header, or list it twice below.
    if announced not in (listed, 2 * listed, len(proposal.pairs)):
        inquiry.note(f"The header announces {count(announced, 'edge')}, but {listed:,} follow.")
    return proposal.offer_weights("values", "the edge values")
