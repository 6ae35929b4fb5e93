"""What the edges look like, as the largest block shows, and which other blocks are like them."""

from collections import Counter

from edgecover.formats.reading.blocks.cutting import Block, writing_of
from edgecover.formats.reading.spelling.numbers import is_number, is_numbering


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
        for block in kin * 2:  # twice, to reach the names that only strays share
            if self._is_tied(block):
                self.names |= block.ends | {word for word in block.words if not is_number(word)}

    def goes_on(self, block: Block) -> bool:
        """Whether it may be more of the graph. If it is not, the grammars will refuse it."""
        core, first = self.core, block.words[0]
        if self.is_edge(block):
            return True
        if block.style != core.style and not block.is_marked:
            if block.is_like(core):  # tabs on one line, spaces on another
                return self.names >= block.ends
            return bool(block.style) and first in self.names and not is_number(first)
        has_weight = block.shape[-1] == core.shape[-1] == "n"
        is_above = block.numbers < core.numbers
        is_row = block.is_like(core) and (block.cells > 2 if block.style else has_weight > is_above)
        is_same = block.shape == core.shape and (len(block) > 1 or block.shape != " ww")
        if is_row or is_same or (block.is_marked and core.is_marked and has_weight):
            return True
        is_title = is_above and block.width > core.width and not has_weight
        return self._is_tied(block) or (all(map(self.is_name, block.ends)) and not is_title)

    def lists_the_names(self, block: Block) -> bool:
        """`a b c d`, above lines that cannot go on a list of neighbours or a matrix."""
        core, row = self.core, block.rows[0]
        heads = [cells[0] for cells in core.rows if cells]
        is_wide = len(row) > core.cells if is_numbering(row) else "n" not in block.shape
        are_edges = len({*row[:1], *heads}) <= len(heads) or core.shape[-1] == "n"
        is_list = len(block) == 1 and len(set(row)) == len(row) > 2 and block.style in ",;\t"
        return is_list and is_wide and are_edges and core.ends <= set(block.words)

    def heads_a_matrix(self, block: Block, after: Block) -> bool:
        """Its titles once more, or `1 2 3` in another spelling above a diagonal of zeros."""
        core, row = self.core, block.rows[0]
        has_zeros = all(cells[at : at + 1] == ["0"] for at, cells in enumerate(core.rows))
        is_numbered = is_numbering(row) and len(row) == len(core) and block.style != core.style
        is_twice = row == after.rows[0] and len({*row}) == len(row)
        return len(block) == 1 and len(row) > 2 and (is_twice or (is_numbered and has_zeros))

    def is_edge(self, block: Block) -> bool:
        """Two names and a weight, in whatever spelling, beside edges that have weights."""
        *ends, last = block.words
        is_weighted = self.core.shape[-1] == "n" and len(self.core.words) > 2 * len(self.core.rows)
        are_ends = len(ends) == len({*ends}) == 2 and all(map(self.is_name, ends))
        return is_weighted and are_ends and is_number(last)

    def is_name(self, word: str) -> bool:
        return word in self.names or writing_of(word) in self._writings

    def is_new(self, block: Block, at: int = 0) -> bool:
        """Whether its first word, or the one `at` another place, is in no other block."""
        return self.seen[block.words[at]] == block.words.count(block.words[at])

    def _is_tied(self, block: Block) -> bool:
        """By its names, though not by a mere number in a title."""
        first, *others = block.words
        named = [word for word in others if word in self.names and not is_number(word)]
        has_weight = block.shape[-1] == self.core.shape[-1] == "n"
        is_edge = (len(first) < 3 or block.is_like(self.core)) and bool(block.ends & self.names)
        is_number_row = is_number(first) and bool(block.style)
        return first in self.names or is_edge or is_number_row or len(named) + has_weight > 1

    def _size(self, block: Block) -> float:
        """Numbers, letters and recurring words count for a block, and other words against it."""
        if block.is_plain or block.is_remark or block.lists_vertices:
            return -1e9 + len(block)
        data = sum(self.seen[one] > 1 or is_number(one) or len(one) < 3 for one in block.words)
        size = (data - (len(block.words) - data) / 4) * len(block) / len(block.rows)
        return size + 2 * (len(block) > 1) + block.is_marked
