"""The graph that a reader believes a file to hold, before it is checked and built."""

from array import array
from collections.abc import KeysView
from enum import IntEnum

from edgecover import progress
from edgecover.drawing.model import MAX_EDGES, MAX_VERTICES, Point
from edgecover.formats.reading import limits
from edgecover.formats.reading.choices import NO_WEIGHT, Inquiry, find

_REPORT_EVERY = 50_000


class Naming(IntEnum):
    """How surely the file marks where a name starts and ends, from least to most."""

    LOOSE = 1  # between spaces or typed marks
    COLUMNS = 2  # in separated columns
    TITLED = 3  # in columns with titles such as source and target, or that the user chose
    DECLARED = 4  # by the syntax of a tool's format


class Proposal:
    """Edges are kept in flat arrays, so that the largest file stays small."""

    def __init__(self, inquiry: Inquiry, naming: Naming = Naming.DECLARED) -> None:
        self.inquiry, self.naming = inquiry, naming
        self.line_word = "Line"
        self.directed = False
        self.mirrored = False  # a matrix lists each edge twice, which is no news
        self.semicolons = False  # a sign of decimal commas
        self.sources, self.targets, self.lines = array("i"), array("i"), array("i")
        self.weights: list[str | None] = []
        self.labels: dict[int, str] = {}
        self.positions: dict[int, Point] = {}
        self.alone: dict[str, int] = {}  # names with a line to themselves
        self.spare: dict[str, list[str]] = {}  # the first cells of each unused column, by title
        self.pairs: set[int] = set()
        self._indexes: dict[str, int] = {}

    @property
    def keys(self) -> KeysView[str]:
        return self._indexes.keys()

    def vertex(self, key: str, label: str | None = None, position: Point | None = None) -> int:
        index = self._indexes.get(key)
        if index is None:
            index = self._indexes[key] = len(self._indexes)
            limits.check(index + 1, MAX_VERTICES, "vertices")
        if label:
            self.labels[index] = label
        if position:
            self.positions[index] = position
        return index

    def lone_vertex(self, key: str, line: int) -> None:
        self.vertex(key)
        self.alone.setdefault(key, line)

    def numbered_vertices(self, size: int, first: int = 1, prefix: str = "") -> None:
        limits.check_claim(size)
        for number in range(first, first + size):
            self.vertex(f"{prefix}{number}")

    def edge(self, u: str, v: str, weight: str | None = None, line: int = 0) -> None:
        known = self._indexes
        source = known[u] if u in known else self.vertex(u)
        target = known[v] if v in known else self.vertex(v)
        self.sources.append(source)
        self.targets.append(target)
        self.lines.append(line)
        self.weights.append(weight)
        if source != target:
            self.pairs.add(pair_of(source, target))
        if len(self.pairs) > MAX_EDGES:
            raise limits.past(MAX_EDGES, "edges")
        if len(self.weights) % _REPORT_EVERY == 1 and len(self.weights) > 1:
            limits.check(len(self.weights), limits.MAX_LISTED_EDGES, "listed edges")
            progress.report(f"Reading the edges: {len(self.weights) - 1:,} so far")

    def joins(self, u: str, v: str) -> bool:
        return pair_of(self._indexes.get(u, -1), self._indexes.get(v, -1)) in self.pairs

    def place(self, line: int) -> str:
        return f"{self.line_word} {line}" if line else ""

    def offer_weights(self, title: str = "", source: str = "") -> "Proposal":
        """For a format with one place for weights: use them, unless the user wants none."""
        titles = [title] if any(self.weights) else []
        wanted = self.inquiry.asked.weight or "1"
        wanted = title if wanted.lower() in ("weight", "3", "column 3") else wanted
        if find(wanted, [*titles, NO_WEIGHT], "weight") == len(titles):
            self.weights, title = [None] * len(self.weights), ""
        self.inquiry.settle_weight(title, titles, source)
        return self


def pair_of(source: int, target: int) -> int:
    return source * MAX_VERTICES + target if source < target else target * MAX_VERTICES + source
