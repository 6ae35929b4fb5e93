"""GML. NetworkX refuses repeated edges and odd keys, which well-known data sets have."""

import re
from collections.abc import Iterator

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import limits
from edgecover.formats.reading.choices import Inquiry
from edgecover.formats.reading.graph_formats.attributes import AttributeProposal, label_in
from edgecover.formats.reading.intake.lines import line_at
from edgecover.formats.reading.proposal import Proposal
from edgecover.formats.reading.spelling.names import without_entities
from edgecover.formats.reading.spelling.numbers import to_point
from edgecover.formats.reading.spelling.terms import end_of

_GAP = r"(?:\s++|#.*+)*+"
_WORD = r'[^\s\[\]"]++'
_STRING = r'"((?:\\"(?![ \t]*+[\n\]])|[^"])*+)"'  # GML has no \", but some tools write it
_ENTRY = re.compile(rf"{_GAP}(?:(\])|({_WORD}){_GAP}(?:(\[)|{_STRING}|({_WORD})))")
_END = re.compile(_GAP)
_REQUIRED = {"node": ("id",), "edge": ("source", "target")}
_DRAWN = {("graphics", "x"), ("graphics", "y"), ("center", "x"), ("center", "y")}

Record = tuple[str, dict[str, str], int]
"""A node, an edge or a graph that has just closed: its kind, its fields and its offset."""


def read_gml(text: str, inquiry: Inquiry) -> Proposal:
    to_skip = 0
    if len(re.findall(r"(?i)graph\s*+\[", text)) > 1:
        graphs = (label_in(fields) or "" for kind, fields, _ in _records(text) if kind == "graph")
        to_skip = inquiry.pick_part(graphs, "graph")
    proposal = AttributeProposal(inquiry)
    y_up = "Gephi" in text[:200]  # yEd and Cytoscape count y downwards
    for kind, fields, offset in _records(text):
        if to_skip:
            if kind == "graph":
                to_skip -= 1
        elif kind == "graph":
            proposal.directed = fields.get("directed") == "1"
            break
        elif missing := [key for key in _REQUIRED[kind] if key not in fields]:
            raise EdgeCoverError(f"Line {line_at(text, offset)}: the {kind} has no {missing[0]}.")
        elif kind == "node":
            position = to_point(fields.get("x"), fields.get("y"), y_up=y_up)
            proposal.declare(fields["id"], label_in(fields), position)
        else:
            fields.pop("id", None)
            proposal.edge_with(fields.pop("source"), fields.pop("target"), fields)
    return proposal.weighed()


def _records(text: str) -> Iterator[Record]:
    path: list[str] = []
    levels: list[dict[str, str]] = [{}]  # the fields of the file, the graph and the item
    offset = 0
    for _ in range(limits.MAX_VALUES):
        if not (entry := _ENTRY.match(text, offset)) or (entry[1] and not path):
            break
        offset = entry.end()
        closes, key, opens, string, word = entry.groups()
        if opens:
            path.append(key.lower())
            levels.append({})
            limits.check_depth(len(path))
        elif closes:
            kind = path.pop()
            fields = levels.pop()
            if (path, kind) == ([], "graph") or (path == ["graph"] and kind in ("node", "edge")):
                yield kind, fields, offset
        elif len(path) < 3:
            levels[-1][key] = word or _unescaped(string)
        elif (path[-1], key) in _DRAWN and path[1] == "node":
            levels[2][key] = word or string
        elif (path[-1], key) == ("labelgraphics", "text"):
            levels[2].setdefault("label", word or _unescaped(string))
    else:
        raise limits.past(limits.MAX_VALUES, "values")
    offset = end_of(_END, text, offset)
    if offset < len(text):
        raise EdgeCoverError(f"Line {line_at(text, offset)}: GML needs a key and a value here.")
    if path:
        raise EdgeCoverError("The GML file ends before its last ] closes.")


def _unescaped(text: str) -> str:
    return without_entities(text).replace('\\"', '"')
