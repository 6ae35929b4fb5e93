"""Plain formats that would pass for an edge list and mean something else."""

import re
from itertools import islice

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading.choices import Inquiry
from edgecover.formats.reading.graph_formats.attributes import AttributeProposal
from edgecover.formats.reading.intake.lines import numbered_lines, worded_lines
from edgecover.formats.reading.proposal import Proposal
from edgecover.formats.reading.tables.neighbours import read_neighbour_rows
from edgecover.formats.reading.tables.text_table import text_table

_TGF_DIVIDER = re.compile(r"^#[ \t]*+$", re.MULTILINE)


def read_adjacency_list(text: str, inquiry: Inquiry) -> Proposal:
    if re.search(r"^\S++ \{", text[:10_000], re.MULTILINE):
        raise EdgeCoverError("Save a multiline adjacency list as an edge list.")
    return read_neighbour_rows(text_table(text, inquiry), inquiry)


def read_sif(text: str, inquiry: Inquiry) -> Proposal:
    """Cytoscape's SIF: a vertex, a kind of interaction, then the neighbours."""
    proposal = Proposal(inquiry)
    for number, words in worded_lines(text, "#", "\t" if "\t" in text else None):
        words = [*filter(None, map(str.strip, words))]
        if len(words) == 2:
            raise EdgeCoverError(f"Line {number}: SIF needs a kind of edge between the two names.")
        proposal.vertex(words[0])
        for neighbour in words[2:]:
            proposal.edge(words[0], neighbour)
    return proposal.offer_weights()


def read_lgl(text: str, inquiry: Inquiry) -> Proposal:
    """igraph's LGL: `# vertex`, then a neighbour and perhaps a weight on each line."""
    proposal, centre = Proposal(inquiry), ""
    for number, line in numbered_lines(text):
        name, *rest = line.split()
        if name == "#" and len(rest) == 1:
            centre = rest[0]
            proposal.vertex(centre)
        elif centre and len(rest) < 2:
            proposal.edge(centre, name, rest[0] if rest else None, number)
        else:
            raise EdgeCoverError(f"Line {number}: LGL has # and a vertex, then its neighbours.")
    return proposal.offer_weights("values", "the edge values")


def is_tgf(text: str) -> bool:
    """Distinct ids, a lone #, and then edges that use only those ids."""
    divider = _TGF_DIVIDER.search(text) if text.count("#") == 1 else None
    if not divider or divider.start() > len(text) // 2 + 2**20:
        return False
    above, below = text[: divider.start()], text[divider.end() :]
    ids = [words[0] for _, words in islice(worded_lines(above, "#"), 1_000)]
    ends = {end for _, words in islice(worded_lines(below, "#"), 20) for end in words[:2]}
    return len(set(ids)) == len(ids) and bool(ends) and (ends <= set(ids) or len(ids) == 1_000)


def read_tgf(text: str, inquiry: Inquiry) -> Proposal:
    """yEd's Trivial Graph Format: `id label` lines, a lone #, then `id id label` lines."""
    proposal, in_edges = AttributeProposal(inquiry), False
    for number, line in numbered_lines(text):
        first, *rest = line.split()
        if first == "#":
            in_edges = True
        elif not in_edges:
            proposal.declare(first, " ".join(rest), None)
        elif rest:
            proposal.edge_with(first, rest[0], {"label": " ".join(rest[1:])}, number)
        else:
            raise EdgeCoverError(f"Line {number}: an edge needs two names.")
    return proposal.weighed()
