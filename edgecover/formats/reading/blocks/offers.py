"""The choices of lines that are worth offering, should the reading end in a question."""

from collections.abc import Iterator

from edgecover.formats.reading.blocks.block import Block, span_of
from edgecover.formats.reading.blocks.lines import spelled
from edgecover.formats.reading.blocks.survey import Survey

MOST_SINGLES = 6


def offers(
    rivals: list[range], others: list[range], sections: list[list[Block]], survey: Survey
) -> list[str]:
    """The longest stretches each alone, and then all the `rivals` for the edges together."""
    parts = [part for section in sections for part in _parts(section, survey)]
    longest = sorted({*rivals, *others, *parts}, key=lambda span: (len(span), -span.start))
    singles = sorted(longest[-MOST_SINGLES:], key=lambda span: (span.start, span.stop))
    together = spelled(sorted(rivals, key=min))
    return list(dict.fromkeys([*(spelled([span]) for span in singles), together]))


def _parts(section: list[Block], survey: Survey) -> Iterator[range]:
    """Most of a section without its odd ends, but never just without a mistyped edge."""
    if regular := [block for block in section if block.is_regular]:
        yield span_of(regular)
        return
    for block in section:
        if len(block) > 1:
            like = [b for b in section if (b.style, b.width) == (block.style, block.width)]
            same = [other for other in like if other.shape == block.shape]
            spans = (span_of(like), span_of(same))
            yield from (span for span in spans if _leaves_no_edge(span, block, section, survey))


def _leaves_no_edge(span: range, edges: Block, section: list[Block], survey: Survey) -> bool:
    rest = [block for block in section if block.numbers[0] not in span]
    has_typo = any(block.is_like(edges) and not survey.like.is_new(block) for block in rest)
    return sum(map(len, rest)) < len(span) and not has_typo
