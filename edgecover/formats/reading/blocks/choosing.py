"""Reads the blocks that hold the edges, or asks which they are."""

from collections.abc import Callable, Iterator
from copy import deepcopy
from dataclasses import replace
from itertools import product

from edgecover.drawing.model import MAX_VERTICES
from edgecover.errors import EdgeCoverError
from edgecover.formats.reading.blocks.cutting import Block, cut
from edgecover.formats.reading.blocks.lines import spelled, within, without
from edgecover.formats.reading.blocks.survey import Role, Survey
from edgecover.formats.reading.check import check
from edgecover.formats.reading.choices import AmbiguousFileError, Inquiry
from edgecover.formats.reading.proposal import Proposal
from edgecover.formats.reading.tables.matrix_shape import is_entry
from edgecover.wording import quote

Read = Callable[[str, Inquiry], Proposal]
"""Reads the text, in which some lines have been made blank."""

_MOST_OFFERED = 6


def read_blocks(text: str, read: Read, inquiry: Inquiry) -> Proposal:
    if inquiry.asked.lines or not (blocks := cut(text)):
        return read(text, inquiry)
    survey = Survey(blocks, inquiry.asked.header)
    if len(survey.blocks) == 1:
        del blocks, survey
        return read(text, inquiry)
    if grid := _grid(survey, text, read, inquiry):
        survey.aside = _beside(grid, survey)
    sections = [grid] if grid else survey.sections
    lists = [one for one in survey.lists if one.block in survey.aside]
    unsure = [_span([one.block]) for one in lists if not one.is_sure]
    # Blocks that were left out only for being unlike the largest.
    titles = [one for one, role in survey.aside.items() if role is Role.TITLE and not one.is_lone]
    strangers = [_span([one]) for one in titles if len(one) > 1][:_MOST_OFFERED]
    spans = [*map(_span, sections), *unsure]
    parts = (part for section in sections for part in _parts(section, survey))
    others = sorted({*spans, *strangers, *parts}, key=len)[-_MOST_OFFERED:]
    together = spelled(sorted(spans[:_MOST_OFFERED], key=min))
    singles = [spelled([one]) for one in sorted(others, key=lambda one: (one.start, one.stop))]
    inquiry.offers = [*dict.fromkeys([*singles, together])]
    inquiry.lines = spelled(map(_span, sections))
    rivals = (_tried(within(text, [one]), read, Inquiry()) for one in strangers)
    if spans[1:] or any(one and len(one.keys) < 2 * len(one.pairs) for one in rivals):
        if not inquiry.asked.trust:
            raise AmbiguousFileError("Several blocks could be the edges.", "lines", inquiry.offers)
        inquiry.settle("trust", "yes")
    has_sizes = not grid and _has_sizes(survey, inquiry)
    proposal = read(without(text, _leaving_out(survey.aside, inquiry).unused), inquiry)
    top, n, m = survey.blocks[0], len(proposal.keys), len(proposal.pairs)
    inquiry.harmless.update(top.numbers if top.counts in ([n, m], [n, n, m]) else ())
    if has_sizes and inquiry.chosen.header:
        inquiry.settle("header", "yes")
    if inquiry.chosen.layout in ("matrix", "neighbours"):
        inquiry.offers = []  # a part of these would be another graph
    for vertices in lists:
        block = vertices.block
        inquiry.note(f"{proposal.line_word}s {spelled([_span([block])])} list the vertices.")
        if not vertices.describe(proposal):
            inquiry.doubt(block.numbers[0], f"{quote(block.lines[0])} may start more edges.")
    return proposal


def _grid(survey: Survey, text: str, read: Read, inquiry: Inquiry) -> list[Block]:
    """The rows of a matrix or of lists of neighbours differ in shape, and may pass for anything.

    So blocks that were set aside are taken back, all and then fewer, until that gives either.
    """
    blocks, aside, kept, like = survey.blocks, survey.aside, survey.kept, survey.like
    if len(like.core) > MAX_VERTICES:
        return []
    first = next((one for one in kept if one.width > 2), kept[0])  # unlike `Year,2020`
    start, end = blocks.index(first), blocks.index(kept[-1]) + 1
    starts = dict.fromkeys([*range(start)[:3], *range(start + 1)[-3:]])
    rows = [one for one in blocks[end:] if not (one.is_plain and (one.counts or like.is_new(one)))]
    ends = [blocks.index(one) + 1 for one in rows[::-1][:2]]
    for bottom, top in product([*ends, end], starts):
        grid = [one for one in blocks[top:bottom] if aside.get(one) is not Role.REMARK]
        if (others := _beside(grid, survey)) == aside and top == start and not survey.sections[1:]:
            break
        if not (proposal := _tried(text, read, _leaving_out(others, deepcopy(inquiry)))):
            continue
        layout, weights = proposal.inquiry.chosen.layout, filter(None, set(proposal.weights))
        # Any title passes for a list of neighbours, but heads a vertex to which nothing leads.
        targets, taken = set(proposal.targets), [one for one in grid if one in aside]
        sources = tuple(key for index, key in enumerate(proposal.keys) if index not in targets)
        are_odd = any(one.lines[0].startswith(sources) for one in taken)
        are_odd |= any(one.is_lone and one.counts for one in taken) or not {*kept} <= {*grid}
        # A lone word above a matrix is a title, unless it names the tip of a triangle.
        names = {*proposal.labels.values(), *proposal.keys}
        lone = [one for one in taken if one.width == 1 or (like.core.style and not one.style)]
        tips = {one.lines[0].strip(" \t,;") for one in lone} - names
        is_matrix = layout == "matrix" and all(map(is_entry, (*weights, *tips)))
        if is_matrix or (layout == "neighbours" and not are_odd):
            return grid
    return []


def _beside(grid: list[Block], survey: Survey) -> dict[Block, Role]:
    return {one: survey.aside.get(one, Role.TITLE) for one in survey.blocks if one not in grid}


def _leaving_out(aside: dict[Block, Role], inquiry: Inquiry) -> Inquiry:
    for block, role in aside.items():
        for number, line in zip(block.numbers, block.lines, strict=True):
            inquiry.skip(number, line, is_harmless=role is not Role.TITLE)
    return inquiry


def _tried(text: str, read: Read, inquiry: Inquiry) -> Proposal | None:
    try:
        check(proposal := read(without(text, inquiry.unused), inquiry), text)
    except EdgeCoverError:
        return None
    return proposal


def _parts(section: list[Block], survey: Survey) -> Iterator[range]:
    """Most of a section without its odd ends, but never just without a mistyped edge."""
    for block in (one for one in section if len(one) > 1):
        like = [one for one in section if (one.style, one.width) == (block.style, block.width)]
        for span in map(_span, (like, [one for one in like if one.shape == block.shape])):
            rest = [one for one in section if one.numbers[0] not in span]
            is_typo = any(one.is_like(block) and not survey.like.is_new(one) for one in rest)
            if sum(map(len, rest)) < len(span) and not is_typo:
                yield span


def _span(group: list[Block]) -> range:
    return range(group[0].numbers[0], group[-1].numbers[-1] + 1)


def _has_sizes(survey: Survey, inquiry: Inquiry) -> bool:
    """The sizes above the edges count as their header, and may look like one more edge."""
    first = survey.kept[0]
    sizes = survey.blocks[survey.blocks.index(first) - 1]
    if survey.aside.get(sizes) is not Role.COUNT or sizes.width < 2 or "w" in sizes.shape:
        return False
    is_edge = sizes.is_like(first) and any(map(str.isdigit, first.ends))
    is_edge &= (sizes.ends <= first.ends or len(first) < 5) and len(sizes.ends) == 2  # no loop
    if is_edge and not (inquiry.asked.header or survey.lists):
        place = f"line {sizes.numbers[0]}, {quote(sizes.lines[0])}"
        raise AmbiguousFileError(f"Is {place}, a header that gives the sizes?", "header")
    if "n" not in first.shape and len(first) == 1:  # the real header follows
        return False
    inquiry.asked = replace(inquiry.asked, header=inquiry.asked.header and "no")
    return True
