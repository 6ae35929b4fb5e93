"""Which format a text is in. Content decides; a file's name only where content cannot."""

import re
from collections.abc import Callable

from edgecover.drawing.model import Drawing
from edgecover.errors import EdgeCoverError
from edgecover.formats.reading.choices import Inquiry
from edgecover.formats.reading.proposal import Proposal
from edgecover.formats.reading.tables.table_graph import read_text_table
from edgecover.formats.reading.tools import neighbour_lists
from edgecover.formats.reading.tools.dimacs import read_dimacs
from edgecover.formats.reading.tools.dot import read_dot
from edgecover.formats.reading.tools.dot_tokens import GAP
from edgecover.formats.reading.tools.gexf import read_gexf
from edgecover.formats.reading.tools.gml import read_gml
from edgecover.formats.reading.tools.graph6 import is_graph6, read_graph6
from edgecover.formats.reading.tools.graphml import read_graphml
from edgecover.formats.reading.tools.json_graph import read_json
from edgecover.formats.reading.tools.json_values import LEADING_COMMENTS
from edgecover.formats.reading.tools.matrix_market import read_matrix_market
from edgecover.formats.reading.tools.pajek import read_pajek
from edgecover.formats.reading.typed.bracketed import without_brackets
from edgecover.formats.reading.typed.dict_list import read_dict_list

Reader = Callable[[str, Inquiry], Proposal | Drawing]
"""Only a saved file is a drawing already."""

_COMMENTS = r"(?:\s++|[#%].*+)*+"
_XML_PROLOG = r"(?:\s++|<\?[^>]*+>|<!--(?s:.*?)-->|<!DOCTYPE[^>\[]*+(?:\[[^\]]*+\]\s*+)?>)*+"
_GML_HEADING = r'(?:\s++|#.*+|(?!graph\b)\w++[ \t]++(?:"[^"]*+"|[\d.]++))*+'
_SIGNATURES: tuple[tuple[str, Reader], ...] = (
    (rf"{_XML_PROLOG}<(?:\w++:)?graphml[\s>]", read_graphml),
    (rf"{_XML_PROLOG}<(?:\w++:)?gexf[\s>]", read_gexf),
    (LEADING_COMMENTS + r"""(?:\{\s*+(?:["'}]|\w++\s*+:|\Z)|\[\s*+(?:[\[{\]]|\Z))""", read_json),
    (r"\s*+%++\s?MatrixMarket", read_matrix_market),
    (r"(?:\s++|[#%].*+|/\*.*+)*+\*(?:vertices|network|edges|arcs)\b", read_pajek),
    (rf"{_GML_HEADING}graph{_COMMENTS}\[", read_gml),
    (rf'{GAP}(?:strict\s++)?(?:di)?graph\b{GAP}(?:"[^"]*+"|[^\s{{]*+){GAP}\{{', read_dot),
    (r"(?:\s++|[c#%].*+)*+p[ \t]++[a-z]\S*+[ \t]++[0-9]++[ \t]++[0-9]++(?!\S)", read_dimacs),
    (r"#.*+\n# GMT ", neighbour_lists.read_adjacency_list),
    (rf"""{_COMMENTS}[^{{=\n]++(?<=[\s,;|])\{{ ?(?:\}}|['"][^'"\n]*+['"] ?:)""", read_dict_list),
)
_BY_SUFFIX: dict[str, Reader] = {
    "adjlist": neighbour_lists.read_adjacency_list,
    "sif": neighbour_lists.read_sif,
    "lgl": neighbour_lists.read_lgl,
    "tgf": neighbour_lists.read_tgf,
    "g6": read_graph6,
    "s6": read_graph6,
}
_UNREAD = {
    r"version https://git-lfs": "This is a Git LFS pointer; download the file that it stands for.",
    r"\s*+<(?:!doctype html|html)": "This is a web page; download the raw file instead.",
    r"\s*+<(?:\?xml|!doctype|!--|svg\b|graph\b)": "This XML is neither GraphML nor GEXF.",
    r"\s*+(?:var|let|const) \w++ ?=\s*+[\[{]": "This is a program; paste its data alone.",
    r"\s*+(?:graph|flowchart) (?:TD|TB|LR|RL|BT)\b": "This is Mermaid; paste its edges alone.",
    r"\s*+(?:nodedef>|dl[\s,]++n\w?\s*+=|dl\n|\*node data|\(tlp |LEDA\.GRAPH|33D32945|NAME ?: )": (
        "This graph format cannot be read; export the graph as GraphML or as an edge list."
    ),
}


def read_any_text(text: str, name: str, inquiry: Inquiry) -> Proposal | Drawing:
    text = without_brackets(text)
    if not text or text.isspace():
        raise EdgeCoverError("The file is empty.")
    return _reader_for(text, name, inquiry)(text, inquiry)


def _reader_for(text: str, name: str, inquiry: Inquiry) -> Reader:
    for signature, reader in _SIGNATURES:
        if re.match(signature, text, re.IGNORECASE):
            return reader
    for signature, message in _UNREAD.items():
        if re.match(signature, text, re.IGNORECASE):
            raise EdgeCoverError(message)
    if inquiry.asked.layout is not None:
        return read_text_table
    if is_graph6(text):
        return read_graph6
    if neighbour_lists.is_tgf(text):
        return neighbour_lists.read_tgf
    return _BY_SUFFIX.get(name.rpartition(".")[2].lower(), read_text_table)
