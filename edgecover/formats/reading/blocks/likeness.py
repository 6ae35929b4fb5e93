"""What the edges look like, as the largest block shows, and which other blocks are like them."""

from collections import Counter

from edgecover.formats.reading.blocks.block import Block
from edgecover.formats.reading.spelling.names import writing_of
from edgecover.formats.reading.spelling.numbers import is_number

_NO_DATA, _HEADER = -1e9, -9e8  # the sizes of blocks that are the core only for want of another


class Likeness:
    """The `core` is the block that most surely holds edges, and `names` are those near it."""

    def __init__(self, blocks: list[Block]) -> None:
        self.seen = Counter(word for block in blocks for word in block.words)
        self.core = core = self._find_core(blocks)
        self._writings = set(map(writing_of, core.ends))
        kin = [block for block in blocks if block.style == core.style and not block.is_plain]
        later = {word for block in kin for word in block.words[1:] if not is_number(word)}
        heads = {block.words[0] for block in kin if len(block) == 1}
        self.names = core.ends | (heads & later)
        for block in filter(self._is_tied, kin):
            self.names |= block.ends | {word for word in block.words if not is_number(word)}

    def goes_on(self, block: Block) -> bool:
        """Whether it may be more of the graph. If it is not, the grammars will refuse it."""
        if self._is_one_weighted_edge(block):
            return True
        if block.style != self.core.style and not self._is_typed_edge(block):
            return self._heads_a_list(block)
        if self._is_label(block):
            return False
        return self._is_row(block) or self._is_tied(block) or all(map(self.is_name, block.ends))

    def is_name(self, word: str) -> bool:
        return writing_of(word) in self._writings or word in self.names

    def is_new(self, block: Block, place: int = 0) -> bool:
        """Whether its first word, or the one in another place, is in no other block."""
        return self.seen[block.words[place]] == block.words.count(block.words[place])

    def _is_one_weighted_edge(self, block: Block) -> bool:
        """Two names and a number are an edge, in whatever spelling, unlike `Spring term 2024`."""
        *ends, last = block.words
        if not (len(ends) == len(set(ends)) == 2 and is_number(last)):
            return False
        is_title = writing_of(ends[0]) != writing_of(ends[1]) and self.names.isdisjoint(ends)
        return all(map(self.is_name, ends)) and not (is_title and block.style != self.core.style)

    def _is_typed_edge(self, block: Block) -> bool:
        """It has a dash or leads to a known name; or it is `a b` among typed edges."""
        if block.is_marked:
            return "-" in block.shape or not self.names.isdisjoint(block.words[1:-1])
        return self.core.is_marked and block.shape == " ww" and max(map(len, block.row)) < 3

    def _heads_a_list(self, block: Block) -> bool:
        """A known name and a mark, as in `a: b` beside `a b`."""
        first = block.words[0]
        return bool(block.style) and first in self.names and not is_number(first)

    def _is_label(self, block: Block) -> bool:
        """`Start: a` beside typed edges, or `3. Roads` above numbers."""
        first, has_weight = block.words[0], self._has_weight(block)
        if block.is_marked or "-" in block.shape or (has_weight and self.is_name(first)):
            return False
        place = 1 if is_number(first) else 0
        if is_number(block.words[place]) or not self.is_new(block, place):
            return False
        is_above_numbers = self._is_above(block) and self.core.shape == " nnn"
        return self.core.is_marked or (is_above_numbers and not has_weight)

    def _is_row(self, block: Block) -> bool:
        """As wide as the edges. Between spaces, a title such as `Exercise sheet 3` is so too."""
        if not block.is_like(self.core):
            return False
        if block.style:
            return block.cells > 2
        return self._has_weight(block) and not self._is_above(block)

    def _is_tied(self, block: Block) -> bool:
        """By its names, though not by a mere number in a title."""
        first, *others = block.words
        is_indexed = is_number(first) and bool(block.style)
        if first in self.names or is_indexed:
            return True
        if (len(first) < 3 or block.is_like(self.core)) and block.ends & self.names:
            return True
        named = [word for word in others if word in self.names and not is_number(word)]
        return len(named) >= (1 if self._has_weight(block) else 2)

    def _has_weight(self, block: Block) -> bool:
        return block.ends_in_number and self.core.ends_in_number

    def _is_above(self, block: Block) -> bool:
        return block.numbers[0] < self.core.numbers[0]

    def _find_core(self, blocks: list[Block]) -> Block:
        """The largest block in the style that holds most data."""
        sizes, styles = {block: self._size(block) for block in blocks}, Counter[str]()
        for block in blocks:
            styles[block.style] += max(0, round(sizes[block]))
        return max(reversed(blocks), key=lambda block: (styles[block.style], sizes[block]))

    def _size(self, block: Block) -> float:
        """Numbers, letters and recurring words count for a block, and other words against it."""
        if block.is_header and self.is_new(block):
            return _HEADER
        if block.is_plain or block.is_remark or block.lists_vertices:
            return _NO_DATA + len(block)
        data = len(list(filter(self._is_data, block.words)))
        size = (data - (len(block.words) - data) / 4) * len(block) / len(block.rows)
        return size + (2 if len(block) > 1 else 0) + (1 if block.is_marked else 0)

    def _is_data(self, word: str) -> bool:
        return self.seen[word] > 1 or is_number(word) or len(word) < 3
