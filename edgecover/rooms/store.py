"""All that can be done to a room, with the check on who may do it.

`browser` is the random token in a visitor's storage. A browser sends an action again if the server
died before confirming it, so doing anything here twice is the same as doing it once.
"""

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from edgecover.errors import EdgeCoverError, LimitError
from edgecover.lessons.practice import Answer, Exercise, vet
from edgecover.rooms import keys, model, records
from edgecover.rooms.database import Database
from edgecover.rooms.model import Question, Reply, Room, Student, Turnout, Values
from edgecover.wording import clean_name, quote

# A room is read again after this many seconds, in case another server shares the folder.
_FRESH = 5


class NoRoomError(EdgeCoverError):
    """The code is wrong, or its room has expired or was deleted."""


class _Seen(NamedTuple):
    room: Room
    lecturers: frozenset[bytes]
    when: float


class Store:
    def __init__(self, folder: Path, clock: Callable[[], float] = time.time) -> None:
        self._db, self._clock = Database(folder), clock
        self._guesses = keys.Guesses(clock)
        self._seen: dict[str, _Seen] = {}
        self.sweep()

    def close(self) -> None:
        self._db.close()

    def sweep(self) -> None:
        """Erase the rooms that have expired."""
        if self._db.value("SELECT 1 FROM rooms WHERE asked <= ?", self._oldest()):
            self._db.run("DELETE FROM rooms WHERE asked <= ?", self._oldest())
            self._db.erase_log()

    def room(self, code: str) -> Room:
        """What anyone with the code may know. It comes from memory, so phones can ask often."""
        return self._look(code).room

    def is_lecturer(self, code: str, browser: str) -> bool:
        return keys.digest(code, browser) in self._look(code).lecturers

    # What a student does

    def enter(self, typed_code: str, browser: str) -> Room:
        """The way in for a code that a visitor gave. Anyone but its lecturer takes a seat."""
        code = keys.tidy(typed_code)
        with self._db.lock:
            if not self._belongs(code, browser):
                with self._guessing(browser, code):
                    self.room(code)
                self._seat(code, browser)
                self.sweep()
            return self.room(code)

    def student(self, code: str, browser: str) -> Student:
        query = "SELECT number, nickname FROM students WHERE room = ? AND secret = ?"
        if rows := self._db.run(query, code, keys.digest(code, browser)):
            return Student(*rows[0])
        raise EdgeCoverError("This browser is not among the room's students.")

    def rename(self, code: str, browser: str, nickname: str) -> None:
        nickname = " ".join(clean_name(nickname).split())
        _limit(len(nickname), model.LONGEST_NICKNAME, "characters for a nickname")
        change = "UPDATE students SET nickname = ? WHERE room = ? AND number = ?"
        self._db.run(change, nickname, code, self.student(code, browser).number)

    def answer(self, code: str, browser: str, number: int, answer: Answer) -> None:
        """Replaces the student's earlier answer, and is on the disk when this returns."""
        exercise = self.room(code).question(number).exercise
        values = records.values_of(exercise, answer)
        text = records.values_text(values)
        vet(exercise, answer)  # so that no answer can spoil a reveal
        is_open = (
            "SELECT NOT revealed AND number = ? FROM questions WHERE room = ? "
            "ORDER BY number DESC LIMIT 1"
        )
        with self._db.transaction():
            if self._db.value(is_open, number, code):
                row = code, number, self.student(code, browser).number, text, self._clock()
                self._db.run("REPLACE INTO answers VALUES (?, ?, ?, ?, ?)", *row)
            elif self.own_answer(code, browser, number) != values:
                raise EdgeCoverError(f"Question {number} closed before that answer arrived.")

    def own_answer(self, code: str, browser: str, number: int) -> Values | None:
        query = (
            "SELECT numbers FROM answers a JOIN students s ON s.room = a.room "
            "AND s.number = a.student WHERE a.room = ? AND question = ? AND secret = ?"
        )
        text = self._db.value(query, code, number, keys.digest(code, browser))
        return None if text is None else records.values_from(text)

    # What a lecturer does

    def rooms_of(self, browser: str) -> list[tuple[str, float]]:
        """The code of each room, and when it was last asked a question. The latest is first."""
        rows = self._db.run(
            "SELECT code, asked, secret FROM rooms JOIN lecturers ON room = code "
            "WHERE asked > ? ORDER BY asked DESC",
            self._oldest(),
        )
        return [(code, when) for code, when, secret in rows if secret == keys.digest(code, browser)]

    def open(self, browser: str, exercise: Exercise) -> Room:
        """A new room with its first question, unless the lecturer's latest is just that."""
        task = records.task_text(exercise)
        self.sweep()
        with self._db.transaction():
            own = self.rooms_of(browser)
            if own and self._is_unused(own[0][0], task):
                return self.room(own[0][0])
            _limit(len(own) + 1, model.MOST_ROOMS_EACH, "rooms. Delete an old one first")
            rooms = self._db.value("SELECT count(*) FROM rooms")
            if rooms >= model.MOST_ROOMS or self._db.megabytes() >= model.MOST_MEGABYTES:
                raise LimitError("This server is full, so it opens no new room until one expires.")
            while self._db.value("SELECT 1 FROM rooms WHERE code = ?", code := keys.new_code()):
                pass
            self._db.run("INSERT INTO rooms VALUES (?, ?)", code, self._clock())
            self._admit(code, browser)
            self._add_question(code, 1, task, None)
        return self.room(code)

    def ask(self, code: str, browser: str, exercise: Exercise, after: int) -> None:
        """The question that follows number `after`. One that was asked before is a repeat."""
        task = records.task_text(exercise)
        with self._changing(code, browser) as room:
            if room.current.number == after:
                _limit(after + 1, model.MOST_QUESTIONS, "questions. Open a new room")
                earlier = "SELECT max(number) FROM questions WHERE room = ? AND task = ?"
                self._add_question(code, after + 1, task, self._db.value(earlier, code, task))
                self._db.run("UPDATE rooms SET asked = ? WHERE code = ?", self._clock(), code)
            elif records.task_text(room.question(after + 1).exercise) != task:
                raise EdgeCoverError("The room has moved on to another question meanwhile.")

    def reveal(self, code: str, browser: str, number: int) -> None:
        with self._changing(code, browser) as room:
            change = "UPDATE questions SET revealed = 1 WHERE room = ? AND number = ?"
            self._db.run(change, code, room.question(number).number)

    def turnout(self, code: str, browser: str, number: int) -> Turnout:
        self._require_lecturer(code, browser)
        query = "SELECT count(*) FROM answers WHERE room = ? AND question = ?"
        students = self._db.value("SELECT count(*) FROM students WHERE room = ?", code)
        return Turnout(self._db.value(query, code, number), students)

    def replies(self, code: str, browser: str, number: int) -> list[Reply]:
        self._require_lecturer(code, browser)
        query = (
            "SELECT number, nickname, numbers, sent FROM answers a JOIN students s ON s.room = "
            "a.room AND s.number = a.student WHERE a.room = ? AND question = ? ORDER BY number"
        )
        return [
            Reply(Student(student, nickname), records.values_from(text), sent)
            for student, nickname, text, sent in self._db.run(query, code, number)
        ]

    def hand_over(self, code: str, browser: str) -> str:
        """A new key, with which `take_over` makes another browser a lecturer too."""
        key = keys.new_key(code)
        with self._changing(code, browser):
            self._admit(code, keys.tidy(key))
        return key

    def take_over(self, typed_key: str, browser: str) -> Room:
        key = keys.tidy(typed_key)
        code = key[: keys.CODE_LENGTH]
        with self._db.lock, self._guessing(browser, key):
            if len(key) != len(keys.tidy(keys.new_key(code))) or not self._holds(code, key):
                raise NoRoomError("That is not the key of a room on this server.")
        with self._changing(code, key):
            self._admit(code, browser)
            # Looking at the room from this device first must not leave an absent student.
            self._db.run(
                "DELETE FROM students WHERE room = ? AND secret = ? "
                "AND number NOT IN (SELECT student FROM answers WHERE room = ?)",
                *(code, keys.digest(code, browser), code),
            )
        return self.room(code)

    def delete(self, code: str, browser: str) -> None:
        if self._db.value("SELECT 1 FROM rooms WHERE code = ?", code):
            with self._changing(code, browser):
                self._db.run("DELETE FROM rooms WHERE code = ?", code)
            self._db.erase_log()

    # The workings

    def _look(self, code: str) -> _Seen:
        seen = self._seen.get(code)
        if seen and 0 <= self._clock() - seen.when < _FRESH:
            return seen
        with self._db.lock:
            now = self._clock()
            fresh = {code: seen for code, seen in self._seen.items() if now - seen.when < _FRESH}
            self._seen = fresh | {code: self._read(code)}
            return self._seen[code]

    def _read(self, code: str) -> _Seen:
        query = "SELECT asked FROM rooms WHERE code = ? AND asked > ?"
        if (asked := self._db.value(query, code, self._oldest())) is None:
            raise NoRoomError(
                f"There is no room {quote(code)}. The code may be wrong, or the room has closed."
            )
        rows = self._db.run(
            "SELECT number, task, revealed, repeats FROM questions WHERE room = ? ORDER BY number",
            code,
        )
        questions = tuple(
            Question(number, records.exercise_from(task), bool(revealed), repeats)
            for number, task, revealed, repeats in rows
        )
        secrets = self._db.run("SELECT secret FROM lecturers WHERE room = ?", code)
        lecturers = frozenset(secret for (secret,) in secrets)
        return _Seen(Room(code, questions, asked), lecturers, self._clock())

    @contextmanager
    def _changing(self, code: str, secret: str) -> Iterator[Room]:
        with self._db.transaction():
            self._seen.pop(code, None)
            try:
                self._require_lecturer(code, secret)
                yield self.room(code)
            finally:
                self._seen.pop(code, None)

    @contextmanager
    def _guessing(self, browser: str, guess: str) -> Iterator[None]:
        self._guesses.allow(browser)
        try:
            yield
        except NoRoomError:
            self._guesses.count(browser, guess)
            raise

    def _require_lecturer(self, code: str, browser: str) -> None:
        if not self.is_lecturer(code, browser):
            raise EdgeCoverError("Only the room's lecturer can do that.")

    def _holds(self, code: str, secret: str, table: str = "lecturers") -> bool:
        query = f"SELECT 1 FROM {table} WHERE room = ? AND secret = ?"
        return bool(self._db.value(query, code, keys.digest(code, secret)))

    def _belongs(self, code: str, browser: str) -> bool:
        return self._holds(code, browser, "students") or self._holds(code, browser)

    def _seat(self, code: str, browser: str) -> None:
        with self._db.transaction():
            query = "SELECT count(*), coalesce(max(number), 0) FROM students WHERE room = ?"
            taken, last = self._db.run(query, code)[0]
            if taken >= model.MOST_STUDENTS:
                raise LimitError(f"This room is full: it has {model.MOST_STUDENTS} students.")
            row = code, last + 1, keys.digest(code, browser)
            self._db.run("INSERT INTO students (room, number, secret) VALUES (?, ?, ?)", *row)

    def _admit(self, code: str, secret: str) -> None:
        held = self._db.value("SELECT count(*) FROM lecturers WHERE room = ?", code)
        _limit(held + 1, model.MOST_KEYS, "keys and devices for a room")
        self._db.run("REPLACE INTO lecturers VALUES (?, ?)", code, keys.digest(code, secret))

    def _add_question(self, code: str, number: int, task: str, repeats: int | None) -> None:
        self._db.run("INSERT INTO questions VALUES (?, ?, ?, ?, 0)", code, number, task, repeats)

    def _is_unused(self, code: str, task: str) -> bool:
        asked = self._db.run("SELECT task, revealed FROM questions WHERE room = ?", code)
        joined = self._db.value("SELECT 1 FROM students WHERE room = ?", code)
        return asked == [(task, 0)] and not joined

    def _oldest(self) -> float:
        return self._clock() - model.DAYS_KEPT * 86_400


def _limit(amount: int, most: int, things: str) -> None:
    if amount > most:
        raise LimitError(f"That is past the limit of {most:,} {things}.")
