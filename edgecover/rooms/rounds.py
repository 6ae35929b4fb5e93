"""What a lecturer does with a round of bargaining. `presenting` adds one, and stops it."""

from edgecover.bargaining import Subsidy, market_of
from edgecover.errors import EdgeCoverError
from edgecover.rooms import students
from edgecover.rooms.activities import round_records
from edgecover.rooms.activities.round import ROUND_SECONDS, USUAL_ROUND_SECONDS
from edgecover.rooms.store import Store

REHEARSAL_SECONDS = 20
_REHEARSED_SEATS, _MOST_REHEARSED_TABLES = 36, 6
_LONGEST_ROUND = 3_600


def subsidise(store: Store, code: str, lecturer: str, number: int, subsidy: Subsidy) -> None:
    market = market_of(store.room(code).round(number).drawing, subsidy)
    _set(store, code, lecturer, number, market=round_records.market_text(market))


def set_length(store: Store, code: str, lecturer: str, number: int, seconds: int) -> None:
    if seconds not in ROUND_SECONDS:
        raise EdgeCoverError(f"A round cannot last {seconds} seconds.")
    _set(store, code, lecturer, number, seconds=seconds)


def extend(store: Store, code: str, lecturer: str, number: int, seconds: int) -> None:
    """A running round lasts at least so many seconds in all."""
    with store.changing(code, lecturer) as room:
        played = room.round(number)
        if played.is_running and played.started and played.ends:
            wanted = played.started + min(seconds, _LONGEST_ROUND)
            played.change(store, ends=max(played.ends, wanted))


def start(store: Store, code: str, lecturer: str, number: int) -> None:
    with store.changing(code, lecturer) as room:
        played, now = room.round(number), store.clock()
        if played.is_waiting:
            store.live_round(played).fill_the_gaps(now)
            played.change(store, started=now, ends=now + played.seconds if played.seconds else None)
            _lay_tables(store, code, number, 1)


def rehearse(store: Store, code: str, lecturer: str, number: int) -> None:
    """Starts the round with quick computers in every seat."""
    with store.changing(code, lecturer) as room:
        played, now = room.round(number), store.clock()
        if played.is_waiting:
            played.change(store, started=now, ends=now + REHEARSAL_SECONDS, rehearsal=1)
            store.db.run("DELETE FROM seats WHERE room = ? AND round = ?", code, number)
            tables = _REHEARSED_SEATS // len(played.market.names) or 1
            _lay_tables(store, code, number, min(_MOST_REHEARSED_TABLES, tables))


def take_a_seat(store: Store, code: str, lecturer: str, number: int) -> None:
    """In a rehearsal, which from then on has the length of a real round."""
    with store.changing(code, lecturer) as room:
        played, now = room.round(number), store.clock()
        live = store.live_round(played)
        if played.is_rehearsal and played.is_running and not live.seats:
            played.change(store, ends=now + (played.seconds or USUAL_ROUND_SECONDS))
            live.seat(students.enter(store, code, lecturer).number, now)


def _lay_tables(store: Store, code: str, number: int, tables: int) -> None:
    live = store.live_round(store.reread(code).round(number))
    while len(live.tables) < tables:
        live.add_table()


def _set(store: Store, code: str, lecturer: str, number: int, **columns: object) -> None:
    """Only while the round waits for its start."""
    with store.changing(code, lecturer) as room:
        if (played := room.round(number)).is_waiting:
            played.change(store, **columns)
