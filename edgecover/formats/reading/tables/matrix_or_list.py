"""Whether a table is an adjacency matrix, a list of edges, or could be either."""

from itertools import chain

from edgecover.formats.reading.spelling import numbers
from edgecover.formats.reading.spelling.vocabulary import is_weight_word, named_ends
from edgecover.formats.reading.tables.matrix_shape import Shape, is_entry, is_no_edge, likeness
from edgecover.formats.reading.tables.table import column, mostly, trimmed

MATRIX, EDGES, EITHER = "matrix", "edges", "either"

_UNNAMED_COLUMNS = (["", "0", "1"], ["", "0", "1", "2"])


def judge_layout(shape: Shape) -> str:
    cells = [cell for cells in shape.grid for cell in cells[: shape.width]]
    if shape.width < 2 or not _are_entries(cells) or _leads_to_a_vertex_called_x(shape, cells):
        return EDGES
    if _may_be_unnamed_columns(shape):
        return EITHER
    if _has_matching_labels(shape):
        return MATRIX
    if _has_titles_of_a_list(shape) or _ends_in_remarks(shape):
        return EDGES
    return _judge_by_labels(shape) or _judge_a_triangle(shape) or _judge_by_size(shape)


def _are_entries(cells: list[str]) -> bool:
    if mostly(is_entry, cells, 0.7):
        return True
    weights = [cell for cell in cells if not is_no_edge(cell)]
    return numbers.share_a_sign(weights) and all(numbers.shared_sign([cell]) for cell in weights)


def _leads_to_a_vertex_called_x(shape: Shape, cells: list[str]) -> bool:
    """In `a,x,3` the x is a name, though in a matrix it would mean no edge."""
    if shape.width > 3 or "x" not in column(shape.grid, 0):
        return False
    repeats_a_label = len(set(shape.labels)) < len(shape.labels)
    return repeats_a_label or shape.widest_row < 3 or not all(map(is_entry, cells))


def _may_be_unnamed_columns(shape: Shape) -> bool:
    """pandas numbers the rows and the columns of a short edge list just as those of a matrix."""
    if trimmed(shape.top) not in _UNNAMED_COLUMNS or not numbers.is_numbering(shape.labels):
        return False
    is_mirrored = shape.width > 2 and shape.is_symmetric
    return not (shape.is_square and (shape.has_empty_diagonal or is_mirrored))


def _has_matching_labels(shape: Shape) -> bool:
    """Most names stand on both sides. With only two columns, that may be chance."""
    titles, labels = set(map(likeness, shape.titles)), set(map(likeness, shape.labels))
    if 2 * len(titles & labels) <= max(2, min(len(titles), len(labels))):
        return False
    return shape.width > 2 or not shape.top[0] or shape.has_empty_diagonal


def _has_titles_of_a_list(shape: Shape) -> bool:
    """`from` and `to`, `weight`, or a number that shows the first row to be an edge."""
    top = shape.top
    if named_ends(top) and not _is_lettered_square(shape):
        return True
    if any(len(title) > 1 and is_weight_word(title) for title in top[1:]):
        return True
    has_number = any(map(numbers.is_meant_as_number, top))
    return has_number and bool(top[0]) and not numbers.is_row_index(top)


def _ends_in_remarks(shape: Shape) -> bool:
    """Four edges with a column of notes make a square too."""
    cells = list(filter(None, column(shape.grid, shape.width - 1)))
    return shape.width == 4 and mostly(lambda cell: not is_entry(cell), cells)


def _is_lettered_square(shape: Shape) -> bool:
    """Vertices may well be called u and v, or i and j."""
    are_letters = shape.width > 3 and all(len(title) == 1 for title in shape.top)
    return are_letters and shape.is_square and shape.has_empty_diagonal


def _judge_by_labels(shape: Shape) -> str | None:
    """With other words on the two sides, an empty or missing corner shows a bipartite matrix."""
    if not (shape.titles and shape.labels) or mostly(numbers.is_count, shape.labels):
        return None
    if not shape.top[0] or len(shape.titles) == len(trimmed(shape.top)):
        return MATRIX
    if shape.is_square:
        return None
    return EITHER if shape.width > 2 else EDGES


def _judge_a_triangle(shape: Shape) -> str | None:
    """No list has rows that grow or shrink, though three bare rows are too few to be sure."""
    is_indented = not any(column(shape.grid[1:], 0)) and not shape.is_ragged_upper
    if shape.lacks_diagonal and is_indented:
        return MATRIX
    if len(shape.grid) < 3 or not (shape.is_lower or shape.is_ragged_upper or shape.lacks_diagonal):
        return None
    is_bare = not (shape.labels or shape.titles)
    return EITHER if is_bare and shape.width < 4 and shape.lacks_diagonal else MATRIX


def _judge_by_size(shape: Shape) -> str:
    """The larger a square, the less likely a list; a small one must look like a matrix."""
    if not shape.is_square:
        return MATRIX if _lacks_rows(shape) else EDGES
    if shape.width > (3 if shape.has_empty_diagonal else 5):
        return MATRIX
    if shape.has_empty_diagonal or shape.width > 3:
        return MATRIX if shape.is_one_sided or shape.is_symmetric else EITHER
    return MATRIX if shape.width == 3 and set(chain(*shape.grid)) <= {"0", "1", ""} else EDGES


def _lacks_rows(shape: Shape) -> bool:
    """A matrix with a row missing deserves to be told so."""
    if shape.is_upper and shape.width > 2:
        return True
    is_large = shape.width > 3 and len(shape.grid) > 2
    return shape.has_empty_diagonal and (is_large or (shape.width == 3 and shape.is_symmetric))
