"""Reads the blocks that hold the edges, or asks which they are."""

from collections.abc import Callable, Iterator
from copy import deepcopy
from dataclasses import replace
from itertools import groupby, pairwise
from operator import attrgetter

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading.blocks.cutting import Block, cut
from edgecover.formats.reading.blocks.lines import spelled, within, without
from edgecover.formats.reading.blocks.survey import Role, Survey
from edgecover.formats.reading.blocks.vertices import find_vertex_lists
from edgecover.formats.reading.check import check
from edgecover.formats.reading.choices import AmbiguousFileError, Inquiry
from edgecover.formats.reading.proposal import Proposal
from edgecover.wording import quote

Read = Callable[[str, Inquiry], Proposal]
"""Reads the text, in which some lines have been made blank."""

_MOST_OFFERED = 6


def read_blocks(text: str, read: Read, inquiry: Inquiry) -> Proposal:
    asked = inquiry.asked
    if asked.lines or not (blocks := cut(text)):
        return read(text, inquiry)
    survey = Survey(blocks, asked.header, listed=True)
    if len(survey.blocks) == 1 and not survey.aside:
        del blocks, survey
        return read(text, inquiry)
    # The rows of a matrix or of lists of neighbours differ in shape, and may pass for anything.
    is_bold = {*survey.aside.values()} - {Role.TITLE, Role.REMARK} or survey.sections[1:]
    whole = Survey(blocks, asked.header, listed=False) if is_bold else survey
    if _kept(whole) != _kept(survey) or survey.sections[1:]:
        proposal = _tried(text, read, _leaving_out(whole, deepcopy(inquiry)))
        if proposal and proposal.inquiry.chosen.layout in ("matrix", "neighbours"):
            survey = whole
    _keep_lone_names(survey, text, read, inquiry)
    inquiry.offers = list(dict.fromkeys(_offers(survey)))
    inquiry.lines = spelled(map(_span, survey.sections))
    if _has_rivals(survey, text, read):
        if not asked.trust:
            raise AmbiguousFileError("Several blocks could be the edges.", "lines", inquiry.offers)
        inquiry.settle("trust", "yes")
    has_sizes = _has_sizes(survey, inquiry)
    proposal = read(without(text, _leaving_out(survey, inquiry).unused), inquiry)
    top, n, m = survey.blocks[0], len(proposal.keys), len(proposal.pairs)
    if top in survey.aside and top.counts in ([n, m], [n, n, m]):
        inquiry.harmless.update(top.numbers)
    if has_sizes and inquiry.chosen.header:
        inquiry.settle("header", "yes")
    if inquiry.chosen.layout in ("matrix", "neighbours"):
        inquiry.offers = []  # a part of these would be another graph
    for vertices in survey.lists:
        block, word = vertices.block, proposal.line_word
        inquiry.note(f"{word}s {spelled([_span([block])])} list the vertices.")
        if not vertices.describe(proposal):
            inquiry.doubt(block.numbers[0], f"{quote(block.lines[0])} may start more edges.")
    return proposal


def describe_from(text: str, chosen: list[range], proposal: Proposal) -> None:
    """Lines that the user pointed at still get their positions from the rest of the text."""
    for vertices in find_vertex_lists(cut(text))[1]:
        if not any(number in span for span in chosen for number in vertices.block.numbers):
            vertices.describe(proposal)


def _kept(survey: Survey) -> int:
    return sum(map(len, survey.kept))


def _leaving_out(survey: Survey, inquiry: Inquiry) -> Inquiry:
    for block, role in survey.aside.items():
        for number, line in zip(block.numbers, block.lines, strict=True):
            inquiry.skip(number, line, is_harmless=role is not Role.TITLE)
    return inquiry


def _tried(text: str, read: Read, inquiry: Inquiry) -> Proposal | None:
    try:
        check(proposal := read(without(text, inquiry.unused), inquiry), text)
    except EdgeCoverError:
        return None
    return proposal


def _keep_lone_names(survey: Survey, text: str, read: Read, inquiry: Inquiry) -> None:
    """Among lists of neighbours they are lists too, and set the order of the vertices."""
    aside = survey.aside
    if names := [one for one in aside if aside[one] is Role.VERTICES and one.is_lone]:
        survey.aside = {one: aside[one] for one in aside if one not in names}
        proposal = _tried(text, read, _leaving_out(survey, deepcopy(inquiry)))
        if not proposal or proposal.inquiry.chosen.layout != "neighbours":
            survey.aside = aside


def _offers(survey: Survey) -> Iterator[str]:
    """Each stretch of kept lines, the parts of it that have one shape, and the other blocks."""
    sections = survey.sections
    runs = groupby(survey.blocks, survey.aside.__contains__)
    groups = [*sections, *([*run] for is_aside, run in runs if not is_aside)]
    groups += (part for one in sections for part in _parts(one, survey))
    groups += _headed_tables(survey)
    unsure = [[one.block] for one in survey.lists if not one.is_sure]
    groups += [*unsure, *([block] for block in _strangers(survey))]
    spans = [*map(_span, groups)]
    spans = [*dict.fromkeys(spans[:2] + sorted(spans, key=len)[::-1])][:_MOST_OFFERED]
    yield from (spelled([span]) for span in sorted(spans, key=attrgetter("start")))
    if len(sections) <= _MOST_OFFERED:
        yield spelled(sorted(map(_span, sections + unsure), key=attrgetter("start")))


def _headed_tables(survey: Survey) -> Iterator[list[Block]]:
    """If there are several, each from its header down to the next."""
    blocks = survey.blocks
    tops = [
        at
        for at, (one, below) in enumerate(pairwise(blocks))
        if one.is_wordy
        and one.width == below.width
        and one.is_like(below)
        and survey.like.is_new(one)
    ]
    if tops[1:]:
        yield from (blocks[start:end] for start, end in pairwise([*tops, len(blocks)]))


def _parts(section: list[Block], survey: Survey) -> Iterator[list[Block]]:
    """Most of a section, with its header, but never just without a mistyped edge."""
    for shape in dict.fromkeys(block.shape for block in section if len(block) > 1):
        places = [index for index, block in enumerate(section) if block.shape == shape]
        start, end, top = places[0], places[-1] + 1, section[0]
        like = section[start].is_like
        start -= start == len(top) == 1 and "n" not in top.shape and like(top)
        part, rest = section[start:end], section[:start] + section[end:]
        is_typo = any(like(one) and one.words and not survey.like.is_new(one) for one in rest)
        if len(rest) < 3 and sum(map(len, rest)) < sum(map(len, part)) and not is_typo:
            yield part


def _span(group: list[Block]) -> range:
    return range(group[0].numbers[0], group[-1].numbers[-1] + 1)


def _strangers(survey: Survey) -> list[Block]:
    """Blocks that were left out only for being unlike the largest."""
    titles = [block for block, role in survey.aside.items() if role is Role.TITLE]
    return [block for block in titles if len(block) > 1 and not block.is_lone][:_MOST_OFFERED]


def _has_rivals(survey: Survey, text: str, read: Read) -> bool:
    if survey.sections[1:] or not all(one.is_sure for one in survey.lists):
        return True
    texts = (within(text, [_span([block])]) for block in _strangers(survey))
    proposals = (_tried(alone, read, Inquiry()) for alone in texts)
    return any(one and len({*one.sources, *one.targets}) < 2 * len(one.pairs) for one in proposals)


def _has_sizes(survey: Survey, inquiry: Inquiry) -> bool:
    """The sizes above the edges count as their header, and may look like one more edge."""
    first = survey.kept[0]
    above = survey.blocks[: survey.blocks.index(first)][-1:]
    if not above or survey.aside[sizes := above[0]] is not Role.COUNT or sizes.width < 2:
        return False
    are_numbers = "w" not in sizes.shape and any(map(str.isdigit, first.ends))
    is_edge = are_numbers and sizes.style == first.style and sizes.is_like(first)
    is_edge &= sizes.ends <= first.ends or len(first) < 5
    is_edge &= sizes.width == 2 or len(sizes.ends) == 2  # `n n m` would be a loop
    if is_edge and not (inquiry.asked.header or survey.lists):
        place = f"line {sizes.numbers[0]}, {quote(sizes.lines[0])}"
        raise AmbiguousFileError(f"Is {place}, a header that gives the sizes?", "header")
    if "n" not in first.shape and len(first) == 1:  # the real header follows
        return False
    inquiry.asked = replace(inquiry.asked, header=inquiry.asked.header and "no")
    return "w" not in sizes.shape
