"""A phone's business with its room. All of it runs on the clerk's thread."""

import json
from collections.abc import Callable
from functools import lru_cache
from hashlib import blake2b
from typing import Any, NamedTuple

from edgecover.bargaining import IllegalMoveError
from edgecover.errors import EdgeCoverError
from edgecover.phones import question_view, round_view
from edgecover.phones.messages import Answer, Message, Nickname
from edgecover.rooms import students
from edgecover.rooms.database import StorageError
from edgecover.rooms.db_worker import Clerk
from edgecover.rooms.model import Question, Round, Student

# In a round, a phone's next request is how the server knows that its student is still there.
WAIT_SECONDS, WAIT_SECONDS_IN_A_ROUND = 25, 8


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
        return f"{_json(head)[:-1]}{parts}}}"


def look(clerk: Clerk, call: Call, wake: Callable[[], None] | None = None) -> View | None:
    """With `wake`, and nothing new, it gives None and calls that when there may be."""
    store = clerk.store
    student = students.enter(store, call.code, call.token)
    view = _view(clerk, call, student)
    if view.news or not wake or clerk.is_closing:
        return view
    now = store.room(call.code).current
    seconds = (
        WAIT_SECONDS_IN_A_ROUND if isinstance(now, Round) and not now.revealed else WAIT_SECONDS
    )
    is_waiting = store.attendance.wait(wake, (call.code, (call.code, student.number)), seconds)
    return None if is_waiting else view


def act(clerk: Clerk, call: Call, message: Message) -> View:
    student, refusal = students.enter(clerk.store, call.code, call.token), ""
    try:
        _carry_out(clerk, call.code, student, message)
    except StorageError:
        raise
    except EdgeCoverError as error:
        refusal = str(error)
    if isinstance(message, Nickname):
        student = students.enter(clerk.store, call.code, call.token)
    return _view(clerk, call, student)._replace(refusal=refusal)


def _carry_out(clerk: Clerk, code: str, student: Student, message: Message) -> None:
    store = clerk.store
    if isinstance(message, Nickname):
        students.rename(store, code, student, message.text, message.action)
    elif isinstance(message, Answer):
        students.answer(store, code, student, message.question, message.typed, message.action)
    else:
        floor = store.floor(code, store.room(code).round(message.question))
        if not (seat := floor.seats.get(student.number)):
            raise IllegalMoveError("You have no seat in this round.")
        floor.move(student.number, message.by(seat.player), message.action, store.clock())


def _view(clerk: Clerk, call: Call, student: Student) -> View:
    store = clerk.store
    now = store.room(call.code).current
    if isinstance(now, Question):
        task, own = _task_text(now), question_view.own(clerk, call.code, student, now)
    else:
        floor = store.floor(call.code, now)
        if not now.is_rehearsal:
            floor.seat(student.number, store.clock())
        task = _json(round_view.task(floor, student))
        own = round_view.own(floor, student)
    own["nickname"] = student.nickname
    own["action"] = max(own["action"], student.named)
    parts = {"task": task, "own": _json(own)}
    digests = {name: _digest(text) for name, text in parts.items()}
    news = {name: parts[name] for name in parts if digests[name] not in call.have}
    return View(".".join(digests.values()), news, store.clock())


@lru_cache(maxsize=32)
def _task_text(question: Question) -> str:
    return _json(question_view.task(question))


def _digest(text: str) -> str:
    return blake2b(text.encode(), digest_size=8).hexdigest()


def _json(value: Any) -> str:
    return json.dumps(value, separators=(",", ":"))
