"""A round of bargaining in play: its seats, its moves and its computers.

Seats and deals are on the disk before they are confirmed. Offers are only in memory, so a restart
lets them lapse. Its user holds the database's lock, and for any change a transaction.
"""

from collections import Counter
from collections.abc import Iterable
from random import Random
from typing import NamedTuple

from edgecover.bargaining import IllegalMoveError, Move, change, payments, play
from edgecover.rooms import history, model
from edgecover.rooms.activities.round import Round
from edgecover.rooms.attendance import Attendance
from edgecover.rooms.database import Database
from edgecover.rooms.live_table import Entry, LiveTable

GONE_AFTER = 15  # seconds without a word from a phone, after which a computer stands in
SEAT_KEPT = 40  # seconds without a word, after which a seat is free again before the start
_HUMAN_PACE, _QUICK_PACE = (1.5, 3.5), (0.1, 0.3)  # seconds between a computer's turns
_MOST_DEALS = 5_000  # at one table
_ROUND = "room = ? AND round = ?"
_SEAT = f"{_ROUND} AND place = ? AND player = ?"


class Seat(NamedTuple):
    at: LiveTable
    player: int


class LiveRound:
    def __init__(self, db: Database, attendance: Attendance, round_: Round, now: float) -> None:
        self.round, self.used = round_, now
        self.tables: list[LiveTable] = []
        self.seats: dict[int, Seat] = {}  # by student
        self._db, self._attendance, self._code = db, attendance, round_.room
        self._key, self._chance = (round_.room, round_.number), Random()
        self._actions: dict[int, int] = {}  # the number of each student's last move
        self._paid_in_the_end: list[Counter[history.Payment]] = []
        self._load()

    def seat(self, student: int, now: float) -> Seat | None:
        """A newcomer takes a computer's seat, or one at a new table. None if there is none."""
        if student in self.seats:
            return self.seats[student]
        if not (free := self._free_seats(now)):
            return None
        seat = self._chance.choice(free)
        self._hand_seat(seat, student, now)
        if not seat.at.table.deal_of(seat.player):
            seat.at.news[seat.player] = ""
        return seat

    def seat_the_class(self, now: float) -> None:
        """In a random order. A lecturer who has tried the students' page gets no seat for that."""
        query = "SELECT number FROM students JOIN lecturers USING (room, secret) WHERE room = ?"
        lecturers = {number for (number,) in self._db.run(query, self._code)}
        here = sorted(self._attendance.present(self._code, SEAT_KEPT) - lecturers)
        for student in self._chance.sample(here, len(here)):
            self.seat(student, now)

    def unseat(self, students: Iterable[int], now: float) -> None:
        for student in self.seats.keys() & students:
            self._hand_seat(self.seats[student], None, now)

    def fill_the_gaps(self, now: float) -> None:
        """At the start, the last to sit down take the seats of those who have left."""
        self._free_abandoned_seats(now)
        size = len(self.round.market.names)
        needed = -(-len(self.seats) // size)
        movers = [student for student, seat in self.seats.items() if seat.at.place >= needed]
        self.unseat(movers, now)
        self._db.run(f"DELETE FROM seats WHERE {_ROUND} AND place >= ?", *self._key, needed)
        del self.tables[needed:]
        for student in movers:
            self.seat(student, now)

    def add_table(self) -> LiveTable:
        place = len(self.tables)
        for player in self.round.market.players:
            self._db.run(
                "INSERT INTO seats VALUES (?, ?, ?, ?, NULL, 0)", *self._key, place, player
            )
        self.tables.append(LiveTable(self.round.market, place, self._chance))
        return self.tables[-1]

    def last_action(self, student: int) -> int:
        return self._actions.get(student, 0)

    def move(self, student: int, move: Move, action: int, now: float) -> None:
        """`move.player` is the student's seat. A move that came before changes nothing."""
        if action <= self.last_action(student):
            return
        if not self.round.is_running:
            raise IllegalMoveError(
                f"The round {'is over' if self.round.is_revealed else 'has not started'}."
            )
        table = self.seats[student].at
        self._update_people(table, now)
        if self._play(table, move, now):
            change_ = f"UPDATE seats SET action = ? WHERE {_SEAT}"
            self._db.run(change_, action, *self._key, table.place, move.player)
        self._actions[student] = action

    def tick(self, now: float) -> None:
        if self.round.is_waiting:
            self._free_abandoned_seats(now)
        elif self.round.is_running:
            for table in self.tables:
                self._update_people(table, now)
                self._let_computers_move(table, now)

    def paid_by_other_students(self, seat: Seat) -> Counter[int]:
        """In a round that is over: at how many other tables a student paid each amount there."""
        market = self.round.market
        if not self._paid_in_the_end:
            snapshots = (table.snapshot() for table in self.tables)
            self._paid_in_the_end = history.paid_by_seat(market, snapshots)
        everyone = self._paid_in_the_end[seat.player].items()
        paid = Counter({payment.steps: n for payment, n in everyone if not payment.by_computer})
        if seat.player in history.students_after(seat.at.snapshot(), len(seat.at.log)):
            paid[payments(market, seat.at.table)[seat.player]] -= 1
        return +paid

    def _let_computers_move(self, table: LiveTable, now: float) -> None:
        is_quick = self.round.is_rehearsal and not table.students
        pace = _QUICK_PACE if is_quick else _HUMAN_PACE
        for player in self.round.market.players:
            if player in table.people or now < table.turns.get(player, 0):
                continue
            if player in table.turns and len(table.log) < _MOST_DEALS:
                move = table.computers.turn(table.table, player, table.people)
                if move:
                    self._play(table, move, now)
            table.turns[player] = now + self._chance.uniform(*pace)

    def _play(self, table: LiveTable, move: Move, now: float) -> bool:
        """Whether it changed a deal."""
        market, entry = self.round.market, None
        after = play(market, table.table, move)
        made, broken = change(table.table, after)
        if made or broken:
            model.limit(len(table.log) + 1, _MOST_DEALS, "deals at a table")
            player, partner, *shares = made or (move.player, None, market.alone[move.player], None)
            row = table.place, round(now - (self.round.started or now), 2), player, partner
            entry = Entry._make((*row, *shares, *map(table.person_in, (player, partner))))
            self._db.run(f"INSERT INTO deals VALUES (?, ?{', ?' * len(entry)})", *self._key, *entry)
            table.log.append(entry)
        # The mover's phone gets the result with its confirmation.
        self._wake(table, table.become(after, move) - (table.people & {move.player}))
        return entry is not None

    def _update_people(self, table: LiveTable, now: float) -> None:
        """An offer lapses when its seat changes hands, so a deal is always its makers' own."""
        people = frozenset(
            player
            for player, student in table.students.items()
            if self._silence(student, now) < GONE_AFTER
        )
        changed, table.people = people ^ table.people, people
        for player in changed:
            table.table = table.table.without_offer(player)
            table.turns.pop(player, None)
            if self.round.is_running:
                table.news[player] = "A computer has played your seat."
            self._wake(table, {player, *self.round.market.prices[player]})

    def _silence(self, student: int, now: float) -> float:
        return now - self._attendance.last_seen(self._code, student)

    def _free_abandoned_seats(self, now: float) -> None:
        gone = [student for student in self.seats if self._silence(student, now) >= SEAT_KEPT]
        self.unseat(gone, now)

    def _free_seats(self, now: float) -> list[Seat]:
        if len(self.seats) >= model.MOST_STUDENTS:
            seats = self.seats.items()
            return [seat for student, seat in seats if self._silence(student, now) >= GONE_AFTER]
        size = len(self.round.market.names)
        short = next((table for table in self.tables if len(table.students) < size), None)
        table = short or self.add_table()
        return [Seat(table, player) for player in range(size) if player not in table.students]

    def _hand_seat(self, seat: Seat, student: int | None, now: float) -> None:
        """To a student, or with None to a computer."""
        table, player = seat
        change_ = f"UPDATE seats SET student = ? WHERE {_SEAT}"
        self._db.run(change_, student, *self._key, table.place, player)
        self.seats.pop(table.students.pop(player, 0), None)
        if student:
            self.seats[student], table.students[player] = seat, student
        self._update_people(table, now)

    def _wake(self, table: LiveTable, players: set[int]) -> None:
        for player in players & table.students.keys():
            self._attendance.wake((self._code, table.students[player]))

    def _load(self) -> None:
        query = f"SELECT place, player, student, action FROM seats WHERE {_ROUND} ORDER BY place"
        for place, player, student, action in self._db.run(query, *self._key):
            if place == len(self.tables):
                self.tables.append(LiveTable(self.round.market, place, self._chance))
            if student is not None:
                table = self.tables[place]
                self.seats[student], table.students[player] = Seat(table, player), student
                table.people |= {player}
                self._actions[student] = action
        query = f"SELECT {', '.join(Entry._fields)} FROM deals WHERE {_ROUND} ORDER BY rowid"
        for entry in map(Entry._make, self._db.run(query, *self._key)):
            table = self.tables[entry.place]
            table.become(entry.applied_to(table.table))
            table.log.append(entry)
            if entry.partner is None:
                table.news[entry.player] = ""
