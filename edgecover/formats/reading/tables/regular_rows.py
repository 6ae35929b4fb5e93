"""The header of a regular table, and how far its rows go."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property

from edgecover.formats.reading.intake.lines import RULE, is_aside, is_comment, numbered_lines
from edgecover.formats.reading.intake.surroundings import is_sentence
from edgecover.formats.reading.spelling import vocabulary
from edgecover.formats.reading.spelling.names import writing_of
from edgecover.formats.reading.spelling.numbers import (
    is_count,
    is_meant_as_number,
    is_number,
    is_unit,
    share_a_sign,
)
from edgecover.formats.reading.tables.separators import split_line
from edgecover.formats.reading.tables.table import column, mostly, trimmed

Rows = list[list[str]]

_LONGEST_JUDGED = 20_000
_MOST_BREAKS_JUDGED = 50
_MOST_FAULTS = 100
_BLANK_LINES = re.compile(r"(?:[ \t,;]*+\n)*+")
_ONE_LINE = re.compile(r".*+\n")


def cells_of(line: str, separator: str) -> list[str]:
    return split_line(line[:_LONGEST_JUDGED], separator)


def is_no_row(line: str) -> bool:
    """A comment or a rule, though `#tag` is a name."""
    return is_aside(line) and not line[1:2].isalnum()


def is_caption(text: str) -> bool:
    """A line that speaks of the data, such as `Source: county survey` or `Edge list`."""
    return ": " in text or len(text.split()) > 3 or is_sentence(text) or vocabulary.is_heading(text)


@dataclass(frozen=True)
class Header:
    line: int
    separator: str
    titles: list[str]
    above: str  # the line right above it
    below: list[tuple[int, str]]  # the first lines that follow, with their numbers

    @cached_property
    def rows(self) -> Rows:
        """As far as a gap or a label, unless that leaves too few to judge by."""
        rows: Rows = []
        previous = self.line
        for number, line in self.below:
            cells = cells_of(line, self.separator)
            is_label = len(cells) - cells.count("") == 1 and len(self.titles) <= 3
            if len(rows) > 1 and (is_label or number > previous + 1):
                break
            if not is_no_row(line):
                rows.append(cells)
            previous = number
        return rows

    @cached_property
    def ends(self) -> tuple[int, int]:
        first, second, *_ = *(index for index, title in enumerate(self.titles) if title), 0, 1
        return vocabulary.titled_ends(self.titles) or (first, second)

    @cached_property
    def weight(self) -> int | None:
        """The weights, or else a column of numbers, which shows as well which lines are rows."""
        others = [index for index in range(len(self.titles)) if index not in self.ends]
        known = vocabulary.known_weight([self.titles[index] for index in others])
        if known is not None:
            return others[known]
        for index in reversed(others):
            cells = column(self.rows, index)
            if mostly(is_meant_as_number, cells) or share_a_sign(cells):
                return index
        return None

    @cached_property
    def names(self) -> set[str]:
        return {name for pair in self.pairs_in(self.rows) for name in pair}

    @cached_property
    def writings(self) -> set[str]:
        return set(map(writing_of, self.names))

    @cached_property
    def is_over_a_graph(self) -> bool:
        """The ends meet, and unlike in a list of vertices, a name starts several rows."""
        pairs = list(self.pairs_in(self.rows))
        firsts = set(column(pairs, 0))
        return len(firsts) < len(pairs) and not firsts.isdisjoint(column(pairs, 1))

    @cached_property
    def sound_rows(self) -> re.Pattern[str]:
        """Any number of rows with both ends, and a digit in the weight."""
        mark = re.escape(self.separator)
        plain, quoted = rf"[^{mark}\n]", rf' *+"(?:[^"]|"")*+" *+(?=[{mark}\n])'
        cell = rf"(?>{quoted}|{plain}*+)"
        needed = dict.fromkeys(self.ends, rf'(?! *+(?:""|-)? *+[{mark}\n]){cell}')
        if self.weight is not None:
            needed[self.weight] = rf"(?=[^{mark}\n0-9０-９½]*+[0-9０-９½]){cell}"
        row = mark.join(needed.get(index, cell) for index in range(max(needed) + 1))
        spare = max(0, len(self.titles) - max(needed) - 1)
        return re.compile(rf"(?:{row}(?:{mark}{cell}){{0,{spare}}}+[{mark} ]*+\n)*+")

    def is_sound_row(self, line: str) -> bool:
        return self.sound_rows.fullmatch(line + "\n") is not None

    def ends_in(self, cells: list[str]) -> list[str]:
        return [cells[end] for end in self.ends if end < len(cells) and cells[end] not in ("", "-")]

    def pairs_in(self, rows: Iterable[list[str]]) -> Iterator[list[str]]:
        return (pair for pair in map(self.ends_in, rows) if len(pair) == 2)

    def is_totals(self, cells: list[str]) -> bool:
        """`Total,,12`, which lacks an end."""
        label, *sums = list(filter(None, cells)) or [""]
        is_summed = bool(sums) and all(is_meant_as_number(cell) or is_unit(cell) for cell in sums)
        return is_summed and vocabulary.is_total(label) and len(self.ends_in(cells)) < 2

    def is_units(self, cells: list[str]) -> bool:
        """`-,-,km` or `,,(km)`."""
        return all(map(is_unit, set(cells) - {"", "-"})) and not self.ends_in(cells)

    def has_positions_among(self, rows: Rows) -> bool:
        """Rows such as `a,10,20` that list each vertex once may stand above or below the edges."""
        pairs = list(self.pairs_in(rows))
        return _starts_with_positions(pairs) or _starts_with_positions(pairs[::-1])


def _starts_with_positions(pairs: Rows) -> bool:
    places: dict[str, str] = {}
    for name, second in pairs:
        if name in places or not is_number(second):
            break
        places[name] = second
    names = {name for pair in pairs[len(places) :] for name in pair}
    if len(places) < 3 or not names <= places.keys() or 3 * len(names) < 2 * len(places):
        return False
    # Small numbers are rather a leaf at each vertex, as in a sunlet.
    return not all(is_count(x) and float(x) <= 2 * len(places) for x in places.values())


class _Line(Enum):
    """What a line below the header is, if it is no sound row."""

    REMARK = auto()  # totals or units
    FAULTY = auto()  # a row that the reader will refuse
    BETWEEN = auto()  # part of the table only if more rows follow
    OTHER = auto()


class RowScan:
    """A pattern passes over the sound rows at once, and the other lines are judged in turn.

    `last` is the number of the table's last line, and `end` the offset after it.
    """

    def __init__(self, text: str, header: Header, *, has_label: bool) -> None:
        self._text, self._header, self._has_label = text + "\n", header, has_label
        self._offset = self._number = 0
        self._pass(re.compile(rf"(?:.*+\n){{{header.line}}}+"))
        self.last, self.end = self._number, self._offset
        self.remarks: dict[int, str] = {}
        self.has_rows = False
        self._breaks = self._faults = 0
        self._has_gap = False  # since the last row
        while self._take_sound_rows() and self._take_odd_line():
            if self._faults > _MOST_FAULTS:  # it will be refused anyway
                self._pass(re.compile(r"(?s).*+"))
                self._extend()

    def _pass(self, pattern: re.Pattern[str]) -> str:
        match = pattern.match(self._text, self._offset)
        passed = match[0] if match else ""
        self._offset += len(passed)
        self._number += passed.count("\n")
        return passed

    def _pass_gap(self) -> bool:
        if is_gap := bool(self._pass(_BLANK_LINES)):
            self._has_gap = True
        return is_gap

    def _extend(self) -> None:
        self.last, self.end, self._has_gap = self._number, self._offset, False

    def _take_sound_rows(self) -> bool:
        """False if they are something else than more of the table."""
        self._pass_gap()
        is_apart = self.has_rows and self._number > self.last
        if not (rows := self._pass(self._header.sound_rows)):
            return True
        self._breaks += 1
        if is_apart and self._breaks < _MOST_BREAKS_JUDGED and self._start_another_table(rows):
            return False
        self.has_rows = True
        self._extend()
        return True

    def _start_another_table(self, text: str) -> bool:
        """After a gap, such rows may be facts such as `Year:,2020`, or list the vertices."""
        header = self._header
        rows = [cells_of(line, header.separator) for _, line in numbered_lines(text)]
        firsts = column(list(header.pairs_in(rows)), 0)
        if ":" in "".join(firsts[:1]) and header.names.isdisjoint(rows[0]):
            return True
        if len(rows) < 3:
            return False
        is_headed_list = len(set(firsts)) == len(firsts) and header.names <= set(firsts[1:])
        if is_headed_list and header.names.isdisjoint(rows[0]):
            return True
        is_known = vocabulary.titled_ends(header.titles) is not None or header.is_over_a_graph
        return not is_known or header.has_positions_among(header.rows + rows)

    def _take_odd_line(self) -> bool:
        """False where the table has ended."""
        if self._pass_gap():
            return True
        is_next = self._number == self.last
        if not (line := self._pass(_ONE_LINE)[:-1]):
            return False
        kind = self._judge(line)
        if kind is _Line.REMARK:
            self.remarks[self._number] = line
        if is_next and kind is _Line.FAULTY:
            self.has_rows = True
            self._faults += 1
        if is_next and kind in (_Line.REMARK, _Line.FAULTY):
            self._extend()
        return kind is not _Line.OTHER

    def _judge(self, line: str) -> _Line:
        header = self._header
        cells = cells_of(line, header.separator)
        filled = list(filter(None, cells))
        if RULE.fullmatch(line) or trimmed(cells) == header.titles:
            return _Line.BETWEEN
        if header.is_totals(cells) or header.is_units(cells):
            return _Line.REMARK
        if len(filled) > 1 and self._is_faulty_row(cells):
            return _Line.FAULTY
        if is_comment(line):
            return _Line.OTHER if vocabulary.is_section_label(line) else _Line.BETWEEN
        is_vertex = len(filled) == 1 and self._is_isolated_vertex(filled[0])
        return _Line.BETWEEN if is_vertex else _Line.OTHER

    def _is_faulty_row(self, cells: list[str]) -> bool:
        """Unlike a caption or the next header, it has a weight, its place, or a known name."""
        header = self._header
        if header.weight is not None and header.weight < len(cells):
            weight = cells[header.weight]
            if is_number(weight) or not (weight or cells[0].endswith(":")):
                return True
        others = header.pairs_in(row for row in header.rows if row != cells)
        return any(name in cells for pair in others for name in pair)

    def _is_isolated_vertex(self, word: str) -> bool:
        """It is no label of the rows that follow, as a word among numbers or letters may be."""
        is_label = is_caption(word) or vocabulary.is_section_label(word)
        if is_label or self._has_gap or self._has_label:
            return False
        writings = self._header.writings
        return len(word) < 2 or len(writings) > 1 or writing_of(word) in writings
