"""What every question provides. A question knows nothing of rooms, pages or paper."""

import json
from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass, replace
from enum import Enum
from fractions import Fraction
from functools import cached_property
from hashlib import sha256
from math import lcm
from typing import Any, ClassVar, NamedTuple, Self

from edgecover.drawing.model import Drawing
from edgecover.drawing.scene import Scene
from edgecover.errors import EdgeCoverError, LimitError
from edgecover.exact import Notation, fraction_text, tidy_number
from edgecover.questions.forms.form import Form, Typed, Values
from edgecover.questions.subjects import Document, Subject, Table
from edgecover.wording import count

LONGEST_NUMBER = 100
LONGEST_ANSWER = 8_000


class Answer(NamedTuple):
    """An answer that a question has read, and so can judge."""

    values: Values
    notation: Notation = Notation.FRACTIONS  # in which its numbers come back as they were typed

    @property
    def text(self) -> str:
        """As it is stored."""
        return " ".join(map(fraction_text, self.values))


class Standing(Enum):
    RIGHT = "right"
    SOUND = "sound"  # it keeps the rules, but a better answer exists
    FAULTY = "faulty"
    UNMARKED = "unmarked"  # the question has no key


class Remark(NamedTuple):
    text: str
    scene: Scene | None


class Verdict(NamedTuple):
    standing: Standing
    credit: Fraction  # from 0 to 1, by the question's `credit_rule`
    measure: Fraction  # where the answer lies among a class's: its total, its cost, its gain
    text: str  # the reason, for the student who gave it
    scene: Scene | None
    for_class: Remark  # the same answer, for a projector or a spreadsheet

    @classmethod
    def of(
        cls,
        standing: Standing,
        measure: Fraction,
        remark: Remark,
        for_class: Remark | None = None,
        part: Fraction = Fraction(0),
    ) -> "Verdict":
        """A sound answer earns `part`, a faulty one nothing, and any other full credit."""
        credit = {Standing.SOUND: part, Standing.FAULTY: Fraction(0)}.get(standing, Fraction(1))
        return cls(standing, credit, measure, *remark, for_class or remark)

    @property
    def is_right(self) -> bool:
        return self.standing is Standing.RIGHT


class Solution(NamedTuple):
    paragraphs: tuple[str, ...]
    scene: Scene | None
    values: Values | None  # one right answer, if there is any


class Goal(NamedTuple):
    """The best that an answer's measure can be."""

    name: str
    best: Fraction
    span: tuple[Fraction, ...] = ()  # what an axis of the measure shows in any case
    reach: Fraction | None = None  # a measure past this, or below 0, is off that axis


@dataclass(frozen=True)
class Question(ABC):
    """An immutable value. Making one solves nothing and needs no key, and nor does storing it."""

    subject: Subject | None

    kind: ClassVar[str]  # as it is stored
    name: ClassVar[str]
    hint: ClassVar[str] = ""
    credit_rule: ClassVar[str] = "A right answer earns full credit, and any other earns none."
    varies: ClassVar[bool] = False  # whether a level or a seed matters on a user's game
    check_rule: ClassVar[str] = ""  # how to check an answer by hand, where several are right
    measure_name: ClassVar[str] = ""
    standing_words: ClassVar[Mapping[Standing, str]] = {
        Standing.RIGHT: "right",
        Standing.FAULTY: "wrong",
        Standing.UNMARKED: "answered",
    }

    @property
    def title(self) -> str:
        return self.name

    @property
    def caption(self) -> str:
        """Tells it from the others of a room, as above its tally or in a spreadsheet."""
        return self.title

    @property
    @abstractmethod
    def text(self) -> str: ...

    @property
    @abstractmethod
    def form(self) -> Form: ...

    @property
    def scene(self) -> Scene | None:
        return self.subject.scene if self.subject else None

    @property
    def table(self) -> Table:
        return self.subject.table if self.subject else ()

    @property
    def drawing(self) -> Drawing | None:
        """The graph, if the question is about one."""
        return getattr(self.subject, "drawing", None)

    @property
    def notation(self) -> Notation:
        return self.subject.notation if self.subject else Notation.FRACTIONS

    # Answers

    def read(self, typed: Typed) -> Answer:
        """What a student hands in. An EdgeCoverError says why it can have no verdict."""
        if len(typed) != len(self.form.fields):
            raise EdgeCoverError(f"This question takes {count(len(self.form.fields), 'number')}.")
        _require_short(typed)
        answer = Answer(self.form.read(typed), self._notation_of(typed))
        _require_short(answer.text.split())
        _require_short_denominator(answer.values)
        self.vet(answer.values)
        return answer

    def vet(self, values: Values) -> None:  # noqa: B027
        """Refuses an answer that the form can read, and that still can have no verdict."""

    def stored_answer(self, text: str, typed: Typed | None = None) -> Answer:
        """From `Answer.text`. What was accepted once keeps its meaning, whatever the limits are."""
        return Answer(tuple(map(Fraction, text.split())), self._notation_of(typed or ()))

    def write(self, answer: Answer) -> Typed:
        return self.form.write(*answer)

    def words(self, answer: Answer) -> str:
        return self.form.words(*answer)

    def _notation_of(self, typed: Typed) -> Notation:
        """Whole numbers leave it to the game's own."""
        tidy = [tidy_number(text).lstrip("+-") or "0" for text in typed]
        return self.notation if all(map(str.isdecimal, tidy)) else Notation.of(tidy)

    # Verdicts

    @property
    def has_key(self) -> bool:
        return True

    def judge(self, answer: Answer) -> Verdict:
        """Any right answer is accepted."""
        if not self.subject or answer.notation is self.notation:
            return self.verdict_on(answer)
        if answer.notation not in self._respelt:
            subject = self.subject.written_in(answer.notation)
            self._respelt[answer.notation] = replace(self, subject=subject)
        return self._respelt[answer.notation].verdict_on(answer)

    @cached_property
    def _respelt(self) -> dict[Notation, Self]:
        return {}

    @abstractmethod
    def verdict_on(self, answer: Answer) -> Verdict: ...

    @cached_property
    def solution(self) -> Solution:
        """An EdgeCoverError says why the question cannot be asked as it is."""
        return self.solve()

    @abstractmethod
    def solve(self) -> Solution: ...

    @property
    def model_answer(self) -> Answer | None:
        values = self.solution.values
        return None if values is None else Answer(values, self.notation)

    # A class's answers

    @cached_property
    def goal(self) -> Goal | None:
        return Goal("right", self.judge(right).measure) if (right := self.model_answer) else None

    @cached_property
    def landmarks(self) -> Mapping[str, Values]:
        """The splits to set beside a class's, by rule."""
        return {}

    def headline(self, counts: Mapping[Standing, int], best_sound: Fraction | None) -> str:
        """One line on a class's answers. There is at least one."""
        everyone = sum(counts.values())
        if not self.has_key:
            return f"{count(everyone, 'answer')}."
        return f"{some_of(counts[Standing.RIGHT], everyone, 'answer')} right."

    # Storing

    def to_document(self) -> Document:
        """A frozen copy: the game itself, and not the recipe that made it."""
        subject = {self.subject.key: self.subject.to_document()} if self.subject else {}
        return {"kind": self.kind, **subject, **self.givens(), **self.key()}

    def givens(self) -> Document:
        """All that is asked, beside the subject."""
        return {}

    def key(self) -> Document:
        """What is stored and not asked, such as the right option."""
        return {}

    @classmethod
    @abstractmethod
    def from_document(cls, document: Mapping[str, Any]) -> Self: ...

    @cached_property
    def digest(self) -> str:
        """Tells what is asked. The key, the title and the layout do not change it."""
        asked = self.kind, self.subject and self.subject.fingerprint, self.givens()
        return sha256(json.dumps(asked).encode()).hexdigest()[:16]


def right_if(is_right: bool) -> Standing:
    return Standing.RIGHT if is_right else Standing.FAULTY


def some_of(some: int, everyone: int, noun: str) -> str:
    """The start of a headline, such as '2 of 3 answers are'."""
    if everyone == 1:
        return f"The one {noun} is{'' if some else ' not'}"
    if some in (0, everyone):
        return f"All {everyone} {noun}s are" if some else f"None of the {everyone} {noun}s is"
    return f"{some} of {count(everyone, noun)} {'is' if some == 1 else 'are'}"


def _require_short(numbers: Typed) -> None:
    for length, most, thing in (
        (max(map(len, numbers), default=0), LONGEST_NUMBER, "a number"),
        (len(" ".join(numbers)), LONGEST_ANSWER, "an answer"),
    ):
        if length > most:
            raise LimitError(f"That is past the limit of {most:,} characters for {thing}.")


def _require_short_denominator(values: Values) -> None:
    """Short fractions can still add up to one of thousands of digits, which is slow to judge."""
    common = 1
    for value in values:
        common = lcm(common, value.denominator)
        if common >= 10**LONGEST_NUMBER:
            raise LimitError(
                f"The common denominator of these numbers is past the limit of {LONGEST_NUMBER} "
                "digits. Use simpler fractions."
            )
