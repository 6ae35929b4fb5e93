"""What each block is, if the edges go one to a line: part of them, or something beside them."""

from enum import Enum
from itertools import filterfalse, pairwise, takewhile

from edgecover.formats.reading.blocks.counts import cut_by_counts
from edgecover.formats.reading.blocks.cutting import Block
from edgecover.formats.reading.blocks.likeness import Likeness
from edgecover.formats.reading.blocks.vertices import find_vertex_lists
from edgecover.formats.reading.intake.surroundings import is_sentence
from edgecover.formats.reading.spelling.numbers import is_number
from edgecover.formats.reading.spelling.vocabulary import is_heading
from edgecover.formats.reading.tables.table import column, mostly

Role = Enum("Role", "TITLE COUNT VERTICES QUERIES REMARK")
"""A title is anything unlike the edges. Only this role is open to doubt."""


class Survey:
    def __init__(self, blocks: list[Block], header: str | None) -> None:
        self.blocks, self.lists = find_vertex_lists([*cut_by_counts(blocks, header)])
        self.aside = {one.block: Role.VERTICES for one in self.lists}
        self.like = like = Likeness(self.kept)
        self._core = like.core
        for one in (one for one in self.kept if one.is_remark and one is not like.core):
            is_unlike = one.is_lone or one.style != like.core.style or one.lines[0][0] in ",;\t-"
            if is_unlike or like.is_new(one):
                self.aside[one] = Role.REMARK
        self._rest = [one for one in self.blocks if self.aside.get(one) is not Role.REMARK]
        self._counted = self._find_counts()
        pairs = [*pairwise([*self.blocks, self.blocks[-1]])]
        for block, after in pairs:
            if block not in (self._core, *self.aside) and (role := self._role(block, after)):
                self.aside[block] = role
        self._take_in_header(header)
        for (before, block), (_, after) in pairwise(pairs):
            is_next = self.aside.get(block) is Role.TITLE and before not in self.aside
            if is_next and self._belongs_below(block, after):
                del self.aside[block]

    @property
    def kept(self) -> list[Block]:
        return [block for block in self.blocks if block not in self.aside]

    @property
    def sections(self) -> list[list[Block]]:
        """The kept blocks, parted where like lines go on after a title, a count or a header."""
        sections: list[list[Block]] = [[]]
        for before, block in pairwise([self._rest[0], *self._rest]):
            if block not in self.aside:
                is_header = block.is_header and "n" not in block.shape and self.like.is_new(block)
                is_after = before in self.aside or block.is_counted_off
                goes_on = is_after and any(one.shape == block.shape for one in sections[-1])
                if goes_on or (is_header and before.shape[-1] == "n" and sections[-1]):
                    sections.append([])
                sections[-1].append(block)
        return sections

    def _find_counts(self) -> set[Block]:
        """The blocks whose length some lines above them give. Those lines are set aside."""
        counted, above, known, blocks = set[Block](), list[Block](), set[int](), self._rest
        for at, (block, after) in enumerate(pairwise([*blocks, blocks[0]])):
            is_free = block not in (self._core, *self.aside, *counted)
            is_free &= not blocks[at - 1].is_header
            if (after.is_counted_off and len(block) == 1) or (is_free and self._may_count(block)):
                above.append(block)
                continue
            like = [*takewhile(block.is_like, blocks[at:])]
            size, has_header = sum(map(len, like)), "n" not in block.shape
            lengths = {len(block), size, size - has_header, size / 2 if size > 5 else 0} - {0, 1}
            if lengths & (counts := known.union(*(one.counts for one in above))):
                self.aside |= dict.fromkeys(above, Role.COUNT)
                counted, known = counted.union(like), counts
            above *= len(block) == 1 and block not in counted
        return counted

    def _may_count(self, block: Block) -> bool:
        """Not if it is like an edge, unless its words are no names, as in `Edges 4`."""
        like, core, words = self.like, self._core, [*filterfalse(is_number, block.words)]
        if not block.counts or block.is_lone or not like.goes_on(block):
            return bool(block.counts)
        if words:
            return block.width < 3 and all(like.seen[one] < 2 and one[2:] for one in words)
        is_unseen = block.width == 2 and like.is_new(block, 1)
        is_wider = block.width > core.width and max(block.counts[:2]) < len(core.ends)
        return is_unseen or not (block.is_like(core) or block.width == core.width == 3 or is_wider)

    def _role(self, block: Block, after: Block) -> Role | None:
        like, core, end = self.like, self._core, block.lines[-1].rstrip(",;\t ")[-1:]
        if (block.lists_vertices and core.is_marked) or (block.is_wrapped and end != '"'):
            return None  # the grammars read `V = {a, b}`, and a row with a line break in quotes
        if block.lists_vertices or self._gives_the_names(block, after):
            return Role.VERTICES
        is_over_list = self.aside.get(after) is Role.VERTICES and block.shape.count("n") < 2
        if block.is_plain or (len(block) == 1 and (is_over_list or is_heading(block.lines[0]))):
            return Role.TITLE
        if self._are_queries(block):
            return Role.QUERIES
        return None if like.goes_on(block) else Role.TITLE

    def _gives_the_names(self, block: Block, after: Block) -> bool:
        """One to a line, or on one line above edges, above a matrix or above its header."""
        core, row = self._core, block.row
        if block.is_lone:
            return len(block) > 2 and mostly(self.like.names.__contains__, block.words, 0.6)
        is_line = len(block) == 1 and block.numbers < core.numbers and not block.is_marked
        is_list = len(set(row)) == len(row) > 2 and not {*"nw"} <= {*block.shape}
        heads = column([row, *core.rows], 0)  # which lists of neighbours never repeat
        is_typed = core.is_marked and (block.style != core.style or not block.style)
        is_wide = len(row) > core.cells and (is_typed or len(set(heads)) < len(heads))
        is_wide |= "n" not in block.shape and core.shape[-1] == "n"
        is_matrix = core.row[:1] == ["0"] and len(row) == len(core) and block.style != core.style
        are_names = (is_wide and core.ends <= set(block.words)) or row == after.row or is_matrix
        return is_line and is_list and are_names

    def _are_queries(self, block: Block) -> bool:
        """Lines of another width, beyond where the edges are known to start or end."""
        weighted = [one for one in self.kept if one.shape[-1] == "n" and len(one) > 1]
        edges = max(weighted, key=lambda one: (one.cells * (len(one) > 2), len(one)), default=block)
        if edges.is_like(block) or block.width == edges.width:
            return False
        is_counted = edges in self._counted
        if edges.numbers > block.numbers or edges.cells < block.cells:
            return is_counted and len(block) == 1 and "w" not in block.shape + edges.shape
        return is_counted or self.blocks[self.blocks.index(block) - 1] in self.aside

    def _take_in_header(self, header: str | None) -> None:
        """It says nothing alone, but belongs to the lines below. What stands above it does not."""
        top, core, first, is_new = self._rest, self._core, self.kept[0], self.like.is_new
        start = max(top.index(first) - 1, 0)
        for line in reversed(top[start : top.index(core)]):
            is_header = line.is_header or (line.is_like(core) and is_heading(line.lines[0]))
            if is_header and (is_new(line) or (is_new(line, -1) and not core.is_marked)):
                pairs = pairwise(top[: top.index(line) + 1])
                unlike = [one for one, after in pairs if core.shape not in (one.shape, after.shape)]
                self.aside = dict.fromkeys(unlike, Role.TITLE) | self.aside
                if line.style.strip() == core.style.strip() and (line.style or not core.is_marked):
                    self.aside.pop(line, None)
                return
        line = top[start]
        has_header = len(first) == 1 and "n" not in first.shape and "n" in core.shape
        is_free = self.aside.get(line) is Role.TITLE and not (has_header or line.is_plain)
        is_wide = line.cells >= first.width - (first.width > 3) and line.style == first.style
        is_row = line.style in (",", ";", "|", "\t") and not (first.is_marked and "n" in line.shape)
        is_spaced = not (line.style or first.is_marked or "n" in line.shape)
        fits = is_wide and (is_row or (is_spaced and line.width <= first.width))
        if is_free and (header == "yes" or fits):
            del self.aside[line]

    def _belongs_below(self, block: Block, after: Block) -> bool:
        """Among the edges, a line has to look like a title. Below them, a name is a vertex."""
        first, *_, last = self.kept * 2
        name, is_among = block.lines[0].strip(" \t,;"), block.numbers < last.numbers
        heads_more = after is not block and after in self.aside
        if heads_more and (len(after) > 1 or self.aside[after] is Role.QUERIES):
            return False
        is_header = block.is_header and block.is_like(after) and not block.is_plain
        if name in self.like.names or is_header or (is_number(name) and len(after) == 1):
            return True  # a lone number is a weight on a line of its own
        is_caption = block.is_lone and (": " in name or name.split()[3:])
        if is_caption or is_sentence(name) or is_heading(name):
            return False
        if not block.is_lone:
            return is_among and block.style == self._core.style != ""
        above = self.blocks[: self.blocks.index(first)][-1:]  # which may have such a title too
        is_name = self.like.is_name(name) or not name[1:] or (name.islower() and after.width > 2)
        return not is_among or (is_name and not any(one.is_lone for one in above))
