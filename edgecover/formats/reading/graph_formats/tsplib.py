"""TSPLIB: `DIMENSION: 3` and other fields, over the distances or the places of all the cities."""

import math
import re
from collections.abc import Callable, Iterator
from itertools import combinations, product

from edgecover.drawing.model import Point
from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import limits
from edgecover.formats.reading.choices import Inquiry
from edgecover.formats.reading.proposal import Proposal
from edgecover.formats.reading.spelling.numbers import to_count, to_point
from edgecover.wording import quote

SIGN = r"\s*+(?:(?:NAME|TYPE|COMMENT|CAPACITY|EDGE_WEIGHT_\w++)[ \t]*+:.*+\s++)*+DIMENSION[ \t]*+:"
_FIELD = re.compile(r"^[ \t]*+([A-Z_]++)[ \t]*+:[ \t]*+(\S++)", re.MULTILINE)
_EARTH = 6378.388


def _on_the_globe(a: Point, b: Point) -> int:
    """Places are in degrees and minutes. The format fixes this value of π."""
    north, east, up, over = (3.141592 * (int(x) + 5 * (x - int(x)) / 3) / 180 for x in (*a, *b))
    q1, q2, q3 = math.cos(east - over), math.cos(north - up), math.cos(north + up)
    return int(_EARTH * math.acos(max(-1, min(1, ((1 + q1) * q2 - (1 - q1) * q3) / 2))) + 1)


_DISTANCES: dict[str, Callable[[Point, Point], int]] = {
    "EUC_2D": lambda a, b: int(math.dist(a, b) + 0.5),
    "CEIL_2D": lambda a, b: math.ceil(math.dist(a, b)),
    "MAN_2D": lambda a, b: int(abs(a[0] - b[0]) + abs(a[1] - b[1]) + 0.5),
    "ATT": lambda a, b: math.ceil(math.sqrt(((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2) / 10)),
    "GEO": _on_the_globe,
}


def read_tsplib(text: str, inquiry: Inquiry) -> Proposal:
    fields = dict(_FIELD.findall(text[:10_000]))
    size, kind = to_count(fields.get("DIMENSION", ""), 1), fields.get("EDGE_WEIGHT_TYPE", "")
    limits.check_claim(size, size * (size - 1))
    proposal = Proposal(inquiry)
    proposal.mirrored, proposal.directed = True, fields.get("TYPE") == "ATSP"
    proposal.numbered_vertices(size)
    if kind == "EXPLICIT":
        cells = list(_cells(fields.get("EDGE_WEIGHT_FORMAT", ""), size))
        for (u, v), weight in zip(cells, _section(text, "EDGE_WEIGHT", len(cells)), strict=True):
            if u != v:
                proposal.edge(str(u + 1), str(v + 1), weight)
    elif kind in _DISTANCES:
        words, places = _section(text, "NODE_COORD", 3 * size), []
        for number, (x, y) in enumerate(zip(words[1::3], words[2::3], strict=True), 1):
            if not (place := to_point(x, y, y_up=False)) or max(map(abs, place)) > 1e15:
                raise EdgeCoverError(f"City {number} has no usable place.")
            across, up = place[::-1] if kind == "GEO" else place
            proposal.vertex(str(number), position=(across, -up))
            places.append((str(number), place))
        for (first, a), (second, b) in combinations(places, 2):
            proposal.edge(first, second, str(_DISTANCES[kind](a, b)))
    else:
        raise EdgeCoverError(f"TSPLIB's EDGE_WEIGHT_TYPE {quote(kind)} cannot be read.")
    return proposal.offer_weights("distances", "the distances")


def _cells(shape: str, size: int) -> Iterator[tuple[int, int]]:
    if not re.fullmatch("FULL_MATRIX|(?:UPPER|LOWER)(?:_DIAG)?_(?:ROW|COL)", shape):
        raise EdgeCoverError(f"TSPLIB's EDGE_WEIGHT_FORMAT {quote(shape)} cannot be read.")
    is_upper = ("UPPER" in shape) == ("ROW" in shape)  # columns of one half are rows of the other
    for u, v in product(range(size), repeat=2):
        if "FULL" in shape or ("DIAG" in shape if u == v else (u < v) == is_upper):
            yield u, v


def _section(text: str, name: str, expected: int) -> list[str]:
    section = re.search(
        rf"{name}_SECTION[ \t]*+:?([-+.0-9\s]++(?:[eE][-+0-9][-+.0-9\s]*+)*+)", text
    )
    words = section[1].split(None, expected) if section else []
    if len(words) != expected:
        raise EdgeCoverError(f"The {name}_SECTION should hold {expected:,} numbers.")
    return words
