"""Reads the blocks that hold the edges, or asks which they are."""

from itertools import pairwise

from edgecover.formats.reading.blocks import offers
from edgecover.formats.reading.blocks.beside_table import read_among_other_lines
from edgecover.formats.reading.blocks.block import Block, span_of
from edgecover.formats.reading.blocks.cutting import cut
from edgecover.formats.reading.blocks.edge_fields import find_edge_like
from edgecover.formats.reading.blocks.lines import joined, spelled, within, without
from edgecover.formats.reading.blocks.sizes import compare_with_sizes, take_sizes_for_header
from edgecover.formats.reading.blocks.survey import Role, Survey
from edgecover.formats.reading.blocks.trials import Read, holds_a_graph, leave_out
from edgecover.formats.reading.blocks.uneven_rows import find_uneven_rows, roles_beside
from edgecover.formats.reading.choices import Inquiry
from edgecover.formats.reading.proposal import Proposal
from edgecover.formats.reading.tables.regular import RegularTable


def read_blocks(text: str, read: Read, inquiry: Inquiry, table: RegularTable | None) -> Proposal:
    """Lines that the user chose are read as they are, and a regular `table` stays whole."""
    if inquiry.asked.lines:
        return read(text, inquiry)
    if table:
        return read_among_other_lines(text, table, read, inquiry)
    blocks = cut(text)
    if not blocks or len((survey := Survey(blocks, inquiry.asked.header)).blocks) == 1:
        return read(text, inquiry)
    return _read_surveyed(text, survey, read, inquiry)


def _read_surveyed(text: str, survey: Survey, read: Read, inquiry: Inquiry) -> Proposal:
    if uneven := find_uneven_rows(survey, text, read, inquiry):
        survey.aside = roles_beside(uneven, survey)
    doubtful = [] if uneven else _take_back_edges(survey)
    sections = [uneven] if uneven else survey.sections
    _ask_about_rivals(text, sections, survey, read, inquiry)
    if doubtful:
        _ask_about_dropping(doubtful, span_of(sections[0]), inquiry)

    has_sizes = not uneven and take_sizes_for_header(survey, inquiry)
    leave_out(survey.aside, inquiry)
    proposal = read(without(text, inquiry.unused), inquiry)
    if has_sizes and inquiry.chosen.header:
        inquiry.settle("header", "yes")
    compare_with_sizes(survey, proposal)
    if inquiry.chosen.layout in ("matrix", "neighbours"):
        inquiry.offers = []  # a part of these would be another graph
    for block, vertices in survey.lists.items():
        if block in survey.aside:
            vertices.add_to(proposal)
    return proposal


def _ask_about_rivals(
    text: str, sections: list[list[Block]], survey: Survey, read: Read, inquiry: Inquiry
) -> None:
    """Also sets the lines that are in use, and those to offer should the reading fail."""
    rivals = [span_of(section) for section in sections]
    inquiry.lines = spelled(rivals)
    lists = [vertices for block, vertices in survey.lists.items() if block in survey.aside]
    rivals += [vertices.span for vertices in lists if not vertices.is_sure]
    strangers = _strangers(survey)
    parts = [part for section in sections for part in offers.sound_parts(section, survey)]
    inquiry.offers = offers.lines_on_offer(rivals, strangers + parts)
    if len(rivals) > 1 or any(holds_a_graph(within(text, [span]), read) for span in strangers):
        offers.ask_for_lines(offers.SEVERAL_BLOCKS, inquiry)


def _take_back_edges(survey: Survey) -> list[Block]:
    """Text is read literally where it can be. Returns the blocks that only the user can judge."""
    doubtful = []
    for block, is_surely_edges in list(find_edge_like(survey)):
        if is_surely_edges:
            del survey.aside[block]
        else:
            doubtful.append(block)
    return sorted(doubtful, key=lambda block: block.numbers[0])


def _strangers(survey: Survey) -> list[range]:
    """Blocks that were left out only for being unlike the largest."""
    titles = [block for block, role in survey.aside.items() if role is Role.TITLE]
    spans = [block.span for block in titles if len(block) > 1 and not block.is_lone]
    return spans[: offers.MOST_SINGLES]


def _ask_about_dropping(doubtful: list[Block], edges: range, inquiry: Inquiry) -> None:
    outside = [block.span for block in doubtful if block.numbers[0] not in edges]
    inside = {number for block in doubtful for number in block.numbers}
    with_them = spelled(joined([edges, *outside]))
    inquiry.offers = [spelled(_spans_without(edges, inside)), with_them]
    first = doubtful[0]
    offers.ask_for_lines(offers.may_be_an_edge(first.numbers[0], first.lines[0]), inquiry)


def _spans_without(span: range, numbers: set[int]) -> list[range]:
    borders = [span.start - 1, *sorted(number for number in numbers if number in span), span.stop]
    gaps = (range(before + 1, after) for before, after in pairwise(borders))
    return list(filter(None, gaps))
