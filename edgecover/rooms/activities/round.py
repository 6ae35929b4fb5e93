"""A round of bargaining. Open, it waits for its start and then runs. Revealed, it is over."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from math import inf
from typing import TYPE_CHECKING, Any, ClassVar, Self

from edgecover.bargaining import (
    Accept,
    Decline,
    IllegalMoveError,
    Leave,
    Market,
    Offer,
    Subsidy,
    Withdraw,
    market_of,
)
from edgecover.drawing.model import Drawing
from edgecover.errors import EdgeCoverError
from edgecover.questions import players_only
from edgecover.rooms.activities import round_records, round_view
from edgecover.rooms.activities.base import (
    WAIT_SECONDS,
    Activity,
    Fields,
    PhoneView,
    Plan,
    Row,
    State,
    StudentAction,
    compact_json,
)
from edgecover.rooms.database import Database
from edgecover.rooms.live_table import Entry, Snapshot
from edgecover.rooms.model import Student

if TYPE_CHECKING:
    from edgecover.rooms.store import Store

UNTIMED = 0
ROUND_SECONDS = (60, 120, 300, UNTIMED)
USUAL_ROUND_SECONDS = 120
DEAL_COLUMNS = (
    *("round", "table", "seconds", "player", "partner", "player_pays", "partner_pays"),
    *("player_student", "partner_student", "player_nickname", "partner_nickname"),
    *("subsidy", "rehearsal"),
)

_WAIT_SECONDS_IN_A_ROUND = 8  # a phone's next request shows that its student is still there
_MOVES: dict[str, Any] = {
    "offer": Offer,
    "accept": Accept,
    "decline": Decline,
    "withdraw": Withdraw,
    "leave": Leave,
}
_TERMS = {"other": int, "pays": int}


def round_plan(
    drawing: Drawing, subsidy: Subsidy = Subsidy.NONE, seconds: int = USUAL_ROUND_SECONDS
) -> Plan:
    players = players_only(drawing)
    prices = round_records.market_text(market_of(players, subsidy))
    return Plan(Round.kind, round_records.task_text(players), (prices, seconds))


@dataclass(frozen=True, kw_only=True)
class Round(Activity):
    """Its task is the same for all rounds on one graph. A closed one was left before its start."""

    prices: str  # the market, as it is stored
    seconds: int
    is_rehearsal: bool
    started: float | None
    ends: float | None  # None before the start, and while an untimed one runs

    kind = "round"
    noun = "round of bargaining"
    # A move names no player. The server knows the seat.
    student_actions: ClassVar[Mapping[str, Fields]] = {
        "offer": _TERMS,
        "accept": _TERMS,
        "decline": _TERMS,
        "withdraw": {},
        "leave": {"other": int},
    }
    csv_table = "deals"

    @classmethod
    def set_up(cls, db: Database, room: str, number: int, plan: Plan) -> None:
        row = room, number, *plan.settings
        db.run("INSERT INTO rounds VALUES (?, ?, ?, ?, 0, NULL, NULL)", *row)

    @classmethod
    def load(cls, db: Database, now: float, columns: dict[str, Any]) -> Self:
        ((prices, seconds, rehearsal, started, ends),) = db.run(
            "SELECT market, seconds, rehearsal, started, ends FROM rounds "
            "WHERE room = ? AND number = ?",
            *(columns["room"], columns["number"]),
        )
        if ends is not None and ends <= now:
            columns = columns | {"state": State.REVEALED}
        times = {"seconds": seconds, "started": started, "ends": ends}
        return cls(**columns, **times, prices=prices, is_rehearsal=bool(rehearsal))

    @cached_property
    def drawing(self) -> Drawing:
        return round_records.drawing_from(self.task)

    @cached_property
    def market(self) -> Market:
        return round_records.market_from(self.prices)

    @property
    def own_title(self) -> str:
        return "Bargain, rehearsed" if self.is_rehearsal else "Bargain"

    @property
    def plan(self) -> Plan:
        return Plan(self.kind, self.task, (self.prices, self.seconds))

    @property
    def is_waiting(self) -> bool:
        return self.state is State.OPEN and self.started is None

    @property
    def is_running(self) -> bool:
        return self.state is State.OPEN and self.started is not None

    @property
    def can_be_revealed(self) -> bool:
        return self.is_running

    @property
    def stage(self) -> str:
        return f"{super().stage} {self.market.subsidy} {self.seconds} {self.started} {self.ends}"

    @property
    def changes_at(self) -> float:
        return self.ends if self.is_running and self.ends else inf

    @property
    def wait_seconds(self) -> float:
        return _WAIT_SECONDS_IN_A_ROUND if self.state is State.OPEN else WAIT_SECONDS

    @property
    def has_csv_rows(self) -> bool:
        return self.started is not None

    def become(self, store: "Store", state: State) -> None:
        """Whatever ends a round that runs also shows its results."""
        if self.started is None:
            super().become(store, State.OPEN if state is State.OPEN else State.CLOSED)
            if state is State.OPEN:  # before the phones hear of it, so that seats are drawn
                store.live_round(self).seat_the_class(store.clock())
        elif state is not State.OPEN:
            self.change(store, ends=min(self.ends or inf, store.clock()))
            super().become(store, State.REVEALED)
        elif self.is_revealed:
            raise EdgeCoverError("That round is over. Press Ask again for another.")

    def change(self, store: "Store", **columns: object) -> None:
        settings = ", ".join(f"{column} = ?" for column in columns)
        change = f"UPDATE rounds SET {settings} WHERE room = ? AND number = ?"
        store.db.run(change, *columns.values(), self.room, self.number)

    def view(self, store: "Store", student: Student) -> PhoneView:
        live = store.live_round(self)
        if self.state is State.OPEN and not self.is_rehearsal:
            live.seat(student.number, store.clock())
        task = round_view.task(live, student) | {"number": self.number, "heading": self.heading}
        return PhoneView(compact_json(task), round_view.own(live, student))

    def act(self, store: "Store", student: Student, action: StudentAction) -> None:
        live = store.live_round(self)
        if not (seat := live.seats.get(student.number)):
            raise IllegalMoveError("You have no seat in this round.")
        move = _MOVES[action.kind](seat.player, **action.fields)
        live.move(student.number, move, action.number, store.clock())

    def drop(self, store: "Store", students: set[int]) -> None:
        if self.state is State.OPEN:
            store.live_round(self).unseat(students, store.clock())

    def tables(self, store: "Store") -> list[Snapshot]:
        """Looking at a round also keeps its computers playing after a restart."""
        with store.db.lock:
            return [table.snapshot() for table in store.live_round(self).tables]

    def csv_rows(self, store: "Store") -> Iterator[Row]:
        """One for each deal that was made, and one with no partner for each that was left."""
        query = "SELECT number, nickname FROM students WHERE room = ?"
        nicknames = dict(store.db.run(query, self.room))
        for table in self.tables(store):
            yield from (self._deal_row(entry, nicknames) for entry in table.log)

    def _deal_row(self, entry: Entry, nicknames: Mapping[int | None, str]) -> Row:
        market = self.market
        ends = entry.player, entry.partner
        students = entry.player_student, entry.partner_student
        shares = entry.player_pays, entry.partner_pays
        return (
            *(self.number, entry.place + 1, f"{entry.seconds:.2f}"),
            *(None if end is None else market.names[end] for end in ends),
            *(None if share is None else market.money(share) for share in shares),
            *(
                None if end is None else student or "computer"
                for end, student in zip(ends, students, strict=True)
            ),
            *map(nicknames.get, students),
            market.money(market.subsidy_total),
            "yes" if self.is_rehearsal else "no",
        )
