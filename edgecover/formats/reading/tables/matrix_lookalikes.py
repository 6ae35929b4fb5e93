"""The ways in which a table of numbers passes for an adjacency matrix that it is not."""

import re
from collections.abc import Iterator
from itertools import combinations

from edgecover.formats.reading.spelling.names import is_debris, kind_of
from edgecover.formats.reading.spelling.numbers import is_zero
from edgecover.formats.reading.spelling.vocabulary import AXES, is_total, squeezed
from edgecover.formats.reading.tables.matrix_shape import MARKS, Shape, is_no_edge
from edgecover.formats.reading.tables.table import SPACES, column
from edgecover.wording import quote

Opposites = list[tuple[str, str]]
"""The two cells of each pair of vertices."""

_JUDGED_ROWS = 100
_SUMMARIES = {"degree", "deg", "minimum", "maximum", "mean", "cheapest", "supply", "demand"}


def matrix_doubts(shape: Shape) -> Iterator[str]:
    size = min(len(shape.grid), shape.width, _JUDGED_ROWS)
    rows = [cells + [""] * size for cells in shape.grid[:_JUDGED_ROWS]]
    opposites = [(rows[i][j], rows[j][i]) for i, j in combinations(range(size), 2)]
    is_mirrored = _is_mirrored(opposites)
    for name in _debris(shape):
        yield f"{quote(name)} does not look like a name."
    for name in _summaries(shape):
        yield f"{quote(name)} may sum up the matrix, rather than be a vertex."
    for mark in _unclear_marks(shape, opposites)[:1]:
        rule = "A weight is never negative, and only an edge list can give a weight of 0."
        yield f"Both {quote(mark)} and 0 would mean no edge. {rule}"
    for name in _one_sided_labels(shape, is_mirrored):
        yield f"{quote(name)} labels only a row or only a column, so may be no vertex."
    if size > 2 and not is_mirrored and _is_incidence_matrix(shape, rows):
        yield "This looks like an incidence matrix, which cannot be read."
    if len(shape.labels) > 2 and "".join(shape.titles).lower() in AXES:
        yield "These look like the positions of vertices, rather than edges."


def _is_mirrored(opposites: Opposites) -> bool:
    has_edges = not all(is_no_edge(above) for above, _ in opposites)
    return has_edges and all(above == below for above, below in opposites)


def _debris(shape: Shape) -> list[str]:
    """Between spaces, a label may be a stray mark, as in `a | 0 3`."""
    if shape.table.separator != SPACES:
        return []
    return [name for name in shape.titles + shape.labels if is_debris(name) and name[0] != "("]


def _summaries(shape: Shape) -> Iterator[str]:
    """A last row or column such as `Degree`. Min and Max are also people, but not among letters."""
    for *others, last in filter(None, (shape.titles, shape.labels)):
        is_extreme = squeezed(last) in ("min", "max") and all(len(name) < 3 for name in others)
        if is_extreme or squeezed(last) in _SUMMARIES:
            yield last


def _unclear_marks(shape: Shape, opposites: Opposites) -> list[str]:
    """Beside `x`, `-1` or `∞`, a 0 may be a free edge. A lone -1 may be a slip."""
    absent = [cell for pair in opposites for cell in pair if is_no_edge(cell)]
    marks = [cell for cell in absent if cell.lower() in MARKS and cell not in shape.ticks]
    if len(marks) == 1 and not (shape.is_one_sided or shape.is_lower):
        return marks
    if not any(all(is_zero(cell or "0") for cell in pair) for pair in opposites):
        return []
    return marks + _infinities_beside_zeros(absent)


def _infinities_beside_zeros(absent: list[str]) -> list[str]:
    if len(set(absent)) != 2 or "0" not in absent:
        return []
    return [cell for cell in absent if cell.lower() in ("inf", "infinity", "∞")]


def _one_sided_labels(shape: Shape, is_mirrored: bool) -> list[str]:
    """A triangle may lack its emptiest row or column, but that one's name is like the others."""
    few, many = sorted((shape.titles, shape.labels), key=len)
    if not shape.table.is_short or len(few) < 3:
        return []
    extra = many[len(few) :] if is_mirrored else []
    if set(few) < set(many):
        kinds = set(map(kind_of, few))
        extra += [name for name in many if kind_of(name) not in kinds]
    empty = {name for name, cells in zip(shape.labels, shape.grid, strict=False) if not any(cells)}
    return [name for name in extra if not is_total(name) and name not in empty]


def _is_incidence_matrix(shape: Shape, rows: list[list[str]]) -> bool:
    """One side is labelled e1, e2, …, or each column holds two ones."""
    if not set(shape.titles).isdisjoint(shape.labels):
        return False
    if any(re.fullmatch("(?:e_?[0-9]++)++", "".join(s)) for s in (shape.titles, shape.labels)):
        return True
    return all(_has_two_ones(column(rows, index)) for index in range(shape.width))


def _has_two_ones(cells: list[str]) -> bool:
    return [cell.lstrip("-") for cell in cells if cell and not is_zero(cell)] == ["1", "1"]
