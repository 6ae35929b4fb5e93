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

from edgecover.questions import Answer, Question, Standing, Verdict
from edgecover.rooms.activities import question_view

_MOST_KEPT = 20_000
_MOST_BYTES = 30 * 2**20
_BYTES_EACH = 1_000  # beside its texts
_UNJUDGED = "It could not be judged."
_RIGHT = {Standing.RIGHT: "yes", Standing.UNMARKED: ""}  # a poll has no wrong answer
_log = logging.getLogger(__name__)

_Case = tuple[str, Answer]  # a question is known by its stored text
_Listener = Callable[[], None]


class Summary(NamedTuple):
    """A verdict, as the projector and the CSV need it."""

    standing: Standing
    measure: Fraction
    right: str
    reason: str


class Judged(NamedTuple):
    summary: Summary
    packed: bytes

    @property
    def for_phone(self) -> Any:
        return json.loads(zlib.decompress(self.packed))

    def size(self) -> int:
        return _BYTES_EACH + len(self.summary.reason) + len(self.packed)


class Verdicts:
    """One thread, which takes the latest case first: an earlier answer may have been replaced."""

    def __init__(self) -> None:
        self._judged: LRUCache[_Case, Judged] = LRUCache(_MOST_BYTES, Judged.size)
        self._waiting: OrderedDict[_Case, tuple[Question, set[_Listener]]] = OrderedDict()
        self._lock, self._is_at_work = Lock(), False

    def known(self, task: str, answer: Answer) -> Summary | None:
        with self._lock:
            judged = self._judged.get((task, answer))
        return judged.summary if judged else None

    def summary(self, task: str, question: Question, answer: Answer) -> Summary:
        """Judges it here and now, unless that has been done."""
        return self.known(task, answer) or _summary(question.judge(answer))

    def request(
        self, task: str, question: Question, answer: Answer, then: _Listener | None = None
    ) -> Judged | None:
        """None while it is being worked out. `then` is called once it is there."""
        case = task, answer
        with self._lock:
            if judged := self._judged.get(case):
                return judged
            _, listeners = self._waiting.setdefault(case, (question, set()))
            self._waiting.move_to_end(case)
            if then:
                listeners.add(then)
            if len(self._waiting) > _MOST_KEPT:
                self._waiting.popitem(last=False)
            if not self._is_at_work:
                self._is_at_work = True
                Thread(target=self._work, daemon=True).start()
        return None

    def _work(self) -> None:
        while waiting := self._next():
            case, question = waiting
            judged = _judged(question, case[1])
            with self._lock:
                self._judged[case] = judged
                _, listeners = self._waiting.pop(case, (question, set()))
            for listener in listeners:
                listener()

    def _next(self) -> tuple[_Case, Question] | None:
        with self._lock:
            self._is_at_work = bool(self._waiting)
            case = next(reversed(self._waiting), None)
            return (case, self._waiting[case][0]) if case else None


def _summary(verdict: Verdict) -> Summary:
    right = _RIGHT.get(verdict.standing, "no")
    return Summary(verdict.standing, verdict.measure, right, verdict.for_class.text)


def _judged(question: Question, answer: Answer) -> Judged:
    try:
        verdict = question.judge(answer)
        summary, for_phone = _summary(verdict), question_view.verdict(verdict)
    except Exception:  # one answer must not keep the others from their verdicts
        _log.exception("An answer could not be judged")
        summary = Summary(Standing.FAULTY, Fraction(), "", _UNJUDGED)
        for_phone = {"right": False, "tone": "warn", "text": _UNJUDGED}
    return Judged(summary, zlib.compress(json.dumps(for_phone).encode()))
