"""Which reader proposes a graph. Content decides; a file's name only where content cannot."""

import re
from collections.abc import Callable
from typing import Any

from edgecover.drawing.model import Drawing
from edgecover.errors import EdgeCoverError
from edgecover.formats.reading.blocks.choosing import read_blocks
from edgecover.formats.reading.choices import Inquiry
from edgecover.formats.reading.intake.decoding import RULE, is_comment, numbered_lines, sample_of
from edgecover.formats.reading.intake.surroundings import (
    narrowed,
    without_fences,
    without_latex,
    without_sentences,
)
from edgecover.formats.reading.proposal import Proposal
from edgecover.formats.reading.spelling.numbers import Flawed
from edgecover.formats.reading.tables.edge_table import read_edge_table
from edgecover.formats.reading.tables.neighbours import read_neighbour_rows
from edgecover.formats.reading.tables.table import SHEET, Table
from edgecover.formats.reading.tables.table_graph import is_titled, read_table
from edgecover.formats.reading.tables.text_table import text_table
from edgecover.formats.reading.tools import mermaid, neighbour_lists, tsplib
from edgecover.formats.reading.tools.dict_list import read_dict_list
from edgecover.formats.reading.tools.dimacs import read_dimacs
from edgecover.formats.reading.tools.dot import read_dot
from edgecover.formats.reading.tools.dot_tokens import GAP
from edgecover.formats.reading.tools.gexf import read_gexf
from edgecover.formats.reading.tools.gml import read_gml
from edgecover.formats.reading.tools.graph6 import is_graph6, read_graph6
from edgecover.formats.reading.tools.graphml import read_graphml
from edgecover.formats.reading.tools.json_graph import read_data, read_json
from edgecover.formats.reading.tools.json_values import LEADING_COMMENTS, DamagedJsonError
from edgecover.formats.reading.tools.matrix_market import read_matrix_market
from edgecover.formats.reading.tools.pajek import read_pajek
from edgecover.formats.reading.typed import edges, neighbours
from edgecover.formats.reading.typed.grids import grid_in, without_r_indexes
from edgecover.formats.reading.typed.programs import data_in
from edgecover.formats.writers.edge_list import is_exported

Reader = Callable[[str, Inquiry], Proposal | Drawing]
"""Only a saved file is a drawing already."""


def _read_adjacency_list(text: str, inquiry: Inquiry) -> Proposal:
    if re.search(r"^\S++ \{", text[:10_000], re.MULTILINE):
        raise EdgeCoverError("Save a multiline adjacency list as an edge list.")
    table = text_table(text, inquiry)
    return read_neighbour_rows(table, inquiry) if table.head else Proposal(inquiry)


_COMMENTS = r"(?:\s++|[#%].*+)*+"
_XML_PROLOG = r"(?:\s++|<\?[^>]*+>|<!--(?s:.*?)-->|<!DOCTYPE[^>\[]*+(?:\[[^\]]*+\]\s*+)?>)*+"
_GML_HEADING = r'(?:\s++|#.*+|(?!graph\b)\w++[ \t]++(?:"[^"]*+"|[\d.]++))*+'
_JSON = re.compile(LEADING_COMMENTS + r"""(?:\{\s*+(?:["}]|\Z)|\[\s*+(?:[\[{\]]|\Z))""")
_ENDS_AND_DICT = r"""[^{=\n]++(?<=[\s,;|])(?<!: )\{ ?(?=\}|['"][^'"\n]*+['"] ?:)(?!.*\} ?[)\]])"""
_SIGNATURES: tuple[tuple[str, Reader], ...] = (
    (rf"{_XML_PROLOG}<(?:\w++:)?graphml[\s>]", read_graphml),
    (rf"{_XML_PROLOG}<(?:\w++:)?gexf[\s>]", read_gexf),
    (r"\s*+%++\s?MatrixMarket", read_matrix_market),
    (r"(?:\s++|[#%].*+|/\*.*+)*+\*(?:vertices|network|edges|arcs)\b", read_pajek),
    (rf"{_GML_HEADING}graph{_COMMENTS}\[(?![{{'\"]|\w++\])", read_gml),
    (rf'{GAP}(?:strict\s++)?(?:di)?graph\b{GAP}(?:"[^"]*+"|[^\s{{=\[]*+){GAP}\{{', read_dot),
    (r"(?:\s++|[c#%].*+)*+p[ \t]++[a-z]\S*+[ \t]++[0-9]++[ \t]++[0-9]++(?!\S)", read_dimacs),
    (mermaid.SIGN, mermaid.read_mermaid),
    (tsplib.SIGN, tsplib.read_tsplib),
    (r"#.*+\n# GMT ", _read_adjacency_list),
    (_COMMENTS + _ENDS_AND_DICT, read_dict_list),
)
_BY_SUFFIX: dict[str, Reader] = {
    "adjlist": _read_adjacency_list,
    "sif": neighbour_lists.read_sif,
    "lgl": neighbour_lists.read_lgl,
    "tgf": neighbour_lists.read_tgf,
    "g6": read_graph6,
    "s6": read_graph6,
}
_UNREAD = {
    r"version https://git-lfs": "This is a Git LFS pointer; download the file that it stands for.",
    r"\s*+<(?:!doctype html|html|table)": "This is a web page; download the raw file, or a CSV.",
    r"(?s).{0,999}urn:schemas-microsoft-com:office:spreadsheet": "Save this sheet as .xlsx or CSV.",
    r"\s*+<(?:\?xml|!doctype|!--|svg\b|graph\b|mx)": "This XML is neither GraphML nor GEXF.",
    r"\s*+(?:dl[\s,]++n\w?\s*+=|dl\n|\*node data|\(tlp |LEDA\.GRAPH"
    r"|(?-i:NAME) ?: |\\(?:begin\{tikz|documentclass|draw|node))": (
        "This graph format cannot be read; export the graph as GraphML or as an edge list."
    ),
}


def propose(text: str, name: str, inquiry: Inquiry) -> Proposal | Drawing:
    if is_exported(text) and inquiry.asked.layout is None:
        inquiry.settle("layout", "edges")
        return read_edge_table(text_table(text, inquiry), inquiry, is_ours=True)
    text = without_fences(text, inquiry)
    if not text or text.isspace():
        raise EdgeCoverError("The file is empty.")
    failure: EdgeCoverError | None = None
    if _JSON.match(text):
        try:
            return read_json(text, inquiry)
        except DamagedJsonError as damage:  # it may still be Python, or a printed matrix
            failure = damage if '":' in text else None
    if reader := _signed(text) or _named(text, name, inquiry):
        return reader(text, inquiry)
    text = without_sentences(without_latex(text), inquiry)
    if reader := _signed(text):
        return reader(text, inquiry)
    return _read_loose(narrowed(text), failure, inquiry)


def propose_from_sheet(text: str, sheet: Table, inquiry: Inquiry) -> Proposal:
    """`text` has a line for each row. What was pasted into one column is read as text."""
    is_flawed = any(isinstance(cell, Flawed) for row in sheet.head for cell in row.cells)
    if sheet.is_short and all(row.filled == 1 for row in sheet.head) and not is_flawed:
        return _read_loose(without_sentences(text.replace("\t", ""), inquiry), None, inquiry)

    def read(kept: str, inquiry: Inquiry) -> Proposal:
        numbers = {number for number, line in numbered_lines(kept) if _is_row(line)}
        rows = [row for row in sheet.rows() if row.line in numbers]
        return read_table(Table(rows.__iter__, SHEET), inquiry)

    return read_blocks(text, read, inquiry)


def _is_row(line: str) -> bool:
    """Only a lone cell can be a comment."""
    return "\t" in line or not (is_comment(line) or RULE.fullmatch(line))


def _signed(text: str) -> Reader | None:
    for signature, reader in _SIGNATURES:
        if re.match(signature, text, re.IGNORECASE):
            return reader
    return None


def _named(text: str, name: str, inquiry: Inquiry) -> Reader | None:
    if inquiry.asked.layout is not None:
        return None
    if is_graph6(text):
        return read_graph6
    if neighbour_lists.is_tgf(text):
        return neighbour_lists.read_tgf
    return _BY_SUFFIX.get(name.rpartition(".")[2].lower())


def _read_loose(text: str, failure: EdgeCoverError | None, inquiry: Inquiry) -> Proposal:
    """Data in brackets is read as a whole, and other text by its blocks."""
    data, own_failure = _data_in(text, inquiry)
    failure = failure or own_failure
    if data is not None:
        return read_data(data, inquiry)
    unread = (why for sign, why in _UNREAD.items() if re.match(sign, text, re.IGNORECASE))
    refusal = next(map(EdgeCoverError, unread), None)
    if failure and re.search(r"\w\w ?= ?\[|\.add", text):
        refusal = failure
    text = without_r_indexes(text)

    def read(kept: str, inquiry: Inquiry) -> Proposal:
        if refusal:
            raise refusal
        if sample_of(kept)[:1] == sample_of(text)[:1] and failure:
            return _read_typed(kept, failure, inquiry)
        data, own_failure = _data_in(kept, inquiry)
        return _read_typed(kept, own_failure, inquiry) if data is None else read_data(data, inquiry)

    return read_blocks(text, read, inquiry)


def _data_in(text: str, inquiry: Inquiry) -> tuple[Any, EdgeCoverError | None]:
    try:
        return grid_in(text) or data_in(text, inquiry), None
    except EdgeCoverError as error:
        return None, error


def _read_typed(text: str, failure: EdgeCoverError | None, inquiry: Inquiry) -> Proposal:
    """The typed grammar that fits best, else a table."""
    layout = inquiry.asked.layout
    sample, table = sample_of(text), text_table(text, inquiry)
    style, lists, as_lists = neighbours.style_of(sample)
    as_edges = 0 if layout == "neighbours" else edges.share_of_edges(sample)
    if layout == "edges" and as_edges:
        as_lists = 0
    elif as_lists == 1 and neighbours.is_plainly_listed(lists):
        as_edges = 0
    if failure and max(as_edges, as_lists) < 1:
        raise failure
    fit = max(as_edges, as_lists)
    is_table = layout == "matrix" or inquiry.asked.source or inquiry.asked.target
    if is_table or fit < 0.5 or is_titled(table) or (fit < 1 and _is_even(table, sample)):
        return read_table(table, inquiry)
    if as_edges >= as_lists:
        return edges.read_edges(text, inquiry)
    return neighbours.read_neighbours(text, style, inquiry)


def _is_even(table: Table, sample: list[str]) -> bool:
    """Whether a program seems to have written the table: equal rows, and no space after a cell."""
    is_tight = not any(f"{table.separator} " in line.partition('"')[0] for line in sample)
    return table.separator in ",;" and is_tight and len({len(row.cells) for row in table.head}) == 1
