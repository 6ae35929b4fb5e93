"""Mermaid's flowcharts: `graph LR` over lines such as `a[Old mill] ---|3| b & c`."""

import re
from itertools import product

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading.choices import Inquiry
from edgecover.formats.reading.graph_formats.attributes import AttributeProposal
from edgecover.formats.reading.intake.lines import numbered_lines
from edgecover.formats.reading.proposal import Proposal
from edgecover.formats.reading.spelling.terms import end_of
from edgecover.wording import quote

SIGN = (
    r"(?:\s++|%%.*+|#.*+|---\n(?:[\w ].*+\n)*+---)*+"
    r"(?:(?:graph|flowchart)[ \t]++(?:T[DB]|LR|RL|BT)\b(?!\s*+[{\[])|flowchart\s*+\n"
    # With no heading, a label between bars or a vertex with a shape gives it away.
    r"|(?:\w++ --[->] \w++ *+\n\s*+)*+\w++(?:[\[({]\S.{0,80}?[\])}])? ?<?[-=.]{2,4}+>? ?\|"
    r"|\w++(?:\[[^\W\d][^\]\n]*+\]|\(\([^)\n]++\)\)) ?--[->])"
)
_EXPECTED = "Expected Mermaid, as in a ---|3| b."
_ASIDE = re.compile(
    r"(?:[\s;]++|%%.*+|^#.*+|^---$|title:.*+|(?:graph|flowchart)\b(?: ++\w\w\b)?|end\b"
    r"|(?:style|linkStyle|classDef|class|click|direction|subgraph) [^;]*+)*+"
)
_NODE = re.compile(
    r"""\s*+(\w++(?:[-.]\w++)*+)(?:[\[({>]++[/\\]?(?:"([^"]*+)"|([^\[\](){}"]*+))[\])}]++)?"""
    r"(?::::\w++)?\s*+(&)?"
)
_LINK = re.compile(
    r"(?:<?(?:--|==|-\.)(?![-=>.]|[xo]\s)([^-=|]{1,200}?)(?:-{2,}+|={2,}+|\.-)|<?(?:-{2,}+|={2,}+|-\.++-)|(~{3,}+))"
    r"(>|[xo](?=\s))?\s*+(?:\|([^|]*+)\|)?"
)


def read_mermaid(text: str, inquiry: Inquiry) -> Proposal:
    proposal = AttributeProposal(inquiry)
    for number, line in numbered_lines(text):
        offset = 0
        while (offset := end_of(_ASIDE, line, offset)) < len(line):
            tails, offset = _nodes(line, offset, number, proposal)
            while link := _LINK.match(line, offset):
                heads, offset = _nodes(line, link.end(), number, proposal)
                if link[3] == ">" and not link[0].startswith("<"):
                    proposal.directed = True
                label = (link[1] or link[4] or "").strip().strip('"')
                for u, v in () if link[2] else product(tails, heads):  # ~~~ is not drawn
                    proposal.edge_with(u, v, {"label": label}, number)
                tails = heads
            if not line.startswith((";", "%%"), offset) and offset < len(line):
                raise _misfit(line, offset, number)
    return proposal.weighed()


def _nodes(line: str, offset: int, number: int, proposal: Proposal) -> tuple[list[str], int]:
    names = []
    while node := _NODE.match(line, offset):
        proposal.vertex(node[1], re.sub("<br ?/?>", " ", node[2] or node[3] or "").strip("/\\"))
        names.append(node[1])
        offset = node.end()
        if not node[4]:
            return names, offset
    raise _misfit(line, offset, number)


def _misfit(line: str, offset: int, number: int) -> EdgeCoverError:
    found = quote(line[offset:].strip() or line.strip())
    return EdgeCoverError(f"Line {number}: {found} is not understood. {_EXPECTED}")
