"""Reads the text without some of its blocks, to see what that would give."""

from collections.abc import Callable

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading.blocks.block import Block
from edgecover.formats.reading.blocks.lines import without
from edgecover.formats.reading.blocks.survey import Role
from edgecover.formats.reading.check import check
from edgecover.formats.reading.choices import Inquiry
from edgecover.formats.reading.intake.lines import is_comment
from edgecover.formats.reading.proposal import Proposal

Read = Callable[[str, Inquiry], Proposal]
"""Reads the text, in which some lines have been made blank."""


def leave_out(aside: dict[Block, Role], inquiry: Inquiry) -> None:
    for block, role in aside.items():
        for number, line in zip(block.numbers, block.lines, strict=True):
            inquiry.skip(number, line, is_harmless=role is not Role.TITLE or is_comment(line))


def tried(text: str, read: Read, inquiry: Inquiry) -> Proposal | None:
    """None if the lines that are in use do not read, or raise a doubt."""
    try:
        proposal = read(without(text, inquiry.unused), inquiry)
        check(proposal, text)
    except EdgeCoverError:
        return None
    return proposal


def holds_a_graph(text: str, read: Read) -> bool:
    """Any lines of two words read as edges, but those of a graph meet."""
    proposal = tried(text, read, Inquiry())
    return proposal is not None and len(proposal.keys) < 2 * len(proposal.pairs)
