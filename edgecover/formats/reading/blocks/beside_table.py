"""What stands above and below a regular table: titles, the vertices, or perhaps more edges."""

from dataclasses import dataclass, field

from edgecover.drawing.model import MAX_VERTICES
from edgecover.formats.reading.blocks.fields import fields_of
from edgecover.formats.reading.blocks.lines import spelled, within, without
from edgecover.formats.reading.blocks.offers import (
    MOST_SINGLES,
    SEVERAL_BLOCKS,
    ask_for_lines,
    lines_on_offer,
    may_be_an_edge,
)
from edgecover.formats.reading.blocks.trials import Read, holds_a_graph
from edgecover.formats.reading.blocks.vertex_list import VertexList, share_known
from edgecover.formats.reading.choices import Inquiry
from edgecover.formats.reading.intake.lines import SAMPLE_LINES, is_aside, numbered_lines
from edgecover.formats.reading.proposal import Proposal
from edgecover.formats.reading.spelling import vocabulary
from edgecover.formats.reading.spelling.numbers import is_number
from edgecover.formats.reading.tables.regular import RegularTable
from edgecover.formats.reading.tables.regular_rows import Header, Rows, cells_of, is_caption
from edgecover.formats.reading.tables.table import column, mostly

_END_MARKS = ("END", "EOF", "End", "-1")


@dataclass(eq=False)
class _Part:
    """Lines of one kind, with no gap between them."""

    start: int
    kind: tuple[int, bool]  # one cell, two or more; and whether that one cell is a single word
    lines: list[str] = field(default_factory=list)
    rows: Rows = field(default_factory=list)  # without the empty cells

    @property
    def span(self) -> range:
        return range(self.start, self.start + len(self.lines))

    @property
    def is_lone(self) -> bool:
        return len(self.rows[0]) == 1


def read_among_other_lines(
    text: str, table: RegularTable, read: Read, inquiry: Inquiry
) -> Proposal:
    parts = _parts(text, table)
    lists = {part: found for part in parts if (found := _as_vertex_list(part, table))}
    harmless = {*lists, *(part for part in parts if _are_queries(part, table))}
    kept = range(table.lines.start, _end_of_isolated_vertices(parts, table))
    inquiry.lines = spelled([kept])
    others = [part for part in parts if part not in lists]
    if rivals := _rivals(others, table, text, read):
        inquiry.offers = lines_on_offer([kept, *(part.span for part in rivals)], [])
        first = rivals[0]
        is_one_line = len(rivals) == len(first.lines) == 1
        cause = may_be_an_edge(first.start, first.lines[0]) if is_one_line else SEVERAL_BLOCKS
        ask_for_lines(cause, inquiry)
    for part in parts:
        for number, line in zip(part.span, part.lines, strict=True):
            if number not in kept:
                is_known = _is_end_mark(line) or _gives_the_names(line, table)
                inquiry.skip(number, line, is_harmless=is_known or part in harmless)
    proposal = read(without(text, inquiry.unused), inquiry)
    if not table.is_matrix:
        for vertices in lists.values():
            vertices.add_to(proposal)
    return proposal


def _parts(text: str, table: RegularTable) -> list[_Part]:
    parts: list[_Part] = []
    for number, line in numbered_lines(text):
        if number in table.lines or is_aside(line):
            continue
        if not (cells := list(filter(None, cells_of(line, table.header.separator)))):
            continue
        kind = min(len(cells), 3), len(cells) == 1 and " " not in cells[0]
        if not parts or parts[-1].span.stop < number or parts[-1].kind != kind:
            parts.append(_Part(number, kind))
        parts[-1].lines.append(line)
        parts[-1].rows.append(cells)
    return parts


def _as_vertex_list(part: _Part, table: RegularTable) -> VertexList | None:
    """Below any titles, its first column or its second gives most of the names, each once."""
    if len(part.lines) > MAX_VERTICES:
        return None
    rows = list(map(fields_of, part.lines)) if part.is_lone else part.rows
    if len(rows) < 3 or vocabulary.titled_ends(rows[0]):
        return None
    has_titles = table.names.isdisjoint(rows[0]) and not any(map(is_number, rows[0]))
    titles = rows[0] if has_titles else []
    body = rows[1:] if has_titles else rows
    for index in (0, 1):
        facts = {row[index]: row[:index] + row[index + 1 :] for row in body if len(row) > 1}
        if len(facts) < len(body):
            continue
        if not mostly(facts.__contains__, list(table.names), share_known(facts)):
            continue
        if has_titles or not _may_be_edges(part, facts, table.header):
            is_north_first = "".join(titles[-2:]).lower().startswith("lat")
            return VertexList(part.span, part.lines[0], facts, is_north_first=is_north_first)
    return None


def _may_be_edges(part: _Part, facts: dict[str, list[str]], header: Header) -> bool:
    """With no titles, only what cannot be a second end shows that the rows list vertices."""
    seconds = column(list(facts.values()), 0)
    if mostly(facts.__contains__, seconds, 0.51):
        return True
    return header.is_sound_row(part.lines[0]) and not all(map(is_number, seconds))


def _end_of_isolated_vertices(parts: list[_Part], table: RegularTable) -> int:
    """Lone names below the edges are vertices, unless they repeat the names or head more rows."""
    end = table.lines.stop
    below = [part for part in parts if part.start >= end]
    if table.is_matrix or not below or not below[0].is_lone:
        return end
    part, words = below[0], column(below[0].rows, 0)
    if len(words) > 2 and mostly(table.names.__contains__, words, 0.6):
        return end
    if any(other.start == part.span.stop for other in below):
        words.pop()
    has_phrases = any(" " in name for name in table.names)
    for number, word in enumerate(words, part.start):
        if not _may_be_a_vertex(word, has_phrases=has_phrases and part.start == table.lines.stop):
            break
        end = number + 1
    return end


def _may_be_a_vertex(word: str, *, has_phrases: bool) -> bool:
    """`Page 3` is none. `Elm Fir 4` is kept, since it may be a mistyped edge and so asks."""
    if is_caption(word) or _is_end_mark(word) or vocabulary.is_section_label(word):
        return False
    *others, last = word.split()
    return has_phrases or not others or (len(set(others)) == 2 and is_number(last))


def _is_end_mark(line: str) -> bool:
    word = line.strip(" \t,;")
    return word in _END_MARKS or vocabulary.is_total(word)


def _gives_the_names(line: str, table: RegularTable) -> bool:
    """As `V = {a, b, c}` does."""
    return len(table.names) > 2 and table.names <= set(fields_of(line))


def _are_queries(part: _Part, table: RegularTable) -> bool:
    """Pairs with no weight, apart from a table that has weights."""
    is_weighted = table.is_matrix or table.header.weight is not None
    return is_weighted and part.start > table.lines.stop and set(map(len, part.rows)) == {2}


def _rivals(parts: list[_Part], table: RegularTable, text: str, read: Read) -> list[_Part]:
    """Those with rows like the table's, and those that are a graph by themselves."""
    longer = [part for part in parts if len(part.lines) > 2 and _may_be_a_graph(part)]
    like = {part for part in parts if _has_rows_like(table, part)}
    unlike = [part for part in longer if part not in like][:MOST_SINGLES]
    graphs = {part for part in unlike if holds_a_graph(within(text, [part.span]), read)}
    return [part for part in parts if part in like or part in graphs]


def _may_be_a_graph(part: _Part) -> bool:
    """Bare pairs with no titles are rather positions or queries."""
    return vocabulary.titled_ends(part.rows[0]) is not None or len(fields_of(part.lines[-1])) > 2


def _has_rows_like(table: RegularTable, part: _Part) -> bool:
    """With a weight, any row below the header. Above it, a title may have the same fields."""
    header = table.header
    if table.is_matrix:
        return False
    if part.start == table.lines.stop and _may_be_a_short_row(part.rows[0]):
        return True
    pairs = zip(part.rows, part.lines[:SAMPLE_LINES], strict=False)
    sound = [row for row, line in pairs if header.is_sound_row(line) and not _is_a_fact(row)]
    rows = [row for row in sound if set(row) != table.names]
    if any(name in table.names and not is_number(name) for row in rows for name in row[:2]):
        return True
    is_below = part.start > header.line
    if header.weight is None:
        return is_below and any(table.names.issuperset(row[:2]) for row in rows)
    return len(rows) > (0 if is_below else 1)


def _may_be_a_short_row(cells: list[str]) -> bool:
    """`Kiel,16` right below the last row has lost a cell."""
    return len(cells) > 1 and is_number(cells[-1]) and not _is_a_fact(cells)


def _is_a_fact(cells: list[str]) -> bool:
    """Such as `Year:,2020`."""
    return cells[0].endswith(":")
