"""A line with the same fields as the edges is never dropped without a question."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from edgecover.formats.reading.blocks.block import Block
from edgecover.formats.reading.blocks.fields import LONGEST
from edgecover.formats.reading.blocks.survey import Role, Survey
from edgecover.formats.reading.intake.lines import SAMPLE_LINES
from edgecover.formats.reading.spelling.notation import edges_in
from edgecover.formats.reading.spelling.numbers import is_meant_as_number, is_number, share_a_sign
from edgecover.formats.reading.spelling.vocabulary import is_heading, is_total, is_weight_word
from edgecover.formats.reading.tables.separators import find_separator, split_line
from edgecover.formats.reading.tables.table import SPACES, column

_DASH = "--?>?|[–—→↔]"
_DASHED = re.compile(rf"(?:[-*•] )?(.+?) (?:{_DASH}) (.+?)(?::| =|,) ?[0-9.,/]++")
_JOINT = re.compile(rf" (?:{_DASH}|to) ")
_LAST_NUMBER = re.compile(r"[ :=,(\[]++[0-9][0-9.,/]*+[)\]]?\s*+$")


class EdgeLike(NamedTuple):
    block: Block
    is_surely_edges: bool


def find_edge_like(survey: Survey) -> Iterator[EdgeLike]:
    """The blocks set aside that may be edges. Sizes and lists of vertices have had their say."""
    suspects = [block for block in survey.aside if _is_set_aside_by_its_looks(block, survey)]
    if not suspects:
        return
    fields = _EdgeFields(survey)
    for block in suspects:
        pairs = list(filter(None, map(fields.ends_in, block.lines[:SAMPLE_LINES])))
        if not pairs:
            if any(map(fields.is_joined_to_a_vertex, block.lines[:SAMPLE_LINES])):
                yield EdgeLike(block, is_surely_edges=False)
            continue
        if _is_title_with_a_dash(block, pairs[0], fields, survey):
            continue
        is_whole = len(pairs) == len(block.lines[:SAMPLE_LINES])
        if is_whole and _goes_with_the_edges(block, pairs, fields, survey):
            yield EdgeLike(block, is_surely_edges=True)
        elif fields.has_weight:
            yield EdgeLike(block, is_surely_edges=False)


def _is_set_aside_by_its_looks(block: Block, survey: Survey) -> bool:
    """A count that stands among the edges, and parts none of them, may be a misread edge."""
    if survey.aside[block] is not Role.COUNT:
        return block not in survey.lists and not block.lists_vertices
    after = survey.blocks[survey.blocks.index(block) + 1]
    is_among = survey.kept[0].numbers < block.numbers
    return is_among and not (block.is_counted_off or after.is_counted_off)


def _is_title_with_a_dash(
    block: Block, ends: list[str], fields: "_EdgeFields", survey: Survey
) -> bool:
    """`Sheet 3 - Week 2` is the first line, and starts with a phrase that is written as no name."""
    if not (block is survey.blocks[0] and len(block) == 1 and survey.core.is_marked):
        return False
    is_phrase = " " in ends[0] and not survey.like.is_name(block.words[0])
    return is_phrase and fields.names.isdisjoint(ends)


def _goes_with_the_edges(
    block: Block, pairs: list[list[str]], fields: "_EdgeFields", survey: Survey
) -> bool:
    """It names one of their vertices, is typed as they are, or is a row but no `Total`."""
    top = survey.kept[0]
    if len(survey.kept) == len(top) == 1:  # too little is left to outweigh it
        return not top.is_header and (fields.has_weight or len(block) > 1)
    if block.numbers < top.numbers and (top.is_header or is_heading(top.lines[0])):
        return False
    if any(name in fields.names and not is_number(name) for pair in pairs for name in pair):
        return True
    if survey.core.is_marked and block.is_marked and fields.has_weight:
        return True
    is_row = fields.has_weight or fields.separator == survey.core.style
    return is_row and fields.separator != SPACES and survey.aside[block] is not Role.REMARK


def _is_a_label(first: str, second: str) -> bool:
    """The `Total cost` of `Total cost 40` is no pair of names."""
    return is_total(first) and is_weight_word(second.rstrip(":"))


def _ends_round_a_dash(line: str) -> list[str] | None:
    """The grammar cannot read `farm (2) - inn: 3`, but it is no title either."""
    match = _DASHED.fullmatch(line)
    return [match[1], match[2]] if match else None


def _marks_in(text: str) -> set[str]:
    """Those that show `n = 4` or `Sheet 7, Exercise 2` to be no row of words."""
    return set(re.findall("[,;:=] ", re.sub('"[^"]*+"', "", text)))


def _are_amounts(cells: list[str]) -> bool:
    return all(map(is_meant_as_number, cells)) or share_a_sign(cells)


class _EdgeFields:
    """What the lines of the edges hold, as the core shows."""

    def __init__(self, survey: Survey) -> None:
        core = survey.core
        lines = [line[:LONGEST] for line in core.lines[:SAMPLE_LINES]]
        self.separator = find_separator(lines)
        self._typed = next(iter(edges_in(lines[0]) or ()), None) if core.is_marked else None
        rows = [split_line(line, self.separator) for line in lines]
        self._joints = set(_JOINT.findall(lines[0]))
        self._marks = _marks_in("".join(lines))
        self._widths = set(map(len, rows))
        self._are_tight = not any(f"{self.separator} " in line for line in lines)
        columns = {index: column(rows, index) for index in range(2, max(self._widths))}
        numeric = [i for i, cells in columns.items() if _are_amounts(cells)]
        self._weight = numeric[0] if numeric else None
        self.has_weight = bool(self._typed.weight if self._typed else numeric)
        kept = (line for block in survey.kept for line in block.lines[:SAMPLE_LINES])
        self.names = {name for line in kept for name in self.ends_in(line) or ()}

    def ends_in(self, line: str) -> list[str] | None:
        """None if the line has other fields than the edges, or would be a loop or a total."""
        ends = self._typed_ends(line[:LONGEST]) or self._ends_in_cells(line[:LONGEST])
        return ends if ends and ends[0] != ends[1] and not _is_a_label(*ends) else None

    def is_joined_to_a_vertex(self, line: str) -> bool:
        """`x[1] -- inn 3` is typed as the edges are, though no grammar can read its other name."""
        bare, has_weight = _LAST_NUMBER.subn("", line[:LONGEST])
        if not (self._typed and self.has_weight and has_weight):
            return False
        splits = (bare.split(joint) for joint in self._joints)
        return any(len(ends) == 2 and not self.names.isdisjoint(ends) for ends in splits)

    def _typed_ends(self, line: str) -> list[str] | None:
        if not (model := self._typed):
            return None
        if not (edges := edges_in(line)):
            return _ends_round_a_dash(line) if model.weight else None
        edge = edges[0]
        is_alike = bool(edge.weight) == bool(model.weight) and edge.form is model.form
        return [edge.u, edge.v] if is_alike and edge.is_loose == model.is_loose else None

    def _ends_in_cells(self, line: str) -> list[str] | None:
        if self._typed and self.separator == SPACES:
            return None
        if self.separator == SPACES and not self._marks.issuperset(_marks_in(line)):
            return None
        cells = split_line(line, self.separator)
        if len(cells) < 2 or not all(cells[:2]):
            return None
        if self._weight is None:
            # Prose has a space after its comma, as in `Sheet 7, Exercise 2`.
            is_prose = self._are_tight and f"{self.separator} " in line.partition('"')[0]
            return cells[:2] if len(cells) in self._widths and not is_prose else None
        is_as_wide = len(cells) <= max(self._widths) + (0 if self.separator == SPACES else 1)
        has_weight = _are_amounts(column([cells], self._weight))
        return cells[:2] if is_as_wide and has_weight else None
