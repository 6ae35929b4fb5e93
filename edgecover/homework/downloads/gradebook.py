"""Who is who in a sheet that holds codes. Nothing here knows any gradebook's own headers."""

import re
from collections.abc import Iterator, Sequence
from itertools import count
from typing import Self

from edgecover.errors import EdgeCoverError
from edgecover.homework.codes import resembles_code
from edgecover.homework.downloads.table_file import Rows
from edgecover.homework.marking import Submission
from edgecover.wording import clean_name, quote, shortened

_MOST_NAMING_COLUMNS = 3
_LONGEST_NAME = 80
_TIME = re.compile(r"\d:\d\d")


class Gradebook:
    """It has a student in each row below its header, if it has one."""

    def __init__(self, rows: Rows, header: int | None, code_columns: Sequence[int] = ()) -> None:
        self._rows, self.header, self.code_columns = rows, header, code_columns
        self._width = max(map(len, rows.values()))
        self._titles = dict(enumerate([] if header is None else rows[header]))
        first = 0 if header is None else header + 1
        self.students = [number for number in sorted(rows) if number >= first and any(rows[number])]

    @classmethod
    def found_in(cls, rows: Rows) -> Self | None:
        """None for a sheet with no code."""
        places = [
            (number, column)
            for number, cells in sorted(rows.items())
            for column, cell in enumerate(cells)
            if resembles_code(cell)
        ]
        if not places:
            return None
        first_row, first_column = places[0]

        def likeness_to_header(number: int) -> tuple[bool, bool]:
            """A title may stand above the header, and students with no code below it."""
            cells = rows[number]
            return sum(map(bool, cells)) > 1, any(cells[first_column : first_column + 1])

        above = [number for number in sorted(rows) if number < first_row]
        header = max(above, key=likeness_to_header, default=None)
        return cls(rows, header, sorted({column for _, column in places}))

    def submissions(self) -> Iterator[Submission]:
        naming = self._naming_columns()
        for number in self.students:
            names = (shortened(self.cell(number, column), _LONGEST_NAME) for column in naming)
            student = clean_name(", ".join(filter(None, names))) or f"Row {number + 1}"
            texts = (self.cell(number, column) for column in self.code_columns)
            yield Submission(student, " | ".join(texts))

    def cell(self, row: int, column: int) -> str:
        cells = self._rows[row]
        return cells[column] if column < len(cells) else ""

    def column_titled(self, title: str) -> int | None:
        for same in (str.strip, _loosely):
            found = [column for column, text in self._titles.items() if same(text) == same(title)]
            if len(found) > 1:
                raise EdgeCoverError(f"Two columns are called {quote(title)}. Rename one of them.")
            if found and found[0] in self.code_columns:
                raise EdgeCoverError(f"The column {quote(title)} holds the codes. Name another.")
            if found:
                return found[0]
        return None

    def add_column(self, title: str) -> tuple[int, str]:
        """Its place, and its title, which is numbered if another column has it."""
        taken = set(map(_loosely, self._titles.values()))
        titles = (title if number == 1 else f"{title} {number}" for number in count(1))
        column, self._width = self._width, self._width + 1
        self._titles[column] = next(text for text in titles if _loosely(text) not in taken)
        return column, self._titles[column]

    @property
    def titles(self) -> list[str]:
        """Of the columns that could take the marks."""
        free = (text for column, text in self._titles.items() if column not in self.code_columns)
        return [clean_name(text) for text in free if text]

    def _naming_columns(self) -> list[int]:
        """The first few that tell most of the students apart, and hold no time."""
        variety = {}
        for column in range(self._width):
            texts = {self.cell(number, column) for number in self.students} - {""}
            if column not in self.code_columns and not any(map(_TIME.search, texts)):
                variety[column] = len(texts)
        most = max(variety.values(), default=0)
        telling = [column for column, distinct in variety.items() if 2 * distinct > most]
        return telling[:_MOST_NAMING_COLUMNS]


def _loosely(title: str) -> str:
    return " ".join(title.casefold().split())
