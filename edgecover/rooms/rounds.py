"""What a lecturer does with a round of bargaining, and what may be shown of it.

`Store.open` and `Store.ask` set a round up, given a `Bargain`, and `Store.reveal` stops it.
"""

from collections.abc import Mapping
from random import sample
from typing import NamedTuple

from edgecover.bargaining import Subsidy, Table, market_of
from edgecover.drawing.model import Drawing
from edgecover.errors import EdgeCoverError
from edgecover.questions.catalogue import players_only
from edgecover.rooms import records, students
from edgecover.rooms.model import ROUND_SECONDS, Bargain, Round, Student
from edgecover.rooms.seating import Entry
from edgecover.rooms.store import Store

KIND = "bargain"  # beside the kinds of exercise
REHEARSAL_SECONDS = 20
_REHEARSED_SEATS, _MOST_REHEARSED_TABLES = 36, 6
_LATELY = 40  # seconds; a phone that is awake has asked within these


class Snapshot(NamedTuple):
    """One table at one moment."""

    table: Table
    log: tuple[Entry, ...]
    students: Mapping[int, int]  # each student's number, by player. Other seats are computers'.
    people: frozenset[int]  # the players for whom no computer stands in


def bargain_on(drawing: Drawing) -> Bargain:
    players = players_only(drawing)
    return Bargain(players, market_of(players, Subsidy.NONE))


def seat_the_class(store: Store, code: str, lecturer: str) -> None:
    """In a random order, before the phones hear of the round. Later ones sit down as they come."""
    with store.changing(code, lecturer) as room:
        if isinstance(room.current, Round) and not room.current.is_rehearsal:
            floor, here = store.floor(code, room.current), store.attendance.present(code, _LATELY)
            here.discard(store.student_number(code, lecturer))  # who has rehearsed
            for student in sample(list(here), len(here)):
                floor.seat(student, store.clock())


def subsidise(store: Store, code: str, lecturer: str, number: int, subsidy: Subsidy) -> None:
    market = market_of(store.room(code).round(number).drawing, subsidy)
    _set(store, code, lecturer, number, market=records.market_text(market))


def set_length(store: Store, code: str, lecturer: str, number: int, seconds: int) -> None:
    if seconds not in ROUND_SECONDS:
        raise EdgeCoverError(f"A round cannot last {seconds} seconds.")
    _set(store, code, lecturer, number, seconds=seconds)


def start(store: Store, code: str, lecturer: str, number: int) -> None:
    with store.db.transaction():
        if _begin(store, code, lecturer, number, store.room(code).round(number).seconds):
            _fill(store, code, number, tables=1)


def rehearse(store: Store, code: str, lecturer: str, number: int) -> None:
    """Starts the round with quick computers in every seat."""
    with store.db.transaction():
        if _begin(store, code, lecturer, number, REHEARSAL_SECONDS, rehearsal=1):
            store.db.run("DELETE FROM seats WHERE room = ? AND round = ?", code, number)
            size = len(store.room(code).round(number).market.names)
            _fill(store, code, number, min(_MOST_REHEARSED_TABLES, _REHEARSED_SEATS // size or 1))


def take_a_seat(store: Store, code: str, lecturer: str, number: int) -> None:
    """In a rehearsal, which from then on has the length of a real round."""
    with store.changing(code, lecturer) as room:
        played, now = room.round(number), store.clock()
        floor = store.floor(code, played)
        if played.is_rehearsal and played.is_running and not floor.seats:
            change = "UPDATE rounds SET ends = ? WHERE room = ? AND number = ?"
            store.db.run(change, now + played.seconds, code, number)
            floor.seat(students.enter(store, code, lecturer).number, now)


def tables(store: Store, code: str, lecturer: str, number: int) -> list[Snapshot]:
    """Looking at a round also keeps its computers playing after a restart."""
    store.require_lecturer(code, lecturer)
    with store.db.lock:
        floor = store.floor(code, store.room(code).round(number))
        return [
            Snapshot(one.table, tuple(one.log), dict(one.students), one.people)
            for one in floor.seatings
        ]


def names(store: Store, code: str, lecturer: str) -> dict[int, Student]:
    """The room's students, by number."""
    store.require_lecturer(code, lecturer)
    rows = store.db.run("SELECT number, nickname FROM students WHERE room = ?", code)
    return {row[0]: Student(*row) for row in rows}


def _begin(store: Store, code: str, lecturer: str, number: int, lasts: int, **more: int) -> bool:
    now = store.clock()
    return _set(store, code, lecturer, number, started=now, ends=now + lasts, **more)


def _fill(store: Store, code: str, number: int, tables: int) -> None:
    floor = store.floor(code, store.room(code).round(number))
    while len(floor.seatings) < tables:
        floor.add_table()


def _set(store: Store, code: str, lecturer: str, number: int, **columns: object) -> bool:
    """Only while the round waits for its start, so an action that comes twice happens once."""
    with store.changing(code, lecturer) as room:
        if is_waiting := room.round(number).is_waiting:
            settings = ", ".join(f"{column} = ?" for column in columns)
            change = f"UPDATE rounds SET {settings} WHERE room = ? AND number = ?"
            store.db.run(change, *columns.values(), code, number)
        return is_waiting
