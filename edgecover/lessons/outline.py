"""A lesson in a few lines, as the command prints it."""

from collections.abc import Iterator
from fractions import Fraction

from edgecover.exact import readable
from edgecover.lessons.asking import question_of
from edgecover.lessons.model import Lesson, Mode, Step
from edgecover.lessons.subjects import on_circles
from edgecover.wording import count


def outline(lesson: Lesson) -> Iterator[str]:
    lesson = on_circles(lesson)
    questions = [step for step in lesson.steps if step.is_question]
    points = sum((step.worth for step in questions), Fraction(0))
    copy = "" if lesson.mode is Mode.FULL else f", a copy for {lesson.mode}"
    worth = f" worth {readable(points)} in all" if questions else ""
    yield (
        f"{lesson.title}{copy}: {count(len(lesson.steps), 'step')}, "
        f"{count(len(questions), 'question')}{worth}"
    )
    for number, step in enumerate(lesson.steps, 1):
        yield f"{number:>3}. {step.title} ({summary(lesson, step)})"


def summary(lesson: Lesson, step: Step) -> str:
    """What the step does, and on what."""
    subject = step.graph or step.sample or step.game
    what = _activity(lesson, step) + (f", on {subject}" if subject else "")
    return f"{what}, with varied {step.vary}" if step.vary else what


def _activity(lesson: Lesson, step: Step) -> str:
    if not step.ask:
        return (step.shown_page or "text").capitalize()
    if not step.is_question:
        return "Bargain"
    if step.is_poll and lesson.mode is not Mode.HOMEWORK:
        return "A poll"
    return question_of(lesson, step, is_marked=True).name
