"""Reads the blocks that hold the edges, or asks which they are."""

from itertools import pairwise

from edgecover.formats.reading.blocks.block import Block, span_of
from edgecover.formats.reading.blocks.cutting import cut
from edgecover.formats.reading.blocks.edge_fields import find_edge_like
from edgecover.formats.reading.blocks.lines import spelled, within, without
from edgecover.formats.reading.blocks.offers import MOST_SINGLES, offers
from edgecover.formats.reading.blocks.sizes import compare_with_sizes, take_sizes_for_header
from edgecover.formats.reading.blocks.survey import Role, Survey
from edgecover.formats.reading.blocks.trials import Read, leave_out, tried
from edgecover.formats.reading.blocks.uneven_rows import find_uneven_rows, roles_beside
from edgecover.formats.reading.blocks.vertices import VertexList
from edgecover.formats.reading.choices import AmbiguousFileError, Inquiry
from edgecover.formats.reading.proposal import Proposal
from edgecover.formats.reading.tables.regular import RegularTable
from edgecover.wording import quote


def read_blocks(text: str, read: Read, inquiry: Inquiry, table: RegularTable | None) -> Proposal:
    """`table` is a regular table among the blocks, which stays whole."""
    if inquiry.asked.lines or not (survey := _survey(text, inquiry, table)):
        return read(text, inquiry)
    doubtful: list[Block] = []
    if uneven := find_uneven_rows(survey, text, read, inquiry):
        survey.aside = roles_beside(uneven, survey)
    else:
        doubtful = _take_back_edges(survey)
    sections = [uneven] if uneven else survey.sections
    lists = [vertices for vertices in survey.lists if vertices.block in survey.aside]
    rivals = [span_of(section) for section in sections]
    inquiry.lines = spelled(rivals)
    rivals += [vertices.block.span for vertices in lists if not vertices.is_sure]
    strangers = _strangers(survey)
    inquiry.offers = offers(rivals, strangers, sections, survey)
    if len(rivals) > 1 or any(_holds_a_graph(within(text, [span]), read) for span in strangers):
        _ask_for_lines("Several blocks could be the edges.", inquiry)
    if doubtful:
        _ask_about_dropping(doubtful, rivals[0], inquiry)

    has_sizes = not uneven and take_sizes_for_header(survey, inquiry)
    leave_out(survey.aside, inquiry)
    proposal = read(without(text, inquiry.unused), inquiry)
    if has_sizes and inquiry.chosen.header:
        inquiry.settle("header", "yes")
    compare_with_sizes(survey, proposal)
    if inquiry.chosen.layout in ("matrix", "neighbours"):
        inquiry.offers = []  # a part of these would be another graph
    for vertices in lists:
        _describe_vertices(vertices, proposal)
    return proposal


def _survey(text: str, inquiry: Inquiry, table: RegularTable | None) -> Survey | None:
    """None where there is nothing to choose between."""
    blocks = cut(text, table)
    survey = Survey(blocks, inquiry.asked.header) if blocks else None
    return survey if survey and len(survey.blocks) > 1 else None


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
    return [block.span for block in titles if len(block) > 1 and not block.is_lone][:MOST_SINGLES]


def _holds_a_graph(text: str, read: Read) -> bool:
    """Any lines of two words read as edges, but those of a graph meet."""
    proposal = tried(text, read, Inquiry())
    return proposal is not None and len(proposal.keys) < 2 * len(proposal.pairs)


def _ask_for_lines(cause: str, inquiry: Inquiry) -> None:
    if not inquiry.asked.trust:
        raise AmbiguousFileError(cause, "lines", inquiry.offers)
    inquiry.settle("trust", "yes")


def _ask_about_dropping(doubtful: list[Block], edges: range, inquiry: Inquiry) -> None:
    outside = [block.span for block in doubtful if block.numbers[0] not in edges]
    inside = {number for block in doubtful for number in block.numbers}
    with_them = spelled(sorted([edges, *outside], key=min))
    inquiry.offers = [spelled(_spans_without(edges, inside)), with_them]
    first = doubtful[0]
    _ask_for_lines(f"Line {first.numbers[0]}: {quote(first.lines[0])} may be an edge.", inquiry)


def _spans_without(span: range, numbers: set[int]) -> list[range]:
    borders = [span.start - 1, *sorted(number for number in numbers if number in span), span.stop]
    gaps = (range(before + 1, after) for before, after in pairwise(borders))
    return list(filter(None, gaps))


def _describe_vertices(vertices: VertexList, proposal: Proposal) -> None:
    block, inquiry = vertices.block, proposal.inquiry
    inquiry.note(f"{proposal.line_word}s {spelled([block.span])} list the vertices.")
    if not vertices.describe(proposal):
        inquiry.doubt(block.numbers[0], f"{quote(block.lines[0])} may start more edges.")
