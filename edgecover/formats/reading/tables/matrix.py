"""A dense adjacency matrix: labelled or not, full or triangular."""

from collections.abc import Iterator
from itertools import compress
from operator import gt, lt

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import limits
from edgecover.formats.reading.choices import Inquiry
from edgecover.formats.reading.proposal import Naming, Proposal
from edgecover.formats.reading.spelling.numbers import is_number, is_numbering
from edgecover.formats.reading.spelling.vocabulary import is_total
from edgecover.formats.reading.tables.matrix_lookalikes import matrix_doubts
from edgecover.formats.reading.tables.matrix_shape import TICKS, Shape, is_no_edge, likeness
from edgecover.formats.reading.tables.table import LIST, SHEET, Row, trimmed
from edgecover.wording import count, quote

Keys = list[str]
"""The vertex of each row, or of each column. Totals have an empty one."""


def read_matrix(shape: Shape, inquiry: Inquiry) -> Proposal:
    limits.check_claim(shape.width)
    inquiry.settle("header", "yes" if shape.has_header else "no")
    proposal, labels = shape.table.proposal(inquiry, Naming.DECLARED), []
    for row in _body(shape):
        labels.append(row.cells[shape.margin] if shape.has_labels else "")
        limits.check_claim(len(labels))
    add_vertices = _labelled if shape.titles and shape.has_labels else _numbered
    rows, columns = add_vertices(shape, labels, proposal)
    for index, (row, u) in enumerate(zip(_body(shape), rows, strict=False)):
        for v, cell in _entries(shape, row, index, columns):
            if u and v and (u != v or is_number(cell)):
                proposal.edge(u, v, "1" if cell.lower() in TICKS else cell, row.line)
    for big in ("999", "9999", "99999", "999999"):
        if shape.width < 30 and proposal.weights.count(big) > 1:
            inquiry.note(f"{big} was read as a weight. For no edge, write 0 or ∞.")
    inquiry.doubts += [(0, doubt) for doubt in matrix_doubts(shape)]
    above, below = (sum(map(one, proposal.sources, proposal.targets)) for one in (lt, gt))
    proposal.directed = set(rows) == set(columns) and 0 < min(above, below) < len(proposal.pairs)
    proposal.mirrored = True
    return proposal.offer_weights("cells", "the cells of the matrix")


def _body(shape: Shape) -> Iterator[Row]:
    """The rows of the matrix, without a caption under it."""
    for index, row in enumerate(shape.table.rows(shape.has_header)):
        is_caption = index >= shape.width + shape.is_lower and row.filled == 1
        if not (is_caption and shape.has_labels and not shape.is_ragged_upper):
            yield row


def _entries(shape: Shape, row: Row, index: int, keys: Keys) -> Iterator[tuple[str, str]]:
    """The cells of a row that are edges, each with the vertex of its column."""
    cells = row.cells[shape.margin + shape.has_labels :]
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
    if is_shifted := shape.lacks_diagonal and not shape.titles and not shape.has_labels:
        proposal.inquiry.note("The triangle was read as having no diagonal.")
    size = max(shape.width, len(labels)) + is_shifted
    # A triangle's emptiest row or column may have been left out.
    is_cut = len(labels) == shape.width - 1 and (shape.is_upper or shape.is_lower)
    is_narrow = len(labels) == shape.width + 1 and shape.has_empty_diagonal and not shape.titles
    if len(labels) != shape.width and not (is_cut or is_narrow):
        found = f"The matrix has {count(len(labels), 'row')} and {count(shape.width, 'column')}"
        raise EdgeCoverError(f"{found}; it must be square, or have labels on both sides.")
    keys = _in_order(shape.titles or labels + [""] * (size - len(labels)), proposal)
    return (keys[size - len(labels) :], keys) if shape.is_lower else (keys, keys[is_shifted:])


def _labelled(shape: Shape, labels: list[str], proposal: Proposal) -> tuple[Keys, Keys]:
    titles, note = [*shape.titles], proposal.inquiry.note
    for names in (labels, titles):
        while names[2:] and is_total(names[-1]):
            note(f"{quote(names.pop())} was taken for totals, not for a vertex.")
    totals = [""] * (len(shape.titles) - len(titles))
    if names := _names_by_position(shape, labels, titles, proposal.inquiry):
        return (keys := _in_order(names, proposal)), keys + totals
    if not all(labels + titles):
        raise EdgeCoverError("A row or a column of the matrix has no label.")
    spellings, exact = {likeness(label): label for label in labels}, set(labels)
    titles = [name if name in exact else spellings.get(likeness(name), name) for name in titles]
    for name in labels + titles:
        proposal.vertex(name)
    if exact != set(titles):
        cause = "The rows and the columns have different labels"
        note(f"{cause}, so each cell joins the vertex of its row to the vertex of its column.")
    return labels, titles + totals


def _in_order(names: list[str], proposal: Proposal) -> Keys:
    return [str(proposal.vertex(str(number), name) + 1) for number, name in enumerate(names, 1)]


def _names_by_position(shape: Shape, labels: Keys, titles: Keys, inquiry: Inquiry) -> Keys:
    """The names, if row i and column i are one vertex, though perhaps spelled differently."""
    if len(labels) != len(titles) or set(labels) == set(titles):
        return labels * (labels == titles)
    unequal = [(a, b) for a, b in zip(labels, titles, strict=True) if likeness(a) != likeness(b)]
    if {likeness(label) for label, _ in unequal} & {likeness(title) for _, title in unequal}:
        return []
    is_generic = is_numbering([title.lstrip("VX") for title in titles])
    if is_numbering(labels) and not is_generic:
        return titles
    if 2 * len(unequal) > len(labels) and not (is_generic or shape.has_empty_diagonal):
        return []
    for label, title in (map(quote, pair) for pair in unequal[:1]):
        inquiry.note(f"Rows were matched to columns by position, as row {label} to column {title}.")
    return labels
