"""Which columns of an edge table hold the ends, and which the weight."""

import re
from collections.abc import Iterable
from itertools import combinations

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import choices, limits
from edgecover.formats.reading.choices import NO_WEIGHT, AmbiguousFileError, Inquiry, find
from edgecover.formats.reading.spelling import numbers, vocabulary
from edgecover.formats.reading.spelling.numbers import is_meant_as_number, is_number, is_numbering
from edgecover.formats.reading.spelling.vocabulary import is_edge_title, is_weight_word
from edgecover.formats.reading.tables.header import find_header
from edgecover.formats.reading.tables.table import SPACES, Table, column, mostly, trimmed
from edgecover.wording import listing, quote

_KONECT = re.compile(r"(?:sym|asym|bip)\s")
_MOST_COMPARED = 8
_WHICH_END = "Which column holds the first end of each edge?"


class Columns:
    """Judges by the titles where it can, and else by the first rows."""

    def __init__(self, table: Table, inquiry: Inquiry) -> None:
        self.table, self.inquiry = table, inquiry
        self.header, self.start = find_header(table, inquiry)
        rows = [trimmed(row.cells) for row in table.head[self.start :] if row.filled > 1]
        self.first_line = min((row.line for row in table.head[self.start :]), default=0)
        # With no header, the first row sets the width; only a missing weight may widen it.
        usual = max(len(rows[0]), min(3, max(map(len, rows)))) if rows else 0
        width = max(2, len(self.header) or usual)
        limits.check(width, limits.MAX_FIELDS, "columns")
        self.titles = (self.header + [""] * width)[:width]
        self.names = choices.distinct_titles(self.titles, "column ")
        self.cells = [column(rows, index) for index in range(width)]
        self.filled = [[*filter(None, cells)] for cells in self.cells]
        self.used = [i for i in range(width) if self.titles[i] or self.filled[i] or not rows]
        inquiry.columns = dict(zip(("source", "target"), self._ends(), strict=True))
        for end, index in inquiry.columns.items():
            inquiry.settle(end, self.names[index], [self.names[index] for index in self.used])
        self.others = [index for index in self.used if index not in inquiry.columns.values()]
        if (weight := self._weight()) is not None:
            inquiry.columns["weight"] = weight

    def _asked_weight(self) -> int | None:
        wanted = self.inquiry.asked.weight
        if wanted is None or wanted.lower() == NO_WEIGHT not in map(str.lower, self.names):
            return None
        is_third = wanted.lower() == "weight" and not self.header and len(self.names) == 3
        return 2 if is_third else find(wanted, self.names, "column")

    def _ends(self) -> tuple[int, int]:
        asked = self.inquiry.asked.source, self.inquiry.asked.target
        source, target = (one if one is None else find(one, self.names, "column") for one in asked)
        if source is None or target is None:
            likely = self._likely_ends(source if target is None else target)
            spare = [index for index in likely if index not in (source, target)]
            source = spare[0] if source is None else source
            target = spare[-1] if target is None else target
        if source == target:
            raise EdgeCoverError(f"Column {quote(self.names[source])} cannot hold both ends.")
        return source, target

    def _likely_ends(self, given: int | None) -> tuple[int, int]:
        named, paired = vocabulary.named_ends(self.titles), vocabulary.paired_ends(self.titles)
        if named and given in (None, *named):
            return named
        if given is None and vocabulary.describes_vertices(*self.titles[:2]) and not paired:
            raise EdgeCoverError("This table lists vertices; open the table of edges instead.")
        weight = self._asked_weight()
        free = [i for i in self.used if i != weight and not is_weight_word(self.titles[i])]
        if len(free) > 2 and free[0] != given and self._is_index(free[0]):
            del free[0]
        if len(free) < 2 and self.header and len(self.used) == 2:
            found = f"The table has only {self._listing(self.used)}"
            raise EdgeCoverError(f"{found}, but an edge list needs two columns of names.")
        if len(free) < 2:
            first = min(self.used[0], len(self.names) - 2) if self.used else 0
            return first, first + 1
        if given is not None:
            return given, next((index for index in free if index > given), free[0])
        if paired and (paired[0] == free[0] or not self._share_names(*free[:2])):
            return paired
        return self._ends_by_content(free)

    def _ends_by_content(self, free: list[int]) -> tuple[int, int]:
        """The first two columns, unless a later pair is plainly the one with the names."""
        varied = [index for index in free if len(set(self.cells[index])) > 1]
        texts = [i for i in free[:_MOST_COMPARED] if not mostly(is_number, self.filled[i])]
        pairs = [pair for pair in combinations(texts, 2) if self._share_names(*pair)]
        pairs = [pair for pair in pairs if set(pair) <= set(varied)] or pairs  # as in `e a b`
        first, second = ends = free[0], free[1]
        is_open = free[3:] and not (self.header or self.inquiry.asked.weight)
        is_counted = is_open and is_numbering(self.cells[first])
        if is_counted and len({*self.cells[second], *self.cells[free[2]]}) < len(self.cells[0]):
            raise AmbiguousFileError(_WHICH_END, "source", self.names[first : second + 1])
        if self._share_names(*ends) and (first in varied or pairs[:1] in ([ends], [])):
            return ends
        is_typed = self.table.separator == SPACES and not self.header
        if is_typed and texts[2:3] and texts[2] == free[2] and len(pairs) != 1:
            fault = "there are more than two names; one with spaces goes in quotes"
            raise choices.misfit(f"Line {self.first_line}", fault)
        if pairs:
            self.inquiry.note(f"The ends are in {self._listing(pairs[0])}.")
            return pairs[0]
        if second in texts and second not in varied and first in varied and free[2:]:
            repeats = len(set(self.cells[first])) < len(self.cells[first])
            is_third = free[2] in texts or repeats or self._share_names(first, free[2])
            if is_third and not self.header:
                verb = quote(self.cells[second][0])
                self.inquiry.doubt(self.first_line, f"{verb} may join two names, not be one.")
        if len(texts) > 1 and not {first, second} <= set(texts):
            raise AmbiguousFileError(_WHICH_END, "source", [self.names[index] for index in free])
        return ends

    def _share_names(self, first: int, second: int) -> bool:
        return not set(self.filled[first]).isdisjoint(self.filled[second])

    def _is_index(self, index: int) -> bool:
        """Row numbers, or a tag such as the E of `E 1 2 4`, which no star would explain."""
        cells, title = self.cells[index], self.titles[index]
        if not self.header and len(set(cells)) == 1 < len(cells) and not is_number(cells[0]):
            seconds, thirds, *more = self.cells[index + 1 :]
            is_star = len(set(seconds)) == len(seconds) and not more
            return not is_star and not set(seconds).isdisjoint(thirds)
        if self.header and vocabulary.is_index_title(title):
            return len(set(cells)) == len(cells) and (title.lower() != "x" or is_numbering(cells))
        following = [mostly(is_number, self.filled[i]) for i in self.used if i > index][:2]
        # Three words above three numbers may be a title, such as `Roads of Kent`.
        is_edge = is_edge_title(title) and (self.table.separator != SPACES or self.used[3:])
        return is_numbering(cells) and bool(is_edge or following == [False, False])

    def _weight(self) -> int | None:
        numeric = [i for i in self.others if mostly(is_meant_as_number, self.filled[i], 1 / 3)]
        is_asked = self.inquiry.asked.weight is not None
        weight = self._asked_weight() if is_asked else self._likely_weight(numeric)
        name = None if weight is None else self.names[weight]
        if weight in self.inquiry.columns.values():
            raise EdgeCoverError(f"Column {quote(name)} holds names, not weights.")
        options = [self.names[i] for i in self.others if i in numeric or i == weight]
        self.inquiry.settle_weight(name, options, quote(name) if name in self.titles else str(name))
        if weight is None and self.others and not is_asked:
            unused = self._listing(self.others)
            self.inquiry.note(f"Every edge costs 1, as no weights were found in {unused}.")
        return weight

    def _likely_weight(self, numeric: list[int]) -> int | None:
        if (known := vocabulary.known_weight([self.titles[i] for i in self.others])) is not None:
            index, place = self.others[known], f"{self.table.line_word} {self.first_line}"
            if self.cells[index] and not any(map(is_meant_as_number, self.filled[index])):
                cell = "".join(self.filled[index][:1])  # a column called `time` may hold dates
                content = f"{quote(cell)}, which is not a number" if cell else "nothing"
                cause = f"{place}: the column {quote(self.names[index])} holds {content}."
                options = [self.names[other] for other in numeric]
                raise choices.which_weight(cause + numbers.advice_on(cell), options)
            return index
        # KONECT says so. Between spaces, a third word is a bad weight or half of a name.
        is_konect = any(map(_KONECT.match, self.table.comments[:1]))
        if not self.header and (is_konect or (self.table.separator == SPACES and not numeric)):
            return next(iter(self.others), None)
        candidates = [index for index in numeric if not self._counts_rows(index, numeric)]
        if len(candidates) > 1:
            is_cut = self.table.separator == "," and candidates == [2, 3] and not self.header
            hint = "A number such as 1,5 goes in quotes. " * is_cut
            options = [*(self.names[index] for index in candidates), NO_WEIGHT]
            raise AmbiguousFileError(f"{hint}Which column holds the weight?", "weight", options)
        if candidates and (title := self.titles[candidates[0]]) and not is_weight_word(title):
            cause = "only because it holds numbers"
            self.inquiry.note(f"{quote(title)} was taken for the weight {cause}.")
        return candidates[0] if candidates else None

    def _counts_rows(self, index: int, numeric: list[int]) -> bool:
        cells, title = self.cells[index], self.titles[index]
        if self.header and vocabulary.is_index_title(title) and title.lower() != "x":
            return numbers.is_row_index(cells)
        is_first = index == self.used[0] and (not self.header or len(numeric) > 1 < len(cells) - 1)
        is_counting = is_numbering([cell.rstrip(".") for cell in cells])
        return is_counting and (is_first or is_edge_title(title))

    def _listing(self, indexes: Iterable[int]) -> str:
        return listing(quote(self.names[index]) for index in indexes)
