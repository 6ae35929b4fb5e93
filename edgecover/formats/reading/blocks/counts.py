"""Counts show borders where the shape shows none, as `5 6` does above six edges and a query."""

from collections.abc import Iterator

from edgecover.formats.reading.blocks.block import Block
from edgecover.formats.reading.blocks.fields import OPENS, fields_of
from edgecover.formats.reading.spelling.numbers import is_numbering
from edgecover.formats.reading.tables.table import column

_MOST_QUERIES = 3  # that no count announces
_MOST_CASES = 50
_JUDGED = 1_000


def cut_by_counts(blocks: list[Block], header: str | None) -> Iterator[Block]:
    above: list[Block] = []
    for place, block in enumerate(blocks):
        counts = [count for line in above if not line.is_like(block) for count in line.counts]
        before = blocks[place - 1] if place else None
        borders = _borders(block, before, counts, header)
        for index, piece in enumerate(block.cut_at(*borders)):
            piece.is_counted_off = index > 0
            yield piece
        above = [*above, block] if block.counts else []


def _borders(
    block: Block, before: Block | None, counts: list[int], header: str | None
) -> list[int]:
    n, m = _sizes(counts)
    if _are_placed(block.lines, n, m):
        return [n]
    has_header = before is not None and (before.is_like(block) or before.is_header)
    if has_header or _is_counted_whole(block, counts) or block.counts or OPENS in block.shape:
        return []
    if 2 < n <= m + 1 and 0 < len(block) - m <= _MOST_QUERIES:
        return [m]
    return [] if header == "no" else _borders_of_cases(block, counts)


def _is_counted_whole(block: Block, counts: list[int]) -> bool:
    """A count may leave out a header of words, or take an edge once that is listed twice."""
    size = len(block)
    return not {size, size / 2, size if block.has_numbers else size - 1}.isdisjoint(counts)


def _borders_of_cases(block: Block, counts_above: list[int]) -> list[int]:
    """`n m` above m edges that look just like it, once or time after time.

    Chance can do that too, so n must be the number of names, unless as many cases are announced.
    """
    n, m = _sizes_at(block, 0)
    if _are_placed(block.lines[1:], n, m):
        return [1, 1 + n]
    if not (cases := _cases(block)):
        return []
    borders = [border for case in cases for border in (case.start, case.stop)]
    if len(cases) > 1 and [min(count, _MOST_CASES) for count in counts_above] == [len(cases)]:
        return borders
    fills_the_block = cases[-1].stop == len(block)
    is_no_edge = n < m and str(m) not in _ends(block.lines[1 : m + _JUDGED])
    is_exact = all(_has_all_its_vertices(block, case) for case in cases)
    return borders if is_exact and (fills_the_block or is_no_edge) else []


def _cases(block: Block) -> list[range]:
    """The places of the edges under each line `n m`, for as long as the counts fit."""
    cases: list[range] = []
    start = 0
    while start < len(block) and len(cases) < _MOST_CASES:
        n, m = _sizes_at(block, start)
        case = range(start + 1, start + 1 + m)
        if m < 2 or case.stop > len(block) or len(_names_in(block, case)) > n:
            break
        cases.append(case)
        start = case.stop
    return cases


def _has_all_its_vertices(block: Block, case: range) -> bool:
    """Some may be isolated, if the line counts the whole block and is plainly no weighted edge."""
    n, m = _sizes_at(block, case.start - 1)
    if m >= _JUDGED or len(_names_in(block, case)) == n:
        return True
    is_square = block[case.start - 1 : case.start].counts[1] == n
    return m + 1 == len(block) and (block.width == 2 or is_square)


def _names_in(block: Block, case: range) -> set[str]:
    return _ends(block.lines[case.start : min(case.stop, case.start + _JUDGED)])


def _sizes_at(block: Block, place: int) -> tuple[int, int]:
    counts = block[place : place + 1].counts
    return _sizes(counts if len(counts) == block.width else [])


def _sizes(counts: list[int]) -> tuple[int, int]:
    """Of `n m`, or of Matrix Market's `n n m`."""
    n, m, *more = *counts, 0, 0
    return n, more[0] if n == m and len(counts) == 3 else m


def _are_placed(lines: list[str], n: int, m: int) -> bool:
    """Whether n lines that cannot be edges stand above m that can."""
    if n < 3 or m < 3 or n + m != len(lines):
        return False
    rows = list(map(fields_of, lines[:n]))
    are_places = len(rows[0]) == 2 or is_numbering(column(rows, 0))
    return are_places and len(_ends(lines[n:])) <= n < len(_ends(lines[:n])) - 1


def _ends(lines: list[str]) -> set[str]:
    return {end for line in lines for end in fields_of(line)[:2]}
