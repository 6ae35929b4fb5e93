"""A round of bargaining in play: its seats, its moves and its computers.

Seats and deals are on the disk before they are confirmed. Offers are only in memory, so a restart
lets them lapse. Its user holds the database's lock, and for any change a transaction.
"""

from random import Random
from typing import NamedTuple

from edgecover.bargaining import IllegalMoveError, Move, change, play
from edgecover.rooms import model
from edgecover.rooms.attendance import Attendance
from edgecover.rooms.database import Database
from edgecover.rooms.model import Round
from edgecover.rooms.seating import Entry, Seating

GONE_AFTER = 15  # seconds without a word from a phone, after which a computer stands in
_HUMAN_PACE, _QUICK_PACE = (1.5, 3.5), (0.1, 0.3)  # seconds between a computer's turns
_MOST_DEALS = 5_000  # at one table
_ROUND = "room = ? AND round = ?"


class Seat(NamedTuple):
    seating: Seating
    player: int


class Floor:
    def __init__(
        self, db: Database, attendance: Attendance, code: str, round_: Round, now: float
    ) -> None:
        self.round, self.used = round_, now
        self.seatings: list[Seating] = []
        self.seats: dict[int, Seat] = {}  # by student
        self._db, self._attendance, self._code = db, attendance, code
        self._key, self._chance = (code, round_.number), Random()
        self._opened = now  # a server that has just started has heard from nobody yet
        self._actions: dict[int, int] = {}  # the number of each student's last move
        self._load()

    def seat(self, student: int, now: float) -> Seat | None:
        """A newcomer takes a computer's seat, or one at a new table. None if there is none."""
        if student in self.seats or self.round.revealed:
            return self.seats.get(student)
        if not (free := self._free_seats(now)):
            return None
        seat = self._chance.choice(free)
        change_ = f"UPDATE seats SET student = ? WHERE {_ROUND} AND place = ? AND player = ?"
        self._db.run(change_, student, *self._key, seat.seating.place, seat.player)
        self._sit(student, seat)
        self._call_the_roll(seat.seating, now)
        if not seat.seating.table.deal_of(seat.player):
            seat.seating.news[seat.player] = ""
        return seat

    def add_table(self) -> Seating:
        place = len(self.seatings)
        for player in self.round.market.players:
            self._db.run(
                "INSERT INTO seats VALUES (?, ?, ?, ?, NULL, 0)", *self._key, place, player
            )
        self.seatings.append(Seating(self.round.market, place, self._chance))
        return self.seatings[-1]

    def last_action(self, student: int) -> int:
        return self._actions.get(student, 0)

    def move(self, student: int, move: Move, action: int, now: float) -> None:
        """`move.player` is the student's seat. A move that came before changes nothing."""
        if action <= self.last_action(student):
            return
        if not self.round.is_running:
            raise IllegalMoveError(
                f"The round {'is over' if self.round.revealed else 'has not started'}."
            )
        seating = self.seats[student].seating
        self._call_the_roll(seating, now)
        if self._play(seating, move, now):
            change_ = f"UPDATE seats SET action = ? WHERE {_ROUND} AND place = ? AND player = ?"
            self._db.run(change_, action, *self._key, seating.place, move.player)
        self._actions[student] = action

    def tick(self, now: float) -> None:
        """Lets each computer move whose turn has come."""
        for seating in self.seatings if self.round.is_running else ():
            self._call_the_roll(seating, now)
            is_quick = self.round.is_rehearsal and not seating.students
            pace = _QUICK_PACE if is_quick else _HUMAN_PACE
            for player in self.round.market.players:
                if player in seating.people or now < seating.turns.get(player, 0):
                    continue
                if player in seating.turns and len(seating.log) < _MOST_DEALS:
                    move = seating.computers.turn(seating.table, player, seating.people)
                    if move:
                        self._play(seating, move, now)
                seating.turns[player] = now + self._chance.uniform(*pace)

    def _play(self, seating: Seating, move: Move, now: float) -> bool:
        """Whether it changed a deal."""
        market, entry = self.round.market, None
        after = play(market, seating.table, move)
        made, broken = change(seating.table, after)
        if made or broken:
            model.limit(len(seating.log) + 1, _MOST_DEALS, "deals at a table")
            player, partner, *shares = made or (move.player, None, market.alone[move.player], None)
            row = seating.place, round(now - (self.round.started or now), 2), player, partner
            entry = Entry._make((*row, *shares, *map(seating.person_in, (player, partner))))
            self._db.run(f"INSERT INTO deals VALUES (?, ?{', ?' * len(entry)})", *self._key, *entry)
            seating.log.append(entry)
        # The mover's phone gets the result with its confirmation.
        self._ring(seating, seating.become(after, move) - (seating.people & {move.player}))
        return entry is not None

    def _call_the_roll(self, seating: Seating, now: float) -> None:
        people = frozenset(
            player for player, student in seating.students.items() if self._is_here(student, now)
        )
        changed, seating.people = people ^ seating.people, people
        for player in changed:
            seating.turns.pop(player, None)
            seating.news[player] = "A computer has played your seat." * self.round.is_running
            self._ring(seating, {player, *self.round.market.prices[player]})

    def _is_here(self, student: int, now: float) -> bool:
        return now - max(self._attendance.last_seen(self._code, student), self._opened) < GONE_AFTER

    def _free_seats(self, now: float) -> list[Seat]:
        if len(self.seats) >= model.MOST_STUDENTS:
            return [seat for student, seat in self.seats.items() if not self._is_here(student, now)]
        size = len(self.round.market.names)
        short = next((one for one in self.seatings if len(one.students) < size), None)
        seating = short or self.add_table()
        return [Seat(seating, player) for player in range(size) if player not in seating.students]

    def _sit(self, student: int, seat: Seat) -> None:
        self.seats.pop(seat.seating.students.get(seat.player, 0), None)
        self.seats[student], seat.seating.students[seat.player] = seat, student

    def _ring(self, seating: Seating, players: set[int]) -> None:
        for player in players & seating.students.keys():
            self._attendance.ring((self._code, seating.students[player]))

    def _load(self) -> None:
        query = f"SELECT place, player, student, action FROM seats WHERE {_ROUND} ORDER BY place"
        for place, player, student, action in self._db.run(query, *self._key):
            if place == len(self.seatings):
                self.seatings.append(Seating(self.round.market, place, self._chance))
            if student is not None:
                self._sit(student, Seat(self.seatings[place], player))
                self.seatings[place].people |= {player}
                self._actions[student] = action
        query = f"SELECT {', '.join(Entry._fields)} FROM deals WHERE {_ROUND} ORDER BY rowid"
        for entry in map(Entry._make, self._db.run(query, *self._key)):
            seating = self.seatings[entry.place]
            seating.become(entry.applied_to(seating.table))
            seating.log.append(entry)
            if entry.partner is None:
                seating.news[entry.player] = ""
