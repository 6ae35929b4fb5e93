"""What a phone's request does in its room. All of it runs on the database worker's thread."""

from collections.abc import Callable
from hashlib import blake2b
from typing import NamedTuple

from edgecover.errors import EdgeCoverError
from edgecover.phones.messages import NICKNAME
from edgecover.rooms import students
from edgecover.rooms.activities.base import WAIT_SECONDS, PhoneView, StudentAction, compact_json
from edgecover.rooms.database import StorageError
from edgecover.rooms.db_worker import DatabaseWorker
from edgecover.rooms.model import Student
from edgecover.rooms.store import Store

_EMPTY_ROOM = PhoneView(compact_json({"screen": "empty", "number": 0, "heading": "You are in"}), {})


class Call(NamedTuple):
    code: str
    token: str
    have: str  # the version of the view that the phone shows


class View(NamedTuple):
    """Two parts: the task, which seldom changes, and the student's own."""

    version: str
    news: dict[str, str]  # as JSON, those that the phone lacks
    at: float
    refusal: str = ""

    def text(self, *, waited: bool = False) -> str:
        head = {"version": self.version, "at": self.at, "waited": waited, "error": self.refusal}
        parts = "".join(f',"{name}":{text}' for name, text in self.news.items())
        return f"{compact_json(head)[:-1]}{parts}}}"


def look(worker: DatabaseWorker, call: Call, wake: Callable[[], None] | None = None) -> View | None:
    """With `wake`, and nothing new, it gives None and calls that when there may be."""
    store = worker.store
    student = students.enter(store, call.code, call.token)
    view = _view(store, call, student)
    if view.news or not wake or worker.is_closing:
        return view
    current = store.room(call.code).current
    seconds = current.wait_seconds if current else WAIT_SECONDS
    is_waiting = store.attendance.wait(wake, (call.code, (call.code, student.number)), seconds)
    return None if is_waiting else view


def act(worker: DatabaseWorker, call: Call, action: StudentAction) -> View:
    store = worker.store
    student, refusal = students.enter(store, call.code, call.token), ""
    try:
        _carry_out(store, call.code, student, action)
    except StorageError:
        raise
    except EdgeCoverError as error:
        refusal = str(error)
    if action.kind == NICKNAME:
        student = students.enter(store, call.code, call.token)
    return _view(store, call, student)._replace(refusal=refusal)


def leave(worker: DatabaseWorker, call: Call) -> None:
    students.leave(worker.store, call.code, call.token)


def _carry_out(store: Store, code: str, student: Student, action: StudentAction) -> None:
    if action.kind == NICKNAME:
        students.rename(store, code, student, action.fields["text"], action.number)
        return
    activity = store.room(code).activity(action.activity)
    if action.kind not in activity.student_actions:
        raise EdgeCoverError(
            f"Number {activity.number} is a {activity.noun}, and cannot take that."
        )
    activity.act(store, student, action)


def _view(store: Store, call: Call, student: Student) -> View:
    current = store.room(call.code).current
    task, own = current.view(store, student) if current else _EMPTY_ROOM
    last_action = max(own.get("action", 0), student.named)
    own = own | {"student": student.number, "nickname": student.nickname, "action": last_action}
    parts = {"task": task, "own": compact_json(own)}
    digests = {name: _digest(text) for name, text in parts.items()}
    news = {name: parts[name] for name in parts if digests[name] not in call.have}
    return View(".".join(digests.values()), news, store.clock())


def _digest(text: str) -> str:
    return blake2b(text.encode(), digest_size=8).hexdigest()
