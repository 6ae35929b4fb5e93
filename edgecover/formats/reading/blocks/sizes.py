"""The line of sizes above the edges: whether it is one, and whether the reading bears it out."""

import re
from dataclasses import replace
from itertools import combinations, groupby, takewhile

from edgecover.formats.reading.blocks.block import Block
from edgecover.formats.reading.blocks.survey import Role, Survey
from edgecover.formats.reading.choices import AmbiguousFileError, Inquiry
from edgecover.formats.reading.proposal import Proposal
from edgecover.wording import count, quote

_SIZE_WORD = re.compile(r"[0-9]++|[nmve]|nodes?|vertices|edges?|number|of|and", re.IGNORECASE)


def take_sizes_for_header(survey: Survey, inquiry: Inquiry) -> bool:
    """The sizes above the edges count as their header, and may look like one more edge."""
    first = survey.kept[0]
    sizes = survey.blocks[survey.blocks.index(first) - 1]
    if survey.aside.get(sizes) is not Role.COUNT or sizes.width < 2 or sizes.has_words:
        return False
    if _may_be_an_edge(sizes, first) and not (inquiry.asked.header or survey.lists):
        place = f"line {sizes.numbers[0]}, {quote(sizes.lines[0])}"
        raise AmbiguousFileError(f"Is {place}, a header that gives the sizes?", "header")
    if len(first) == 1 and not first.has_numbers:  # the real header follows
        return False
    if inquiry.asked.header:
        inquiry.asked = replace(inquiry.asked, header="no")
    return True


def _may_be_an_edge(sizes: Block, edges: Block) -> bool:
    """It is no loop, and its ends come again, or there are too few edges to tell."""
    is_like = sizes.is_like(edges) and any(map(str.isdigit, edges.ends))
    return is_like and len(sizes.ends) == 2 and (sizes.ends <= edges.ends or len(edges) < 5)


def compare_with_sizes(survey: Survey, proposal: Proposal) -> None:
    """Sizes that the reading bears out are harmless, and those that it contradicts a doubt."""
    inquiry, top = proposal.inquiry, survey.blocks[0]
    n, m = len(proposal.keys), len(proposal.pairs)
    if top.counts in ([n, m], [n, n, m]):
        inquiry.harmless.update(top.numbers)
    lines = list(filter(_gives_sizes, takewhile(survey.aside.__contains__, survey.blocks)))
    counts = [number for told in _without_repeats(lines) for number in told]
    if not any(counts) or inquiry.chosen.layout == "matrix" or inquiry.asked.marks_columns:
        return
    if len(counts) > 2 and sorted(map(str, counts)) == sorted(proposal.keys):  # they are the names
        return
    if any(_bear_out(counts, size, proposal) for size in (n, _joined_vertices(proposal))):
        return
    line = lines[0].numbers[0]
    stated = quote(" ".join(text.strip() for block in lines for text in block.lines))
    found = f"{count(n, 'vertex', 'vertices')} and {count(m, 'edge')}"
    doubt = f"{stated} seems to give the sizes, but the lines below have {found}."
    if _is_weight_in_the_middle(counts, proposal) and not inquiry.asked.trust:
        question = f"{proposal.place(line)}: {doubt} Which column holds the other end of each edge?"
        _, second, third, *_ = inquiry.options["target"]
        raise AmbiguousFileError(question, "target", [third, second])
    inquiry.doubt(line, doubt)


def _joined_vertices(proposal: Proposal) -> int:
    """A stray mark may have been read as an isolated vertex."""
    return len({*proposal.sources, *proposal.targets})


def _without_repeats(lines: list[Block]) -> list[list[int]]:
    """The number of vertices may be given again, above their list."""
    return [counts for counts, _ in groupby(line.counts for line in lines)]


def _gives_sizes(block: Block) -> bool:
    """Bare numbers, or such as `Vertices: 5`; not the 3 of `Exercise 3`."""
    has_size_words = all(map(_SIZE_WORD.fullmatch, block.words))
    return bool(block.counts) and has_size_words and not block.lists_vertices


def _bear_out(counts: list[int], vertices: int, proposal: Proposal) -> bool:
    """A count may include isolated vertices, or take each edge from both ends; 1 counts cases."""
    edges = {len(proposal.lines), len(proposal.pairs), 2 * len(proposal.pairs)}
    if len(counts) == 1:
        return counts[0] >= vertices or counts[0] in {1, *edges}
    if len(counts) == 2 and counts[0] == 1:
        return _bear_out(counts[1:], vertices, proposal)
    if len(counts) == 2 and counts[0] == vertices and _is_a_start(counts[1], proposal):
        return True
    pairs = list(combinations(counts[:9], 2))
    are_swapped = any(m in edges and n == vertices for m, n in pairs)
    return are_swapped or any(n >= vertices and m in edges for n, m in pairs)


def _is_a_start(number: int, proposal: Proposal) -> bool:
    """A vertex's number, where so few edges could not reach all the vertices."""
    return str(number) in proposal.keys and 2 * number < len(proposal.keys)


def _is_weight_in_the_middle(counts: list[int], proposal: Proposal) -> bool:
    """The sizes would hold if the third column had the other end, as in `0 11 1`."""
    if proposal.inquiry.columns != {"source": 0, "target": 1, "weight": 2}:
        return False
    names = list(proposal.keys)
    vertices = {names[source] for source in proposal.sources}.union(filter(None, proposal.weights))
    return _bear_out(counts, len(vertices), proposal)
