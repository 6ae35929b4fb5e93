"""A room's answers and verdicts as CSV, one row for each student and question."""

from collections.abc import Iterator
from datetime import UTC, datetime

from edgecover.formats.writers.cells import csv_text
from edgecover.lessons.practice import TITLES
from edgecover.rooms.model import Question, Reply
from edgecover.rooms.outcomes import MEASURES, Standing, answer_text, outcome_of, words_for
from edgecover.rooms.store import Store

_COLUMNS = (
    *("question", "task", "repeats", "student", "nickname", "sent (UTC)", "answer"),
    *("right", "verdict", "measure", "value", "reason"),
)


def answers_csv(store: Store, code: str, browser: str) -> str:
    rows = (
        row
        for question in store.room(code).questions
        for row in _rows(question, store.replies(code, browser, question.number))
    )
    return csv_text([_COLUMNS, *rows])


def _rows(question: Question, replies: list[Reply]) -> Iterator[tuple[object, ...]]:
    exercise = question.exercise
    measure = MEASURES.get(exercise.answer_form)
    outcomes = {values: outcome_of(exercise, values)[:3] for values in {r.values for r in replies}}
    for student, values, sent in replies:
        standing, value, reason = outcomes[values]
        yield (
            *(question.number, TITLES[exercise.kind], question.repeats, *student),
            f"{datetime.fromtimestamp(sent, UTC):%Y-%m-%d %H:%M:%S}",
            answer_text(exercise, values),
            "yes" if standing is Standing.RIGHT else "no",
            words_for(exercise, standing),
            measure,
            measure and exercise.drawing.notation.exact(value),
            reason,
        )
