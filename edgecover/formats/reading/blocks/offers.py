"""The choices of lines that are worth offering, should the reading end in a question."""

from collections.abc import Iterator

from edgecover.formats.reading.blocks.block import Block, span_of
from edgecover.formats.reading.blocks.lines import joined, spelled
from edgecover.formats.reading.blocks.survey import Survey
from edgecover.formats.reading.choices import AmbiguousFileError, Inquiry
from edgecover.wording import quote

MOST_SINGLES = 6
SEVERAL_BLOCKS = "Several blocks could be the edges."


def may_be_an_edge(number: int, line: str) -> str:
    return f"Line {number}: {quote(line)} may be an edge."


def ask_for_lines(cause: str, inquiry: Inquiry) -> None:
    if not inquiry.asked.trust:
        raise AmbiguousFileError(cause, "lines", inquiry.offers)
    inquiry.settle("trust", "yes")


def lines_on_offer(rivals: list[range], others: list[range]) -> list[str]:
    """The longest stretches alone; then all the `rivals` together, and with what lies between."""
    longest = sorted({*rivals, *others}, key=lambda span: (len(span), -span.start))
    singles = sorted(longest[-MOST_SINGLES:], key=lambda span: (span.start, span.stop))
    together = joined(rivals)
    whole = range(together[0].start, together[-1].stop)
    choices = [*([span] for span in singles), together, [whole]]
    return list(dict.fromkeys(map(spelled, choices)))


def sound_parts(section: list[Block], survey: Survey) -> Iterator[range]:
    """Most of a section without its odd ends, but never just without a mistyped edge."""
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
