"""The stated limits for files."""

from edgecover.drawing.model import MAX_EDGES, MAX_VERTICES
from edgecover.errors import LimitError

MAX_MEGABYTES = 20
MAX_BYTES = MAX_MEGABYTES * 2**20
MAX_LISTED_EDGES = 4 * MAX_EDGES  # loops and repeats included
MAX_LINES = MAX_LISTED_EDGES + 2 * MAX_VERTICES
MAX_LINE_LENGTH = 1_000_000
MAX_CELL_LENGTH = 32_767  # as in Excel
MAX_PASTE = 2**20  # for what is read all at once: a syntax tree takes 100 times its text
MAX_DEPTH = 100
MAX_FIELDS = 1_000
MAX_WEIGHT_FIELDS = 30
MAX_VALUES = 5_000_000
MAX_GRAPHS = 10_000


def past(limit: int, things: str, what: str = "The file") -> LimitError:
    return LimitError(f"{what} is past the limit of {limit:,} {things}.")


def check(amount: int, limit: int, things: str) -> None:
    if amount > limit:
        raise past(limit, things)


def check_bytes(size: int, when: str = "") -> None:
    if size > MAX_BYTES:
        raise LimitError(f"The file is past the limit of {MAX_MEGABYTES} MB{when}.")


def check_depth(depth: int) -> None:
    check(depth, MAX_DEPTH, "levels of nesting")


def check_claim(vertices: int, listed_edges: int = 0) -> None:
    """Refuse the sizes that a header announces, before any room is made for them."""
    check(vertices, MAX_VERTICES, "vertices")
    if listed_edges > 2 * MAX_EDGES:  # many formats list each edge in both directions
        raise past(MAX_EDGES, "edges")
