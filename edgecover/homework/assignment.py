"""One student's homework: the questions of their seed, and their answers as a code and back."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from hashlib import sha256

from edgecover.errors import EdgeCoverError
from edgecover.homework.codes import DIGEST_BYTES, KEY_BYTES, Entry, HandIn
from edgecover.lessons.asking import question_of
from edgecover.lessons.model import Lesson, Step
from edgecover.lessons.variants import variant_of
from edgecover.questions import Question
from edgecover.questions.forms.form import Typed
from edgecover.wording import listing


class Homework:
    """A lesson's questions, for any seed. Those that do not vary are made and solved once."""

    def __init__(self, lesson: Lesson) -> None:
        self.lesson = lesson
        self.steps = tuple(step for step in lesson.steps if step.is_question)
        self.steps_by_id = {step.id: step for step in self.steps}
        self._shared: dict[str, Question] = {}

    def question(self, step: Step, seed: int) -> Question:
        if step.vary:
            variant = variant_of(self.lesson, step, seed)
            return question_of(self.lesson, step, variant, is_marked=True)
        if step.id not in self._shared:
            self._shared[step.id] = question_of(self.lesson, step, is_marked=True)
        return self._shared[step.id]


@dataclass(frozen=True)
class Assignment:
    homework: Homework
    seed: int

    @cached_property
    def questions(self) -> dict[str, Question]:
        """By the step's id."""
        return {step.id: self.homework.question(step, self.seed) for step in self.homework.steps}

    def hand_in(self, answers: Mapping[str, Typed]) -> HandIn:
        """`answers` has what was typed or picked, by the step's id."""
        entries = []
        for step_id, question in self.questions.items():
            typed = tuple(answers.get(step_id, ()))
            kept = () if is_skipped(question, typed) else typed
            entries.append(Entry(_key(step_id), _digest(question), kept))
        return HandIn(self.seed, tuple(entries))

    def answers_in(self, hand_in: HandIn) -> dict[str, Typed]:
        """Refuses a code whose student was asked anything else than this.

        The code may hold more, so that a lecturer can drop a question after the deadline.
        """
        entries = {entry.key: entry for entry in hand_in.entries}
        if not any(_key(step.id) in entries for step in self.homework.steps):
            raise EdgeCoverError("The code is from another lesson: it holds none of these steps.")
        answers: dict[str, Typed] = {}
        changed = []
        for step in self.homework.steps:
            entry = entries.get(_key(step.id))
            if entry and entry.digest == _digest(self.questions[step.id]):
                answers[step.id] = entry.typed
            else:
                changed.append(self.homework.lesson.place_of(step))
        if changed:
            otherwise = "" if answers else ", or the code is from another lesson"
            verb = "has" if len(changed) == 1 else "have"
            raise EdgeCoverError(
                f"{listing(changed, 4)} {verb} changed since the code was made{otherwise}."
            )
        return answers


def is_skipped(question: Question, typed: Typed) -> bool:
    """Whether every field is empty, or as it started."""
    fields = question.form.fields
    return all(
        text.strip() in ("", field.start) for field, text in zip(fields, typed, strict=False)
    )


def _key(step_id: str) -> bytes:
    return sha256(step_id.encode()).digest()[:KEY_BYTES]


def _digest(question: Question) -> bytes:
    return bytes.fromhex(question.digest)[:DIGEST_BYTES]
