"""GraphML, as NetworkX, Gephi, igraph, Cytoscape and yEd write it."""

import math
import re
from xml.etree.ElementTree import Element

from edgecover.drawing.model import Point
from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import limits
from edgecover.formats.reading.choices import Inquiry
from edgecover.formats.reading.graph_formats.attributes import AttributeProposal, label_in
from edgecover.formats.reading.intake.xml_stream import elements, required
from edgecover.formats.reading.proposal import Proposal
from edgecover.formats.reading.spelling.numbers import to_point
from edgecover.formats.writers.graphml import EXACT_WEIGHT, numeric_text

_TAGS = ("key", "graph", "node", "edge", "hyperedge")
_STRUCTURAL = ("id", "source", "target", "directed")
_YED_LABELS = ("NodeLabel", "EdgeLabel", "Label.Text")


class _Keys:
    """The attributes that are declared for nodes and for edges, which may share their ids."""

    def __init__(self) -> None:
        self.names: dict[str, str] = {}
        self.own_names: dict[str, dict[str, str]] = {"node": {}, "edge": {}}
        self.defaults: dict[str, dict[str, str]] = {"node": {}, "edge": {}}

    def declare(self, item: Element, line: int) -> None:
        key = required(item, "id", line)
        name = item.get("attr.name", key)
        self.names[key] = name
        limits.check(len(self.names), limits.MAX_FIELDS, "attributes")
        default = item.findtext("default", "")
        for owner in ("node", "edge"):
            if item.get("for", "all") in (owner, "all"):
                self.own_names[owner][key] = name
                if default.strip():
                    self.defaults[owner][name] = default

    def fields_of(self, item: Element) -> dict[str, str]:
        # Some editors put weights and positions straight on the element.
        direct = {name: value for name, value in item.items() if name not in _STRUCTURAL}
        fields = self.defaults[item.tag] | direct
        for data in item.findall("data"):
            key = data.get("key", "")
            name = self.own_names[item.tag].get(key) or self.names.get(key, key)
            fields[name] = data.text or ""
        return fields


def read_graphml(text: str, inquiry: Inquiry) -> Proposal:
    graphs_to_skip = _wanted_graph(text, inquiry)
    proposal, keys = AttributeProposal(inquiry), _Keys()
    for item, line, path in elements(text, *_TAGS):
        is_top_level = len(path) == 1
        if item.tag == "key":
            keys.declare(item, line)
        elif item.tag == "graph":
            if is_top_level:
                graphs_to_skip -= 1
        elif graphs_to_skip or is_top_level or any(outer.tag == "data" for outer in path):
            continue
        elif item.tag == "hyperedge":
            raise EdgeCoverError(f"Line {line}: a hyperedge is not an edge between two ends.")
        elif item.tag == "node":
            _add_node(item, line, keys.fields_of(item), proposal)
        else:
            _add_edge(item, line, keys.fields_of(item), proposal)
            proposal.directed = proposal.directed or _is_directed(item, path[1])
    return proposal.weighed()


def _wanted_graph(text: str, inquiry: Inquiry) -> int:
    if len(re.findall(r"<(?:\w{1,20}:)?graph[\s>]", text)) < 2:  # which saves a pass
        return 0
    top_level = (item for item, _, path in elements(text, *_TAGS) if len(path) == 1)
    ids = (item.get("id", "") for item in top_level if item.tag == "graph")
    return inquiry.pick_part(ids, "graph")


def _is_directed(edge: Element, graph: Element) -> bool:
    if (directed := edge.get("directed")) is not None:
        return directed == "true"
    return graph.get("edgedefault") == "directed"


def _drawn_parts(item: Element) -> list[Element]:
    """What yEd keeps inside the data of a node or an edge."""
    return [part for data in item for part in data.iter() if part is not data]


def _drawn_label(parts: list[Element]) -> str | None:
    labels = (part.text if part.tag in _YED_LABELS else part.get("Text") for part in parts)
    return next((text.strip() for text in labels if text and text.strip()), None)


def _add_node(
    item: Element, line: int, fields: dict[str, str], proposal: AttributeProposal
) -> None:
    parts = _drawn_parts(item)
    boxes = (_centre(part) for part in parts if part.tag in ("Geometry", "RectD"))
    in_graph_online = to_point(fields.get("positionX"), fields.get("positionY"), y_up=False)
    position = next(boxes, in_graph_online) or to_point(fields.get("x"), fields.get("y"), y_up=True)
    proposal.declare(required(item, "id", line), _drawn_label(parts) or label_in(fields), position)


def _add_edge(
    item: Element, line: int, fields: dict[str, str], proposal: AttributeProposal
) -> None:
    if label := _drawn_label(_drawn_parts(item)):
        fields["label"] = label
    exact = fields.pop(EXACT_WEIGHT, None)
    if exact and _agrees(exact, fields.get("weight", "")):
        fields["weight"] = exact
    proposal.edge_with(required(item, "source", line), required(item, "target", line), fields, line)


def _centre(box: Element) -> Point | None:
    """yEd places a box by its top left corner."""
    sizes = {name.lower(): value for name, value in box.items()}
    corner = to_point(sizes.get("x"), sizes.get("y"), y_up=False)
    width, height = to_point(sizes.get("width"), sizes.get("height"), y_up=False) or (0, 0)
    return corner and to_point(corner[0] + width / 2, corner[1] + height / 2, y_up=False)


def _agrees(exact: str, weight: str) -> bool:
    """An exact weight is stale once another tool has changed the numeric one."""
    try:
        return math.isclose(float(numeric_text(exact)), float(weight), rel_tol=1e-6)
    except ValueError:
        return False
