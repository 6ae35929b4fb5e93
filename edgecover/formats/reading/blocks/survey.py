"""What each block is, if the edges go one to a line: part of them, or something beside them."""

from collections.abc import Iterator
from enum import Enum
from itertools import filterfalse, pairwise, takewhile

from edgecover.formats.reading.blocks.block import Block
from edgecover.formats.reading.blocks.counts import cut_by_counts
from edgecover.formats.reading.blocks.likeness import Likeness
from edgecover.formats.reading.blocks.vertices import find_vertex_lists
from edgecover.formats.reading.intake.surroundings import is_sentence
from edgecover.formats.reading.spelling.numbers import is_number
from edgecover.formats.reading.spelling.vocabulary import (
    is_edge_title,
    is_heading,
    is_section_label,
)
from edgecover.formats.reading.tables.table import column, mostly

Role = Enum("Role", "TITLE COUNT VERTICES QUERIES REMARK")
"""Why a block is set aside. A title is anything unlike the edges, and is open to doubt."""


class Survey:
    """Sets blocks aside in steps, from the surest role to the least sure."""

    def __init__(self, blocks: list[Block], header: str | None) -> None:
        self.blocks, self.lists = find_vertex_lists(list(cut_by_counts(blocks, header)))
        self.aside = dict.fromkeys(self.lists, Role.VERTICES)
        self.like = Likeness(self.kept)
        self.core = self.like.core
        self.aside |= dict.fromkeys(filter(self._is_remark, self.kept), Role.REMARK)
        self._rest = [block for block in self.blocks if self.aside.get(block) is not Role.REMARK]
        self._counted = self._set_counts_aside()
        self._set_others_aside()
        self._take_in_header(header)
        self._take_in_titles_that_are_data()

    @property
    def kept(self) -> list[Block]:
        return [block for block in self.blocks if block not in self.aside]

    @property
    def sections(self) -> list[list[Block]]:
        """The kept blocks, parted where like lines go on after a title, a count or a header."""
        sections: list[list[Block]] = [[]]
        blocks = [block for block in self.blocks if self.aside.get(block) is not Role.REMARK]
        for before, block in pairwise([blocks[0], *blocks]):
            if block not in self.aside:
                if sections[-1] and self._starts_a_section(block, before, sections[-1]):
                    sections.append([])
                sections[-1].append(block)
        return sections

    def _starts_a_section(self, block: Block, before: Block, section: list[Block]) -> bool:
        is_header = block.is_header and not block.has_numbers and self.like.is_new(block)
        if is_header and before.ends_in_number:
            return True
        if before not in self.aside and not block.is_counted_off:
            return False
        if any(earlier.shape == block.shape for earlier in section):
            return True
        is_border = self.aside.get(before) in (Role.TITLE, Role.VERTICES)
        return is_border and _is_other_data(block, before, section)

    def _is_remark(self, block: Block) -> bool:
        """`Total 3` or `End C 3` is an edge if it is like the others, and its name comes again."""
        if block is self.core or not block.is_remark:
            return False
        is_unlike = block.is_lone or block.style != self.core.style or block.lines[0][0] in ",;\t-"
        return is_unlike or self.like.is_new(block)

    def _set_counts_aside(self) -> set[Block]:
        """Those that give the length of a later block. Returns the blocks that are so counted."""
        counted, known, blocks = set[Block](), set[int](), self._rest
        above: list[Block] = []
        for place, block in enumerate(blocks):
            if self._is_count_line(place, counted):
                above.append(block)
                continue
            like = list(takewhile(block.is_like, blocks[place:]))
            counts = known.union(*(line.counts for line in above))
            if counts & _lengths(like):
                self.aside |= dict.fromkeys(above, Role.COUNT)
                counted.update(like)
                known = counts
            if len(block) > 1 or block in counted:  # only a title may part a count from its block
                above = []
        return counted

    def _is_count_line(self, place: int, counted: set[Block]) -> bool:
        blocks = self._rest
        block, after = blocks[place], blocks[(place + 1) % len(blocks)]
        if after.is_counted_off and len(block) == 1:
            return True
        is_taken = block is self.core or block in self.aside or block in counted
        return not (is_taken or blocks[place - 1].is_header) and self._may_count(block)

    def _may_count(self, block: Block) -> bool:
        """Not if it is like an edge, unless its words are no names, as in `Edges 4`."""
        if not block.counts or block.is_lone or not self.like.goes_on(block):
            return bool(block.counts)
        if words := list(filterfalse(is_number, block.words)):
            are_labels = all(self.like.seen[word] < 2 and len(word) > 2 for word in words)
            return block.width < 3 and are_labels
        is_unseen = block.width == 2 and self.like.is_new(block, 1)
        return is_unseen or not self._could_be_an_edge(block)

    def _could_be_an_edge(self, numbers: Block) -> bool:
        """It is as wide as the edges, or is the one edge that has a weight."""
        core = self.core
        if numbers.is_like(core) or (numbers.width == core.width == 3 and not core.is_marked):
            return True
        return numbers.width > core.width and max(numbers.counts[:2]) < len(core.ends)

    def _set_others_aside(self) -> None:
        for before, block, after in _with_neighbours(self.blocks):
            if block is self.core or block in self.aside:
                continue
            if role := self._role(block, before, after):
                self.aside[block] = role

    def _role(self, block: Block, before: Block, after: Block) -> Role | None:
        if self._is_read_by_the_grammars(block):
            return None
        if block.lists_vertices or self._gives_the_names(block, after):
            return Role.VERTICES
        if block.is_plain or self._is_heading(block, after) or self._is_above_a_table(block):
            return Role.TITLE
        if self._are_queries(block) or _labels_other_data(before):
            return Role.QUERIES
        return None if self.like.goes_on(block) else Role.TITLE

    def _is_read_by_the_grammars(self, block: Block) -> bool:
        """`V = {a, b}` beside typed edges, or a row with a line break in quotes."""
        is_row = block.is_wrapped and not block.lines[-1].rstrip(",;\t ").endswith('"')
        return is_row or (block.lists_vertices and self.core.is_marked)

    def _is_heading(self, block: Block, after: Block) -> bool:
        """One line that says `Edge list` or the like, or stands over the list of vertices."""
        is_over_list = self.aside.get(after) is Role.VERTICES and block.shape.count("n") < 2
        return len(block) == 1 and (is_over_list or is_heading(block.lines[0]))

    def _is_above_a_table(self, block: Block) -> bool:
        """`Homework 3 - Graphs` has neither the separator nor the weight of the rows below."""
        core = self.core
        is_table = core.style in (",", ";", "\t") and core.ends_in_number and not core.is_marked
        if not (is_table and block is self.blocks[0] and len(block) == 1):
            return False
        words = filterfalse(is_number, block.words)
        is_phrase = len(block.words) > 3 and self.like.names.isdisjoint(words)
        is_like = core.style in block.lines[0] or (block.ends_in_number and not is_phrase)
        return not is_like

    def _gives_the_names(self, block: Block, after: Block) -> bool:
        """One to a line, or on one line above edges, above a matrix or above its header."""
        if block.is_lone:
            return len(block) > 2 and mostly(self.like.names.__contains__, block.words, 0.6)
        core, row = self.core, block.row
        is_line_above = len(block) == 1 and block.numbers < core.numbers and not block.is_marked
        is_list = len(set(row)) == len(row) > 2 and not (block.has_numbers and block.has_words)
        if not (is_line_above and is_list):
            return False
        is_matrix = core.row[:1] == ["0"] and len(row) == len(core) and block.style != core.style
        has_all = core.ends <= set(block.words) and self._is_no_line_of_the_graph(block)
        return has_all or is_matrix or row == after.row

    def _is_no_line_of_the_graph(self, line: Block) -> bool:
        """It lacks a weight; or it is too wide for an edge, and lists no vertex's neighbours."""
        core = self.core
        if core.ends_in_number and not line.has_numbers:
            return True
        heads = column([line.row, *core.rows], 0)  # which lists of neighbours never repeat
        is_typed = core.is_marked and (line.style != core.style or not line.style)
        return line.width > core.cells and (is_typed or len(set(heads)) < len(heads))

    def _are_queries(self, block: Block) -> bool:
        """Lines of another width, beyond where the edges are known to start or end."""
        weighted = [other for other in self.kept if other.ends_in_number and len(other) > 1]
        edges = max(weighted, key=_merit_as_edges, default=block)
        if edges.is_like(block) or block.width == edges.width:
            return False
        if edges.numbers > block.numbers or edges.cells < block.cells:
            are_numbers = not (block.has_words or edges.has_words)
            return edges in self._counted and len(block) == 1 and are_numbers
        return edges in self._counted or self.blocks[self.blocks.index(block) - 1] in self.aside

    def _take_in_header(self, wanted: str | None) -> None:
        """It says nothing alone, but belongs to the lines below. What stands above it does not."""
        blocks, core, first = self._rest, self.core, self.kept[0]
        start = max(blocks.index(first) - 1, 0)
        headers = list(filter(self._is_known_header, blocks[start : blocks.index(core)]))
        if headers:
            self._start_at(headers[-1])
            return
        fits = wanted == "yes" or _has_the_fields_of(blocks[start], first)
        if fits and self._may_be_header(blocks[start], first):
            del self.aside[blocks[start]]

    def _is_known_header(self, line: Block) -> bool:
        if not (line.is_header or (line.is_like(self.core) and is_heading(line.lines[0]))):
            return False
        return self.like.is_new(line) or (self.like.is_new(line, -1) and not self.core.is_marked)

    def _start_at(self, header: Block) -> None:
        """Blocks above it are titles, unless they are another table like the edges."""
        core = self.core
        for block, after in pairwise(self._rest[: self._rest.index(header) + 1]):
            if core.shape not in (block.shape, after.shape):
                self.aside.setdefault(block, Role.TITLE)
        if header.style.strip() == core.style.strip() and (header.style or not core.is_marked):
            self.aside.pop(header, None)

    def _may_be_header(self, line: Block, first: Block) -> bool:
        """A title above the first kept block, unless that is a header of words itself."""
        has_header = len(first) == 1 and not first.has_numbers and self.core.has_numbers
        return self.aside.get(line) is Role.TITLE and not (has_header or line.is_plain)

    def _take_in_titles_that_are_data(self) -> None:
        for before, block, after in _with_neighbours(self.blocks):
            is_next = self.aside.get(block) is Role.TITLE and before not in self.aside
            if is_next and not self._heads_more(block, after) and self._is_data(block, after):
                del self.aside[block]

    def _heads_more(self, title: Block, after: Block) -> bool:
        """It stands over a list or over queries, or says that it does."""
        if is_section_label(title.lines[0]):
            return True
        role = None if after is title else self.aside.get(after)
        return role is Role.QUERIES or (role is not None and len(after) > 1)

    def _is_data(self, block: Block, after: Block) -> bool:
        """Among the edges, a line has to look like a title. Below them, a name is a vertex."""
        text, is_among = block.lines[0].strip(" \t,;"), block.numbers < self.kept[-1].numbers
        is_header = block.is_header and block.is_like(after) and not block.is_plain
        is_lone_weight = is_number(text) and len(after) == 1
        if text in self.like.names or is_header or is_lone_weight:
            return True
        is_caption = block.is_lone and (": " in text or len(text.split()) > 3)
        if is_caption or is_sentence(text) or is_heading(text):
            return False
        if block.is_lone:
            return not is_among or self._is_isolated_vertex(text, after)
        return is_among and block.style == self.core.style != ""

    def _is_isolated_vertex(self, word: str, after: Block) -> bool:
        """It is written as the names are, and no such word labels the edges above it."""
        above = self.blocks[: self.blocks.index(self.kept[0])]
        if above and above[-1].is_lone:
            return False
        return self.like.is_name(word) or len(word) < 2 or (word.islower() and after.width > 2)


def _with_neighbours(blocks: list[Block]) -> Iterator[tuple[Block, Block, Block]]:
    """At either end, a block is its own neighbour."""
    return zip([blocks[0], *blocks[:-1]], blocks, [*blocks[1:], blocks[-1]], strict=True)


def _labels_other_data(label: Block) -> bool:
    """Such as `Nodes` or `Queries`."""
    line = label.lines[-1]
    return is_section_label(line) and not is_edge_title(line.strip(" :"))


def _is_other_data(block: Block, label: Block, section: list[Block]) -> bool:
    """After a label, lines as wide as earlier ones; or any lines, if it is such as `Queries`."""
    data = [old for old in section if not (old.is_plain or old.is_header or old.lists_vertices)]
    if block.is_lone or block.lists_vertices or not data:
        return False
    return is_section_label(label.lines[0]) or any(map(block.is_like, data))


def _lengths(like: list[Block]) -> set[float]:
    """What a count of these blocks could say: of the first or all, less a header, or halved."""
    size = sum(map(len, like))
    without_header = size if like[0].has_numbers else size - 1
    return {len(like[0]), size, without_header, size / 2 if size > 5 else 0} - {0, 1}


def _merit_as_edges(block: Block) -> tuple[int, int]:
    return block.cells if len(block) > 2 else 0, len(block)


def _has_the_fields_of(line: Block, first: Block) -> bool:
    """A header is as wide as the rows, or lacks only the corner of a matrix."""
    narrowest = first.width - 1 if first.width > 3 else first.width
    if line.style != first.style or line.cells < narrowest:
        return False
    if line.style:
        return line.style in (",", ";", "|", "\t") and not (first.is_marked and line.has_numbers)
    return line.width <= first.width and not (first.is_marked or line.has_numbers)
