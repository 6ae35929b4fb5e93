"""Cuts text into blocks: runs of lines with one shape, their order of words and numbers."""

import re
from collections import Counter
from functools import lru_cache
from itertools import chain, compress, count, groupby, zip_longest

from edgecover.formats.reading.blocks.block import Block
from edgecover.formats.reading.blocks.fields import (
    CLOSES,
    LONGEST,
    OPENS,
    QUOTE,
    shape_of,
    sketched,
)
from edgecover.formats.reading.intake.lines import all_lines
from edgecover.formats.reading.spelling.names import writing_of
from edgecover.formats.reading.spelling.vocabulary import SECTION_LABEL, named_ends

_MOST_AT_EACH_END = 100
_FIRST_LINES_JUDGED = 5
_LABEL_IN_A_COMMENT = re.compile(rf"\s*+(?:[#%]|//){SECTION_LABEL}", re.IGNORECASE)


def cut(text: str) -> list[Block]:
    lines = ["", *all_lines(text)]
    shapes = ["", *map(lru_cache(2**14)(shape_of), all_lines(sketched(text)))]
    for number in _labels_in_comments(lines):
        shapes[number] = " w"
    runs = _runs(shapes)
    if middle := runs[_MOST_AT_EACH_END:-_MOST_AT_EACH_END]:
        runs[_MOST_AT_EACH_END:-_MOST_AT_EACH_END] = [list(chain.from_iterable(middle))]
    blocks = [Block(run, [lines[number] for number in run], shapes[run[0]]) for run in runs]
    return [piece for pair in zip_longest(blocks, blocks[1:]) for piece in _parted(*pair)]


def _labels_in_comments(lines: list[str]) -> list[int]:
    """`# Queries` starts another block, as no other comment does."""
    return list(compress(count(), map(_LABEL_IN_A_COMMENT.fullmatch, lines)))


def _runs(shapes: list[str]) -> list[list[int]]:
    """The numbers of lines with one shape. What brackets or quotes hold together is one run."""
    runs: list[list[int]] = []
    depth = quotes = 0
    for shape, group in groupby(compress(count(), shapes), shapes.__getitem__):
        run = list(group)
        if depth or quotes % 2:
            runs[-1] += run
        else:
            runs.append(run)
        depth = max(0, depth + len(run) * (shape.count(OPENS) - shape.count(CLOSES)))
        quotes += len(run) * shape.count(QUOTE)
    return runs


def _parted(block: Block, after: Block | None) -> list[Block]:
    """Titles, counts, a header or a remark may have the shape of the lines beside them."""
    if len(block) == 1 or OPENS in block.shape:
        return [block]
    apart = [*_headers_and_remarks(block), *_titles_among_pairs(block)]
    if after and _are_separate_titles(block, after):
        apart += range(len(block))
    return block.cut_at(*apart, *(place + 1 for place in apart))


def _headers_and_remarks(block: Block) -> list[int]:
    """The places of such lines near its top or at its end. `u v` is no header here."""
    places = {*range(len(block))[:_FIRST_LINES_JUDGED], len(block) - 1}
    singles = {place: block[place : place + 1] for place in places}
    return [
        place
        for place, line in singles.items()
        if line.is_remark or (line.is_header and len(line.words[0]) > 1)
    ]


def _are_separate_titles(block: Block, after: Block) -> bool:
    """A few lines above lines with numbers are each a title or a count, if they are unlike them."""
    if len(block) > 3 or not after.has_numbers or block.is_wrapped:
        return False
    is_other = after.width != block.width and (len(after) > 3 or block.width == 1)
    return is_other or not block.has_numbers


def _titles_among_pairs(block: Block) -> list[int]:
    """A title of two words never comes again, and is not written as the names are.

    Under `from to`, every pair is an edge.
    """
    if block.shape != " ww" or len(block) >= LONGEST or named_ends(block.row):
        return []
    seen = Counter(word for line in set(block.lines) for word in line.split())
    usual = {writing_of(word) for word in seen if seen[word] > 1}

    def is_title(words: list[str]) -> bool:
        are_new = all(seen[word] == 1 and len(word) > 2 for word in words)
        return are_new and not usual.issuperset(map(writing_of, words))

    return [place for place, line in enumerate(block.lines) if usual and is_title(line.split())]
