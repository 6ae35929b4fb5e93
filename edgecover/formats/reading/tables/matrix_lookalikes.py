"""The ways in which a table of numbers passes for an adjacency matrix that it is not."""

import re
from collections.abc import Iterator
from itertools import combinations

from edgecover.formats.reading.spelling.names import is_debris, kind_of
from edgecover.formats.reading.spelling.numbers import is_zero
from edgecover.formats.reading.spelling.vocabulary import is_total, squeezed
from edgecover.formats.reading.tables.matrix_shape import MARKS, Shape, is_no_edge
from edgecover.formats.reading.tables.table import SPACES, column
from edgecover.wording import quote

_JUDGED_ROWS = 100
_SUMMARIES = {"degree", "deg", "minimum", "maximum", "mean", "cheapest", "supply", "demand"}


def matrix_doubts(shape: Shape) -> Iterator[str]:
    few, many = sorted((shape.titles, shape.labels), key=len)
    for name in few + many if shape.table.separator == SPACES else []:
        if is_debris(name) and name[0] != "(":
            yield f"{quote(name)} does not look like a name."
    for *others, last in filter(None, (few, many)):
        # Min and Max are also people, but not among letters and numbers.
        is_extreme = squeezed(last) in ("min", "max") and all(len(one) < 3 for one in others)
        if is_extreme or squeezed(last) in _SUMMARIES:
            yield f"{quote(last)} may sum up the matrix, rather than be a vertex."
    size = min(len(shape.grid), width := shape.width, _JUDGED_ROWS)
    rows = [cells + [""] * size for cells in shape.grid[:_JUDGED_ROWS]]
    opposite = [(rows[i][j], rows[j][i]) for i, j in combinations(range(size), 2)]
    for mark in _unclear_marks(shape, opposite)[:1]:
        rule = "A weight is never negative, and only an edge list can give a weight of 0."
        yield f"Both {quote(mark)} and 0 would mean no edge. {rule}"
    is_symmetric = all(a == b for a, b in opposite) and not all(is_no_edge(a) for a, _ in opposite)
    # A triangle may lack its emptiest row or column, but that one's name is like the others.
    kinds, shared, extra = set(map(kind_of, few)), set(few), many[len(few) :] * is_symmetric
    extra += [name for name in many * (shared < set(many)) if kind_of(name) not in kinds]
    empty = {name for name, cells in zip(shape.labels, shape.grid, strict=False) if not any(cells)}
    for name in extra if shape.table.is_short and few[2:] else ():
        if not (is_total(name) or name in empty):
            yield f"{quote(name)} labels only a row or only a column, so may be no vertex."
    ones = ([c.lstrip("-") for c in column(rows, i) if c and not is_zero(c)] for i in range(width))
    are_edges = any(re.fullmatch("(?:e_?[0-9]++)++", "".join(side)) for side in (few, many))
    is_open = size > 2 and not is_symmetric and shared.isdisjoint(many)
    if is_open and (are_edges or all(cells == ["1", "1"] for cells in ones)):
        yield "This looks like an incidence matrix, which cannot be read."
    if shape.labels[2:] and "".join(shape.titles).lower() in ("xy", "latlon", "latlng"):
        yield "These look like the positions of vertices, rather than edges."


def _unclear_marks(shape: Shape, opposite: list[tuple[str, str]]) -> list[str]:
    """Beside `x`, `-1` or `∞`, a 0 may be a free edge. A lone -1 may be a slip."""
    absent = [cell for pair in opposite for cell in pair if is_no_edge(cell)]
    marks = [cell for cell in absent if cell.lower() in MARKS and cell not in shape.ticks]
    if len(marks) == 1 and not (shape.is_one_sided or shape.is_lower):
        return marks
    if len(set(absent)) == 2 and "0" in absent:
        marks += [cell for cell in absent if cell.lower() in ("inf", "infinity", "∞")]
    return marks * any(is_zero(a or "0") and is_zero(b or "0") for a, b in opposite)
