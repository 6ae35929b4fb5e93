"""NetworkX's edge list with a dict on each line: `a b {'weight': 3}`.

NetworkX evaluates the dict, which rounds to floats and fails on `np.float64(3.0)`.
"""

import re

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading.choices import Inquiry
from edgecover.formats.reading.intake.decoding import data_lines
from edgecover.formats.reading.proposal import Proposal
from edgecover.formats.reading.spelling.notation import edges_in
from edgecover.formats.reading.spelling.terms import words_in
from edgecover.formats.reading.tools.attributes import AttributeProposal

_STRING = r"""'(?:[^'\\]++|\\.)*+'|"(?:[^"\\]++|\\.)*+\""""
_KEY = re.compile(rf"\s*+({_STRING}|[\w.]++)\s*+:\s*+")
_PIECE = re.compile(rf"""{_STRING}|[^'"()\[\]{{}},]++|.""")
_CALL = re.compile(r"[\w.]++\(([^(),]*+)(?:, ?([0-9]++))?\)")
_DEPTH = dict.fromkeys("([{", 1) | dict.fromkeys(")]}", -1)


def read_dict_list(text: str, inquiry: Inquiry) -> Proposal:
    proposal = AttributeProposal(inquiry)
    for number, line in data_lines(text, inquiry):
        head, brace, rest = line.partition("{")
        ends = words_in(head := head.strip().rstrip(",;|"))
        if (len(ends) != 2 or ends[0].endswith(",")) and (edges := edges_in(head, hyphens=False)):
            ends = [name for edge in edges for name in edge[:3] if name]
        fields = _fields(rest.rstrip()) if brace else {}
        if len(ends) != 2 or not all(ends) or fields is None:
            raise EdgeCoverError(
                f"Line {number}: an edge is two names and a dict, as in a b {{'weight': 3}}. "
                "A name with spaces goes in quotes."
            )
        proposal.edge_with(ends[0], ends[1], fields, number)
    return proposal.weighed()


def _fields(body: str) -> dict[str, str] | None:
    """The items after an opening brace, or None where they are no dict."""
    fields, offset = {}, 0
    while key := _KEY.match(body, offset):
        depth = 0
        for piece in _PIECE.finditer(body, key.end()):
            if piece[0] in ("'", '"'):
                return None
            if not depth and piece[0] in ",}":
                break
            depth += _DEPTH.get(piece[0], 0)
        else:
            return None
        fields[_unquoted(key[1])] = _plain(body[key.end() : piece.start()].strip())
        offset = piece.start() + (piece[0] == ",")
    return fields if body[offset:].partition("#")[0].strip() == "}" else None


def _plain(value: str) -> str:
    """`np.float64(1.5)` and `Decimal('1.5')` are 1.5, and `Fraction(1, 3)` is 1/3."""
    if call := _CALL.fullmatch(value):
        if value.startswith("Fraction(") and call[2]:
            return f"{call[1]}/{call[2]}"
        if value.startswith(("np.", "Decimal(")) and not call[2]:
            return _unquoted(call[1])
    return _unquoted(value)


def _unquoted(text: str) -> str:
    return text[1:-1] if text.startswith(("'", '"')) else text
