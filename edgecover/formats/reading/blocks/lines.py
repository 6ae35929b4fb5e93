"""The choice of lines, as it is written: `10-14`, or `1,5-9`, or `7-` for all from line 7."""

import re
from collections.abc import Collection, Iterable

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading.intake.lines import all_lines
from edgecover.wording import quote

_SPAN = re.compile(r" *+([0-9]{1,9}) *+(?:([-–]) *+([0-9]{1,9})?)? *+")


def spans_in(choice: str, last: int) -> list[range]:
    """`last` is the number of the file's last line."""
    spans = []
    for part in choice.split(","):
        span = _SPAN.fullmatch(part)
        if not span or not 0 < int(span[1]) <= int(span[3] or span[1]):
            raise EdgeCoverError(f"The lines go by number, as in 10-14, not {quote(choice)}.")
        if int(span[1]) > last:
            raise EdgeCoverError(f"The choice {quote(choice)} starts after the end, at {last:,}.")
        end = int(span[3] or (last if span[2] else span[1]))
        spans.append(range(int(span[1]), min(last, end) + 1))
    return spans


def spelled(spans: Iterable[range]) -> str:
    return ",".join(f"{span[0]}-{span[-1]}" if len(span) > 1 else str(span[0]) for span in spans)


def joined(spans: Iterable[range]) -> list[range]:
    """In order, and as one where they touch."""
    result: list[range] = []
    for span in sorted(spans, key=lambda span: span.start):
        if result and span.start <= result[-1].stop:
            result[-1] = range(result[-1].start, max(span.stop, result[-1].stop))
        else:
            result.append(span)
    return result


def without(text: str, left_out: Collection[int]) -> str:
    """The text with these lines made blank, so that the others keep their numbers."""
    if not left_out:
        return text
    lines = enumerate(all_lines(text), 1)
    return "\n".join("" if number in left_out else line for number, line in lines)


def within(text: str, spans: list[range]) -> str:
    lines, kept = list(all_lines(text)), [""] * max(span[-1] for span in spans)
    for span in spans:
        kept[span[0] - 1 : span[-1]] = lines[span[0] - 1 : span[-1]]
    return "\n".join(kept)
