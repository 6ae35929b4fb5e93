"""Which reader proposes a graph. Content decides; a file's name only where content cannot."""

import re
from collections.abc import Callable
from typing import Any, TypeVar

from edgecover.drawing.model import Drawing
from edgecover.errors import EdgeCoverError
from edgecover.formats.reading.blocks.choosing import read_blocks
from edgecover.formats.reading.blocks.lines import without
from edgecover.formats.reading.blocks.marked_columns import column_table
from edgecover.formats.reading.choices import AmbiguousFileError, Inquiry
from edgecover.formats.reading.free_text import edges, neighbours
from edgecover.formats.reading.free_text.grids import grid_in, without_r_indexes
from edgecover.formats.reading.free_text.programs import data_in
from edgecover.formats.reading.graph_formats import graph6, lists, mermaid, tsplib
from edgecover.formats.reading.graph_formats.dict_list import read_dict_list
from edgecover.formats.reading.graph_formats.dimacs import read_dimacs
from edgecover.formats.reading.graph_formats.dot import read_dot
from edgecover.formats.reading.graph_formats.dot_tokens import GAP
from edgecover.formats.reading.graph_formats.gexf import read_gexf
from edgecover.formats.reading.graph_formats.gml import read_gml
from edgecover.formats.reading.graph_formats.graphml import read_graphml
from edgecover.formats.reading.graph_formats.json_graph import read_data
from edgecover.formats.reading.graph_formats.json_values import (
    LEADING_COMMENTS,
    DamagedJsonError,
    load_json,
)
from edgecover.formats.reading.graph_formats.matrix_market import read_matrix_market
from edgecover.formats.reading.graph_formats.pajek import read_pajek
from edgecover.formats.reading.graph_formats.saved_state import read_saved_state
from edgecover.formats.reading.intake import surroundings
from edgecover.formats.reading.intake.lines import is_aside, numbered_lines, sample_of
from edgecover.formats.reading.proposal import Proposal
from edgecover.formats.reading.spelling.numbers import Flawed
from edgecover.formats.reading.tables.edge_table import read_edge_table
from edgecover.formats.reading.tables.regular import RegularTable, find_regular_table
from edgecover.formats.reading.tables.table import Table
from edgecover.formats.reading.tables.table_graph import is_titled, read_table
from edgecover.formats.reading.tables.text_table import text_table
from edgecover.formats.writers.edge_list import is_exported

Reader = Callable[[str, Inquiry], Proposal]
Found = TypeVar("Found")

_COMMENTS = r"(?:\s++|[#%].*+)*+"
_XML_PROLOG = r"(?:\s++|<\?[^>]*+>|<!--(?s:.*?)-->|<!DOCTYPE[^>\[]*+(?:\[[^\]]*+\]\s*+)?>)*+"
_GML_HEADING = r'(?:\s++|#.*+|(?!graph\b)\w++[ \t]++(?:"[^"]*+"|[\d.]++))*+'
_JSON = re.compile(LEADING_COMMENTS + r"""(?:\{\s*+(?:["}]|\Z)|\[\s*+(?:[\[{\]]|\Z))""")
_ENDS_AND_DICT = r"""[^{=\n]++(?<=[\s,;|])(?<!: )\{ ?(?=\}|['"][^'"\n]*+['"] ?:)(?!.*\} ?[)\]])"""
_SIGNATURES: dict[str, Reader] = {
    rf"{_XML_PROLOG}<(?:\w++:)?graphml[\s>]": read_graphml,
    rf"{_XML_PROLOG}<(?:\w++:)?gexf[\s>]": read_gexf,
    r"\s*+%++\s?MatrixMarket": read_matrix_market,
    r"(?:\s++|[#%].*+|/\*.*+)*+\*(?:vertices|network|edges|arcs)\b": read_pajek,
    rf"{_GML_HEADING}graph{_COMMENTS}\[(?![{{'\"]|\w++\])": read_gml,
    rf'{GAP}(?:strict\s++)?(?:di)?graph\b{GAP}(?:"[^"]*+"|[^\s{{=\[]*+){GAP}\{{': read_dot,
    r"(?:\s++|[c#%].*+)*+p[ \t]++[a-z]\S*+[ \t]++[0-9]++[ \t]++[0-9]++(?!\S)": read_dimacs,
    mermaid.SIGN: mermaid.read_mermaid,
    tsplib.SIGN: tsplib.read_tsplib,
    r"#.*+\n# GMT ": lists.read_adjacency_list,
    _COMMENTS + _ENDS_AND_DICT: read_dict_list,
}
_BY_SUFFIX: dict[str, Reader] = {
    "adjlist": lists.read_adjacency_list,
    "sif": lists.read_sif,
    "lgl": lists.read_lgl,
    "tgf": lists.read_tgf,
    "g6": graph6.read_graph6,
    "s6": graph6.read_graph6,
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


def propose(text: str, sheet: Table | None, name: str, inquiry: Inquiry) -> Proposal | Drawing:
    """A tool's format if it is one; else a regular table as written; else text by its blocks."""
    if sheet:
        return _read_sheet(text, sheet, inquiry)
    if is_exported(text) and inquiry.asked.layout is None:
        inquiry.settle("layout", "edges")
        return read_edge_table(text_table(text, inquiry, ","), inquiry, is_ours=True)
    text, damage = surroundings.without_fences(text, inquiry), None
    if not text or text.isspace():
        raise EdgeCoverError("The file is empty.")
    if saved := read_saved_state(text, inquiry):
        return saved
    if _JSON.match(text):
        try:
            return read_data(load_json(text), inquiry)
        except DamagedJsonError as error:  # it may still be Python, or a printed matrix
            damage = error if '":' in text else None
    text = _without_numbers_over_dicts(text)
    if reader := _first(_SIGNATURES, text) or _reader_of_a_list(text, name, inquiry):
        return reader(text, inquiry)
    return _read_text(text, damage, inquiry)


def _without_numbers_over_dicts(text: str) -> str:
    """pandas writes NetworkX's edges with their dicts under the header `0,1,2`."""
    return text.removeprefix("0,1,2") if re.match(rf"0,1,2\n{_ENDS_AND_DICT}", text) else text


def _first(table: dict[str, Found], text: str) -> Found | None:
    return next((found for sign, found in table.items() if re.match(sign, text, re.I)), None)


def _reader_of_a_list(text: str, name: str, inquiry: Inquiry) -> Reader | None:
    """These formats look like edge lists, so the choice of a layout overrules them."""
    if inquiry.asked.layout:
        return None
    if graph6.is_graph6(text):
        return graph6.read_graph6
    return lists.read_tgf if lists.is_tgf(text) else _BY_SUFFIX.get(name.rpartition(".")[2].lower())


def _read_sheet(text: str, sheet: Table, inquiry: Inquiry) -> Proposal:
    """`text` has a line for each row. What was pasted into one column is read as text."""
    is_flawed = any(isinstance(cell, Flawed) for cells in sheet.cells for cell in cells)
    if sheet.is_short and all(row.filled == 1 for row in sheet.head) and not is_flawed:
        return _read_text(text.replace("\t", ""), None, inquiry)

    def read(kept: str, inquiry: Inquiry) -> Proposal:
        numbers = {n for n, line in numbered_lines(kept) if not _is_lone_aside(line)}
        return read_table(sheet.of([row for row in sheet.rows() if row.line in numbers]), inquiry)

    table = find_regular_table(text)
    text = _without_remarks(text, table, inquiry)
    if table and table.is_whole_text:
        return read(text, inquiry)
    return read_blocks(text, read, inquiry, table)


def _is_lone_aside(row: str) -> bool:
    """Only a lone cell can be a comment."""
    return "\t" not in row.strip("\t") and is_aside(row)


def _read_text(text: str, damage: EdgeCoverError | None, inquiry: Inquiry) -> Proposal:
    table = find_regular_table(text)
    if table and table.is_whole_text and table.header.separator != "|":  # Markdown has its emphasis
        text = _without_remarks(surroundings.narrowed(text), table, inquiry)
        return read_table(text_table(text, inquiry, table.header.separator), inquiry)
    text = surroundings.without_latex(text)
    if not (inquiry.asked.lines and inquiry.asked.marks_columns):
        text = surroundings.without_sentences(text, inquiry)
    if reader := _first(_SIGNATURES, text):
        return reader(text, inquiry)
    return _read_loose(surroundings.narrowed(text), damage, inquiry)


def _without_remarks(text: str, table: RegularTable | None, inquiry: Inquiry) -> str:
    remarks = table.remarks if table else {}
    for number, line in remarks.items():
        inquiry.skip(number, line, is_harmless=True)
    return without(text, remarks)


def _read_loose(text: str, damage: EdgeCoverError | None, inquiry: Inquiry) -> Proposal:
    """Data in brackets is read as a whole, and other text by its blocks."""
    data, failure = _data_in(text, inquiry)
    if data is not None:
        return read_data(data, inquiry)
    failure = damage or failure
    refusal = _refusal(text, failure)
    table = find_regular_table(text)
    text = _without_remarks(without_r_indexes(text), table, inquiry)

    def read(kept: str, inquiry: Inquiry) -> Proposal:
        if refusal:
            raise refusal
        if table and not failure:
            return read_table(text_table(kept, inquiry, table.header.separator), inquiry)
        is_whole = failure and sample_of(kept)[:1] == sample_of(text)[:1]
        data, fault = (None, failure) if is_whole else _data_in(kept, inquiry)
        return _read_lines(kept, fault, inquiry) if data is None else read_data(data, inquiry)

    try:
        return read_blocks(text, read, inquiry, table)
    except AmbiguousFileError as question:
        raise refusal or question from None


def _refusal(text: str, failure: EdgeCoverError | None) -> EdgeCoverError | None:
    """A faulty program or a format that we cannot read is never tried as lines of edges."""
    if failure and re.search(r"\w\w ?= ?\[|\.add", text):
        return failure
    return EdgeCoverError(cause) if (cause := _first(_UNREAD, text)) else None


def _data_in(text: str, inquiry: Inquiry) -> tuple[Any, EdgeCoverError | None]:
    try:
        return grid_in(text) or data_in(text, inquiry), None
    except EdgeCoverError as error:
        return None, error


def _read_lines(text: str, failure: EdgeCoverError | None, inquiry: Inquiry) -> Proposal:
    """The typed grammar that fits best, else a table."""
    if inquiry.asked.marks_columns:
        return read_table(column_table(text, inquiry), inquiry)
    layout, sample, table = inquiry.asked.layout, sample_of(text), text_table(text, inquiry)
    style, lists, as_lists = neighbours.style_of(sample)
    as_edges = 0 if layout == "neighbours" else edges.share_of_edges(sample)
    if layout == "edges" and as_edges:
        as_lists = 0
    elif as_lists == 1 and neighbours.is_plainly_listed(lists):
        as_edges = 0
    fit = max(as_edges, as_lists)
    if fit < 1 and failure:
        raise failure
    is_table = layout == "matrix" or is_titled(table) or (fit < 1 and _is_written(table, sample))
    if is_table or fit < 0.5:
        return read_table(table, inquiry)
    if as_edges >= as_lists:
        return edges.read_edges(text, inquiry)
    return neighbours.read_neighbours(text, style, inquiry)


def _is_written(table: Table, sample: list[str]) -> bool:
    """A program writes equal rows, and no space after a cell."""
    is_tight = not any(f"{table.separator} " in line.partition('"')[0] for line in sample)
    return table.separator in (",", ";") and is_tight and len(set(map(len, table.cells))) == 1
