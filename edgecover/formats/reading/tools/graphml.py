"""GraphML, as NetworkX, Gephi, igraph, Cytoscape and yEd write it."""

import math
import re
from dataclasses import dataclass
from itertools import islice

from edgecover.drawing.model import Point
from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import limits
from edgecover.formats.reading.choices import Inquiry
from edgecover.formats.reading.intake.xml_reader import XmlReader
from edgecover.formats.reading.proposal import Proposal
from edgecover.formats.reading.spelling.numbers import to_point
from edgecover.formats.reading.tools.attributes import AttributeProposal, label_in
from edgecover.formats.writers.graphml import EXACT_WEIGHT, numeric_text

_GRAPH_TAG = re.compile(r"<(?:\w{1,20}:)?graph[\s>]")
_YED_LABELS = ("NodeLabel", "EdgeLabel", "Label.Text")


def read_graphml(text: str, inquiry: Inquiry) -> Proposal:
    wanted = 0
    if len(list(islice(_GRAPH_TAG.finditer(text), 2))) > 1:
        lister = _GraphLister()
        lister.parse(text)
        wanted = inquiry.pick_part(lister.ids, "graph")
    reader = _GraphmlReader(inquiry, wanted)
    reader.parse(text)
    return reader.proposal.weighed()


class _GraphLister(XmlReader):
    def __init__(self) -> None:
        super().__init__()
        self.ids: list[str] = []

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "graph" and len(self.path) == 1:
            self.ids.append(attributes.get("id", ""))
            limits.check(len(self.ids), limits.MAX_GRAPHS, "graphs")


@dataclass(slots=True)
class _Item:
    """An open node or edge. Nodes nest, as groups."""

    ends: list[str]
    line: int
    depth: int
    fields: dict[str, str]
    drawn_label: str = ""
    drawn_at: Point | None = None


class _GraphmlReader(XmlReader):
    def __init__(self, inquiry: Inquiry, wanted: int) -> None:
        super().__init__()
        self.proposal = AttributeProposal(inquiry)
        self._graphs_to_go = wanted + 1  # 0 inside the wanted graph
        self._names: dict[str, str] = {}
        self._defaults: dict[str, dict[str, str]] = {"node": {}, "edge": {}}
        self._key: dict[str, str] = {}
        self._field = ""
        self._open: list[_Item] = []
        self._is_directed = False

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "key":
            self._key = attributes
            key = self.required(attributes, "id", tag)
            self._names[key] = attributes.get("attr.name", key)
            limits.check(len(self._names), limits.MAX_FIELDS, "attributes")
        elif tag == "graph" and len(self.path) == 1:
            self._graphs_to_go -= 1
            self._is_directed = attributes.get("edgedefault") == "directed"
        elif self._graphs_to_go:
            return
        elif tag == "data":
            key = attributes.get("key", "")
            self._field = self._names.get(key, key)
        elif tag in ("node", "edge") and "data" not in self.path:
            self._open_item(tag, attributes)
        elif tag == "hyperedge":
            raise EdgeCoverError(f"Line {self.line}: a hyperedge is not an edge between two ends.")
        elif self._open:
            _read_drawn(self._open[-1], tag, attributes)

    def end(self, tag: str, text: str) -> None:
        if tag == "default" and text.strip() and self._key:
            for owner, defaults in self._defaults.items():
                if self._key.get("for", "all") in (owner, "all"):
                    defaults[self._names[self._key["id"]]] = text
        if not self._open:
            return
        item = self._open[-1]
        if len(self.path) == item.depth:
            self._close_item(self._open.pop())
        elif tag == "data" and len(self.path) == item.depth + 1:
            item.fields[self._field] = text
        elif not item.drawn_label and tag in _YED_LABELS:
            item.drawn_label = text.strip()

    def child_follows(self, text: str) -> None:
        if self._open and self.path[-1] in _YED_LABELS and not self._open[-1].drawn_label:
            self._open[-1].drawn_label = text.strip()

    def _open_item(self, tag: str, attributes: dict[str, str]) -> None:
        names = ("id",) if tag == "node" else ("source", "target")
        ends = [self.required(attributes, name, tag) for name in names]
        if tag == "edge":
            directed = attributes.get("directed")
            self.proposal.directed |= directed == "true" if directed else self._is_directed
        # Some editors put weights and positions straight on the element.
        fields = self._defaults[tag] | attributes
        for structural in ("id", "source", "target", "directed"):
            fields.pop(structural, None)
        self._open.append(_Item(ends, self.line, len(self.path), fields))

    def _close_item(self, item: _Item) -> None:
        fields = item.fields
        if len(item.ends) == 1:
            x, y = fields.get("positionX"), fields.get("positionY")  # Graph Online
            drawn_at = item.drawn_at or to_point(x, y, y_up=False)
            position = drawn_at or to_point(fields.get("x"), fields.get("y"), y_up=True)
            self.proposal.declare(item.ends[0], item.drawn_label or label_in(fields), position)
            return
        if item.drawn_label:
            fields["label"] = item.drawn_label
        if (exact := fields.pop(EXACT_WEIGHT, None)) and _agrees(exact, fields.get("weight", "")):
            fields["weight"] = exact
        self.proposal.edge_with(item.ends[0], item.ends[1], fields, item.line)


def _read_drawn(item: _Item, tag: str, attributes: dict[str, str]) -> None:
    """What yEd keeps in its own elements: a box by its top left corner, and a label."""
    if tag in ("Geometry", "RectD") and item.drawn_at is None:
        box = {name.lower(): value for name, value in attributes.items()}
        corner = to_point(box.get("x"), box.get("y"), y_up=False)
        width, height = to_point(box.get("width"), box.get("height"), y_up=False) or (0, 0)
        if corner:
            item.drawn_at = to_point(corner[0] + width / 2, corner[1] + height / 2, y_up=False)
    elif tag == "Label" and not item.drawn_label:
        item.drawn_label = attributes.get("Text", "")


def _agrees(exact: str, weight: str) -> bool:
    """An exact weight is stale once another tool has changed the numeric one."""
    try:
        return math.isclose(float(numeric_text(exact)), float(weight), rel_tol=1e-6)
    except ValueError:
        return False
