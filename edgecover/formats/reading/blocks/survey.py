"""What each block is: part of the edges, or something beside them."""

import re
from collections.abc import Iterator
from enum import Enum, auto
from itertools import pairwise, takewhile

from edgecover.formats.reading.blocks.counts import cut_by_counts
from edgecover.formats.reading.blocks.cutting import Block
from edgecover.formats.reading.blocks.likeness import Likeness
from edgecover.formats.reading.blocks.vertices import VertexList, find_vertex_lists
from edgecover.formats.reading.spelling.numbers import is_number
from edgecover.formats.reading.spelling.vocabulary import is_heading
from edgecover.formats.reading.tables.table import mostly

_TITLE_START = re.compile(r"([0-9]++[.)] )?[^\W\d_]{3}")


class Role(Enum):
    TITLE = auto()  # anything unlike the edges; only this role is open to doubt
    COUNT = auto()
    VERTICES = auto()
    QUERIES = auto()
    REMARK = auto()


class Survey:
    """Unless the edges may be `listed` one to a line, only titles and counts are looked for."""

    def __init__(self, blocks: list[Block], header: str | None, *, listed: bool) -> None:
        self.blocks, self.lists, self._listed = [*blocks], list[VertexList](), listed
        self.aside: dict[Block, Role] = {}
        if listed and _has_end_marker(blocks):
            self.aside[blocks[-1][-1:]] = Role.COUNT
            blocks = [one for one in (*blocks[:-1], blocks[-1][:-1]) if one]
        if listed:
            self.blocks, self.lists = find_vertex_lists(list(cut_by_counts(blocks, header)))
        self.aside |= {one.block: Role.VERTICES for one in self.lists}
        self.like = Likeness(self.kept)
        self._core = self.like.core
        self._counted = self._find_counts()
        for block, after in _with_next(self.blocks):
            if block not in (self._core, *self.aside) and (role := self._role(block, after)):
                self.aside[block] = role
        self._take_in_top(header)
        for (before, block), (_, after) in pairwise(_with_next(self.blocks)):
            is_next = self.aside.get(block) is Role.TITLE and before not in self.aside
            if is_next and self._belongs_below(block, after):
                del self.aside[block]

    @property
    def kept(self) -> list[Block]:
        return [block for block in self.blocks if block not in self.aside]

    @property
    def sections(self) -> list[list[Block]]:
        """The kept blocks, parted where lines of one shape go on after a title or a count."""
        sections: list[list[Block]] = [[]]
        for before, block in pairwise([self.blocks[-1], *self.blocks]):
            if block not in self.aside:
                is_new = self.aside.get(before) not in (None, Role.REMARK) or block.is_counted_off
                if is_new and any(one.shape == block.shape for one in sections[-1]):
                    sections.append([])
                sections[-1].append(block)
        return sections

    def _find_counts(self) -> set[Block]:
        """The blocks whose length some lines above them give. Those lines are set aside."""
        counted, above, known = set[Block](), list[Block](), set[int]()
        for at, (block, after) in enumerate(_with_next(self.blocks)):
            is_sizes = after.is_counted_off and after is not block and len(block) == 1
            is_free = block not in (self._core, *self.aside, *counted)
            is_free &= not (at and self.blocks[at - 1].is_header)
            if is_sizes or (is_free and self._may_count(block)):
                above.append(block)
                continue
            like = [*takewhile(block.is_like, self.blocks[at:])]
            size, has_header = sum(map(len, like)), "n" not in block.shape
            lengths = {len(block), size, size - has_header, size / 2 if size > 5 else 0} - {0, 1}
            counts = known.union(*(one.counts for one in above))
            if counts & lengths:
                self.aside |= dict.fromkeys(above, Role.COUNT)
                counted, known = counted.union(like), counts
            above *= len(block) == 1 and block not in counted
        return counted

    def _may_count(self, block: Block) -> bool:
        """Not if it is like an edge, unless its words are no names, as in `Edges 4`."""
        like, words = self.like, [word for word in block.words if not is_number(word)]
        if not block.counts or block.is_header or (block.is_like(self._core) and not self._listed):
            return False
        if block.is_lone or not like.goes_on(block):
            return True
        if not words:
            is_unseen = block.width == 2 and like.is_new(block, 1)
            is_edge = block.is_like(self._core) or like.is_edge(block)
            return self._listed and (is_unseen or not is_edge)
        are_labels = (like.seen[one] < 2 and (one[2:] or one in "nmNME") for one in words)
        return block.width < 3 and all(are_labels)

    def _role(self, block: Block, after: Block) -> Role | None:
        like, core = self.like, self._core
        is_one_word = len({*block.words}) == 1 and (block.width > 1 or not block.ends & core.ends)
        if block.is_remark and (is_one_word or like.is_new(block)):
            return Role.REMARK
        if block.lists_vertices:  # which the grammar of typed edges reads
            is_typed = core.is_marked and "[" not in core.shape
            return None if is_typed else Role.VERTICES
        if block.is_lone and len(block) > 2 and mostly(like.names.__contains__, block.words, 0.6):
            return Role.VERTICES
        is_over_list = self.aside.get(after) is Role.VERTICES and block.shape.count("n") < 2
        if block.is_plain or (len(block) == 1 and (is_over_list or is_heading(block.lines[0]))):
            return Role.TITLE
        is_above = block.numbers < core.numbers
        has_more = self.lists or self.blocks[-1].shape == " n"  # which would join the matrix
        is_over_matrix = not has_more and like.heads_a_matrix(block, after)
        if is_above and (is_over_matrix or like.lists_the_names(block)):
            return Role.VERTICES
        if is_above and self._is_title(block):
            return Role.TITLE
        if self._listed and self._are_queries(block):
            return Role.QUERIES
        return None if like.goes_on(block) else Role.TITLE

    def _is_title(self, line: Block) -> bool:
        """`Task 3. Roads`: a new word, and then either no weight, or a count of the edges."""
        core, start = self._core, _TITLE_START.match(line.lines[0])
        if line.lines[1:] or not (start and self.like.is_new(line, bool(start[1]))):
            return False
        below = self.blocks[self.blocks.index(line) : self.blocks.index(core)]
        is_counted = core in self._counted and Role.COUNT in map(self.aside.get, below)
        ends_in_word = line.shape.endswith("nw") and len(line.words[-1]) > 2
        return is_counted or (ends_in_word and core.shape.endswith(" nnn"))

    def _are_queries(self, block: Block) -> bool:
        """Lines of another width about the same names, beyond where the edges are known to end."""
        edges = max((one for one in self.kept if one.shape[-1] == "n"), key=_area, default=block)
        if edges.is_like(block) or len(edges) < 2 or self.like.is_edge(block):
            return False
        is_about = block.ends & self.like.names or "w" not in block.shape
        if edges.numbers > block.numbers or edges.cells < block.cells:
            return (
                len(block) == 1 and edges in self._counted and "w" not in block.shape + edges.shape
            )
        is_apart = self.blocks[self.blocks.index(block) - 1] in self.aside
        return bool(is_about) and (edges in self._counted or is_apart)

    def _take_in_top(self, header: str | None) -> None:
        """What says nothing alone, but belongs to the lines below: a header, a triangle's tip."""
        top = [one for one in self.blocks if self.aside.get(one) is not Role.REMARK]
        start, is_new = top.index(self.kept[0]), self.like.is_new
        for at in range(top.index(self._core) - 1, max(start - 2, -1), -1):
            is_header = top[at].is_header and (is_new(top[at]) or is_new(top[at], -1))
            if is_header and top[at + 1] not in self.aside and not self._core.is_marked:
                unlike = [one for one in top[:at] if one.shape != self._core.shape]
                self.aside = dict.fromkeys(unlike, Role.TITLE) | self.aside
                self.aside.pop(top[at], None)
                return
        block = top[start - 1]
        if start and self.aside[block] is Role.TITLE and self._belongs_above(block[-1:], header):
            at, border = self.blocks.index(block), 0 if block.lines[0][0] in ",;\t" else -1
            self.blocks[at : at + 1] = pieces = [
                one for one in (block[:border], block[border:]) if one
            ]
            self.aside |= dict.fromkeys(pieces[:-1], self.aside.pop(block))

    def _belongs_above(self, line: Block, header: str | None) -> bool:
        first, widest = self.kept[0], max(block.cells for block in self.kept)
        if line.width < 2:
            is_tip = (first.width < widest and first.lines[0][0] not in ",;\t") or line.is_like(
                first
            )
            is_tip &= first.style in ",;|\t" and not first.is_marked
            return is_tip and sum(map(len, self.kept)) < widest and first.shape.count("w") < 2
        has_header = len(first) == 1 and "n" not in first.shape and "n" in self._core.shape
        if has_header or line.is_prose or header == "yes" or line.style != first.style:
            return header == "yes" and not (has_header or line.is_prose)
        is_wide = line.cells >= first.width - (first.width > 3)
        if line.style:
            is_title = "n" in line.shape or (
                first.width == 2 and line.numbers > self.blocks[0].numbers
            )
            return is_wide and line.style in ",;|\t" and not (first.is_marked and is_title)
        return is_wide and line.width <= widest and not (first.is_marked or "n" in line.shape)

    def _belongs_below(self, block: Block, after: Block) -> bool:
        """Among the edges, a line has to look like a title. Below them, a name is a vertex."""
        first, *_, last = self.kept * 2
        core, name = self._core, block.lines[0].strip(" \t,;")
        is_among, is_repeated = block.numbers < last.numbers, block.lines == first.lines
        if self.aside.get(after) in (Role.QUERIES, Role.VERTICES) and after is not block:
            return False
        if block.is_header if is_repeated else name in self.like.names:
            return True
        heads_more = after is not block and after in self.aside and len(after) > 1
        if block.is_prose or is_heading(name) or heads_more:
            return False
        if not block.is_lone:
            is_row = block.style or (block.is_like(core) and core.width > 2)
            return is_among and block.style == core.style and bool(is_row)
        if is_number(name) and (block.is_like(core) or len(after) == 1):
            return True
        above = self.blocks[: self.blocks.index(first)][-1:]  # which may have such a title too
        is_title = above and above[0].is_lone and not above[0].counts
        return not is_among or (self.like.is_name(name) and not is_title)


def _has_end_marker(blocks: list[Block]) -> bool:
    """`0 0 0` or `-1` on the last line, where no vertex has that name."""
    last = blocks[-1][-1:].rows[0]
    if {*last} not in ({"0"}, {"-1"}) or last == ["0"]:
        return False
    rows = [row for block in (*blocks[:-1], blocks[-1][:-1]) for row in block.rows]
    return len(rows) > 2 and all(last[0] not in row[:2] for row in rows)


def _area(block: Block) -> tuple[int, int]:
    return block.cells * (len(block) > 2), len(block)


def _with_next(blocks: list[Block]) -> Iterator[tuple[Block, Block]]:
    """The last one is paired with itself."""
    return pairwise([*blocks, blocks[-1]])
