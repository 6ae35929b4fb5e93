"""Which questions stand on which sheet of paper."""

from collections.abc import Sequence

from edgecover import progress
from edgecover.drawing.model import Drawing
from edgecover.errors import EdgeCoverError, LimitError
from edgecover.homework import paper
from edgecover.homework.assignment import Homework
from edgecover.homework.marking import homework_to_mark
from edgecover.homework.paper import Item, Sheet
from edgecover.lessons.asking import OWN_KINDS, subject_of
from edgecover.lessons.copies import copy_for
from edgecover.lessons.model import Lesson, Mode, Step
from edgecover.questions import KINDS, LEVELS, Question, question_on, seeded

MOST_VARIANTS = 500
KEY_FILE = "key.tex"


def exam_files(lesson: Lesson, variants: int, first: int = 1) -> dict[str, str]:
    """By name. A variant's number is its seed, so its key can be made again at any time."""
    if not 1 <= variants <= MOST_VARIANTS:
        raise LimitError(f"An exam has from 1 to {MOST_VARIANTS} variants.")
    if not 1 <= first < 10**9:
        raise EdgeCoverError("The first variant's number should be from 1 to 999,999,999.")
    homework, numbers = homework_to_mark(lesson), range(first, first + variants)
    without_keys = Homework(copy_for(lesson, Mode.HOMEWORK))
    files, keys = {}, []
    for done, number in enumerate(numbers):
        name = f"variant-{number:0{max(2, len(str(numbers[-1])))}}.tex"
        with progress.reporting(f"Writing variant {done + 1} of {variants}", done / variants):
            files[name] = paper.questions(_variant(without_keys, number))
            keys.append(paper.key_pages(_variant(homework, number)))
    return files | {KEY_FILE: paper.document(keys)}


def _variant(homework: Homework, number: int) -> Sheet:
    lesson = homework.lesson
    steps = (step for step in lesson.steps if step.is_question or not step.ask)
    items = [_item(homework, step, number) for step in steps]
    return Sheet(lesson.title, f"Variant {number}", items, lesson.about)


def _item(homework: Homework, step: Step, number: int) -> Item:
    if not step.is_question:
        return Item(step.title, step.text, subject_of(homework.lesson, step))
    question = homework.question(step, number)
    return Item(
        step.title,
        step.text,
        question.subject,
        question,
        is_own=step.ask in OWN_KINDS,
        options=step.options or (),
        points=step.points,
        solution=step.solution,
    )


def practice_sheet(level: int, seed: int, own: Drawing | None = None, *, is_key: bool) -> str:
    """One exercise of each kind, as Practice gives them for this level and number."""
    questions = _on_own(own, level, seed) if own else [seeded(kind, level, seed) for kind in KINDS]
    items = [Item(question.title, "", question.subject, question) for question in questions]
    graph = f", on {own.title or 'your own graph'}" if own else ""
    sheet = Sheet("Edge cover games", f"{LEVELS[level]}, sheet {seed}{graph}", items)
    return paper.document([paper.key_pages(sheet)]) if is_key else paper.questions(sheet)


def _on_own(drawing: Drawing, level: int, seed: int) -> Sequence[Question]:
    return [question_on(drawing, kind, level, seed, offers_impossible=True) for kind in KINDS]
