"""Counts show borders where the shape shows none, as `5 6` does above six edges and a query."""

from collections.abc import Iterator
from dataclasses import replace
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
        n, m = _sizes(counts)
        is_whole = {len(block), len(block) / 2, len(block) - ("n" not in block.shape)} & {*counts}
        is_placed = len(block) == n + m and len(_ends(block[:n])) > n + 1
        has_header = before is not block and (before.is_like(block) or before.is_header)
        if (is_whole and not is_placed) or has_header or block.counts or "+" in block.shape:
            yield block
        elif 2 < n <= m + 1 and len(block) - m in (n, *range(1, _MOST_QUERIES + 1)):
            border = n if is_placed else m
            yield from (block[:border], replace(block[border:], is_counted_off=True))
        else:
            yield from (header != "no" and _cases(block, n * (len(counts) == 1))) or [block]
        above = [*above, block] if block.counts else []


def _sizes(counts: list[int]) -> tuple[int, int]:
    """Of `n m`, or of Matrix Market's `n n m`."""
    n, m, *more = *counts, 0, 0
    return n, more[0] if n == m and len(counts) == 3 else m


def _cases(block: Block, announced: int) -> list[Block]:
    """`n m` above m edges that look just like it, once or time after time.

    Chance can do that too, so n must be the number of names, unless as many cases are announced.
    """
    pieces, start, is_exact = list[Block](), 0, False
    is_tight = True
    while start < len(block) and len(pieces) < _MOST_PIECES:
        line = block[start : start + 1]
        n, m = _sizes(line.counts if len(line.counts) == block.width else [])
        places = block[1 : 1 + n * (not start and len(block) == 1 + n + m > 6)]
        are_places = block.width == 2 or is_numbering(column(places.rows, 0))
        places = places if are_places and len(_ends(places)) > n + 1 else places[:0]
        edges = block[start + 1 + len(places) :][:m]
        if not 1 < m == len(edges) or len(names := _ends(edges[:_JUDGED])) > n:
            break
        is_all = m + 1 == len(block) and (block.width == 2 or line.counts[1] == n)
        is_tight &= len(names) == n or m >= _JUDGED or is_all
        if not (is_tight or announced > 1):
            break
        is_exact = is_exact if start else n < m and str(m) not in _ends(block[1:])
        pieces += [line, *(replace(one, is_counted_off=True) for one in (places, edges) if one)]
        start += 1 + len(places) + m
    rest = [replace(block[start:], is_counted_off=True)] * (start < len(block))
    is_announced = len(pieces) == _MOST_PIECES or (len(pieces) == 2 * announced and not rest)
    return pieces + rest if is_announced or (is_tight and (is_exact or not rest)) else []


def _ends(block: Block) -> set[str]:
    return {end for line in block.lines for end in fields_of(line)[:2]}
