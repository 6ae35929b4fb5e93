"""GEXF, Gephi's own format."""

from xml.etree.ElementTree import Element

from edgecover.formats.reading import limits
from edgecover.formats.reading.choices import Inquiry
from edgecover.formats.reading.graph_formats.attributes import AttributeProposal
from edgecover.formats.reading.intake.xml_stream import elements, required
from edgecover.formats.reading.proposal import Proposal
from edgecover.formats.reading.spelling.numbers import to_point


def read_gexf(text: str, inquiry: Inquiry) -> Proposal:
    proposal = AttributeProposal(inquiry)
    titles: dict[str, str] = {}  # of the edges' attributes, by id
    defaults: dict[str, str] = {}
    for item, line, path in elements(text, "attribute", "node", "edge"):
        if item.tag == "node":
            _add_node(item, line, path, proposal)
        elif item.tag == "edge":
            u, v = required(item, "source", line), required(item, "target", line)
            proposal.edge_with(u, v, defaults | _fields_of(item, titles, inquiry), line)
            usual = path[1].get("defaultedgetype") if len(path) > 1 else None
            if item.get("type", usual) == "directed":
                proposal.directed = True
        elif path[-1].get("class") == "edge":
            key = required(item, "id", line)
            title = item.get("title", key)
            titles[key] = "weight" if title.lower() == "weight" else title
            limits.check(len(titles), limits.MAX_FIELDS, "attributes")
            if default := item.findtext("default"):
                defaults[titles[key]] = default
    return proposal.weighed()


def _add_node(item: Element, line: int, path: list[Element], proposal: AttributeProposal) -> None:
    for outer in path:
        if outer.tag == "node":  # a group, which closes later but is listed first
            proposal.vertex(required(outer, "id", line))
    place = next((element.attrib for element in item.findall("position")), {})
    position = to_point(place.get("x"), place.get("y"), y_up=True)
    proposal.declare(required(item, "id", line), item.get("label"), position)


def _fields_of(edge: Element, titles: dict[str, str], inquiry: Inquiry) -> dict[str, str]:
    fields = {name: value for name, value in edge.items() if name in ("weight", "label")}
    for value in edge.iter("attvalue"):
        key = value.get("for") or value.get("id", "")
        fields[titles.get(key, key)] = value.get("value", "")
        if value.attrib.keys() & {"start", "end", "timestamp"}:
            inquiry.note("Where a value changes over time, the last one is used.")
    return fields
