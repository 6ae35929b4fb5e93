"""Counts show borders where the shape shows none, as `5 6` does above six edges and a query."""

from collections.abc import Iterator
from itertools import pairwise

from edgecover.formats.reading.blocks.cutting import Block, fields_of
from edgecover.formats.reading.spelling.numbers import is_numbering
from edgecover.formats.reading.tables.table import column

_MOST_QUERIES = 3  # that no count announces
_MOST_PIECES = 100
_JUDGED = 1_000


def cut_by_counts(blocks: list[Block], header: str | None) -> Iterator[Block]:
    above: list[Block] = []
    for before, block in pairwise([blocks[0], *blocks]):
        counts = [number for one in above if not one.is_like(block) for number in one.counts]
        (n, m), size, borders = _sizes(counts), len(block), []
        has_header = before is not block and (before.is_like(block) or before.is_header)
        is_whole = {size, size / 2, size - ("n" not in block.shape)} & {*counts} or has_header
        if _are_placed(block.lines, n, m):
            borders = [n]
        elif not (is_whole or block.counts or "+" in block.shape):
            has_queries = 2 < n <= m + 1 and 0 < size - m <= _MOST_QUERIES
            borders = [m] if has_queries else [] if header == "no" else _cases(block, counts)
        for at, piece in enumerate(block.cut_at(*borders)):
            piece.is_counted_off = at > 0
            yield piece
        above = [*above, block] if block.counts else []


def _cases(block: Block, above: list[int]) -> list[int]:
    """The borders of `n m` above m edges that look just like it, once or time after time.

    Chance can do that too, so n must be the number of names, unless as many cases are announced.
    """
    borders, is_tight, is_exact, lines = [0], True, False, block.lines
    while (start := borders[-1]) < len(block) and len(borders) < _MOST_PIECES:
        counts = block[start : start + 1].counts
        n, m = _sizes(counts if len(counts) == block.width else [])
        if not start and _are_placed(lines[1:], n, m):
            return [1, 1 + n]
        edges = lines[start + 1 : start + 1 + m]
        if not 1 < m == len(edges) or len(names := _ends(edges[:_JUDGED])) > n:
            break
        is_all = m + 1 == len(block) and (block.width == 2 or counts[1] == n)
        is_tight &= len(names) == n or m >= _JUDGED or is_all
        is_exact |= not start and n < m and str(m) not in _ends(lines[1 : m + _JUDGED])
        borders += [start + 1, start + 1 + m]
    is_announced = len(above) == 1 < len(borders) // 2 == min(above[0], _MOST_PIECES // 2)
    return borders * (is_announced or (is_tight and (start == len(block) or is_exact)))


def _sizes(counts: list[int]) -> tuple[int, int]:
    """Of `n m`, or of Matrix Market's `n n m`."""
    n, m, *more = *counts, 0, 0
    return n, more[0] if n == m and len(counts) == 3 else m


def _are_placed(lines: list[str], n: int, m: int) -> bool:
    """Whether n lines that cannot be edges stand above m that can."""
    rows = [*map(fields_of, lines[:n])] if 2 < n == len(lines) - m and m > 2 else []
    are_places = bool(rows) and (len(rows[0]) == 2 or is_numbering(column(rows, 0)))
    return are_places and len(_ends(lines[n:])) <= n < len(_ends(lines[:n])) - 1


def _ends(lines: list[str]) -> set[str]:
    return {end for line in lines for end in fields_of(line)[:2]}
