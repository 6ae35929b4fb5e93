"""A lecturer's own question: a choice or a number. Without a key it is a poll."""

from abc import abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Any, Self

from edgecover.errors import EdgeCoverError, LimitError
from edgecover.exact import Notation, parse_number
from edgecover.questions.forms.choice import Choice
from edgecover.questions.forms.form import read_number
from edgecover.questions.forms.number import Number
from edgecover.questions.question import (
    Answer,
    Question,
    Remark,
    Solution,
    Standing,
    Verdict,
)
from edgecover.questions.subjects import Document, subject_in
from edgecover.wording import quote, shortened

MOST_OPTIONS = 12
LONGEST_OPTION = 300
LONGEST_TEXT = 5_000
_LONGEST_CAPTION = 120


@dataclass(frozen=True, kw_only=True)
class OwnQuestion(Question):
    prompt: str
    heading: str = ""
    explanation: str = ""  # shown with the right answer. A line break starts a paragraph

    credit_rule = (
        "The right answer earns full credit, and any other earns none. "
        "In a poll, every answer earns full credit."
    )

    def __post_init__(self) -> None:
        if not (self.prompt.strip() or self.heading.strip()):
            raise EdgeCoverError("Type the question.")
        if max(map(len, (self.prompt, self.heading, self.explanation))) > LONGEST_TEXT:
            raise LimitError(f"A question's text is past the limit of {LONGEST_TEXT:,} characters.")

    @abstractmethod
    def _right_answer(self) -> Answer | None: ...

    @property
    def has_key(self) -> bool:
        return self._right_answer() is not None

    @property
    def title(self) -> str:
        return self.heading or "Question"

    @property
    def caption(self) -> str:
        return self.heading or shortened(" ".join(self.prompt.split()), _LONGEST_CAPTION)

    @property
    def text(self) -> str:
        return self.prompt

    def solve(self) -> Solution:
        paragraphs = tuple(filter(None, map(str.strip, self.explanation.splitlines())))
        if not (right := self._right_answer()):
            return Solution(paragraphs, self.scene, None)
        opening = f"The right answer is: {self._sentence(right)}"
        return Solution((opening, *paragraphs), self.scene, right.values)

    def verdict_on(self, answer: Answer) -> Verdict:
        paragraphs, scene, right = self.solution
        if right is None:
            standing, said = Standing.UNMARKED, ("Your answer is counted.", *paragraphs)
        elif answer.values == right:
            standing, said = Standing.RIGHT, ("Right.", *paragraphs[1:])
        else:
            standing, said = Standing.FAULTY, ("Not right.", *paragraphs)
        public = f"{self.standing_words[standing].capitalize()}: {self._sentence(answer)}"
        return Verdict.of(
            standing, answer.values[0], Remark(" ".join(said), scene), Remark(public, scene)
        )

    def _sentence(self, answer: Answer) -> str:
        words = self.words(answer)
        return words if words.endswith((".", "?", "!")) else f"{words}."

    def givens(self) -> Document:
        return {"text": self.prompt}

    def key(self) -> Document:
        return {"title": self.heading, "solution": self.explanation}

    @staticmethod
    def _fields(document: Mapping[str, Any]) -> dict[str, Any]:
        return {
            "subject": subject_in(document),
            "prompt": document["text"],
            "heading": document["title"],
            "explanation": document["solution"],
            "right": document["right"],
        }


@dataclass(frozen=True, kw_only=True)
class OwnChoice(OwnQuestion):
    options: tuple[str, ...]
    right: int | None = None  # it counts the options from 1

    kind = "choice"
    name = "A choice"

    def __post_init__(self) -> None:
        super().__post_init__()
        if not 2 <= len(self.options) <= MOST_OPTIONS:
            raise EdgeCoverError(f"A choice needs from 2 to {MOST_OPTIONS} options.")
        for number, option in enumerate(self.options, 1):
            if not 0 < len(option.strip()) <= LONGEST_OPTION:
                raise EdgeCoverError(
                    f"Option {number} needs from 1 to {LONGEST_OPTION} characters."
                )
            if option in self.options[: number - 1]:
                raise EdgeCoverError(f"The option {quote(option)} is listed twice.")
        if self.right is not None and not 1 <= self.right <= len(self.options):
            raise EdgeCoverError(
                f"There is no option {self.right}. They count from 1 to {len(self.options)}."
            )

    @cached_property
    def form(self) -> Choice:
        return Choice(tuple(enumerate(self.options, 1)))

    def _right_answer(self) -> Answer | None:
        return None if self.right is None else Answer((Fraction(self.right),))

    def givens(self) -> Document:
        return super().givens() | {"options": self.options}

    def key(self) -> Document:
        return super().key() | {"right": self.right}

    @classmethod
    def from_document(cls, document: Mapping[str, Any]) -> Self:
        return cls(options=tuple(document["options"]), **cls._fields(document))


@dataclass(frozen=True, kw_only=True)
class OwnNumber(OwnQuestion):
    right: str | None = None  # as it was typed. An answer must equal it exactly

    kind = "number"
    name = "A number"

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.right is not None:
            read_number(self.right, "The right answer")

    @property
    def form(self) -> Number:
        return Number()

    def _right_answer(self) -> Answer | None:
        if self.right is None:
            return None
        return Answer((parse_number(self.right),), Notation.of([self.right]))

    def key(self) -> Document:
        return super().key() | {"right": self.right}

    @classmethod
    def from_document(cls, document: Mapping[str, Any]) -> Self:
        return cls(**cls._fields(document))
