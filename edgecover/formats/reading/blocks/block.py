"""A run of like lines, and what its first lines show of it."""

import re
from functools import cached_property
from itertools import chain, pairwise

from edgecover.formats.reading.blocks.fields import LONGEST, QUOTE, fields_of, style_of
from edgecover.formats.reading.intake.lines import SAMPLE_LINES
from edgecover.formats.reading.intake.surroundings import is_sentence
from edgecover.formats.reading.spelling.notation import Form, edges_in, vertices_in
from edgecover.formats.reading.spelling.numbers import is_count, is_number, is_numbering, is_unit
from edgecover.formats.reading.spelling.vocabulary import is_total, titled_ends

_SEPARATORS = (",", ";", "\t")
_END = re.compile(
    r"(?:END|EOF|End)(?i: of .*+| data| edges| file| graph| input| list)?|0(?: 0)++|-1(?: -1)*+"
)
_ATOM = re.compile(r"[0-9]++\.[0-9]++|\w++")
_MOST_COUNTS = 4
_LONGEST_COUNT = 9


class Block:
    """Blank lines and comments may lie between its lines, and show as gaps in `numbers`.

    `row`, `width` and `style` are those of its first line: its fields, how many, and their mark.
    """

    def __init__(self, numbers: list[int], lines: list[str], shape: str) -> None:
        self.numbers, self.lines, self.shape = numbers, lines, shape
        self.row, self.style = fields_of(lines[0]), style_of(lines[0][:LONGEST])
        self.width = len(self.row)
        self.is_counted_off = False  # from lines of the same shape above it

    def __len__(self) -> int:
        return len(self.lines)

    def __getitem__(self, part: slice) -> "Block":
        return Block(self.numbers[part], self.lines[part], self.shape)

    @property
    def span(self) -> range:
        return range(self.numbers[0], self.numbers[-1] + 1)

    @property
    def has_numbers(self) -> bool:
        return "n" in self.shape

    @property
    def has_words(self) -> bool:
        return "w" in self.shape

    @property
    def ends_in_number(self) -> bool:
        return self.shape[-1] == "n"

    @cached_property
    def is_marked(self) -> bool:
        """It starts with a typed edge, such as `a - b`, but unlike `Total cost: 9`."""
        forms = {edge.form for edge in edges_in(self.lines[0][:LONGEST]) or () if edge.is_marked}
        return bool(forms - {Form.SPACE} if self.style in (":", "=") else forms)

    @cached_property
    def _is_row(self) -> bool:
        return self.style in _SEPARATORS and not self.is_marked and '"' not in self.lines[0]

    @cached_property
    def _cells(self) -> list[str]:
        separator = self.style if self.style in _SEPARATORS else None
        return self.lines[0].rstrip(",;\t ").split(separator)

    @property
    def cells(self) -> int:
        """Its width, with the empty cells of a table's row."""
        return len(self._cells) if self._is_row else self.width

    @property
    def is_wrapped(self) -> bool:
        """A quote runs from its first line to its last."""
        return self.shape[0] == QUOTE and len(self) > 1 and self.lines[-1].count('"') % 2 == 1

    @cached_property
    def is_header(self) -> bool:
        """One line with titles of ends, unlike `From a to b costs 3`."""
        if len(self) > 1 or not titled_ends(self._cells[:99]):
            return False
        front = self._cells[:3] if self._is_row else self._cells
        return not any(is_number(cell.strip()) for cell in front)

    @cached_property
    def is_remark(self) -> bool:
        """One line of units or totals, or an end mark such as `END` or `0 0 0`."""
        if len(self) > 1:
            return False
        line, units = self.lines[0], set(self.row) - {"-"}
        if not line[0].isalnum() and units and all(map(is_unit, units)):
            return True
        is_end = self._is_total or _END.fullmatch(" ".join(self.row)) is not None
        return is_end and not self.is_marked

    @property
    def _is_total(self) -> bool:
        """`Total` or `Total 12`, but `Total Kiel` and `Total 7 12` are edges."""
        has_one_sum = self.shape.count("n") == 1
        return is_total(self.lines[0].strip(" \t,;")) and (self.width < 2 or has_one_sum)

    @cached_property
    def lists_vertices(self) -> bool:
        """As `V = {a, b}` does."""
        names, rest = vertices_in(self.lines[0])
        return bool(names) and not rest.strip()

    @cached_property
    def rows(self) -> list[list[str]]:
        return [fields_of(line) for line in self.lines[:SAMPLE_LINES]]

    @cached_property
    def words(self) -> list[str]:
        return _ATOM.findall(" ".join(chain(*self.rows))) or [""]

    @cached_property
    def ends(self) -> set[str]:
        """The words that stand where an edge has its names, without the 2 of `Room 2`."""
        typed = (edge for line in self.lines[:20] for edge in edges_in(line[:LONGEST]) or ())
        pairs = [edge[:2] for edge in typed] if self.is_marked else [row[:2] for row in self.rows]
        names = map(_ATOM.findall, chain(*pairs))
        return {word for name in names for word in name if len(name) == 1 or not is_number(word)}

    @cached_property
    def counts(self) -> list[int]:
        """Its numbers, if they are few and whole: on one line, or one to a line."""
        if len(self) > _MOST_COUNTS or self._is_typed_edge or self.lines[0][0] in _SEPARATORS:
            return []
        numbers = list(filter(is_number, chain(*self.rows)))
        if len(numbers) > _MOST_COUNTS or len(self) not in (1, len(numbers)):
            return []
        are_names = len(numbers) > 2 and is_numbering(numbers)
        are_counts = all(is_count(number) and len(number) <= _LONGEST_COUNT for number in numbers)
        return list(map(int, numbers)) if are_counts and not are_names else []

    @property
    def _is_typed_edge(self) -> bool:
        has_marks = "-" in self.shape or ":" in self.shape
        return self.is_marked or (has_marks and not self.has_words)

    @property
    def is_lone(self) -> bool:
        """One word to a line, or one cell that a spreadsheet has padded."""
        is_padded = self.lines[0][0] in _SEPARATORS or self.lines[0][-1] in _SEPARATORS
        return len(self.words) <= len(self.rows) or (is_padded and self.width < 2)

    @cached_property
    def is_plain(self) -> bool:
        """Lone words, or sentences."""
        return self.is_lone or all(map(is_sentence, self.lines[:9]))

    def is_like(self, other: "Block") -> bool:
        is_as_wide = self.cells == other.cells or self.width == other.width
        return is_as_wide and self.style.strip() == other.style.strip()

    def cut_at(self, *borders: int) -> list["Block"]:
        pieces = list(pairwise(sorted({0, *borders, len(self)})))
        return [self[start:end] for start, end in pieces] if len(pieces) > 1 else [self]


def span_of(blocks: list[Block]) -> range:
    return range(blocks[0].numbers[0], blocks[-1].numbers[-1] + 1)
