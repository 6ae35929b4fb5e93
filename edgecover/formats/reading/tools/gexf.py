"""GEXF, Gephi's own format."""

from edgecover.formats.reading import limits
from edgecover.formats.reading.choices import Inquiry
from edgecover.formats.reading.intake.xml_reader import XmlReader
from edgecover.formats.reading.proposal import Proposal
from edgecover.formats.reading.spelling.numbers import to_point
from edgecover.formats.reading.tools.attributes import AttributeProposal


def read_gexf(text: str, inquiry: Inquiry) -> Proposal:
    reader = _GexfReader(inquiry)
    reader.parse(text)
    return reader.proposal.weighed()


class _GexfReader(XmlReader):
    def __init__(self, inquiry: Inquiry) -> None:
        super().__init__()
        self.proposal = AttributeProposal(inquiry)
        self._default_type = "undirected"
        self._describes_edges = False
        self._title = ""
        self._titles: dict[str, str] = {}
        self._defaults: dict[str, str] = {}
        self._nodes: list[str] = []  # those that are open; they nest
        self._edge: tuple[str, str, int] | None = None
        self._fields: dict[str, str] = {}

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "edge":
            self._open_edge(attributes)
        elif tag == "attvalue" and self._edge:
            self._read_value(attributes)
        elif tag == "node":
            self._nodes.append(self.required(attributes, "id", tag))
            self.proposal.declare(self._nodes[-1], attributes.get("label"), None)
        elif tag == "position" and self._nodes:
            position = to_point(attributes.get("x"), attributes.get("y"), y_up=True)
            self.proposal.vertex(self._nodes[-1], position=position)
        elif tag == "graph":
            self._default_type = attributes.get("defaultedgetype", self._default_type)
        elif tag == "attributes":
            self._describes_edges = attributes.get("class") == "edge"
        elif tag == "attribute" and self._describes_edges:
            key = self.required(attributes, "id", tag)
            title = attributes.get("title", key)
            self._title = self._titles[key] = "weight" if title.lower() == "weight" else title
            limits.check(len(self._titles), limits.MAX_FIELDS, "attributes")

    def end(self, tag: str, text: str) -> None:
        if tag == "edge" and self._edge:
            u, v, line = self._edge
            self.proposal.edge_with(u, v, self._fields, line)
            self._edge = None
        elif tag == "node":
            self._nodes.pop()
        elif tag == "default" and self._describes_edges:
            self._defaults[self._title] = text

    def _open_edge(self, attributes: dict[str, str]) -> None:
        u, v = (self.required(attributes, end, "edge") for end in ("source", "target"))
        self._edge = u, v, self.line
        self._fields = dict(self._defaults)
        self._fields.update(
            (key, attributes[key]) for key in ("weight", "label") if key in attributes
        )
        self.proposal.directed |= attributes.get("type", self._default_type) == "directed"

    def _read_value(self, attributes: dict[str, str]) -> None:
        key = attributes.get("for") or attributes.get("id", "")
        self._fields[self._titles.get(key, key)] = attributes.get("value", "")
        if attributes.keys() & {"start", "end", "timestamp"}:
            self.proposal.inquiry.note("Where a value changes over time, the last one is used.")
