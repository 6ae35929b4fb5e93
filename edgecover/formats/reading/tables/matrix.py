"""A dense adjacency matrix: labelled or not, full or triangular."""

from collections.abc import Iterator
from itertools import compress
from operator import gt, lt

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import limits
from edgecover.formats.reading.choices import Inquiry
from edgecover.formats.reading.proposal import Proposal
from edgecover.formats.reading.spelling.numbers import is_number, is_numbering
from edgecover.formats.reading.spelling.vocabulary import is_total
from edgecover.formats.reading.tables.matrix_doubts import matrix_doubts
from edgecover.formats.reading.tables.matrix_shape import TICKS, Shape, is_no_edge, likeness
from edgecover.formats.reading.tables.table import (
    LIST,
    SHEET,
    Row,
    trimmed,
)
from edgecover.wording import count, quote


def read_matrix(shape: Shape, inquiry: Inquiry) -> Proposal:
    limits.check_claim(shape.width)
    inquiry.settle("header", "yes" if shape.has_header else "no")
    proposal = Proposal(inquiry, line_word=shape.table.line_word)
    proposal.mirrored = True
    proposal.semicolons = shape.table.separator == ";"
    row_keys, column_keys = _vertices(shape, proposal)
    for index, (row, u) in enumerate(zip(_body(shape), row_keys, strict=False)):
        for v, cell in _entries(shape, row, index, column_keys):
            if u is not None and v is not None and (u != v or is_number(cell)):
                proposal.edge(u, v, "1" if cell.lower() in TICKS else cell, row.line)
    for big in ("999", "9999", "99999", "999999"):
        if shape.width < 30 and proposal.weights.count(big) > 1:
            inquiry.note(f"{big} was read as a weight. For no edge, write 0 or ∞.")
    is_square = set(row_keys) == set(column_keys)
    inquiry.doubts += [(0, doubt) for doubt in matrix_doubts(shape)]
    above, below = (sum(map(one, proposal.sources, proposal.targets)) for one in (lt, gt))
    proposal.directed = is_square and 0 < min(above, below) < len(proposal.pairs)
    return proposal.offer_weights("cells", "the cells of the matrix")


def _body(shape: Shape) -> Iterator[Row]:
    """The rows of the matrix, without a caption under it."""
    for index, row in enumerate(shape.table.rows(shape.has_header)):
        is_caption = index >= shape.width + shape.is_lower and row.filled == 1
        if not (is_caption and shape.has_labels and not shape.is_ragged_upper):
            yield row


def _entries(
    shape: Shape, row: Row, index: int, keys: list[str | None]
) -> Iterator[tuple[str | None, str]]:
    """The cells of a row that are edges, each with the vertex of its column."""
    cells = row.cells[shape.margin + shape.has_labels :]
    cells = cells[: len(keys)] + trimmed(cells[len(keys) :])
    if shape.is_ragged_upper and len(cells) == len(shape.grid[0]) - index:
        cells = [""] * (len(keys) - len(cells)) + cells
    may_be_short = shape.is_lower or shape.table.separator in (SHEET, LIST) or len(cells) == index
    if len(cells) > len(keys) or (len(cells) < len(keys) and not may_be_short):
        raise EdgeCoverError(
            f"{shape.table.line_word} {row.line} has {count(len(cells), 'entry', 'entries')}, "
            f"but the matrix has {count(len(keys), 'column')}."
        )
    edges = {cell for cell in set(cells) if not is_no_edge(cell) or cell in shape.ticks}
    return compress(zip(keys, cells, strict=False), map(edges.__contains__, cells))


def _vertices(shape: Shape, proposal: Proposal) -> tuple[list[str | None], list[str | None]]:
    """The vertex of each row and of each column; None for one that holds totals."""
    labels = []
    for row in _body(shape):
        labels.append(row.cells[shape.margin] if shape.has_labels else "")
        limits.check_claim(len(labels))
    if not (shape.titles and shape.has_labels):
        return _numbered(shape, labels, proposal)
    titles = list(shape.titles)
    total_row, total_column = (_drop_total(names, proposal.inquiry) for names in (labels, titles))
    if names := _names_by_position(shape, labels, titles, proposal.inquiry):
        rows = columns = _add_in_order(names, proposal)
    else:
        rows, columns = _add_by_name(labels, titles, proposal)
    return [*rows, *total_row], [*columns, *total_column]


def _drop_total(names: list[str], inquiry: Inquiry) -> list[None]:
    if len(names) < 3 or not is_total(names[-1]):
        return []
    inquiry.note(f"{quote(names.pop())} was taken for totals, not for a vertex.")
    return [None, *_drop_total(names, inquiry)]


def _numbered(
    shape: Shape, labels: list[str], proposal: Proposal
) -> tuple[list[str | None], list[str | None]]:
    """With labels on one side at most, only position ties a row to a column."""
    is_shifted = shape.lacks_diagonal and not shape.titles and not shape.has_labels
    if is_shifted:
        proposal.inquiry.note("The triangle was read as having no diagonal.")
    size = max(shape.width, len(labels)) + is_shifted
    # A triangle's emptiest row or column may have been left out.
    is_cut = len(labels) == shape.width - 1 and (shape.is_upper or shape.is_lower)
    is_narrow = len(labels) == shape.width + 1 and shape.has_empty_diagonal and not shape.titles
    if len(labels) != shape.width and not (is_cut or is_narrow):
        raise EdgeCoverError(
            f"The matrix has {count(len(labels), 'row')} and {count(shape.width, 'column')}; "
            "it must be square, or have labels on both sides."
        )
    names = shape.titles or labels + [""] * (size - len(labels))
    keys: list[str | None] = [*_add_in_order(names, proposal)]
    if shape.is_lower:
        return keys[size - len(labels) :], keys
    return keys, keys[1:] if is_shifted else keys


def _add_in_order(names: list[str], proposal: Proposal) -> list[str]:
    keys = [str(number + 1) for number in range(len(names))]
    for key, name in zip(keys, names, strict=True):
        proposal.vertex(key, name)
    return keys


def _names_by_position(
    shape: Shape, labels: list[str], titles: list[str], inquiry: Inquiry
) -> list[str] | None:
    """The names, if row i and column i are one vertex, though perhaps spelled differently."""
    if len(labels) != len(titles):
        return None
    if labels == titles:
        return labels
    unequal = [(a, b) for a, b in zip(labels, titles, strict=True) if likeness(a) != likeness(b)]
    odd_labels, odd_titles = ({likeness(pair[side]) for pair in unequal} for side in (0, 1))
    if odd_labels & odd_titles or set(labels) == set(titles):
        return None
    is_generic = is_numbering([title.lstrip("VX") for title in titles])
    if is_numbering(labels) and not is_generic:
        return titles
    if 2 * len(unequal) > len(labels) and not (is_generic or shape.has_empty_diagonal):
        return None
    if unequal:
        label, title = map(quote, unequal[0])
        inquiry.note(f"Rows were matched to columns by position, as row {label} to column {title}.")
    return labels


def _add_by_name(
    labels: list[str], titles: list[str], proposal: Proposal
) -> tuple[list[str], list[str]]:
    if not all(labels + titles):
        raise EdgeCoverError("A row or a column of the matrix has no label.")
    spellings, exact = {likeness(label): label for label in labels}, set(labels)
    titles = [name if name in exact else spellings.get(likeness(name), name) for name in titles]
    for name in labels + titles:
        proposal.vertex(name)
    if exact != set(titles):
        proposal.inquiry.note(
            "The rows and the columns have different labels, so each cell joins "
            "the vertex of its row to the vertex of its column."
        )
    return labels, titles
