"""What every activity has: a state, what a student may see and do in it, and its rows in a CSV."""

import json
from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from enum import StrEnum
from math import inf
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple, Self

from edgecover.drawing.model import Drawing
from edgecover.questions import Subject
from edgecover.rooms.database import Database
from edgecover.rooms.model import Student

if TYPE_CHECKING:
    from edgecover.rooms.store import Store

WAIT_SECONDS = 25

Row = tuple[object, ...]
Fields = Mapping[str, type]
"""What an action of a student holds, by name: an `int`, a `str`, or a `list` of strings."""


class State(StrEnum):
    """Only the activity that the phones show can be open."""

    OPEN = "open"
    CLOSED = "closed"
    REVEALED = "revealed"


class Plan(NamedTuple):
    """An activity that is in no room yet."""

    kind: str
    task: str  # JSON
    settings: Row = ()  # for `Activity.set_up`


class StudentAction(NamedTuple):
    number: int  # a phone numbers its actions upwards, and sends each until it is confirmed
    kind: str
    activity: int
    fields: Mapping[str, Any]


class PhoneView(NamedTuple):
    task: str  # JSON that seldom changes. Its "screen" names the script that shows it.
    own: dict[str, Any]  # the student's own part


@dataclass(frozen=True)
class Activity(ABC):
    """As the database held it when the room was read. A change gives the room a new one."""

    room: str
    number: int  # from 1
    task: str
    state: State
    key: str = ""  # by which a lesson finds it again
    label: str = ""
    repeats: int | None = None  # the number of the last one with the same task

    kind: ClassVar[str]
    noun: ClassVar[str]
    student_actions: ClassVar[Mapping[str, Fields]] = {}
    csv_table: ClassVar[str] = ""  # the one that `csv_rows` fills
    is_replaced_in_place: ClassVar[bool] = False  # it collects nothing that a new task would spoil

    @classmethod  # noqa: B027
    def set_up(cls, db: Database, room: str, number: int, plan: Plan) -> None:
        """Stores what the kind keeps in tables of its own."""

    @classmethod
    def load(cls, db: Database, now: float, columns: dict[str, Any]) -> Self:
        return cls(**columns)

    @property
    @abstractmethod
    def own_title(self) -> str: ...

    @abstractmethod
    def view(self, store: "Store", student: Student) -> PhoneView:
        """All that this student's phone may know."""

    @property
    def title(self) -> str:
        return self.label or self.own_title

    @property
    def heading(self) -> str:
        """On a phone. A lesson's steps have an order of their own, so they get no number."""
        return self.title if self.label else f"{self.number}. {self.title}"

    @property
    def caption(self) -> str:
        """Tells it from the room's others, in a list."""
        return self.title

    @property
    def can_be_revealed(self) -> bool:
        """Whether students are at work on it, so that a reveal is what comes next."""
        return self.state is State.OPEN and bool(self.student_actions)

    @property
    def is_revealed(self) -> bool:
        return self.state is State.REVEALED

    @property
    def subject(self) -> Subject | None:
        """The game that a question is about."""
        return None

    @property
    def drawing(self) -> Drawing | None:
        """The graph that it is about."""
        return None

    @property
    def plan(self) -> Plan:
        """To have it once more."""
        return Plan(self.kind, self.task)

    @property
    def stage(self) -> str:
        """Changes whenever the projector has to draw it anew."""
        return f"{self.number} {self.state}"

    @property
    def changes_at(self) -> float:
        """When its state changes by itself."""
        return inf

    @property
    def wait_seconds(self) -> float:
        """For how long a phone's request may wait for news."""
        return WAIT_SECONDS

    @property
    def has_csv_rows(self) -> bool:
        return bool(self.csv_table)

    def become(self, store: "Store", state: State) -> None:
        change = "UPDATE activities SET state = ? WHERE room = ? AND number = ?"
        store.db.run(change, state, self.room, self.number)

    def act(self, store: "Store", student: Student, action: StudentAction) -> None:
        """Takes one of its `student_actions`. One that came before changes nothing."""
        raise NotImplementedError(action.kind)

    def drop(self, store: "Store", students: set[int]) -> None:  # noqa: B027
        """The lecturer has removed these students."""

    def csv_rows(self, store: "Store") -> Iterator[Row]:
        return iter(())


def compact_json(value: object) -> str:
    return json.dumps(value, separators=(",", ":"))
