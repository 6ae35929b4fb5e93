"""Rows to coalitions. Of the few ways to cut them, the one that best fills a table is meant."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache

from edgecover.errors import EdgeCoverError
from edgecover.formats.game_reading.rows import EXPECTED, Row, split_at
from edgecover.formats.reading.spelling.numbers import is_quantity
from edgecover.formats.writers.cells import unguard
from edgecover.table_games.inputs import Entry, players_in
from edgecover.wording import clean_name

_JOINERS = re.compile(r"[+,;\t|]")
_BRACKETS = {"{": "}", "(": ")", "[": "]"}
_EMPTY = ("∅", "Ø")
# A comma before the number, as in `A B,9`; or a space, as in `A, B 9,5`.
_NUMBER_MARKS = ((",", " "), (" ", ","))


def entries_in(rows: Sequence[Row]) -> list[Entry]:
    is_cut = all(row.number is not None for row in rows)
    readings = (
        entries
        for marks in (_NUMBER_MARKS[:1] if is_cut else _NUMBER_MARKS)
        for entries in _readings([_entry(row, marks) for row in rows])
    )
    best, fewest = [], None
    for entries in readings:
        faults = _faults(entries)
        if fewest is None or faults < fewest:
            best, fewest = entries, faults
        if faults == (0, 0):
            break
    if lacking := next((entry for entry in best if not entry.value), None):
        raise EdgeCoverError(f"{lacking.place}: the number is missing. {EXPECTED}.")
    return best


def _entry(row: Row, marks: Sequence[str]) -> Entry:
    coalition, number = split_at(row, marks)
    coalition = unguard(coalition.strip(" ,"))
    while coalition and _BRACKETS.get(coalition[0]) == coalition[-1]:
        coalition = coalition[1:-1].strip()
    return Entry(list(filter(None, map(_name, _JOINERS.split(coalition)))), number, row.place)


@lru_cache(maxsize=64)  # a large table has each name 16,384 times, and holds it once
def _name(text: str) -> str:
    name = " ".join(clean_name(text).split())
    return "" if name in _EMPTY else name


def _readings(entries: list[Entry]) -> Iterator[list[Entry]]:
    """Names whole; then cut at spaces; then cut into characters."""
    yield entries
    cuts: tuple[Callable[[str], list[str]], ...] = (str.split, list)
    for cut in cuts:
        finer = [
            entry._replace(members=[part for name in entry.members for part in cut(str(name))])
            for entry in entries
        ]
        if finer != entries and _mostly_stand_alone(finer):
            yield (entries := finer)


def _mostly_stand_alone(entries: list[Entry]) -> bool:
    """Players have rows of their own, which the letters of Alice or the words of New York lack."""
    alone = {entry.members[0] for entry in entries if len(entry.members) == 1}
    return 2 * len(alone) >= len(players_in(entries))


def _faults(entries: list[Entry]) -> tuple[int, int]:
    """How many values are no numbers, and how many coalitions are missing or repeated."""
    listed = [frozenset(entry.members) for entry in entries if entry.members]
    distinct = len(set(listed))
    missing = 2 ** len(players_in(entries)) - 1 - distinct
    unreadable = [text for text in {str(entry.value) for entry in entries} if not is_quantity(text)]
    return len(unreadable), missing + len(listed) - distinct
