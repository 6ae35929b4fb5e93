"""Which columns of an edge table hold the ends, and which the weight."""

import re
from itertools import combinations
from typing import NamedTuple

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import limits
from edgecover.formats.reading.choices import (
    NO_WEIGHT,
    AmbiguousFileError,
    Inquiry,
    distinct_titles,
    find,
    index_of,
    misfit,
)
from edgecover.formats.reading.spelling.numbers import (
    advice_on,
    is_meant_as_number,
    is_number,
    is_numbering,
    is_unit,
)
from edgecover.formats.reading.spelling.vocabulary import (
    asks_if_joined,
    describes_vertices,
    is_edge_title,
    is_index_title,
    is_weight_word,
    known_weight,
    named_ends,
    paired_ends,
)
from edgecover.formats.reading.tables.header import Header
from edgecover.formats.reading.tables.table import (
    SPACES,
    Table,
    column,
    is_row_index,
    mostly,
    trimmed,
)
from edgecover.wording import listing, quote

_KONECT = re.compile(r"(?:sym|asym|bip)\s")
_YES, _NO = {"1", "yes", "y", "true"}, {"0", "no", "n", "false"}
_MOST_COMPARED = 8
_WHICH_END = "Which column holds the first end of each edge?"


class Columns(NamedTuple):
    source: int
    target: int
    weight: int | None
    unit: int | None
    width: int
    are_titled: bool  # by the file or by the user
    spare: dict[str, list[str]]


class ColumnChooser:
    """Judges by the titles where it can, and else by the first rows."""

    def __init__(self, table: Table, header: Header, inquiry: Inquiry) -> None:
        self.table, self.inquiry, self.has_titles = table, inquiry, bool(header.titles)
        rows = [trimmed(row.cells) for row in table.head[header.start :] if row.filled > 1]
        self.first_line = min((row.line for row in table.head[header.start :]), default=0)
        width = max(2, len(header.titles) or _usual_width(rows))
        limits.check(width, limits.MAX_FIELDS, "columns")
        self.titles = (header.titles + [""] * width)[:width]
        self.names = distinct_titles(self.titles, "column ")
        self.cells = [column(rows, index) for index in range(width)]
        self.used = [i for i in range(width) if self.titles[i] or any(self.cells[i]) or not rows]

    def choose(self) -> Columns:
        source, target = self._ends()
        options = [self.names[index] for index in self.used]
        self.inquiry.settle("source", self.names[source], options)
        self.inquiry.settle("target", self.names[target], options)
        others = [index for index in self.used if index not in (source, target)]
        weight, asked = self._weight(others), self.inquiry.asked
        ends = {"source": source, "target": target}
        self.inquiry.columns = ends if weight is None else ends | {"weight": weight}
        for index in others:
            answers = {cell.lower() for cell in self.cells[index]}
            if asks_if_joined(self.titles[index]) and answers - _YES and answers <= _YES | _NO:
                title = quote(self.titles[index])
                self.inquiry.doubt(0, f"{title} seems to say that some rows are no edges.")
        is_chosen = asked.source and not self.inquiry.is_trial
        are_titled = (
            named_ends(self.titles) or paired_ends(self.titles) == (source, target) or is_chosen
        )
        spare = {self.names[i]: [*filter(None, self.cells[i])] for i in others if i != weight}
        unit = weight + 1 if weight is not None and self._holds_units(weight + 1, others) else None
        return Columns(source, target, weight, unit, len(self.names), bool(are_titled), spare)

    def _holds_units(self, index: int, others: list[int]) -> bool:
        return index in others and mostly(is_unit, self.cells[index], 0.9)

    def _asked_weight(self) -> int | None:
        wanted = self.inquiry.asked.weight
        if wanted is None or (wanted.lower() == NO_WEIGHT and index_of(wanted, self.names) is None):
            return None
        if wanted.lower() == "weight" and not self.has_titles and len(self.names) == 3:
            return 2
        return find(wanted, self.names, "column")

    def _ends(self) -> tuple[int, int]:
        asked = self.inquiry.asked
        source, target = (
            None if wanted is None else find(wanted, self.names, "column")
            for wanted in (asked.source, asked.target)
        )
        if source is None or target is None:
            likely = self._likely_ends(source if target is None else target)
            spare = [index for index in likely if index not in (source, target)]
            source = spare[0] if source is None else source
            target = spare[-1] if target is None else target
        if source == target:
            raise EdgeCoverError(f"Column {quote(self.names[source])} cannot hold both ends.")
        return source, target

    def _likely_ends(self, given: int | None) -> tuple[int, int]:
        if (pair := named_ends(self.titles)) and given in (None, *pair):
            return pair
        if given is None and describes_vertices(*self.titles[:2]) and not paired_ends(self.titles):
            raise EdgeCoverError("This table lists vertices; open the table of edges instead.")
        weight = self._asked_weight()
        free = [i for i in self.used if i != weight and not is_weight_word(self.titles[i])]
        if len(free) > 2 and free[0] != given and self._is_index(free[0]):
            del free[0]
        if len(free) < 2:
            return self._last_resort()
        if given is not None:
            return given, next((index for index in free if index > given), free[0])
        if (pair := paired_ends(self.titles)) and (
            pair[0] == free[0] or not self._share_names(free[0], free[1])
        ):
            return pair
        return self._ends_by_content(free)

    def _last_resort(self) -> tuple[int, int]:
        if self.has_titles and len(self.used) == 2:
            raise EdgeCoverError(
                f"The table has only {listing(quote(self.names[i]) for i in self.used)}, "
                "but an edge list needs two columns of names."
            )
        first = min(self.used[0], len(self.names) - 2) if self.used else 0
        return first, first + 1

    def _ends_by_content(self, free: list[int]) -> tuple[int, int]:
        """The first two columns, unless a later pair is plainly the one with the names."""
        varied = [index for index in free if len(set(self.cells[index])) > 1]
        words = [index for index in free[:_MOST_COMPARED] if not self._is_numeric(index)]
        pairs = [pair for pair in combinations(words, 2) if self._share_names(*pair)]
        pairs = [pair for pair in pairs if set(pair) <= set(varied)] or pairs  # as in `e a b`
        first, second = free[:2]
        is_open = free[3:] and not (self.has_titles or self.inquiry.asked.weight)
        is_counted = is_open and is_numbering(self.cells[first])
        if is_counted and len({*self.cells[second], *self.cells[free[2]]}) < len(self.cells[0]):
            raise AmbiguousFileError(_WHICH_END, "source", self.names[first : second + 1])
        if self._share_names(first, second) and (
            first in varied or (first, second) in pairs[:1] or not pairs
        ):
            return first, second
        is_typed = self.table.separator == SPACES and not self.has_titles
        if is_typed and words[2:3] and words[2] == free[2] and len(pairs) != 1:
            fault = "there are more than two names; one with spaces goes in quotes"
            raise misfit(f"Line {self.first_line}", fault)
        if pairs:
            self.inquiry.note(f"The ends are in {listing(quote(self.names[i]) for i in pairs[0])}.")
            return pairs[0]
        is_verb = second in words and second not in varied and first in varied and bool(free[2:])
        if is_verb and not self.has_titles:
            repeats = len(set(self.cells[first])) < len(self.cells[first])
            if free[2] in words or repeats or self._share_names(first, free[2]):
                verb = quote(self.cells[second][0])
                self.inquiry.doubt(self.first_line, f"{verb} may join two names, not be one.")
        if len(words) > 1 and not {first, second} <= set(words):
            options = [self.names[index] for index in free]
            raise AmbiguousFileError(_WHICH_END, "source", options)
        return first, second

    def _share_names(self, first: int, second: int) -> bool:
        return bool(set(self.cells[first]) & set(self.cells[second]) - {""})

    def _is_index(self, index: int) -> bool:
        """Row numbers, or a tag such as the E of `E 1 2 4`, which no star would explain."""
        cells = self.cells[index]
        if not self.has_titles and len(set(cells)) == 1 < len(cells) and not is_number(cells[0]):
            seconds, thirds, *more = self.cells[index + 1 :]
            is_star = len(set(seconds)) == len(seconds) and not more
            return not is_star and not set(seconds).isdisjoint(thirds)
        if self.has_titles and is_index_title(self.titles[index]):
            is_distinct = len(set(cells)) == len(cells)
            return is_distinct and (self.titles[index].lower() != "x" or is_numbering(cells))
        if is_edge_title(self.titles[index]) and is_numbering(cells):
            return True
        following = [i for i in self.used if i > index][:2]
        are_words = len(following) == 2 and not any(map(self._is_numeric, following))
        return are_words and is_numbering(cells)

    def _is_numeric(self, index: int) -> bool:
        return mostly(is_number, [cell for cell in self.cells[index] if cell])

    def _weight(self, others: list[int]) -> int | None:
        numeric = [
            index
            for index in others
            if mostly(is_meant_as_number, [cell for cell in self.cells[index] if cell], 1 / 3)
        ]
        asked = self.inquiry.asked.weight is not None
        weight = self._asked_weight() if asked else self._likely_weight(others, numeric)
        if weight is not None and weight not in others and weight in self.used:
            raise EdgeCoverError(f"Column {quote(self.names[weight])} holds names, not weights.")
        options = [self.names[i] for i in others if i in numeric or i == weight]
        if options:
            chosen = NO_WEIGHT if weight is None else self.names[weight]
            self.inquiry.settle("weight", chosen, dict.fromkeys([*options, NO_WEIGHT]))
        if weight is not None:
            name = self.names[weight]
            self.inquiry.weights_from = quote(name) if self.titles[weight] else name
        elif others and not asked:
            unused = listing(quote(self.names[index]) for index in others)
            self.inquiry.note(f"Every edge costs 1, as no weights were found in {unused}.")
        return weight

    def _likely_weight(self, others: list[int], numeric: list[int]) -> int | None:
        known = known_weight([self.titles[index] for index in others])
        if known is not None:
            self._ask_if_words(others[known], numeric)
            return others[known]
        if not self.has_titles and others and self._third_is_weight(numeric):
            return others[0]
        candidates = [index for index in numeric if not self._counts_rows(index)]
        if len(candidates) > 1:
            names = [self.names[index] for index in candidates]
            is_cut = self.table.separator == "," and candidates == [2, 3] and not self.has_titles
            hint = "A number such as 1,5 goes in quotes. " * is_cut
            question = f"{hint}Which column holds the weight?"
            raise AmbiguousFileError(question, "weight", [*names, NO_WEIGHT])
        if candidates and (title := self.titles[candidates[0]]) and not is_weight_word(title):
            self.inquiry.note(
                f"{quote(title)} was taken for the weight only because it holds numbers."
            )
        return candidates[0] if candidates else None

    def _ask_if_words(self, index: int, numeric: list[int]) -> None:
        """A column called `time` may well hold dates."""
        words = [cell for cell in self.cells[index] if cell]
        if self.cells[index] and not any(map(is_meant_as_number, words)):
            content = f"{quote(words[0])}, which is not a number" if words else "nothing"
            raise AmbiguousFileError(
                f"{self.table.line_word} {self.first_line}: the column {quote(self.names[index])} "
                f"holds {content}.{advice_on(''.join(words[:1]))} Which one is the weight?",
                "weight",
                [*(self.names[other] for other in numeric), NO_WEIGHT],
            )

    def _third_is_weight(self, numeric: list[int]) -> bool:
        """KONECT says so. Between spaces, a third word is a bad weight or half of a name."""
        if self.table.comments and _KONECT.match(self.table.comments[0]):
            return True
        return self.table.separator == SPACES and not numeric

    def _counts_rows(self, index: int) -> bool:
        cells = self.cells[index]
        if self.has_titles:
            is_id = is_index_title(self.titles[index]) and self.titles[index].lower() != "x"
            is_id |= is_edge_title(self.titles[index]) and is_numbering(cells)
            return is_id and is_row_index(cells)
        return index == self.used[0] and is_numbering([cell.rstrip(".") for cell in cells])


def _usual_width(rows: list[list[str]]) -> int:
    """With no header, the first row sets the width; only a missing weight may widen it."""
    return max(len(rows[0]), min(3, max(map(len, rows)))) if rows else 0
