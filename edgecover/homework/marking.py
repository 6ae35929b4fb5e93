"""Marks for what students handed in. Whoever gets none, or a doubtful one, has a `problem`."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import NamedTuple

from edgecover import progress
from edgecover.errors import EdgeCoverError
from edgecover.homework.assignment import Assignment, Homework, is_skipped
from edgecover.homework.codes import HandIn, codes_in, why_no_code
from edgecover.lessons.model import Lesson, Mode, Step
from edgecover.questions import Answer, Question, Standing, TableSubject, Verdict
from edgecover.questions.forms.form import Typed
from edgecover.questions.forms.impossible import IMPOSSIBLE
from edgecover.questions.forms.picks import Picks
from edgecover.table_games.specs import OnGraph
from edgecover.wording import count, listing

SKIPPED, UNREADABLE = "skipped", "unreadable"


class Submission(NamedTuple):
    student: str
    text: str  # which may hold a code
    fault: str = ""  # why the text could not be had


class MarkedAnswer(NamedTuple):
    """Only text, so that a thousand students' answers stay small."""

    credit: Fraction
    outcome: str  # a Standing's value, SKIPPED or UNREADABLE
    variant: str  # empty for a step that does not vary
    answer: str
    reason: str
    mistake: str = ""  # alike for students who went wrong alike


class Result(NamedTuple):
    student: str
    points: Fraction | None = None
    problem: str | None = None
    seed: int | None = None
    answers: tuple[MarkedAnswer, ...] = ()  # one for each question, if there are points


def homework_to_mark(lesson: Lesson) -> Homework:
    if lesson.mode is Mode.HOMEWORK:
        raise EdgeCoverError("This is the students' copy, with no keys. Use the full lesson.")
    homework = Homework(lesson)
    if not homework.steps:
        raise EdgeCoverError('The lesson asks no question. Add "ask" to a step.')
    return homework


def most_points(homework: Homework) -> Fraction:
    return sum((step.worth for step in homework.steps), Fraction(0))


def mark_all(homework: Homework, submissions: Sequence[Submission]) -> list[Result]:
    return with_shared_seeds_reported(mark_each(homework, submissions, 0, len(submissions)))


def mark_each(
    homework: Homework, part: Sequence[Submission], first: int, total: int
) -> list[Result]:
    """Each by itself. `first` and `total` tell the progress where this part lies."""
    results = []
    for done, submission in enumerate(part, first):
        words = f"Marking {done + 1:,} of {count(total, 'submission')}"
        with progress.reporting(words, done / total):
            results.append(mark(homework, submission))
    return results


def mark(homework: Homework, submission: Submission) -> Result:
    student, text, fault = submission
    hand_ins = codes_in(text)
    if not hand_ins:
        return Result(student, problem=fault or why_no_code(text))
    marked, refusals = [], []
    for hand_in in hand_ins:
        try:
            marked.append(_marked(homework, student, hand_in))
        except EdgeCoverError as error:
            refusals.append(str(error))
    if not marked:
        return Result(student, problem=refusals[-1])
    if len({result.seed for result in marked}) > 1:
        problem = (
            f"There are {len(marked)} codes with different seeds. Leave only the student's own."
        )
        return Result(student, problem=problem)
    if len(marked) > 1:
        return marked[-1]._replace(problem=f"There are {len(marked)} codes. The last is marked.")
    return marked[0]


def with_shared_seeds_reported(results: Sequence[Result]) -> list[Result]:
    """Two browsers never draw the same seed, so one code was made from the other."""
    holders = defaultdict(list)
    for place, result in enumerate(results):
        holders[result.seed].append(place)
    reported = list(results)
    for place, result in enumerate(results):
        if result.seed is not None and len(holders[result.seed]) > 1:
            others = [results[other].student for other in holders[result.seed] if other != place]
            shared = f"The same seed as {listing(others, 4)}: copied, or handed in twice."
            reported[place] = result._replace(problem=f"{result.problem or ''} {shared}".strip())
    return reported


def _marked(homework: Homework, student: str, hand_in: HandIn) -> Result:
    assignment = Assignment(homework, hand_in.seed)
    typed = assignment.answers_in(hand_in)
    answers = tuple(
        mark_answer(step, assignment.questions[step.id], typed[step.id]) for step in homework.steps
    )
    earned = (step.worth * each.credit for step, each in zip(homework.steps, answers, strict=True))
    return Result(student, sum(earned, Fraction(0)), None, hand_in.seed, answers)


def mark_answer(step: Step, question: Question, typed: Typed) -> MarkedAnswer:
    variant = _variant_in_words(question) if step.vary else ""
    if is_skipped(question, typed):
        return MarkedAnswer(Fraction(0), SKIPPED, variant, "", "No answer was given.")
    try:
        answer = question.read(typed)
        verdict = question.judge(answer)
    except EdgeCoverError as error:
        as_left = ", ".join(filter(None, typed))
        return MarkedAnswer(Fraction(0), UNREADABLE, variant, as_left, str(error), UNREADABLE)
    is_right = verdict.standing in (Standing.RIGHT, Standing.UNMARKED)
    mistake = "" if is_right else _mistake(step, question, answer, verdict)
    words = question.words(answer)
    return MarkedAnswer(
        verdict.credit, verdict.standing.value, variant, words, verdict.text, mistake
    )


def _mistake(step: Step, question: Question, answer: Answer, verdict: Verdict) -> str:
    """The answer itself where students can share one, and else the way in which it is wrong."""
    if answer.values == IMPOSSIBLE or question.form.options():
        return question.words(answer)
    if len(question.form.fields) > 1:
        kind = question.standing_words[verdict.standing]
        is_shared = not step.vary and isinstance(question.form, Picks)
        return f"{question.words(answer)}: {kind}" if is_shared else kind
    if step.vary and (right := question.model_answer):
        return "too high" if answer.values > right.values else "too low"
    return question.words(answer)


def _variant_in_words(question: Question) -> str:
    """Only its numbers, since the rest is the lesson's."""
    subject = question.subject
    if isinstance(subject, TableSubject):
        if isinstance(subject.spec, OnGraph):
            return _edges_in_words(subject.spec.edges)
        fields = subject.spec.model_dump(exclude={"title", "about", "kind", "players"})
        return "; ".join(f"{name} {_numbers_in_words(value)}" for name, value in fields.items())
    return _edges_in_words(question.drawing.edges if question.drawing else ())


def _edges_in_words(edges: Iterable[tuple[str, str, str]]) -> str:
    return ", ".join(f"{u}–{v} {weight}" for u, v, weight in edges)


def _numbers_in_words(value: str | dict[str, str]) -> str:
    return value if isinstance(value, str) else ", ".join(map(" ".join, value.items()))
