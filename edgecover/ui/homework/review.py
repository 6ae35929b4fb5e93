"""One student's marked homework, question by question, for the lecturer or for that student."""

from contextlib import suppress

from edgecover.display.markup import Content, row, tag
from edgecover.drawing.scene import Scene
from edgecover.errors import EdgeCoverError
from edgecover.homework.assignment import Assignment, Homework
from edgecover.homework.codes import codes_in
from edgecover.homework.marking import MarkedAnswer, Result, Submission, mark, most_points
from edgecover.homework.reports import rounded
from edgecover.lessons.model import Lesson, Step
from edgecover.questions import Question
from edgecover.ui.actions.homework import REVIEWED, homework_of, review_homework
from edgecover.ui.actions.places import remember
from edgecover.ui.homework.code_box import code_form
from edgecover.ui.lesson import screens
from edgecover.ui.page import columns
from edgecover.ui.questions import widget
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.state.keys import Key
from edgecover.ui.widgets.controls import button, select
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.text import Tone, words

_STEP = Key("reviewed step", str, "")


def offer(lesson: Lesson) -> Content:
    """In a copy for study, which a lecturer may post after the deadline."""
    if not any(step.is_question for step in lesson.steps):
        return None
    summary = tag("summary", "Did you hand this in as homework? See how it did")
    return tag("details", summary, code_form(do(review_homework), "Show my marks"))


def show_own(board: Board, lesson: Lesson) -> bool:
    """False unless the student has pasted a code of this lesson."""
    homework, code = homework_of(lesson), board.recall(REVIEWED)
    result = mark(homework, Submission("", code))
    if result.points is None:
        return False
    score = f"Your homework earns {rounded(result.points)} of {rounded(most_points(homework))}."
    close = button("Close", do(remember, REVIEWED.name, None))
    panel("own-marks", row(words(score, "lead"), close))
    show(board, homework, result, code)
    return True


def show(board: Board, homework: Homework, result: Result, text: str) -> None:
    """`result` has points, and `text` is what it was marked from."""
    assert result.seed is not None
    marked = dict(zip(homework.steps_by_id, result.answers, strict=True))
    step = homework.steps_by_id.get(board.recall(_STEP), homework.steps[0])
    question = homework.question(step, result.seed)
    titles = {
        other.id: f"{other.title}: {_earned(other, marked[other.id])}" for other in homework.steps
    }
    left, right = columns()
    with left:
        frame = f"{result.seed} {step.id}"
        widget.picture(board, question, frame, _verdicts_scene(homework, step, text))
    with right:
        picker = select("Question", titles, step.id, do(remember, _STEP.name))
        panel("review", picker, _account(step, question, marked[step.id]))


def _earned(step: Step, answer: MarkedAnswer) -> str:
    return f"{rounded(step.worth * answer.credit)} of {rounded(step.worth)}"


def _account(step: Step, question: Question, answer: MarkedAnswer) -> Content:
    tone: Tone = "good" if answer.credit == 1 else "warn" if answer.credit else "bad"
    bare = screens.without_words(question)
    solution = widget.solution_words(bare), screens.rich_text(step.solution)
    return (
        screens.rich_text(step.text),
        map(words, bare.text.splitlines()),
        words(("Answer: ", tag("b", tag("bdi", answer.answer)))) if answer.answer else None,
        words(answer.reason, tone),
        words(question.credit_rule, "small") if 0 < answer.credit < 1 else None,
        tag("details", tag("summary", "Worked solution"), solution) if question.has_key else None,
    )


def _verdicts_scene(homework: Homework, step: Step, text: str) -> Scene | None:
    """Results hold only words, so the one answer on screen is judged again."""
    for hand_in in reversed(codes_in(text)):
        with suppress(EdgeCoverError):
            assignment = Assignment(homework, hand_in.seed)
            typed, question = assignment.answers_in(hand_in), assignment.questions[step.id]
            return question.judge(question.read(typed[step.id])).scene
    return None
