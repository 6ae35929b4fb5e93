"""A dense adjacency matrix: labelled or not, full or triangular."""

import math
from collections.abc import Iterator
from itertools import compress

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import limits
from edgecover.formats.reading.choices import Inquiry
from edgecover.formats.reading.proposal import Naming, Proposal
from edgecover.formats.reading.spelling.numbers import PLAIN, is_number, is_numbering
from edgecover.formats.reading.spelling.vocabulary import is_total, squeezed
from edgecover.formats.reading.tables.matrix_lookalikes import matrix_doubts
from edgecover.formats.reading.tables.matrix_shape import TICKS, Shape, is_no_edge, likeness
from edgecover.formats.reading.tables.table import LIST, SHEET, Row, mostly, trimmed
from edgecover.wording import count, quote

Keys = list[str]
"""The vertex of each row, or of each column. Totals have an empty one."""

_STAND_INS = ("999", "9999", "99999", "999999")


def read_matrix(shape: Shape, inquiry: Inquiry) -> Proposal:
    limits.check_claim(shape.width)
    inquiry.settle("header", "yes" if shape.has_header else "no")
    proposal = shape.table.proposal(inquiry, Naming.DECLARED)
    add_vertices = _labelled if shape.titles and shape.has_labels else _numbered
    rows, columns = add_vertices(shape, _all_labels(shape), proposal)
    for index, (row, u) in enumerate(zip(_body(shape), rows, strict=False)):
        for v, cell in _entries(shape, row, index, columns):
            if u and v and (u != v or is_number(cell)):
                proposal.edge(u, v, "1" if cell.lower() in TICKS else cell, row.line)
    _note_stand_ins(shape, proposal)
    for doubt in matrix_doubts(shape):
        inquiry.doubt(0, doubt)
    proposal.directed = set(rows) == set(columns) and _is_lopsided(proposal)
    proposal.mirrored = True
    return proposal.offer_weights("cells", "the cells of the matrix")


def _note_stand_ins(shape: Shape, proposal: Proposal) -> None:
    """A small matrix that is typed for a program often has 999 for no edge."""
    for weight in _STAND_INS:
        if shape.width < 30 and proposal.weights.count(weight) > 1:
            proposal.inquiry.note(f"{weight} was read as a weight. For no edge, write 0 or ∞.")


def _is_lopsided(proposal: Proposal) -> bool:
    """Both sides of the diagonal are used, but not for every edge."""
    ends = proposal.sources, proposal.targets
    above = sum(1 for row, column in zip(*ends, strict=True) if row < column)
    below = sum(1 for row, column in zip(*ends, strict=True) if row > column)
    return 0 < min(above, below) < len(proposal.pairs)


def _all_labels(shape: Shape) -> list[str]:
    labels = []
    for row in _body(shape):
        labels.append(row.cells[shape.margin] if shape.has_labels else "")
        limits.check_claim(len(labels))
    return labels


def _body(shape: Shape) -> Iterator[Row]:
    """The rows of the matrix, without a caption under it."""
    size = shape.width + 1 if shape.is_lower else shape.width
    for index, row in enumerate(shape.table.rows(shape.first_row)):
        is_caption = index >= size and row.filled == 1
        if not (is_caption and shape.has_labels and not shape.is_ragged_upper):
            yield row


def _entries(shape: Shape, row: Row, index: int, keys: Keys) -> Iterator[tuple[str, str]]:
    """The cells of a row that are edges, each with the vertex of its column."""
    cells = row.cells[shape.margin + 1 if shape.has_labels else shape.margin :]
    cells = cells[: len(keys)] + trimmed(cells[len(keys) :])
    if shape.is_ragged_upper and len(cells) == len(shape.grid[0]) - index:
        cells = [""] * (len(keys) - len(cells)) + cells
    may_be_short = shape.is_lower or shape.table.separator in (SHEET, LIST) or len(cells) == index
    if len(cells) > len(keys) or (len(cells) < len(keys) and not may_be_short):
        found = f"{shape.table.line_word} {row.line} has {count(len(cells), 'entry', 'entries')}"
        raise EdgeCoverError(f"{found}, but the matrix has {count(len(keys), 'column')}.")
    edges = {cell for cell in set(cells) if not is_no_edge(cell) or cell in shape.ticks}
    return compress(zip(keys, cells, strict=False), map(edges.__contains__, cells))


def _numbered(shape: Shape, labels: list[str], proposal: Proposal) -> tuple[Keys, Keys]:
    """With labels on one side at most, only position ties a row to a column."""
    if len(labels) != shape.width and not _lacks_an_empty_side(shape, len(labels)):
        found = f"The matrix has {count(len(labels), 'row')} and {count(shape.width, 'column')}"
        raise EdgeCoverError(f"{found}; it must be square, or have labels on both sides.")
    shift = 1 if shape.lacks_diagonal and not (shape.titles or shape.has_labels) else 0
    if shift:
        proposal.inquiry.note("The triangle was read as having no diagonal.")
    missing = max(shape.width, len(labels)) + shift - len(labels)
    keys = _in_order(shape.titles or labels + [""] * missing, proposal)
    return (keys[missing:], keys) if shape.is_lower else (keys, keys[shift:])


def _lacks_an_empty_side(shape: Shape, rows: int) -> bool:
    """A triangle's emptiest row or column may have been left out."""
    if rows == shape.width - 1:
        return shape.is_upper or shape.is_lower
    return rows == shape.width + 1 and shape.has_empty_diagonal and not shape.titles


def _labelled(shape: Shape, labels: list[str], proposal: Proposal) -> tuple[Keys, Keys]:
    inquiry, titles = proposal.inquiry, shape.titles
    if not _ends_with_a_vertex(shape):
        labels, titles = _without_totals(labels, inquiry), _without_totals(titles, inquiry)
    totals = [""] * (len(shape.titles) - len(titles))
    if names := _names_by_position(shape, labels, titles, inquiry):
        keys = _in_order(names, proposal)
        return keys, keys + totals
    if not all(labels + titles):
        raise EdgeCoverError("A row or a column of the matrix has no label.")
    titles = _spelled_as(labels, titles)
    for name in labels + titles:
        proposal.vertex(name)
    if set(labels) != set(titles):
        cause = "The rows and the columns have different labels"
        effect = "each cell joins the vertex of its row to the vertex of its column"
        inquiry.note(f"{cause}, so {effect}.")
    return labels, titles + totals


def _ends_with_a_vertex(shape: Shape) -> bool:
    """A vertex may be called Total. Its diagonal is then empty, and its column adds nothing up."""
    last = shape.titles[-1]
    if shape.titles != shape.labels or not is_total(last) or squeezed(last) == "average":
        return False
    rows = [(cells + [""] * shape.width)[: shape.width] for cells in shape.grid[:-1]]
    return shape.has_empty_diagonal and not mostly(_may_add_up, rows, 0.7)


def _may_add_up(cells: list[str]) -> bool:
    spelled = ["0" if is_no_edge(cell) else cell.replace(",", ".") for cell in cells]
    if not all(map(PLAIN.fullmatch, spelled)):
        return True
    *terms, total = map(float, spelled)
    return math.isclose(sum(terms), total, rel_tol=0.01)


def _without_totals(names: list[str], inquiry: Inquiry) -> list[str]:
    while len(names) > 2 and is_total(names[-1]):
        *names, total = names
        inquiry.note(f"{quote(total)} was taken for totals, not for a vertex.")
    return names


def _spelled_as(labels: list[str], titles: list[str]) -> list[str]:
    spellings, exact = {likeness(label): label for label in labels}, set(labels)
    return [name if name in exact else spellings.get(likeness(name), name) for name in titles]


def _in_order(names: list[str], proposal: Proposal) -> Keys:
    return [str(proposal.vertex(str(number), name) + 1) for number, name in enumerate(names, 1)]


def _names_by_position(shape: Shape, labels: Keys, titles: Keys, inquiry: Inquiry) -> Keys:
    """The names, if row i and column i are one vertex, though perhaps spelled differently."""
    if labels == titles:
        return labels
    if len(labels) != len(titles):
        return []
    unequal = [(a, b) for a, b in zip(labels, titles, strict=True) if likeness(a) != likeness(b)]
    if set(labels) == set(titles) or _are_reordered(unequal):
        return []
    are_generic = is_numbering([title.lstrip("VX") for title in titles])  # as R makes them up
    if is_numbering(labels) and not are_generic:
        return titles
    if 2 * len(unequal) > len(labels) and not (are_generic or shape.has_empty_diagonal):
        return []
    if unequal:
        label, title = map(quote, unequal[0])
        inquiry.note(f"Rows were matched to columns by position, as row {label} to column {title}.")
    return labels


def _are_reordered(unequal: list[tuple[str, str]]) -> bool:
    labels = {likeness(label) for label, _ in unequal}
    return any(likeness(title) in labels for _, title in unequal)
