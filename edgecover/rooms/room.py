"""A room: a list of activities, of which the phones show one."""

from dataclasses import dataclass
from typing import TypeVar

from edgecover.errors import EdgeCoverError
from edgecover.rooms.activities.base import Activity
from edgecover.rooms.activities.question import QuestionActivity
from edgecover.rooms.activities.round import Round
from edgecover.rooms.activities.slide import Slide

_A = TypeVar("_A", bound=Activity)


@dataclass(frozen=True)
class Room:
    code: str
    activities: tuple[Activity, ...]
    shown: int  # the number of the activity on the phones, or 0 in an empty room
    is_locked: bool  # closed to newcomers
    used: float  # when it last put something on the phones, in seconds since 1970

    @property
    def current(self) -> Activity | None:
        return self.activities[self.shown - 1] if self.shown else None

    @property
    def stage(self) -> str:
        """Changes whenever the room as a whole has something new to show."""
        current = self.current.stage if self.current else ""
        return f"{len(self.activities)} {self.is_locked} {current}"

    def activity(self, number: int) -> Activity:
        if not 1 <= number <= len(self.activities):
            raise EdgeCoverError(f"This room has no question {number}.")
        return self.activities[number - 1]

    def by_key(self, key: str) -> Activity | None:
        """The latest, since one that is asked again keeps its key."""
        return next((found for found in reversed(self.activities) if found.key == key), None)

    def question(self, number: int) -> QuestionActivity:
        return self._of_kind(QuestionActivity, number)

    def round(self, number: int) -> Round:
        return self._of_kind(Round, number)

    def slide(self, number: int) -> Slide:
        return self._of_kind(Slide, number)

    def rounds(self) -> list[Round]:
        return [self.round(found.number) for found in self.activities if found.kind == Round.kind]

    def _of_kind(self, kind: type[_A], number: int) -> _A:
        if not isinstance(found := self.activity(number), kind):
            raise EdgeCoverError(f"Number {number} is a {found.noun}, not a {kind.noun}.")
        return found
