"""What a lecturer puts on the phones.

A browser sends an action again if the server died before confirming it, so doing anything here
twice is the same as doing it once.
"""

from edgecover.errors import EdgeCoverError
from edgecover.rooms import model
from edgecover.rooms.activities.base import Activity, Plan, State
from edgecover.rooms.activities.kinds import KINDS
from edgecover.rooms.room import Room
from edgecover.rooms.store import Store


def add(
    store: Store, code: str, lecturer: str, plan: Plan, after: int, key: str = "", label: str = ""
) -> Activity:
    """A new activity in a room that has `after` of them. One that was there before is a repeat."""
    with store.changing(code, lecturer) as room:
        if len(room.activities) == after:
            _append(store, room, plan, key, label)
        elif room.activity(after + 1).task != plan.task:
            raise EdgeCoverError("The room has moved on to something else meanwhile.")
    return store.room(code).activity(after + 1)


def show(store: Store, code: str, lecturer: str, plan: Plan, key: str, label: str = "") -> Activity:
    """Goes to the activity with this key, and adds it only if there is none.

    A slide takes the new content. A question or round that has changed is added anew, so that the
    old one keeps its answers.
    """
    with store.changing(code, lecturer) as room:
        if found := _latest(room, plan, key):
            change = "UPDATE activities SET task = ?, label = ? WHERE room = ? AND number = ?"
            store.db.run(change, plan.task, label, code, found.number)
            _turn_to(store, room, found, _state_on_return(found))
        else:
            _append(store, room, plan, key, label)
    room = store.room(code)
    return room.activity(room.shown)


def go_to(store: Store, code: str, lecturer: str, number: int) -> None:
    """The phones follow. What was closed opens again, and what was revealed stays so."""
    with store.changing(code, lecturer) as room:
        activity = room.activity(number)
        _turn_to(store, room, activity, _state_on_return(activity))


def reveal(store: Store, code: str, lecturer: str, number: int) -> None:
    """A question's verdicts, or a round's results, which stops it. The phones follow."""
    with store.changing(code, lecturer) as room:
        _turn_to(store, room, room.activity(number), State.REVEALED)


def reopen(store: Store, code: str, lecturer: str, number: int) -> None:
    """A question takes answers again even after its reveal, and keeps those that it has."""
    with store.changing(code, lecturer) as room:
        _turn_to(store, room, room.activity(number), State.OPEN)


def _latest(room: Room, plan: Plan, key: str) -> Activity | None:
    for found in reversed(room.activities):
        is_alike = found.is_replaced_in_place or found.task == plan.task
        if (found.key, found.kind) == (key, plan.kind) and is_alike:
            return found
    return None


def _state_on_return(activity: Activity) -> State:
    return State.REVEALED if activity.is_revealed else State.OPEN


def _append(store: Store, room: Room, plan: Plan, key: str, label: str) -> None:
    number = len(room.activities) + 1
    model.limit(number, model.MOST_ACTIVITIES, "questions, rounds and slides. Open a new room")
    alike = [earlier.number for earlier in room.activities if earlier.task == plan.task]
    store.db.run(
        "INSERT INTO activities (room, number, kind, task, state, key, label, repeats) "
        "VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
        *(room.code, number, plan.kind, plan.task, State.CLOSED, key, label),
        max(alike, default=None),
    )
    KINDS[plan.kind].set_up(store.db, room.code, number, plan)
    _turn_to(store, room, store.reread(room.code).activity(number), State.OPEN)


def _turn_to(store: Store, room: Room, activity: Activity, state: State) -> None:
    left = room.current
    if left and left.number != activity.number and left.state is State.OPEN:
        left.become(store, State.CLOSED)
    if activity.state is not state:
        activity.become(store, state)
    change = "UPDATE rooms SET shown = ?, asked = ? WHERE code = ?"
    store.db.run(change, activity.number, store.clock(), room.code)
