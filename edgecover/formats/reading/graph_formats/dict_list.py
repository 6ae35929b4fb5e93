"""NetworkX's edge list with a dict on each line: `a b {'weight': 3}`.

NetworkX evaluates the dict, which rounds to floats and fails on `np.float64(3.0)`.
"""

import ast
import re
from contextlib import suppress

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading.choices import Inquiry
from edgecover.formats.reading.graph_formats.attributes import AttributeProposal
from edgecover.formats.reading.graph_formats.literals import Literals
from edgecover.formats.reading.intake.lines import data_lines
from edgecover.formats.reading.proposal import Proposal
from edgecover.formats.reading.spelling.notation import edges_in
from edgecover.formats.reading.spelling.terms import unquoted, words_in

_DELIMITERS = (",", ";", "|", "\t")
_USUAL = re.compile(r"\{'(\w++)': ([0-9.]++)\}")
_OBJECT = re.compile(r"""('[^']*+'|"[^"]*+")|<[^<>]*+>""")  # such as a road's <LINESTRING …>


def read_dict_list(text: str, inquiry: Inquiry) -> Proposal:
    proposal = AttributeProposal(inquiry)
    for number, line in data_lines(text, inquiry):
        head, brace, rest = line.partition("{")
        ends = _ends(head.strip(" "))
        fields = {} if brace + rest in ("", "{}") else _fields(brace + rest)
        if len(ends) != 2 or not all(ends) or fields is None:
            expected = "an edge is two names and a dict, as in a b {'weight': 3}"
            raise EdgeCoverError(f"Line {number}: {expected}. A name with spaces goes in quotes.")
        proposal.edge_with(ends[0], ends[1], fields, number)
    return proposal.weighed()


def _ends(head: str) -> list[str]:
    """The mark before the dict is the delimiter, and with one a name may hold spaces."""
    delimiter = head[-1:]
    if delimiter in _DELIMITERS:
        cells = [cell.strip() for cell in head[:-1].split(delimiter)]
        if len(cells) == 2 and all(cells):
            return [unquoted(cell) for cell in cells]
    head = head.strip().rstrip(",;|")
    words = words_in(head)
    if len(words) == 2 and not words[0].endswith(","):
        return words
    edges = edges_in(head, hyphens=False) or []
    return [part for edge in edges for part in edge[:3] if part]


def _fields(text: str) -> dict[str, str] | None:
    if usual := _USUAL.fullmatch(text):  # ten times as quick as Python's parser
        return {usual[1]: usual[2]}
    with suppress(EdgeCoverError):
        literals = Literals(_OBJECT.sub(lambda match: match[1] or "None", text))
        match literals.statements():
            case [ast.Expr(ast.Dict(keys, values))]:
                pairs = zip(keys, values, strict=True)
                return {str(literals.field(k)): str(literals.field(v)) for k, v in pairs if k}
    return None
