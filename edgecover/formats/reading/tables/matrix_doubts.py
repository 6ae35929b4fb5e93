"""The ways in which a table of numbers passes for an adjacency matrix that it is not."""

import re
from collections.abc import Iterator
from itertools import combinations

from edgecover.formats.reading.spelling.names import is_debris, kind_of
from edgecover.formats.reading.spelling.numbers import is_zero
from edgecover.formats.reading.spelling.vocabulary import is_summary, is_total
from edgecover.formats.reading.tables.matrix_shape import Shape, is_mark, is_no_edge
from edgecover.formats.reading.tables.table import SPACES, column
from edgecover.wording import quote

_JUDGED_ROWS = 100


def matrix_doubts(shape: Shape) -> Iterator[str]:
    for name in [*shape.titles, *shape.labels] if shape.table.separator == SPACES else []:
        if is_debris(name) and name[0] != "(":
            yield f"{quote(name)} does not look like a name."
    for *others, last in filter(None, (shape.titles, shape.labels)):
        if is_summary(last, others):
            yield f"{quote(last)} may sum up the matrix, rather than be a vertex."
    size = min(len(shape.grid), shape.width, _JUDGED_ROWS)
    square = [(cells + [""] * size)[:size] for cells in shape.grid[:size]]
    opposite = [(square[i][j], square[j][i]) for i, j in combinations(range(size), 2)]
    if mark := _unclear_mark(shape, opposite):
        yield (
            f"Both {quote(mark)} and 0 would mean no edge. A weight is never negative, "
            "and only an edge list can give a weight of 0."
        )
    is_symmetric = all(a == b for a, b in opposite) and not all(is_no_edge(a) for a, _ in opposite)
    for name in _one_sided(shape, is_symmetric):
        yield f"{quote(name)} labels only a row or only a column, so may be no vertex."
    if size > 2 and not is_symmetric and _is_incidence(shape):
        yield "This looks like an incidence matrix, which cannot be read."
    if shape.labels[2:] and "".join(shape.titles).lower() in ("xy", "latlon", "latlng"):
        yield "These look like the positions of vertices, rather than edges."


def _one_sided(shape: Shape, is_symmetric: bool) -> list[str]:
    """A triangle may lack its emptiest row or column, but that one's name is like the others."""
    few, many = sorted((shape.titles, shape.labels), key=len)
    if not shape.table.is_short or len(few) < 3:
        return []
    empty = {name for name, cells in zip(shape.labels, shape.grid, strict=False) if not any(cells)}
    kinds, shared = set(map(kind_of, few)), set(few)
    extra = many[len(few) :] if is_symmetric else []
    if shared < set(many):
        extra += [name for name in many if name not in shared and kind_of(name) not in kinds]
    return [name for name in extra if not (is_total(name) or name in empty)]


def _is_incidence(shape: Shape) -> bool:
    if not set(shape.titles).isdisjoint(shape.labels):
        return False
    if any(
        re.fullmatch("(?:e_?[0-9]++)++", "".join(side)) for side in (shape.titles, shape.labels)
    ):
        return True
    columns = (column(shape.grid, index) for index in range(shape.width))
    entries = ([cell.lstrip("-") for cell in one if not is_zero(cell or "0")] for one in columns)
    return all(cells == ["1", "1"] for cells in entries)


def _unclear_mark(shape: Shape, opposite: list[tuple[str, str]]) -> str | None:
    """Beside `x`, `-1` or `∞`, a 0 may be a free edge. A lone -1 may be a slip."""
    absent = [cell for pair in opposite for cell in pair if is_no_edge(cell)]
    marks = [cell for cell in absent if is_mark(cell) and cell not in shape.ticks]
    if len(marks) == 1 and not (shape.is_upper or shape.is_lower or shape.is_lower_filled):
        return marks[0]
    if len(set(absent)) == 2 and "0" in absent:
        marks += [cell for cell in absent if cell.lower() in ("inf", "infinity", "∞")]
    has_zeros = any(is_zero(a or "0") and is_zero(b or "0") for a, b in opposite)
    return marks[0] if marks and has_zeros else None
