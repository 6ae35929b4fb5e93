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


def read_graphml(text: str, inquiry: Inquiry) -> Proposal:
    to_skip = 0
    if re.findall(r"<(?:\w{1,20}:)?graph[\s>]", text)[1:]:
        tops = (one for one, _, path in elements(text, *_TAGS) if not path[1:])
        ids = (one.get("id", "") for one in tops if one.tag == "graph")
        to_skip = inquiry.pick_part(ids, "graph")
    proposal, names = AttributeProposal(inquiry), dict[str, str]()
    defaults: dict[str, dict[str, str]] = {"node": {}, "edge": {}}
    for item, line, path in elements(text, *_TAGS):
        if item.tag == "key":
            key, default = required(item, "id", line), item.findtext("default", "")
            names[key] = item.get("attr.name", key)
            limits.check(len(names), limits.MAX_FIELDS, "attributes")
            for owner in defaults:
                if default.strip() and item.get("for", "all") in (owner, "all"):
                    defaults[owner][names[key]] = default
        elif item.tag == "graph":
            to_skip -= not path[1:]
        elif to_skip or not path[1:] or any(one.tag == "data" for one in path):
            continue
        elif item.tag == "hyperedge":
            raise EdgeCoverError(f"Line {line}: a hyperedge is not an edge between two ends.")
        else:
            # Some editors put weights and positions straight on the element.
            fields = defaults[item.tag] | {k: v for k, v in item.items() if k not in _STRUCTURAL}
            for data in item.findall("data"):
                fields[names.get(key := data.get("key", ""), key)] = data.text or ""
            _add(item, line, fields, proposal)
            is_directed = str(path[1].get("edgedefault") == "directed").lower()
            proposal.directed |= item.tag == "edge" and item.get("directed", is_directed) == "true"
    return proposal.weighed()


def _add(item: Element, line: int, fields: dict[str, str], proposal: AttributeProposal) -> None:
    drawn = [one for data in item for one in data.iter() if one is not data]  # by yEd
    labels = (one.text if one.tag in _YED_LABELS else one.get("Text") for one in drawn)
    label = next((text.strip() for text in labels if text and text.strip()), None)
    if item.tag == "node":
        boxes = (_centre(one) for one in drawn if one.tag in ("Geometry", "RectD"))
        online = to_point(fields.get("positionX"), fields.get("positionY"), y_up=False)
        position = next(boxes, online) or to_point(fields.get("x"), fields.get("y"), y_up=True)
        proposal.declare(required(item, "id", line), label or label_in(fields), position)
        return
    if label:
        fields["label"] = label
    if (exact := fields.pop(EXACT_WEIGHT, None)) and _agrees(exact, fields.get("weight", "")):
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
