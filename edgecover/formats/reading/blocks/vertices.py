"""A block that gives each name once, where another block uses those names, lists the vertices."""

from collections.abc import Iterator
from functools import cached_property
from itertools import chain, count, islice, pairwise, repeat

from edgecover.drawing.model import MAX_VERTICES
from edgecover.formats.reading.blocks.block import Block
from edgecover.formats.reading.blocks.fields import fields_of
from edgecover.formats.reading.blocks.vertex_list import Facts, VertexList, share_known
from edgecover.formats.reading.spelling.numbers import is_count, is_number, is_numbering
from edgecover.formats.reading.spelling.vocabulary import AXES
from edgecover.formats.reading.tables.table import column, mostly

_MOST_TRIED = 6
_MOST_COLUMNS = 6
_LINES_JUDGED = 100


def find_vertex_lists(blocks: list[Block]) -> tuple[list[Block], dict[Block, VertexList]]:
    """The blocks again, since a list may have to be cut off lines that look like it."""
    lists: dict[Block, VertexList] = {}
    for block in filter(_may_list, sorted(blocks, key=len, reverse=True)[:_MOST_TRIED]):
        place = blocks.index(block)
        for pieces in map(block.cut_at, _borders(block)):
            recut = [*blocks[:place], *pieces, *blocks[place + 1 :]]
            if found := _list_among(pieces, [other for other in recut if other not in lists]):
                blocks = recut
                lists |= found
                break
    return blocks, lists


def _may_list(block: Block) -> bool:
    """`a (1, 2)` may, though it passes for a typed edge."""
    is_typed = block.is_marked and "(" not in block.shape
    return block.width > 1 and not is_typed


def _borders(block: Block) -> list[int]:
    """None at all, then a gap, or as far as a numbering or a tag goes from either end."""
    gaps = (i for i, (a, b) in enumerate(pairwise(block.numbers), 1) if b > a + 1)
    first, last = block.row[0], "".join(fields_of(block.lines[-1])[:1])
    expected = map(str, count(int(first))) if first in ("0", "1") else repeat(first)
    breaks = (i for i, line in enumerate(block.lines) if fields_of(line)[:1] != [next(expected)])
    start = len(block) - int(last) if is_count(last) and len(last) < 6 else 0
    borders = (*islice(gaps, 3), next(breaks, 0), start, start - 1)
    return [0, *(border for border in borders if 1 < border < len(block) - 1)]


def _list_among(pieces: list[Block], blocks: list[Block]) -> dict[Block, VertexList]:
    for piece in pieces:
        if not 2 < len(piece) <= MAX_VERTICES:
            continue
        if found := _Candidate(piece, blocks, pieces).as_list():
            return {piece: found}
    return {}


class _Candidate:
    """A block, or one of its two `pieces`, beside the other blocks."""

    def __init__(self, block: Block, blocks: list[Block], pieces: list[Block]) -> None:
        self.block, self.pieces = block, pieces
        self.others = [other for other in blocks if other is not block]
        self.above = blocks[: blocks.index(block)] if len(pieces) == 1 else []
        self.header = next(filter(self._is_its_header, self.above[-1:]), None)
        titles = self.header.row[-2:] if self.header else []
        self.axes = "".join(title[:3] for title in titles).lower()
        self.is_placed = self.axes in AXES

    def as_list(self) -> VertexList | None:
        if self._is_graph() and not self.is_placed:
            return None
        for facts in chain(self._by_key(), self._by_place()):
            users = _users(facts, self.others)
            if not users or not set(self.pieces) <= {self.block, *users}:
                continue
            if not self.is_placed and self._may_be_edges(facts, users):
                return None
            is_sure = self._is_sure(facts, max(users, key=len))
            is_north_first = self.axes.startswith("lat")
            return VertexList(self.block.span, self.block.lines[0], facts, is_north_first, is_sure)
        return None

    def _is_its_header(self, line: Block) -> bool:
        return line.shape.endswith("ww") and line.is_like(self.block)

    def _is_graph(self) -> bool:
        """A square of numbers is a matrix, and what stands under `from,to` is edges."""
        is_square = self.block.shape.count("n") >= max(len(self.block), 4)
        return is_square or any(line.is_header for line in self.above[-1:])

    @cached_property
    def _is_counted(self) -> bool:
        """By one of the first lines of the text, or by the line above it."""
        block = self.block
        lines = [top for top in self.above if top.shape == block.shape or not top.is_like(block)]
        return any(len(block) in line.counts for line in lines[:3] + lines[-1:])

    @property
    def _is_announced(self) -> bool:
        """A header tells as much as a count, if it is another table's that names the ends."""
        is_headed = self.header is not None and not self.header.is_header
        return self._is_counted or (is_headed and any(other.is_header for other in self.others))

    @cached_property
    def _first_column(self) -> int:
        """After a tag. The centre of a star also starts every line, beside like lines with none."""
        if not _tag(self.block):
            return 0
        have_tags = any(_tag(other) not in ("", *self.block.words) for other in self.others)
        return 1 if have_tags or not any(map(self.block.is_like, self.others)) else 0

    @cached_property
    def _columns(self) -> dict[int, list[str]]:
        places = range(self._first_column, min(self.block.width, _MOST_COLUMNS))
        return {index: column(self.block.rows, index) for index in places}

    @cached_property
    def _worded(self) -> list[int]:
        return [index for index, cells in self._columns.items() if not all(map(is_number, cells))]

    def _by_key(self) -> Iterator[Facts]:
        """By the first column, or the first of words, if it gives each line its own name."""
        block, start = self.block, self._first_column
        for index in dict.fromkeys(list(self._columns)[:1] + self._worded[:1]):
            cells = self._columns[index]
            is_before_axes = self.is_placed and index < block.width - 2
            are_keys = index in self._worded or is_numbering(cells) or is_before_axes
            if are_keys and len(set(cells)) == len(cells):
                rows = [row for row in map(fields_of, block.lines) if len(row) > index]
                facts = {row[index]: row[start:index] + row[index + 1 :] for row in rows}
                if len(facts) == len(block):
                    yield facts

    def _by_place(self) -> Iterator[Facts]:
        """Counted lines of positions, too large to be vertices, are numbered from 1 or from 0."""
        block = self.block
        numeric = [cells for index, cells in self._columns.items() if index not in self._worded]
        if not (self._is_counted and len(self._worded) < 2 and len(numeric) in (2, 3)):
            return
        numbers = numeric[0] + numeric[1]
        if mostly(lambda number: is_count(number) and float(number) <= len(block), numbers, 0.4):
            return
        rows = [fields_of(line)[self._first_column :] for line in block.lines]
        for first in (1, 0):
            yield {str(number): row for number, row in enumerate(rows, first)}

    def _may_be_edges(self, facts: Facts, users: list[Block]) -> bool:
        """A path or a tree also starts each line with a new name."""
        opening = islice(facts.items(), _LINES_JUDGED)
        pairs = [(key, fields[0]) for key, fields in opening if fields]
        seconds, like = [second for _, second in pairs], list(filter(self.block.is_like, users))
        is_grid = self._has_small_positions(pairs, like)
        if mostly(facts.__contains__, seconds, 0.51) and not is_grid:
            return True
        if not like or self._is_announced:
            return False
        is_among = like[0].numbers < self.block.numbers < like[-1].numbers
        are_varied = len(set(seconds) - set(facts)) > 2 and not self.block.shape.endswith(" nn")
        return is_among or not (is_grid or are_varied)

    def _has_small_positions(self, pairs: list[tuple[str, str]], like: list[Block]) -> bool:
        """They pass for vertices, but make a loop, or stand apart and are no path."""
        block = self.block
        if block.width < 3:
            return False
        if any(key == second for key, second in pairs):
            return True
        steps = [1 for (_, end), (start, _) in pairwise(pairs) if end == start]
        is_path = 2 * len(steps) >= len(pairs) - 1
        beside = {block.numbers[0] - 1, block.numbers[-1] + 1}
        is_apart = bool(like) and all(beside.isdisjoint(other.numbers) for other in like)
        return is_apart and len(block) > 4 and not (is_path or block.has_words)

    def _is_sure(self, facts: Facts, edges: Block) -> bool:
        """Its titles or its tag say so, it is unlike the edges, or it is announced or apart."""
        block, start = self.block, self._first_column
        if self.is_placed or (start and block.width > 3):
            return True
        if not (is_count(next(iter(facts))) or block.shape.count("w") == 1 + start):
            return edges.shape != block.shape and block.width < edges.width  # it has more words
        return edges.shape != block.shape or self._is_announced or self._stands_apart(facts)

    def _stands_apart(self, facts: Facts) -> bool:
        """Large or decimal numbers are positions, if more than a gap parts them from the edges."""
        seconds = [fields[0] for fields in islice(facts.values(), _LINES_JUDGED) if fields]
        is_own_block = len(self.pieces) == 1 and not self.block.is_counted_off
        is_parted = is_own_block or not all(map(is_count, seconds))
        return is_parted and facts.keys().isdisjoint(seconds)


def _users(facts: Facts, blocks: list[Block]) -> list[Block]:
    """The blocks whose lines join these names, if that is most of the names and of such lines."""
    uses = {
        block: _keys_in(block, facts) for block in blocks if block.has_words or not block.counts
    }
    share = share_known(facts)
    users = [block for block in uses if mostly(lambda keys: len(keys) > 1, uses[block], share)]
    everyone = min(len(facts), _LINES_JUDGED)  # as in a matrix's header
    used = [keys for block in users for keys in uses[block] if len(keys) < everyone]
    strangers = [block for block in uses if block not in users and any(map(block.is_like, users))]
    has_most_names = 3 * len(set(chain(*used))) >= 2 * min(len(facts), 20)
    has_most_lines = sum(map(len, strangers)) <= len(used) / 3 + 2
    return users if has_most_names and has_most_lines and sum(map(len, used)) > 3 else []


def _keys_in(block: Block, facts: Facts) -> list[list[str]]:
    """For each line. Numbers are taken for names only in front."""
    start, found = 1 if _tag(block) else 0, []
    for row in block.rows:
        parts = [part for field in row for part in _parts(field, facts)]
        front = parts[start : start + 2] if is_count(next(iter(facts))) else parts
        found.append([part for part in front if part in facts])
    return found


def _parts(field: str, facts: Facts) -> list[str]:
    return [field] if field in facts else field.replace("-", " ").split()


def _tag(block: Block) -> str:
    """The word that starts every line, such as the v of `v 1 4 7`."""
    first, *others = set(column(block.rows, 0))
    return "" if others or len(block) < 2 or is_number(first) else first
