"""Each distinct answer is judged once, as it arrives, so that a reveal only looks verdicts up."""

import logging
import zlib
from collections import OrderedDict
from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction
from threading import Lock, Thread
from typing import Any, NamedTuple

from edgecover.exact import Notation
from edgecover.formats.writers.svg import to_svg
from edgecover.rooms.model import Question, Reply, Values
from edgecover.rooms.outcomes import Standing, outcome_of

_MOST_KEPT = 5_000
_log = logging.getLogger(__name__)

_Case = tuple[Question, Values, Notation]


class Verdict(NamedTuple):
    standing: Standing
    measure: Fraction
    text: str  # for the student
    packed_picture: bytes

    @property
    def picture(self) -> str:
        return zlib.decompress(self.packed_picture).decode()


class Judge:
    """One thread, which takes the latest case first: an earlier answer may have been replaced."""

    def __init__(self) -> None:
        self._judged: OrderedDict[_Case, Verdict] = OrderedDict()
        self._waiting: OrderedDict[_Case, set[Callable[[], None]]] = OrderedDict()
        self._lock, self._is_at_work = Lock(), False

    def known(self, question: Question, reply: Reply) -> Verdict | None:
        return self._judged.get(_case(question, reply))

    def verdict(
        self, question: Question, reply: Reply, then: Callable[[], None] | None = None
    ) -> Verdict | None:
        """None while it is being worked out. `then` is called once it is there."""
        case = _case(question, reply)
        with self._lock:
            if verdict := self._judged.get(case):
                return verdict
            self._waiting[case] = self._waiting.pop(case, set()) | ({then} if then else set())
            _trim(self._waiting)
            if not self._is_at_work:
                self._is_at_work = True
                Thread(target=self._work, daemon=True).start()
        return None

    def _work(self) -> None:
        while case := self._next():
            try:
                verdict = _verdict(*case)
            except Exception:  # one answer must not keep the others from their verdicts
                _log.exception("An answer could not be judged")
                verdict = _UNJUDGED
            with self._lock:
                self._judged[case] = verdict
                _trim(self._judged)
                listeners = self._waiting.pop(case, set())
            for listener in listeners:
                listener()

    def _next(self) -> _Case | None:
        with self._lock:
            self._is_at_work = bool(self._waiting)
            return next(reversed(self._waiting), None)


_UNJUDGED = Verdict(Standing.FAULTY, Fraction(), "It could not be judged.", zlib.compress(b""))


def _case(question: Question, reply: Reply) -> _Case:
    return replace(question, revealed=False), reply.values, reply.notation


def _verdict(question: Question, values: Values, notation: Notation) -> Verdict:
    outcome = outcome_of(question.exercise, values, notation)
    picture = zlib.compress(to_svg(outcome.feedback.scene).encode())
    return Verdict(outcome.standing, outcome.measure, outcome.feedback.text, picture)


def _trim(kept: OrderedDict[_Case, Any]) -> None:
    if len(kept) > _MOST_KEPT:
        kept.popitem(last=False)
