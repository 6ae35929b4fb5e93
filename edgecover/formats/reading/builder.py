"""Collects what any format lists, and applies the rules for what a graph file means."""

from array import array
from collections.abc import KeysView

from edgecover import progress
from edgecover.drawing.model import MAX_EDGES, MAX_VERTICES, Drawing, Edge, Point, Vertex
from edgecover.errors import EdgeCoverError
from edgecover.exact import parse_number, tidy_number, to_weight
from edgecover.formats.reading.choices import NO_WEIGHT, Inquiry, find
from edgecover.formats.reading.intake import limits
from edgecover.formats.reading.spelling.names import distinct_names
from edgecover.formats.reading.spelling.numbers import PLAIN, respell
from edgecover.wording import count, quote

_REPORT_EVERY = 50_000


class GraphBuilder:
    """Edges are kept in flat arrays until `finish`, so that the largest file stays small."""

    def __init__(self, inquiry: Inquiry, line_word: str = "Line") -> None:
        self.inquiry = inquiry
        self.directed = False
        self.mirrored = False  # a matrix lists each edge twice, which is no news
        self.semicolons = False  # a sign of decimal commas
        self.weights: list[str | None] = []
        self._line_word = line_word
        self._indexes: dict[str, int] = {}
        self._labels: dict[int, str] = {}
        self._positions: dict[int, Point] = {}
        self._pairs: set[int] = set()
        self._sources, self._targets, self._lines = array("i"), array("i"), array("i")

    @property
    def keys(self) -> KeysView[str]:
        return self._indexes.keys()

    @property
    def pair_count(self) -> int:
        return len(self._pairs)

    def vertex(self, key: str, label: str | None = None, position: Point | None = None) -> int:
        index = self._indexes.get(key)
        if index is None:
            index = self._indexes[key] = len(self._indexes)
            limits.check(index + 1, MAX_VERTICES, "vertices")
        if label:
            self._labels[index] = label
        if position:
            self._positions[index] = position
        return index

    def numbered_vertices(self, size: int, first: int = 1) -> None:
        limits.check_claim(size)
        for number in range(first, first + size):
            self.vertex(str(number))

    def edge(self, u: str, v: str, weight: str | None = None, line: int = 0) -> None:
        source, target = self.vertex(u), self.vertex(v)
        self._sources.append(source)
        self._targets.append(target)
        self._lines.append(line)
        self.weights.append(weight)
        if source != target:
            self._pairs.add(_pair(source, target))
            if len(self._pairs) > MAX_EDGES:
                raise limits.past(MAX_EDGES, "edges")
        if len(self.weights) % _REPORT_EVERY == 1 and len(self.weights) > 1:
            limits.check(len(self.weights), limits.MAX_LISTED_EDGES, "listed edges")
            progress.report(f"Reading the edges: {len(self.weights) - 1:,} so far")

    def offer_weights(self, title: str, source: str) -> None:
        """For a format with one place for weights: use them, unless the user wants none."""
        options = [title, NO_WEIGHT] if any(self.weights) else [NO_WEIGHT]
        wanted = self.inquiry.asked.weight
        if wanted is not None and wanted.lower() == "weight":
            wanted = title
        chosen = options[0 if wanted is None else find(wanted, options, "weight")]
        if len(options) > 1:
            self.inquiry.settle("weight", chosen, options)
        if chosen == NO_WEIGHT:
            self.weights = [None] * len(self.weights)
        else:
            self.inquiry.weights_from = source

    def finish(self) -> Drawing:
        progress.report("Checking the weights")
        self._pairs.clear()
        names = distinct_names(list(self._indexes), self._labels, self.inquiry)
        edges = self._cheapest_edges(names, self._checked_weights(names))
        if len(self._positions) > 1 and len(set(self._positions.values())) == 1:
            self._positions.clear()  # some tools write 0 0 for "no position"
        vertices = (Vertex(name, self._positions.get(index)) for index, name in enumerate(names))
        return Drawing(tuple(vertices), edges)

    def _checked_weights(self, names: list[str]) -> list[str]:
        written = dict.fromkeys(text for text in self.weights if text is not None)
        spelled = respell(written, self.inquiry, semicolons=self.semicolons)
        for text, number in spelled.items():
            if not PLAIN.fullmatch(number):
                try:
                    to_weight(number, "")
                except EdgeCoverError as error:
                    place = self._place(self.weights.index(text), names)
                    raise type(error)(f"{place}{error}") from None
                spelled[text] = tidy_number(number).lstrip("+-")  # only zero can have a minus
        if spelled and (missing := self.weights.count(None)):
            self.inquiry.note(f"The cost is 1 for {count(missing, 'edge')} with no weight.")
        return ["1" if text is None else spelled[text] for text in self.weights]

    def _place(self, record: int, names: list[str]) -> str:
        u, v = names[self._sources[record]], names[self._targets[record]]
        edge, line = f"{quote(u)} – {quote(v)}", self._lines[record]
        if not line:
            return f"Edge {edge}"
        return f"{self._line_word} {line}" + f", edge {edge}" * self.mirrored

    def _cheapest_edges(self, names: list[str], weights: list[str]) -> tuple[Edge, ...]:
        kept: dict[int, Edge] = {}
        loops = unequal = 0
        for source, target, weight in zip(self._sources, self._targets, weights, strict=True):
            if source == target:
                loops += 1
            elif (rival := kept.get(pair := _pair(source, target))) is None:
                kept[pair] = Edge(names[source], names[target], weight)
            elif rival.weight != weight and (order := _compare(weight, rival.weight)):
                unequal += 1
                if order < 0:
                    kept[pair] = Edge(rival.u, rival.v, weight)
        self._note_changes(loops, unequal if self.mirrored else len(weights) - loops - len(kept))
        return tuple(kept.values())

    def _note_changes(self, loops: int, merged: int) -> None:
        if self.directed:
            self.inquiry.note("Directed edges were read as undirected.")
        if merged:
            self.inquiry.note(
                f"{count(merged, 'parallel or opposite edge')} merged; the cheapest stays."
            )
        if loops:
            self.inquiry.note(f"{count(loops, 'loop')} dropped.")


def _pair(source: int, target: int) -> int:
    return source * MAX_VERTICES + target if source < target else target * MAX_VERTICES + source


def _compare(first: str, second: str) -> int:
    """The sign of first − second. Rounding keeps order, so floats settle all but their ties."""
    if "/" not in first + second and float(first) != float(second):
        return -1 if float(first) < float(second) else 1
    return (parse_number(first) - parse_number(second)).numerator
