"""A block that gives each name once, where another block uses those names, lists the vertices."""

from collections.abc import Iterator
from itertools import chain, count, filterfalse, islice, pairwise, repeat
from typing import NamedTuple

from edgecover.drawing.model import MAX_VERTICES
from edgecover.formats.reading.blocks.cutting import Block, fields_of
from edgecover.formats.reading.proposal import Proposal
from edgecover.formats.reading.spelling.numbers import is_count, is_number, is_numbering, to_point
from edgecover.formats.reading.tables.table import column, mostly

Facts = dict[str, list[str]]
"""The other fields of each vertex's line, by the name that the edges call it."""

_MOST_TRIED = 6


class VertexList(NamedTuple):
    block: Block
    facts: Facts
    is_sure: bool  # or else its lines may as well be edges
    is_north_first: bool

    def describe(self, proposal: Proposal) -> bool:
        """Two numbers beside a name are its position, and words beside a number its label.

        False, and nothing is done, if the edges turn out to have many other names.
        """
        if not mostly(self.facts.__contains__, list(proposal.keys), _share_known(self.facts)):
            return False
        is_whole = 2 * len(proposal.keys) > len(self.facts)  # and not a few lines pointed at
        labels = {key: " ".join(filterfalse(is_number, one)) for key, one in self.facts.items()}
        are_names = 2 * len({*labels.values()}) > sum(map(bool, labels.values()))  # not remarks
        for key in [key for key in self.facts if is_whole or key in proposal.keys]:
            numbers = [*filter(is_number, self.facts[key])][:2][:: -1 if self.is_north_first else 1]
            label = labels[key] * (are_names and is_count(key))
            proposal.vertex(key, label, to_point(*numbers, y_up=True) if numbers[1:] else None)
        return True


def find_vertex_lists(blocks: list[Block]) -> tuple[list[Block], list[VertexList]]:
    """The blocks again, since a list may have to be cut off lines that look like it."""
    lists: list[VertexList] = []
    for block in sorted(blocks, key=len, reverse=True)[:_MOST_TRIED]:
        at, may_list = blocks.index(block), not block.is_marked or "(" in block.shape
        for pieces in map(block.cut_at, _borders(block) if may_list and block.width > 1 else ()):
            recut = [*blocks[:at], *pieces, *blocks[at + 1 :]]
            rest = [one for one in recut if one not in (old.block for old in lists)]
            sized = (one for one in pieces if 2 < len(one) <= MAX_VERTICES and rest[1:])
            if found := next(filter(None, (_as_list(one, rest, pieces) for one in sized)), None):
                blocks, lists = recut, [*lists, found]
                break
    return blocks, lists


def _borders(block: Block) -> list[int]:
    """None at all, then a gap, or as far as a numbering or a tag goes from either end."""
    gaps = (i for i, (a, b) in enumerate(pairwise(block.numbers), 1) if b > a + 1)
    first, last = block.row[0], "".join(fields_of(block.lines[-1])[:1])
    expected = map(str, count(int(first))) if first in ("0", "1") else repeat(first)
    breaks = (i for i, line in enumerate(block.lines) if fields_of(line)[:1] != [next(expected)])
    start = len(block) - int(last) if is_count(last) and len(last) < 6 else 0
    borders = (*islice(gaps, 3), next(breaks, 0), start, start - 1)
    return [0, *(one for one in borders if 1 < one < len(block) - 1)]


def _as_list(block: Block, blocks: list[Block], pieces: list[Block]) -> VertexList | None:
    others, is_whole = [one for one in blocks if one is not block], len(pieces) == 1
    above = blocks[: blocks.index(block)] * is_whole
    counts = [one for one in above if one.shape == block.shape or not one.is_like(block)]
    is_counted = any(len(block) in one.counts for one in counts[:3] + counts[-1:])
    tops = [one for one in above[-1:] if one.shape.endswith("ww") and one.is_like(block)]
    axes = "".join(title[:3] for one in tops for title in one.row[-2:]).lower()
    is_placed = axes in ("xy", "latlon", "latlng")
    # A header tells as much as a count, if it is another table's that names the ends of edges.
    is_headed = any(not one.is_header for one in tops) and any(one.is_header for one in others)
    # The centre of a star also starts every line, beside like lines that have no tag.
    is_tagged = any(_tag(one) not in ("", *block.words) for one in others)
    start = int(bool(_tag(block)) and (is_tagged or not any(map(block.is_like, others))))
    is_graph = block.shape.count("n") >= max(len(block), 4) or any(b.is_header for b in above[-1:])
    for facts in () if is_graph and not is_placed else _keyed(block, start, is_counted, is_placed):
        if not (users := _users(facts, others)) or not {*pieces} <= {block, *users}:
            continue
        if not is_placed and _may_be_edges(block, facts, users, is_counted or is_headed):
            return None
        user, is_numbered = max(users, key=len), is_count(next(iter(facts)))
        has_words = not (is_numbered or block.shape.count("w") == 1 + start)
        is_like = user.shape == block.shape or (has_words and block.width >= user.width)
        # Large or decimal numbers are positions, if more than a gap parts them from the edges.
        seconds = [field for fields in islice(facts.values(), 100) for field in fields[:1]]
        is_parted = (is_whole and not block.is_counted_off) or not all(map(is_count, seconds))
        is_told = is_counted or is_headed or (is_parted and facts.keys().isdisjoint(seconds))
        is_sure = is_placed or (is_told and not has_words) or bool(start and block.width > 3)
        return VertexList(block, facts, is_sure or not is_like, axes.startswith("lat"))
    return None


def _keyed(block: Block, start: int, is_counted: bool, is_placed: bool) -> Iterator[Facts]:
    """By the column that could name the lines, and then by their places from 1 or from 0."""
    columns = {i: column(block.rows, i) for i in range(start, min(block.width, 6))}
    words = [i for i, cells in columns.items() if not all(map(is_number, cells))]
    for i in dict.fromkeys([*columns][:1] + words[:1]):
        are_keys = i in words or is_numbering(columns[i]) or (is_placed and i < block.width - 2)
        if are_keys and len({*columns[i]}) == len(block.rows):
            rows = [row for row in map(fields_of, block.lines) if row[i:]]
            if len(facts := {row[i]: row[start:i] + row[i + 1 :] for row in rows}) == len(block):
                yield facts
    numbers = [cells for i, cells in columns.items() if i not in words]
    small = [is_count(one) and float(one) <= len(block) for one in chain(*numbers[:2])]
    are_places = is_counted and len(words) < 2 <= len(numbers) < 4 and not mostly(bool, small, 0.4)
    for first in (1, 0) if are_places else ():
        yield {str(i): fields_of(line)[start:] for i, line in enumerate(block.lines, first)}


def _users(facts: Facts, blocks: list[Block]) -> list[Block]:
    """The blocks whose lines join these names, if that is most of the names and of such lines."""
    uses = {one: _keys_in(one, facts) for one in blocks if "w" in one.shape or not one.counts}
    users = [one for one in uses if mostly(lambda keys: keys[1:], uses[one], _share_known(facts))]
    everyone = min(len(facts), 100)  # as in a matrix's header
    used = [keys for one in users for keys in uses[one] if len(keys) < everyone]
    others = sum(len(one) for one in uses if one not in users and any(map(one.is_like, users)))
    is_most = 3 * len({*chain(*used)}) >= 2 * min(len(facts), 20)
    return users if is_most and sum(map(len, used)) > 3 and others <= len(used) / 3 + 2 else []


def _share_known(facts: Facts) -> float:
    """Words with positions are so plainly a list that it may lack a name, or misspell one."""
    key, fields = next(iter(facts.items()))
    return 0.6 if fields[1:] and all(map(is_number, fields)) and not is_number(key) else 0.95


def _keys_in(block: Block, facts: Facts) -> list[list[str]]:
    """For each line. Numbers are taken for names only in front."""
    start, found = bool(_tag(block)), []
    for row in block.rows:
        parts = [*chain(*([one] if one in facts else one.replace("-", " ").split() for one in row))]
        front = parts[start : start + 2] if is_count(next(iter(facts))) else parts
        found.append([part for part in front if part in facts])
    return found


def _may_be_edges(block: Block, facts: Facts, users: list[Block], is_counted: bool) -> bool:
    """A path or a tree also starts each line with a new name."""
    lines = [(key, fields[0]) for key, fields in islice(facts.items(), 100) if fields]
    seconds, like = [second for _, second in lines], [*filter(block.is_like, users)]
    is_path = 2 * sum(a[1] == b[0] for a, b in pairwise(lines)) >= len(lines) - 1
    neighbours = {block.numbers[0] - 1, block.numbers[-1] + 1}
    is_apart = like and all(neighbours.isdisjoint(one.numbers) for one in like)
    is_grid = is_apart and len(block) > 4 and not (is_path or "w" in block.shape)
    is_grid = block.width > 2 and (is_grid or any(key == second for key, second in lines))
    if mostly(facts.__contains__, seconds, 0.51) and not is_grid:
        return True
    is_among = like and like[0].numbers < block.numbers < like[-1].numbers
    is_varied = is_grid or (len({*seconds} - {*facts}) > 2 and not block.shape.endswith(" nn"))
    return bool(like) and not is_counted and bool(is_among or not is_varied)


def _tag(block: Block) -> str:
    """The word that starts every line, such as the v of `v 1 4 7`."""
    first, *others = set(column(block.rows, 0))
    return "" if others or len(block) < 2 or is_number(first) else first
