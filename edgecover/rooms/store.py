"""The rooms, and who may run them.

`browser` is the random token in a visitor's storage. A browser sends an action again if the server
died before confirming it, so doing anything here twice is the same as doing it once.
"""

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from math import inf
from pathlib import Path
from typing import NamedTuple

from edgecover.errors import EdgeCoverError, LimitError
from edgecover.rooms import keys, model
from edgecover.rooms.activities.base import Activity, State
from edgecover.rooms.activities.kinds import KINDS
from edgecover.rooms.activities.round import Round
from edgecover.rooms.attendance import Attendance
from edgecover.rooms.database import Database, StorageError
from edgecover.rooms.live_round import LiveRound
from edgecover.rooms.model import limit
from edgecover.rooms.room import Room
from edgecover.rooms.verdicts import Verdicts
from edgecover.wording import quote

# A room is read again after this many seconds, in case another program shares the folder.
FRESH_FOR = 5
_KEPT_IN_MEMORY = 600  # seconds after a room or a round was last looked at
_LONGEST_STALL = 5  # seconds between two ticks; after more, the computer has been asleep
_COLUMNS = ("room", "number", "task", "state", "key", "label", "repeats")


class NoRoomError(EdgeCoverError):
    """The code is wrong, or its room has expired or was deleted."""


class _Seen(NamedTuple):
    room: Room
    lecturers: frozenset[bytes]
    read: float
    until: float


class Store:
    def __init__(
        self,
        folder: Path,
        clock: Callable[[], float] = time.time,
        *,
        is_owner: bool = False,
        is_server: bool = False,
    ) -> None:
        """Who `is_owner` has the folder itself, and so is the lecturer of every room."""
        self.db, self.clock = Database(folder, is_server=is_server), clock
        self.attendance, self.verdicts = Attendance(clock), Verdicts()
        self._is_owner, self._guesses = is_owner, keys.Guesses(clock)
        self._seen: dict[str, _Seen] = {}
        self._live_rounds: dict[tuple[str, int], LiveRound] = {}
        self._last_tick = inf
        self._data_version = None  # changes when another program has written to the file
        self._log_holds_text = False
        self.sweep()

    def close(self) -> None:
        with suppress(StorageError):  # they can be worked out again
            self.verdicts.save(self.db)
        self.db.close()

    def sweep(self, patience_ms: int = 0) -> bool:
        """Erases the rooms that have expired. False while deleted text may still be on the disk."""
        with self.db.lock:
            self.db.keep_on_disk()
            since = self.clock() - _KEPT_IN_MEMORY
            self._seen = {code: seen for code, seen in self._seen.items() if seen.read > since}
            if self.db.is_beside_a_server:  # which sweeps every few seconds
                return True
            if self.db.value("SELECT 1 FROM rooms WHERE asked <= ?", self._oldest()):
                self.db.run("DELETE FROM rooms WHERE asked <= ?", self._oldest())
                self._log_holds_text = True
            if (version := self.db.value("PRAGMA data_version")) != self._data_version:
                self._data_version, self._log_holds_text = version, True
            if self._log_holds_text:
                self._log_holds_text = not self.db.erase_log(patience_ms)
            return not self._log_holds_text

    def room(self, code: str) -> Room:
        """What anyone with the code may know. It comes from memory, so phones can ask often."""
        return self._look(code).room

    def reread(self, code: str) -> Room:
        with self.db.lock:
            self._expire(code)
            return self.room(code)

    def refresh(self, code: str) -> None:
        """Wakes the room's phones if another program has changed it."""
        with self.db.lock:
            try:
                self.reread(code)
            except NoRoomError:
                self.attendance.wake(code)

    def wake(self, code: str, student: int) -> None:
        with self.db.lock:
            self.attendance.wake((code, student))

    def forget_memory(self) -> None:
        """After a transaction that failed, what is in memory may be ahead of the disk."""
        with self.db.lock:
            self._live_rounds.clear()
            for code in self._seen:
                self._expire(code)

    def live_round(self, round_: Round) -> LiveRound:
        """Its user holds the database's lock."""
        place, now = (round_.room, round_.number), self.clock()
        live = self._live_rounds.get(place)
        if not live or _set_up_of(live.round) != _set_up_of(round_):
            live = self._live_rounds[place] = LiveRound(self.db, self.attendance, round_, now)
        live.round, live.used = round_, now
        return live

    def keep_time(self) -> None:
        """Lets the computers move, and frees the seats of those who have left a lobby."""
        self._make_up_for_sleep()
        self._last_tick = self.clock()
        for (code, number), live in list(self._live_rounds.items()):
            del self._live_rounds[code, number]  # so after any failure it is read from the disk
            if self.clock() - live.used > _KEPT_IN_MEMORY:
                continue
            with suppress(NoRoomError):
                round_ = self.room(code).round(number)
                if _set_up_of(live.round) != _set_up_of(round_):
                    continue
                live.round = round_
                if round_.state is State.OPEN:
                    with self.db.transaction():
                        live.tick(self.clock())
                self._live_rounds[code, number] = live

    def find(self, code: str, browser: str) -> Room:
        """The room for a code that may be a guess. No limit may lock out a class that is on."""
        with self._guessing(browser, code):
            room = None
            with suppress(NoRoomError):
                room = self.room(code)
            is_in_lesson = room and self.clock() - room.used < model.LESSON_SECONDS
            if self._guesses.are_too_many and not is_in_lesson:
                self._guesses.count(browser, code)
                raise keys.RateLimitError(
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
        """The code of each room, and when it was last used. The latest is first."""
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

    def open(self, browser: str, request: str) -> Room:
        """A new, empty room. `request` is the same when an action is replayed."""
        request_digest = keys.digest(request, browser)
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
            row = code, self.clock(), request_digest
            self.db.run("INSERT INTO rooms (code, asked, request) VALUES (?, ?, ?)", *row)
            self._admit(code, browser, model.MOST_DEVICES)
        return self.room(code)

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
                self._log_holds_text = True
            return self.sweep(5_000 if self._is_owner else 200)

    @contextmanager
    def changing(self, code: str, lecturer: str) -> Iterator[Room]:
        """A lecturer's change, of which the room's phones hear."""
        with self.db.transaction():
            room = self.reread(code)
            self.require_lecturer(code, lecturer)
            try:
                yield room
                self.attendance.wake(code)
            finally:
                self._expire(code)

    def _expire(self, code: str) -> None:
        if seen := self._seen.get(code):
            self._seen[code] = seen._replace(until=0)

    def _look(self, code: str) -> _Seen:
        seen = self._seen.get(code)
        if seen and seen.read <= self.clock() < seen.until:
            return seen
        with self.db.lock:
            self._make_up_for_sleep()
            before = self._seen.pop(code, None)
            seen = self._seen[code] = self._read(code, before.room.activities if before else ())
            if not before or before.room.stage != seen.room.stage:  # a clock ran out, say
                self.attendance.wake(code)
            return seen

    def _read(self, code: str, known: tuple[Activity, ...]) -> _Seen:
        """An activity that has not changed stays the same object, with all that it has parsed."""
        query = "SELECT shown, locked, asked FROM rooms WHERE code = ? AND asked > ?"
        if not (rows := self.db.run(query, code, self._oldest())):
            raise NoRoomError(
                f"There is no room {quote(code)}. The code may be wrong, or the room was deleted."
            )
        ((shown, is_locked, used),) = rows
        now, unchanged = self.clock(), {activity.number: activity for activity in known}
        activities = tuple(
            unchanged[activity.number] if unchanged.get(activity.number) == activity else activity
            for activity in self._activities(code, now)
        )
        room = Room(code, activities, shown, bool(is_locked), used)
        secrets = self.db.run("SELECT secret FROM lecturers WHERE room = ?", code)
        until = min(now + FRESH_FOR, room.current.changes_at if room.current else inf)
        return _Seen(room, frozenset(secret for (secret,) in secrets), now, until)

    def _activities(self, code: str, now: float) -> Iterator[Activity]:
        query = f"SELECT kind, {', '.join(_COLUMNS)} FROM activities WHERE room = ? ORDER BY number"
        for kind, *row in self.db.run(query, code):
            columns = dict(zip(_COLUMNS, row, strict=True))
            yield KINDS[kind].load(self.db, now, columns | {"state": State(columns["state"])})

    def _make_up_for_sleep(self) -> None:
        """While the computer slept, no phone could be heard, and no round's time was used."""
        fell_asleep, now = self._last_tick, self.clock()
        if (slept := now - fell_asleep) <= _LONGEST_STALL:
            return
        self._last_tick = now
        self.attendance.excuse(slept)
        for live in self._live_rounds.values():
            live.used += slept
            if live.round.is_running:
                ends = live.round.ends and live.round.ends + slept
                live.round.change(self, started=(live.round.started or 0) + slept, ends=ends)
                self._expire(live.round.room)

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

    def _oldest(self) -> float:
        return self.clock() - model.DAYS_KEPT * 86_400


def _set_up_of(round_: Round) -> tuple[str, bool]:
    """Its tables are laid for these."""
    return round_.prices, round_.is_rehearsal
