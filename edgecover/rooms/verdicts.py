"""Each distinct answer is judged once, as it arrives, so that a reveal only looks verdicts up."""

import json
import logging
import zlib
from collections import OrderedDict
from collections.abc import Callable
from fractions import Fraction
from threading import Lock, Thread
from typing import Any, NamedTuple

from cachetools import LRUCache

from edgecover.questions import Answer, Question, Standing
from edgecover.rooms.activities import question_view
from edgecover.rooms.database import Database
from edgecover.rooms.model import Summary

_MOST_BYTES = 30 * 2**20
_BYTES_EACH = 1_000  # beside its texts
_UNJUDGED = Summary(Standing.FAULTY, Fraction(), "", "It could not be judged.")
_RIGHT = {Standing.RIGHT: "yes", Standing.UNMARKED: ""}  # a poll has no wrong answer
_SAVE = (
    "UPDATE answers SET verdict = ? WHERE room = ? AND question = ? AND student = ? AND action = ?"
)
_log = logging.getLogger(__name__)


class Case(NamedTuple):
    """One student's answer to one question."""

    row: tuple[str, int, int]  # the room, and the numbers of the question and the student
    action: int
    task: str  # a question is known by its stored text
    question: Question
    answer: Answer
    is_saved: bool  # its summary is on the disk


class Judged(NamedTuple):
    summary: Summary
    packed: bytes

    @property
    def for_phone(self) -> Any:
        return json.loads(zlib.decompress(self.packed))

    def size(self) -> int:
        return _BYTES_EACH + len(self.summary.reason) + len(self.packed)


class Verdicts:
    """One thread. A student has one place in its queue, however often they change their answer."""

    def __init__(self) -> None:
        self._judged = LRUCache[tuple[str, Answer], Judged](_MOST_BYTES, Judged.size)
        self._waiting: OrderedDict[object, tuple[Case, Callable[[], None] | None]] = OrderedDict()
        self._unsaved: dict[object, tuple[Case, Summary]] = {}
        self._lock, self._is_at_work = Lock(), False

    def known(self, case: Case) -> Judged | None:
        with self._lock:
            return self._look_up(case)

    def summary(self, case: Case) -> Summary:
        """Judges it here and now, unless that has been done."""
        if judged := self.known(case):
            return judged.summary
        summary = _judged(case, is_drawn=False).summary
        with self._lock:
            self._note(case, summary)
        return summary

    def request(self, case: Case, then: Callable[[], None] | None = None) -> Judged | None:
        """None while it is being worked out. One that `then` waits for goes first."""
        with self._lock:
            if judged := self._look_up(case):
                return judged
            self._waiting[case.row] = case, then
            self._waiting.move_to_end(case.row, last=then is None)
            if not self._is_at_work:
                self._is_at_work = True
                Thread(target=self._work, daemon=True).start()
        return None

    def save(self, db: Database) -> None:
        """Beside their answers, or each download after a restart would judge them all again."""
        with self._lock:
            unsaved, self._unsaved = self._unsaved, {}
        if unsaved:
            with db.transaction():
                for case, summary in unsaved.values():
                    db.run(_SAVE, summary.text, *case.row, case.action)

    def _look_up(self, case: Case) -> Judged | None:
        if judged := self._judged.get((case.task, case.answer)):
            self._note(case, judged.summary)
        return judged

    def _note(self, case: Case, summary: Summary) -> None:
        if not case.is_saved and summary is not _UNJUDGED:
            self._unsaved[case.row] = case, summary

    def _work(self) -> None:
        while case := self._next():
            judged, then = self.known(case) or _judged(case), None
            with self._lock:
                self._judged[case.task, case.answer] = judged
                self._note(case, judged.summary)
                if self._waiting[case.row][0].answer == case.answer:  # or it was changed meanwhile
                    _, then = self._waiting.pop(case.row)
            if then:
                then()

    def _next(self) -> Case | None:
        with self._lock:
            self._is_at_work = bool(self._waiting)
            return next((case for case, _ in self._waiting.values()), None)


def _judged(case: Case, *, is_drawn: bool = True) -> Judged:
    try:
        verdict = case.question.judge(case.answer)
        right = _RIGHT.get(verdict.standing, "no")
        summary = Summary(verdict.standing, verdict.measure, right, verdict.for_class.text)
        for_phone = question_view.verdict(verdict) if is_drawn else None
    except Exception:  # one answer must not keep the others from their verdicts
        _log.exception("An answer could not be judged")
        summary, for_phone = _UNJUDGED, {"right": False, "tone": "warn", "text": _UNJUDGED.reason}
    return Judged(summary, zlib.compress(json.dumps(for_phone).encode()))
