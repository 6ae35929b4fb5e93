"""A room's students and their answers.

A phone numbers its actions upwards and sends each until it is confirmed. One that is no newer than
what the store holds is confirmed, and changes nothing.
"""

import json
from collections.abc import Sequence

from edgecover.errors import EdgeCoverError
from edgecover.questions import Exercise, vet
from edgecover.rooms import keys, model, records
from edgecover.rooms.model import Reply, Student, Turnout, limit
from edgecover.rooms.store import Store
from edgecover.wording import clean_name

_ANSWERS = "FROM answers WHERE room = ? AND question = ?"
_REPLY = "numbers, sent, typed, action"


def enter(store: Store, code: str, browser: str) -> Student:
    """The same student every time. `code` is a visitor's, so it may be a guess."""
    query = "SELECT number, nickname, named FROM students WHERE room = ? AND secret = ?"
    with store.db.lock:
        if rows := store.db.run(query, code, keys.digest(code, browser)):
            store.room(code)
            student = Student(*rows[0])
        else:
            store.find(code, browser)
            student = _enrol(store, code, browser)
        store.attendance.see(code, student.number)
    return student


def rename(store: Store, code: str, student: Student, nickname: str, action: int) -> None:
    nickname = " ".join(clean_name(nickname).split())
    limit(len(nickname), model.LONGEST_NICKNAME, "characters for a nickname")
    change = (
        "UPDATE students SET nickname = ?, named = ? WHERE room = ? AND number = ? AND named < ?"
    )
    store.db.run(change, nickname, action, code, student.number, action)


def answer(
    store: Store, code: str, student: Student, number: int, typed: Sequence[str], action: int
) -> None:
    """Replaces the student's earlier answer. `typed` has a text for each of its items."""
    exercise, db = store.room(code).answerable(number).exercise, store.db
    is_open = (
        "SELECT NOT revealed AND number = ? FROM questions WHERE room = ? "
        "ORDER BY number DESC LIMIT 1"
    )
    with db.transaction():
        held = db.value(f"SELECT action {_ANSWERS} AND student = ?", code, number, student.number)
        if held is not None and action <= held:
            return
        if not db.value(is_open, number, code):
            raise EdgeCoverError(f"Question {number} closed before that answer arrived.")
        records.require_short(typed)
        given = records.answer_from(exercise, typed)
        numbers = records.values_text(records.values_of(exercise, given))
        vet(exercise, given)  # so that no answer can spoil a reveal
        if held is None:
            others = db.value(f"SELECT count(*) {_ANSWERS}", code, number)
            limit(others + 1, model.MOST_STUDENTS, "answers to a question")
        row = code, number, student.number, numbers, store.clock(), action, json.dumps(typed)
        db.run("REPLACE INTO answers VALUES (?, ?, ?, ?, ?, ?, ?)", *row)


def own_reply(store: Store, code: str, student: Student, number: int) -> Reply | None:
    rows = store.db.run(f"SELECT {_REPLY} {_ANSWERS} AND student = ?", code, number, student.number)
    return _reply(store.room(code).answerable(number).exercise, student, *rows[0]) if rows else None


def replies(store: Store, code: str, lecturer: str, number: int) -> list[Reply]:
    store.require_lecturer(code, lecturer)
    exercise = store.room(code).answerable(number).exercise
    query = (
        f"SELECT number, nickname, {_REPLY} FROM answers a JOIN students s ON s.room = a.room "
        "AND s.number = a.student WHERE a.room = ? AND question = ? ORDER BY number"
    )
    rows = store.db.run(query, code, number)
    return [_reply(exercise, Student(*row[:2]), *row[2:]) for row in rows]


def turnout(store: Store, code: str, lecturer: str, number: int) -> Turnout:
    """The students are those who have answered, or were here lately."""
    store.require_lecturer(code, lecturer)
    with store.db.lock:
        answered = {row[0] for row in store.db.run(f"SELECT student {_ANSWERS}", code, number)}
        return Turnout(len(answered), len(answered | store.attendance.present(code)))


def _reply(
    exercise: Exercise, student: Student, numbers: str, sent: float, typed: str | None, action: int
) -> Reply:
    values = records.values_from(numbers)
    # Version 1 did not keep the spelling.
    texts = tuple(json.loads(typed) if typed else map(exercise.drawing.notation.exact, values))
    return Reply(student, values, sent, records.notation_of(exercise, texts), texts, action)


def _enrol(store: Store, code: str, browser: str) -> Student:
    store.db.run(
        "INSERT OR IGNORE INTO students (room, number, secret) "
        "SELECT ?1, coalesce(max(number), 0) + 1, ?2 FROM students WHERE room = ?1",
        *(code, keys.digest(code, browser)),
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
