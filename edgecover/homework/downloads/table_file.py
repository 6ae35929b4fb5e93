"""A file of rows that can be given back with a few cells filled in, and all else as it was."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from typing import ClassVar, NamedTuple

Rows = Mapping[int, list[str]]
"""The text of each cell. Rows and columns count from 0, and empty rows may be left out."""


class Cell(NamedTuple):
    text: str
    is_number: bool = False


Edits = Mapping[int, Mapping[int, Cell]]
"""By row and column."""


class TableFile(ABC):
    suffixes: ClassVar[tuple[str, ...]]  # of the names that suit it, the usual one first
    sheets: list[Rows]

    @abstractmethod
    def edited(self, edits: Mapping[int, Edits]) -> bytes:
        """`edits` are by the place of their sheet."""
