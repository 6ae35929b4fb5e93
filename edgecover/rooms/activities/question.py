"""A question in a room: each student answers, and gets a verdict at the reveal."""

import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any, ClassVar

from edgecover import questions
from edgecover.drawing.model import Drawing
from edgecover.errors import EdgeCoverError
from edgecover.questions import Answer, Question, Subject
from edgecover.rooms import model
from edgecover.rooms.activities import question_view
from edgecover.rooms.activities.base import (
    Activity,
    Fields,
    PhoneView,
    Plan,
    Row,
    State,
    StudentAction,
    compact_json,
)
from edgecover.rooms.model import Reply, Student, Summary, Turnout
from edgecover.rooms.verdicts import Case
from edgecover.wording import without_isolates

if TYPE_CHECKING:
    from edgecover.rooms.store import Store

ANSWER_COLUMNS = (
    *("question", "task", "repeats", "student", "nickname", "sent (UTC)", "answer"),
    *("right", "verdict", "measure", "value", "reason"),
)

_REPLY = "numbers, typed, sent, action, verdict"
_OWN = "FROM answers WHERE room = ? AND question = ? AND student = ?"
_ALL = (
    "FROM answers JOIN students ON students.room = answers.room AND number = student "
    "WHERE answers.room = ? AND question = ? AND NOT removed"
)


def question_plan(question: Question) -> Plan:
    return Plan(QuestionActivity.kind, questions.to_text(question))


@dataclass(frozen=True)
class QuestionActivity(Activity):
    kind = noun = "question"
    student_actions: ClassVar[Mapping[str, Fields]] = {"answer": {"typed": list}}
    csv_table = "answers"

    @cached_property
    def question(self) -> Question:
        return questions.from_text(self.task)

    @property
    def own_title(self) -> str:
        return self.question.title

    @property
    def title(self) -> str:
        return f"{super().title}, again" if self.repeats else super().title

    @property
    def subject(self) -> Subject | None:
        return self.question.subject

    @property
    def caption(self) -> str:
        return self.label or self.question.caption

    @property
    def drawing(self) -> Drawing | None:
        return self.question.drawing

    def view(self, store: "Store", student: Student) -> PhoneView:
        own: dict[str, Any] = {"revealed": self.is_revealed}
        if reply := self.reply_of(store, student):
            own |= question_view.sent(self.question, reply.answer, reply.typed)
            own["action"] = reply.action
            # Asking before the reveal gets the verdict worked out in good time.
            wake = partial(store.wake, self.room, student.number) if self.is_revealed else None
            verdict = store.verdicts.request(self._case(reply), wake)
            if verdict and self.is_revealed:
                own["verdict"] = verdict.for_phone
        return PhoneView(self._phone_task, own)

    def act(self, store: "Store", student: Student, action: StudentAction) -> None:
        self.take_answer(store, student, action.fields["typed"], action.number)

    def take_answer(
        self, store: "Store", student: Student, typed: Sequence[str], action: int
    ) -> None:
        """Replaces the student's earlier answer, if `action` is newer than that one's."""
        db, here = store.db, (self.room, self.number)
        with db.transaction():
            held = db.value(f"SELECT action {_OWN}", *here, student.number)
            if held is not None and action <= held:
                return
            state = db.value("SELECT state FROM activities WHERE room = ? AND number = ?", *here)
            if state != State.OPEN:
                raise EdgeCoverError(f"Question {self.number} closed before that answer arrived.")
            answer = self.question.read(list(typed))
            if held is None:
                others = db.value(f"SELECT count(*) {_ALL}", *here)
                model.limit(others + 1, model.MOST_STUDENTS, "answers to a question")
            row = *here, student.number, answer.text, store.clock(), action, json.dumps(typed)
            db.run("REPLACE INTO answers VALUES (?, ?, ?, ?, ?, ?, ?, NULL)", *row)

    def reply_of(self, store: "Store", student: Student) -> Reply | None:
        rows = store.db.run(f"SELECT {_REPLY} {_OWN}", self.room, self.number, student.number)
        return self._reply(student, *rows[0]) if rows else None

    def replies(self, store: "Store") -> list[Reply]:
        query = f"SELECT number, nickname, {_REPLY} {_ALL} ORDER BY number"
        rows = store.db.run(query, self.room, self.number)
        return [self._reply(Student(*row[:2]), *row[2:]) for row in rows]

    def summary_of(self, store: "Store", reply: Reply) -> Summary | None:
        """If it has been worked out."""
        if reply.summary:
            return reply.summary
        judged = store.verdicts.known(self._case(reply))
        return judged.summary if judged else None

    def turnout(self, store: "Store") -> Turnout:
        with store.db.lock:
            rows = store.db.run(f"SELECT student {_ALL}", self.room, self.number)
            answered = {student for (student,) in rows}
            return Turnout(len(answered), len(answered | store.attendance.present(self.room)))

    def csv_rows(self, store: "Store") -> Iterator[Row]:
        judged: dict[Answer, Summary] = {}
        for reply in self.replies(store):
            student, answer, _, sent, _, summary = reply
            summary = summary or judged.get(answer) or store.verdicts.summary(self._case(reply))
            judged[answer] = summary
            yield (
                *(self.number, self.caption, self.repeats),
                *(student.number, student.nickname),
                f"{datetime.fromtimestamp(sent, UTC):%Y-%m-%d %H:%M:%S}",
                *self._answer_cells(answer, summary),
            )

    def _answer_cells(self, answer: Answer, summary: Summary) -> Row:
        question = self.question
        return (
            without_isolates(question.words(answer)),
            summary.right,
            question.standing_words[summary.standing],
            question.measure_name,
            answer.notation.exact(summary.measure) if question.measure_name else None,
            without_isolates(summary.reason),
        )

    def _reply(
        self,
        student: Student,
        numbers: str,
        typed: str | None,
        sent: float,
        action: int,
        verdict: str | None,
    ) -> Reply:
        texts = json.loads(typed) if typed else None  # version 1 did not keep the spelling
        answer = self.question.stored_answer(numbers, texts)
        spelt = texts or self.question.write(answer)
        summary = Summary.from_text(verdict) if verdict else None
        return Reply(student, answer, tuple(spelt), sent, action, summary)

    def _case(self, reply: Reply) -> Case:
        row, is_saved = (self.room, self.number, reply.student.number), bool(reply.summary)
        return Case(row, reply.action, self.task, self.question, reply.answer, is_saved)

    @cached_property
    def _phone_task(self) -> str:
        head = {"screen": "question", "number": self.number, "heading": self.heading}
        return compact_json(question_view.task(self.question) | head)
