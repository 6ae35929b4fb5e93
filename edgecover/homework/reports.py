"""What the marks say: to the lecturer about each question, and to each student."""

from collections import Counter
from collections.abc import Iterator, Sequence
from fractions import Fraction
from math import floor
from typing import NamedTuple

from edgecover.errors import EdgeCoverError
from edgecover.exact import decimal_text, fraction_text
from edgecover.homework.assignment import Homework
from edgecover.homework.marking import SKIPPED, MarkedAnswer, Result, most_points
from edgecover.lessons.model import Step
from edgecover.questions.forms.form import read_number
from edgecover.wording import count, shortened

_MOST_MISTAKES = 3
_LONGEST_MISTAKE = 80


class QuestionSummary(NamedTuple):
    step: Step
    mean_credit: Fraction
    full: int  # students with full credit
    partial: int
    wrong: int
    skipped: int
    mistakes: list[tuple[str, int]]  # the commonest first


def summaries(homework: Homework, results: Sequence[Result]) -> list[QuestionSummary]:
    """Over the students who have a mark."""
    columns = zip(*(result.answers for result in results if result.answers), strict=True)
    return [_summary(step, answers) for step, answers in zip(homework.steps, columns, strict=False)]


def _summary(step: Step, answers: Sequence[MarkedAnswer]) -> QuestionSummary:
    credits = [answer.credit for answer in answers if answer.outcome != SKIPPED]
    full, wrong = credits.count(Fraction(1)), credits.count(Fraction(0))
    mistakes = Counter(answer.mistake for answer in answers if answer.mistake)
    return QuestionSummary(
        step,
        sum(credits, Fraction(0)) / len(answers),
        full,
        len(credits) - full - wrong,
        wrong,
        len(answers) - len(credits),
        mistakes.most_common(_MOST_MISTAKES),
    )


def headline(homework: Homework, results: Sequence[Result]) -> str:
    points = [result.points for result in results if result.points is not None]
    words = f"Marked {len(points):,} of {count(len(results), 'submission')}."
    if points:
        mean = sum(points, Fraction(0)) / len(points)
        words += f" The mean is {rounded(mean)} of {rounded(most_points(homework))} points."
    return words


def summary_lines(homework: Homework, results: Sequence[Result]) -> Iterator[str]:
    for step, mean, full, partial, wrong, skipped, mistakes in summaries(homework, results):
        yield (
            f"{homework.lesson.place_of(step)}: {round(100 * mean)} % of the points. "
            f"{full:,} right, {partial:,} partly right, {wrong:,} wrong, {skipped:,} skipped."
        )
        yield from (f"  {mistake}" for mistake in mistakes_in_words(mistakes))


def mistakes_in_words(mistakes: Sequence[tuple[str, int]]) -> list[str]:
    return [f"{shortened(what, _LONGEST_MISTAKE)} ({count(n, 'student')})" for what, n in mistakes]


def rounded(points: Fraction) -> str:
    """To hundredths, halves upwards. Gradebooks of every language read a decimal point."""
    return decimal_text(Fraction(floor(100 * points + Fraction(1, 2)), 100)) or "0"


def scale_to(homework: Homework, out_of: str | None) -> Fraction:
    """What the points are multiplied by, so that full marks are `out_of`."""
    if out_of is None:
        return Fraction(1)
    top = read_number(out_of, "The full mark")
    if top <= 0:
        raise EdgeCoverError("The full mark should be a number above 0, such as 100.")
    if not most_points(homework):
        raise EdgeCoverError("No question is worth any points, so the marks cannot be scaled.")
    return top / most_points(homework)


def feedback(homework: Homework, result: Result) -> str:
    """For the student, on one line, since gradebooks drop line breaks. It names nobody else."""
    if result.points is None:
        return f"Not marked. {result.problem}"
    parts = [f"{rounded(result.points)} of {rounded(most_points(homework))} points."]
    for step, answer in zip(homework.steps, result.answers, strict=True):
        earned = f"{rounded(step.worth * answer.credit)} of {rounded(step.worth)}"
        variant = f" Your numbers: {answer.variant}." if answer.variant else ""
        given = f" Your answer: {answer.answer.rstrip('.')}." if answer.answer else ""
        parts.append(f"[{step.title}: {earned}]{variant}{given} {answer.reason}")
    return " ".join(parts)


def detail_rows(homework: Homework, results: Sequence[Result]) -> Iterator[tuple[str, ...]]:
    """A row for each student and question."""
    yield "student", "step", "points", "out of", "variant", "answer", "reason", "problem"
    for student, _, problem, _, answers in results:
        if not answers:
            yield student, *[""] * 6, problem or ""
        for step, answer in zip(homework.steps, answers, strict=False):
            points = rounded(step.worth * answer.credit), rounded(step.worth)
            words = answer.variant, answer.answer, answer.reason
            yield student, step.title, *points, *words, problem or ""


def as_json(results: Sequence[Result]) -> list[dict[str, str | None]]:
    return [
        {
            "student": result.student,
            "points": None if result.points is None else fraction_text(result.points),
            "problem": result.problem,
        }
        for result in results
    ]
