"""The one check of every proposal: it accepts, asks or refuses.

What cannot be a name is refused. What only looks like a misreading is asked about, and the
answer `trust` reads the file as it stands. The surer the file's naming, the fewer signs apply.
"""

from itertools import chain

from edgecover.formats.reading.choices import AmbiguousFileError, misfit
from edgecover.formats.reading.misreadings import odd_lines, odd_names, unused
from edgecover.formats.reading.misreadings.evidence import Column, Evidence, words_of
from edgecover.formats.reading.proposal import Naming, Proposal
from edgecover.formats.reading.spelling.names import is_debris
from edgecover.formats.reading.spelling.numbers import refuse_flawed
from edgecover.wording import quote

_MISREADINGS = (
    unused.lines_that_state_edges,
    unused.cells_like_weights,
    unused.cells_like_names,
    unused.words_of_cut_names,
    unused.names_left_alone,
    unused.numbers_without_their_edge,
    odd_names.lists_in_names,
    odd_names.misread_columns,
    odd_names.names_cut_at_spaces,
    odd_lines.headings_among_edges,
    odd_lines.title_as_an_edge,
    odd_lines.sizes_as_an_edge,
    odd_lines.places_among_edges,
    odd_lines.total_as_an_edge,
    odd_lines.columns_without_names,
    odd_lines.stray_names,
)


def check(proposal: Proposal, text: str = "") -> None:
    """`text` shows which names were in quotes, and so may hold anything."""
    inquiry, evidence = proposal.inquiry, Evidence(proposal, text)
    refuse_flawed(chain(proposal.keys, proposal.labels.values(), proposal.weights))
    if evidence.is_untitled:
        for column in (*evidence.columns, proposal.alone):
            _refuse_debris(column, evidence)
    doubts = chain(inquiry.doubts, *(find_doubts(evidence) for find_doubts in _MISREADINGS))
    if not (first := next(doubts, None)):
        return
    line, doubt = first
    if not inquiry.asked.trust:
        raise AmbiguousFileError(f"{proposal.place(line)}: {doubt}" if line else doubt, "trust")
    inquiry.settle("trust", "yes")


def _refuse_debris(column: Column, evidence: Evidence) -> None:
    """In a proper column an odd name is a name, unless most are odd or it hides another."""
    proposal = evidence.proposal
    odd = [name for name in column if is_debris(name) and name not in evidence.quoted]
    is_loose = proposal.naming is Naming.LOOSE or 2 * len(odd) > len(column)
    for name in odd:
        if is_loose or not proposal.keys.isdisjoint(words_of(name)):
            fault = f"{quote(name)} is no name, unless it is put in quotes"
            raise misfit(proposal.place(column[name]), fault)
