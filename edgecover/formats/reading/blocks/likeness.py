"""What the edges look like, as the largest block shows, and which other blocks are like them."""

from collections import Counter

from edgecover.formats.reading.blocks.cutting import Block
from edgecover.formats.reading.spelling.names import writing_of
from edgecover.formats.reading.spelling.numbers import is_number


class Likeness:
    def __init__(self, blocks: list[Block]) -> None:
        self.seen = Counter(word for block in blocks for word in block.words)
        sizes, styles = {block: self._size(block) for block in blocks}, Counter[str]()
        for block in blocks:
            styles[block.style] += max(0, round(sizes[block]))
        self.core = core = max(blocks[::-1], key=lambda one: (styles[one.style], sizes[one]))
        kin = [one for one in blocks if one.style == core.style and not one.is_plain]
        later = {word for one in kin for word in one.words[1:] if not is_number(word)}
        self.names = core.ends | {one.words[0] for one in kin if len(one) == 1} & later
        self._writings = set(map(writing_of, core.ends))
        for block in filter(self._is_tied, kin):
            self.names |= block.ends | {word for word in block.words if not is_number(word)}

    def goes_on(self, block: Block) -> bool:
        """Whether it may be more of the graph. If it is not, the grammars will refuse it."""
        core, first, (*ends, last) = self.core, block.words[0], block.words
        if len(ends) == len({*ends}) == 2 and all(map(self.is_name, ends)) and is_number(last):
            return True  # an edge, in whatever spelling
        is_typed = block.is_marked and ("-" in block.shape or not self.names.isdisjoint(ends[1:]))
        is_typed |= core.is_marked and block.shape == " ww" and max(map(len, block.row)) < 3
        if block.style != core.style and not is_typed:
            return bool(block.style) and first in self.names and not is_number(first)
        has_weight = block.shape[-1] == core.shape[-1] == "n"
        is_above, at = block.numbers < core.numbers, is_number(first)
        # `Start: a` beside typed edges, or `3. Roads` above numbers.
        is_edge = block.is_marked or "-" in block.shape or (has_weight and self.is_name(first))
        is_label = self.is_new(block, at) and not (is_edge or is_number(block.words[at]))
        if is_label and (core.is_marked or (is_above and core.shape == " nnn" and not has_weight)):
            return False
        is_row = block.is_like(core) and (block.cells > 2 if block.style else has_weight > is_above)
        return is_row or self._is_tied(block) or all(map(self.is_name, block.ends))

    def is_name(self, word: str) -> bool:
        return writing_of(word) in self._writings or word in self.names

    def is_new(self, block: Block, at: int = 0) -> bool:
        """Whether its first word, or the one `at` another place, is in no other block."""
        return self.seen[block.words[at]] == block.words.count(block.words[at])

    def _is_tied(self, block: Block) -> bool:
        """By its names, though not by a mere number in a title."""
        first, *others = block.words
        named = [word for word in others if word in self.names and not is_number(word)]
        has_weight = block.shape[-1] == self.core.shape[-1] == "n"
        is_edge = (len(first) < 3 or block.is_like(self.core)) and bool(block.ends & self.names)
        is_indexed = is_number(first) and bool(block.style)
        return first in self.names or is_edge or is_indexed or len(named) + has_weight > 1

    def _size(self, block: Block) -> float:
        """Numbers, letters and recurring words count for a block, and other words against it."""
        is_header = block.is_header and self.is_new(block)
        if block.is_plain or block.is_remark or block.lists_vertices or is_header:
            return -1e9 + len(block) + 1e8 * is_header
        data = sum(self.seen[one] > 1 or is_number(one) or len(one) < 3 for one in block.words)
        size = (data - (len(block.words) - data) / 4) * len(block) / len(block.rows)
        return size + 2 * (len(block) > 1) + block.is_marked
