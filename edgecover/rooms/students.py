"""A room's students: how they come and go, and the lecturer's say in that."""

from collections.abc import Iterable
from typing import NamedTuple

from edgecover.errors import EdgeCoverError
from edgecover.rooms import keys, model, nicknames
from edgecover.rooms.model import Student
from edgecover.rooms.store import Store


class NotAdmittedError(EdgeCoverError):
    """The room is closed to newcomers, or the lecturer has removed this student."""


class Member(NamedTuple):
    """A line of the lecturer's list."""

    student: Student
    joined: float | None
    is_removed: bool
    is_connected: bool


def enter(store: Store, code: str, browser: str) -> Student:
    """The same student every time. `code` is a visitor's, so it may be a guess."""
    query = "SELECT number, nickname, named, removed FROM students WHERE room = ? AND secret = ?"
    with store.db.lock:
        if rows := store.db.run(query, code, keys.digest(code, browser)):
            store.room(code)
            number, nickname, named, is_removed = rows[0]
            if is_removed:
                raise NotAdmittedError(f"The lecturer has removed you from room {code}.")
            student = Student(number, nickname, named)
        elif store.find(code, browser).is_locked and not store.is_lecturer(code, browser):
            raise NotAdmittedError(
                f"Room {code} is closed to newcomers. Ask your lecturer to open it, and try again."
            )
        else:
            student = _enrol(store, code, browser)
        store.attendance.see(code, student.number)
    return student


def leave(store: Store, code: str, browser: str) -> None:
    """The student no longer counts as there, and may come back as the same one."""
    with store.db.lock:
        if number := store.student_number(code, browser):
            store.attendance.forget(code, number)


def rename(store: Store, code: str, student: Student, nickname: str, action: int) -> None:
    """An action that is no newer than the last changes nothing."""
    change = (
        "UPDATE students SET nickname = ?, named = ? WHERE room = ? AND number = ? AND named < ?"
    )
    store.db.run(change, nicknames.tidy(nickname), action, code, student.number, action)


def members(store: Store, code: str, lecturer: str) -> list[Member]:
    """In the order of joining."""
    store.require_lecturer(code, lecturer)
    query = "SELECT number, nickname, joined, removed FROM students WHERE room = ? ORDER BY number"
    with store.db.lock:
        rows, present = store.db.run(query, code), store.attendance.present(code)
    return [
        Member(Student(number, nickname), joined, bool(removed), number in present)
        for number, nickname, joined, removed in rows
    ]


def lock(store: Store, code: str, lecturer: str, is_locked: bool) -> None:
    """Those who are in can still reload, or come back."""
    with store.changing(code, lecturer):
        store.db.run("UPDATE rooms SET locked = ? WHERE code = ?", is_locked, code)


def remove(store: Store, code: str, lecturer: str, numbers: Iterable[int]) -> None:
    """They lose their seats, and their answers count nowhere, unless they are readmitted."""
    with store.changing(code, lecturer) as room:
        removed = set(numbers)
        _mark(store, code, removed, is_removed=True)
        for number in removed:
            store.attendance.forget(code, number)
        if room.current:
            room.current.drop(store, removed)


def readmit(store: Store, code: str, lecturer: str, numbers: Iterable[int]) -> None:
    with store.changing(code, lecturer):
        _mark(store, code, numbers, is_removed=False)


def clear_nickname(store: Store, code: str, lecturer: str, number: int) -> None:
    with store.changing(code, lecturer):
        change = "UPDATE students SET nickname = '' WHERE room = ? AND number = ?"
        store.db.run(change, code, number)


def _mark(store: Store, code: str, numbers: Iterable[int], *, is_removed: bool) -> None:
    for number in numbers:
        change = "UPDATE students SET removed = ? WHERE room = ? AND number = ?"
        store.db.run(change, is_removed, code, number)


def _enrol(store: Store, code: str, browser: str) -> Student:
    store.db.run(
        "INSERT OR IGNORE INTO students (room, number, secret, joined) "
        "SELECT ?1, coalesce(max(number), 0) + 1, ?2, ?3 FROM students WHERE room = ?1",
        *(code, keys.digest(code, browser), store.clock()),
    )
    number = store.student_number(code, browser)
    if number > model.MOST_STUDENTS and number % (1 + model.MOST_STUDENTS // 20) == 0:
        _drop_onlookers(store, code, number)
    return Student(number, "")


def _drop_onlookers(store: Store, code: str, newest: int) -> None:
    """Nobody is turned away. Those who never took part make room, and may simply come again."""
    onlookers = store.db.run(
        "SELECT number, nickname FROM students WHERE room = ?1 AND number < ?2 "
        "AND number NOT IN (SELECT student FROM answers WHERE room = ?1) "
        "AND number NOT IN (SELECT student FROM seats WHERE room = ?1 AND student IS NOT NULL)",
        *(code, newest),
    )
    onlookers.sort(key=lambda row: (bool(row[1]), store.attendance.last_seen(code, row[0])))
    for number, _ in onlookers[: -model.MOST_STUDENTS]:
        store.db.run("DELETE FROM students WHERE room = ? AND number = ?", code, number)
        store.attendance.forget(code, number)
