"""GEXF, Gephi's own format."""

from edgecover.formats.reading import limits
from edgecover.formats.reading.choices import Inquiry
from edgecover.formats.reading.graph_formats.attributes import AttributeProposal
from edgecover.formats.reading.intake.xml_stream import elements, required
from edgecover.formats.reading.proposal import Proposal
from edgecover.formats.reading.spelling.numbers import to_point


def read_gexf(text: str, inquiry: Inquiry) -> Proposal:
    proposal, titles, defaults = AttributeProposal(inquiry), dict[str, str](), dict[str, str]()
    for item, line, path in elements(text, "attribute", "node", "edge"):
        if item.tag == "node":
            for group in (one for one in path if one.tag == "node"):  # which closes later
                proposal.vertex(required(group, "id", line))
            place = next((one.attrib for one in item.findall("position")), {})
            position = to_point(place.get("x"), place.get("y"), y_up=True)
            proposal.declare(required(item, "id", line), item.get("label"), position)
        elif item.tag == "edge":
            fields = defaults | {k: v for k, v in item.items() if k in ("weight", "label")}
            for value in item.iter("attvalue"):
                key = value.get("for") or value.get("id", "")
                fields[titles.get(key, key)] = value.get("value", "")
                if value.attrib.keys() & {"start", "end", "timestamp"}:
                    inquiry.note("Where a value changes over time, the last one is used.")
            u, v = required(item, "source", line), required(item, "target", line)
            proposal.edge_with(u, v, fields, line)
            usual = path[1].get("defaultedgetype") if path[1:] else None
            proposal.directed |= item.get("type", usual) == "directed"
        elif path[-1].get("class") == "edge":
            title = item.get("title", key := required(item, "id", line))
            titles[key] = "weight" if title.lower() == "weight" else title
            limits.check(len(titles), limits.MAX_FIELDS, "attributes")
            if default := item.findtext("default"):
                defaults[titles[key]] = default
    return proposal.weighed()
