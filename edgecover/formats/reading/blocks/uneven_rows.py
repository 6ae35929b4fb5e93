"""The rows of a matrix or of lists of neighbours differ in shape, and may pass for anything.

So blocks that were set aside are taken back, all and then fewer, until that gives either.
"""

from collections.abc import Iterator
from copy import deepcopy
from itertools import product

from edgecover.drawing.model import MAX_VERTICES
from edgecover.formats.reading.blocks.block import Block
from edgecover.formats.reading.blocks.survey import Role, Survey
from edgecover.formats.reading.blocks.trials import Read, leave_out, tried
from edgecover.formats.reading.choices import Inquiry
from edgecover.formats.reading.proposal import Proposal
from edgecover.formats.reading.tables.matrix_shape import is_entry


def find_uneven_rows(survey: Survey, text: str, read: Read, inquiry: Inquiry) -> list[Block]:
    """The blocks that together are a matrix or lists of neighbours, if the survey cut one up."""
    if len(survey.core) > MAX_VERTICES:
        return []
    for rows in _stretches(survey):
        trial = deepcopy(inquiry)
        leave_out(roles_beside(rows, survey), trial)
        proposal = tried(text, read, trial)
        taken_back = [block for block in rows if block in survey.aside]
        if proposal and (
            _is_matrix(proposal, taken_back, survey)
            or (set(survey.kept) <= set(rows) and _lists_neighbours(proposal, taken_back))
        ):
            return rows
    return []


def roles_beside(rows: list[Block], survey: Survey) -> dict[Block, Role]:
    others = (block for block in survey.blocks if block not in rows)
    return {block: survey.aside.get(block, Role.TITLE) for block in others}


def _stretches(survey: Survey) -> Iterator[list[Block]]:
    """From the longest down to the one that the survey kept anyway."""
    blocks, kept = survey.blocks, survey.kept
    first = next((block for block in kept if block.width > 2), kept[0])  # unlike `Year,2020`
    start, end = blocks.index(first), blocks.index(kept[-1]) + 1
    tops = dict.fromkeys([*range(start)[:3], *range(start + 1)[-3:]])
    later = [place for place in range(end, len(blocks)) if _may_be_a_row(blocks[place], survey)]
    bottoms = [place + 1 for place in reversed(later[-2:])]
    for bottom, top in product([*bottoms, end], tops):
        rows = [block for block in blocks[top:bottom] if survey.aside.get(block) is not Role.REMARK]
        if top == start and rows == kept and len(survey.sections) == 1:
            return
        yield rows


def _may_be_a_row(block: Block, survey: Survey) -> bool:
    """A count or a new word alone is none, but a row of bare marks for no edge is."""
    if block.words == [""]:
        return True
    return not (block.is_plain and (block.counts or survey.like.is_new(block)))


def _is_matrix(proposal: Proposal, taken_back: list[Block], survey: Survey) -> bool:
    """A lone word above a matrix is a title, unless it names the tip of a triangle."""
    if proposal.inquiry.chosen.layout != "matrix":
        return False
    has_style = bool(survey.core.style)
    lone = [block for block in taken_back if block.width == 1 or (has_style and not block.style)]
    names = {*proposal.labels.values(), *proposal.keys}
    tips = {block.lines[0].strip(" \t,;") for block in lone} - names
    return all(map(is_entry, {*filter(None, proposal.weights), *tips}))


def _lists_neighbours(proposal: Proposal, taken_back: list[Block]) -> bool:
    """Any title passes for a list of neighbours, but heads a vertex to which nothing leads."""
    if proposal.inquiry.chosen.layout != "neighbours":
        return False
    reached = set(proposal.targets)
    unreached = tuple(key for index, key in enumerate(proposal.keys) if index not in reached)
    has_title = any(block.lines[0].startswith(unreached) for block in taken_back)
    return not has_title and not any(block.is_lone and block.counts for block in taken_back)
