"""The rooms, their questions, and who may run them.

`browser` is the random token in a visitor's storage. A browser sends an action again if the server
died before confirming it, so doing anything here twice is the same as doing it once.
"""

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, NamedTuple

from edgecover.errors import EdgeCoverError, LimitError
from edgecover.questions import Exercise
from edgecover.rooms import keys, model, records
from edgecover.rooms.attendance import Attendance
from edgecover.rooms.database import Database
from edgecover.rooms.live_round import Floor
from edgecover.rooms.model import Bargain, Question, Room, Round, limit
from edgecover.wording import quote

# A room is read again after this many seconds, in case another program shares the folder.
FRESH_FOR = 5
_FLOOR_KEPT = 600  # seconds after a round that is not running was last looked at


class NoRoomError(EdgeCoverError):
    """The code is wrong, or its room has expired or was deleted."""


class _Seen(NamedTuple):
    room: Room
    lecturers: frozenset[bytes]
    until: float


class Store:
    def __init__(
        self, folder: Path, clock: Callable[[], float] = time.time, *, is_owner: bool = False
    ) -> None:
        """Who `is_owner` has the folder itself, and so is the lecturer of every room."""
        self.db, self.clock, self._is_owner = Database(folder), clock, is_owner
        self.attendance = Attendance(clock)
        self._guesses = keys.Guesses(clock)
        self._seen: dict[str, _Seen] = {}
        self._stages: dict[str, str] = {}
        self.floors: dict[tuple[str, int], Floor] = {}
        self._log_holds_text = True  # an earlier server may have died before it could empty it
        self.sweep()

    def close(self) -> None:
        self.db.close()

    def sweep(self, patience_ms: int = 0) -> bool:
        """Erases the rooms that have expired. False while deleted text may still be on the disk."""
        with self.db.lock:
            if self.db.value("SELECT 1 FROM rooms WHERE asked <= ?", self._oldest()):
                self.db.run("DELETE FROM rooms WHERE asked <= ?", self._oldest())
                self._log_holds_text = True
            if self._log_holds_text:
                self._log_holds_text = not self.db.erase_log(patience_ms)
            return not self._log_holds_text

    def room(self, code: str) -> Room:
        """What anyone with the code may know. It comes from memory, so phones can ask often."""
        return self._look(code).room

    def refresh(self, code: str) -> None:
        """Wakes the room's phones if another program has changed it."""
        with self.db.lock:
            self._seen.pop(code, None)
            try:
                self.room(code)
            except NoRoomError:
                self.attendance.ring(code)

    def floor(self, code: str, round_: Round) -> Floor:
        """Its user holds the database's lock."""
        floor, now = self.floors.get((code, round_.number)), self.clock()
        if not floor or (floor.round.market, floor.round.started) != (
            round_.market,
            round_.started,
        ):
            floor = Floor(self.db, self.attendance, code, round_, now)
            self.floors[code, round_.number] = floor
        floor.round, floor.used = round_, now
        return floor

    def keep_time(self) -> None:
        """Lets the computers move, in each round that is running."""
        for (code, number), floor in list(self.floors.items()):
            if not floor.round.is_running and self.clock() - floor.used < _FLOOR_KEPT:
                continue
            del self.floors[code, number]  # so that after any failure it is read from the disk
            with suppress(NoRoomError):
                if floor.round.is_running:
                    floor.round, floor.used = self.room(code).round(number), self.clock()
                    with self.db.transaction():
                        floor.tick(self.clock())
                    self.floors[code, number] = floor

    def find(self, code: str, browser: str) -> Room:
        """The room for a code that may be a guess. A brake must not lock out a class that is on."""
        with self._guessing(browser, code):
            room = None
            with suppress(NoRoomError):
                room = self.room(code)
            is_in_lesson = room and self.clock() - room.asked < model.LESSON_SECONDS
            if self._guesses.are_rife and not is_in_lesson:
                self._guesses.count(browser, code)
                raise keys.BrakedError(
                    "This server has had too many wrong codes. Check yours, or scan the QR code."
                )
            return room or self.room(code)

    def is_lecturer(self, code: str, browser: str) -> bool:
        lecturers = self._look(code).lecturers
        return self._is_owner or keys.digest(code, browser) in lecturers

    def require_lecturer(self, code: str, browser: str) -> None:
        if not self.is_lecturer(code, browser):
            raise EdgeCoverError("Only the room's lecturer can do that.")

    def student_number(self, code: str, browser: str) -> int:
        """0 for a browser that is no student of the room."""
        query = "SELECT number FROM students WHERE room = ? AND secret = ?"
        return self.db.value(query, code, keys.digest(code, browser)) or 0

    def rooms_of(self, browser: str) -> list[tuple[str, float]]:
        """The code of each room, and when it was last asked a question. The latest is first."""
        rows = self.db.run(
            "SELECT code, asked, secret FROM rooms JOIN lecturers ON room = code "
            "WHERE asked > ? ORDER BY asked DESC",
            self._oldest(),
        )
        own = {
            code: when
            for code, when, secret in rows
            if self._is_owner or secret == keys.digest(code, browser)
        }
        return list(own.items())

    def open(self, browser: str, asked: Exercise | Bargain, request: str) -> Room:
        """A new room with its first question. `request` is the same when an action is replayed."""
        task, request_digest = records.task_text(asked), keys.digest(request, browser)
        with self.db.transaction():
            if code := self.db.value("SELECT code FROM rooms WHERE request = ?", request_digest):
                return self.room(code)
            own = self.rooms_of(browser)
            limit(len(own) + 1, model.MOST_ROOMS_EACH, "rooms. Delete an old one first")
            rooms = self.db.value("SELECT count(*) FROM rooms")
            if rooms >= model.MOST_ROOMS or self.db.megabytes() >= model.MOST_MEGABYTES:
                raise LimitError("This server is full, so it opens no new room until one expires.")
            while self.db.value("SELECT 1 FROM rooms WHERE code = ?", code := keys.new_code()):
                pass
            self.db.run("INSERT INTO rooms VALUES (?, ?, ?)", code, self.clock(), request_digest)
            self._admit(code, browser, model.MOST_DEVICES)
            self._add_question(code, 1, task, asked)
        return self.room(code)

    def ask(self, code: str, browser: str, asked: Exercise | Bargain, after: int) -> None:
        """The question that follows number `after`. One that was asked before is a repeat."""
        task = records.task_text(asked)
        with self.changing(code, browser) as room:
            if room.current.number == after:
                limit(after + 1, model.MOST_QUESTIONS, "questions. Open a new room")
                self._stop(code, after)
                self._add_question(code, after + 1, task, asked)
                self.db.run("UPDATE rooms SET asked = ? WHERE code = ?", self.clock(), code)
            elif room.question(after + 1).task != task:
                raise EdgeCoverError("The room has moved on to another question meanwhile.")

    def reveal(self, code: str, browser: str, number: int) -> None:
        """A question's answers, or a round's results, which stops it."""
        with self.changing(code, browser) as room:
            self._stop(code, number)
            change = "UPDATE questions SET revealed = 1 WHERE room = ? AND number = ?"
            self.db.run(change, code, room.question(number).number)

    def hand_over(self, code: str, browser: str) -> str:
        """A new key, with which `take_over` makes another browser a lecturer too."""
        key = keys.new_key(code)
        with self.changing(code, browser):
            most = model.MOST_DEVICES if self._is_owner else model.MOST_KEYS
            self._admit(code, keys.tidy(key), most)
        return key

    def take_over(self, typed_key: str, browser: str) -> Room:
        key = keys.tidy(typed_key)
        code = key[: keys.CODE_LENGTH]
        holders = "SELECT 1 FROM lecturers WHERE room = ? AND secret = ?"
        with self._guessing(browser, key):
            is_whole = len(key) == len(keys.tidy(keys.new_key(code)))
            if not (is_whole and self.db.value(holders, code, keys.digest(code, key))):
                raise NoRoomError("That is not the key of a room on this server.")
        with self.changing(code, key):
            self._admit(code, browser, model.MOST_DEVICES)
            # Looking at the room from this device first must not leave an absent student.
            self.attendance.forget(code, self.student_number(code, browser))
        return self.room(code)

    def delete(self, code: str, browser: str) -> bool:
        """False if another program is reading the file. A later `sweep` then erases the text."""
        with self.db.lock:
            if self.db.value("SELECT 1 FROM rooms WHERE code = ?", code):
                with self.changing(code, browser):
                    self.db.run("DELETE FROM rooms WHERE code = ?", code)
                self.floors = {key: one for key, one in self.floors.items() if key[0] != code}
                self._log_holds_text = True
            return self.sweep(5_000 if self._is_owner else 200)

    @contextmanager
    def changing(self, code: str, lecturer: str) -> Iterator[Room]:
        """A lecturer's change, of which the room's phones hear."""
        with self.db.transaction():
            self._seen.pop(code, None)
            try:
                self.require_lecturer(code, lecturer)
                yield self.room(code)
                self.attendance.ring(code)
            finally:
                self._seen.pop(code, None)

    def _look(self, code: str) -> _Seen:
        seen = self._seen.get(code)
        if seen and 0 < seen.until - self.clock() <= FRESH_FOR:
            return seen
        with self.db.lock:
            now = self.clock()
            fresh = {code: seen for code, seen in self._seen.items() if now < seen.until}
            self._seen = fresh | {code: (seen := self._read(code))}
            if self._stages.get(code) != seen.room.stage:  # a clock ran out, say
                self._stages[code] = seen.room.stage
                self.attendance.ring(code)
            return seen

    def _read(self, code: str) -> _Seen:
        query = "SELECT asked FROM rooms WHERE code = ? AND asked > ?"
        if (asked := self.db.value(query, code, self._oldest())) is None:
            raise NoRoomError(
                f"There is no room {quote(code)}. The code may be wrong, or the room has closed."
            )
        query = (
            "SELECT number, task, revealed, repeats, market, seconds, rehearsal, started, ends "
            "FROM questions LEFT JOIN rounds USING (room, number) WHERE room = ? ORDER BY number"
        )
        now = self.clock()
        room = Room(code, tuple(_stored(now, *row) for row in self.db.run(query, code)), asked)
        secrets = self.db.run("SELECT secret FROM lecturers WHERE room = ?", code)
        until = now + FRESH_FOR
        if isinstance(room.current, Round) and room.current.is_running:
            until = min(until, room.current.ends or until)
        return _Seen(room, frozenset(secret for (secret,) in secrets), until)

    @contextmanager
    def _guessing(self, browser: str, guess: str) -> Iterator[None]:
        with self.db.lock:
            self._guesses.allow(browser)
            try:
                yield
            except NoRoomError:
                self._guesses.count(browser, guess)
                raise

    def _admit(self, code: str, secret: str, most: int) -> None:
        self.db.run("REPLACE INTO lecturers VALUES (?, ?)", code, keys.digest(code, secret))
        held = self.db.value("SELECT count(*) FROM lecturers WHERE room = ?", code)
        limit(held, most, "keys and devices for a room")

    def _add_question(self, code: str, number: int, task: str, asked: Exercise | Bargain) -> None:
        earlier = "SELECT max(number) FROM questions WHERE room = ? AND task = ?"
        repeats = self.db.value(earlier, code, task)
        self.db.run("INSERT INTO questions VALUES (?, ?, ?, ?, 0)", code, number, task, repeats)
        if isinstance(asked, Bargain):
            row = code, number, records.market_text(asked.market), asked.seconds
            self.db.run("INSERT INTO rounds VALUES (?, ?, ?, ?, 0, NULL, NULL)", *row)

    def _stop(self, code: str, number: int) -> None:
        change = (
            "UPDATE rounds SET ends = min(coalesce(ends, ?1), ?1) WHERE room = ?2 AND number = ?3"
        )
        self.db.run(change, self.clock(), code, number)

    def _oldest(self) -> float:
        return self.clock() - model.DAYS_KEPT * 86_400


def _stored(
    now: float, number: int, task: str, revealed: int, repeats: int | None, *of_round: Any
) -> Question | Round:
    market, seconds, is_rehearsal, started, ends = of_round
    if market is None:
        return Question(number, task, records.exercise_from(task), bool(revealed), repeats)
    is_over = bool(revealed) or (ends is not None and ends <= now)
    game = records.drawing_from(task), records.market_from(market)
    return Round(number, task, *game, seconds, bool(is_rehearsal), started, ends, is_over)
