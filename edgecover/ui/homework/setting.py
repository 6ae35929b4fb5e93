"""For the lecturer: set a lesson as homework, go on to marking it, or print it as an exam."""

import io
from functools import partial
from zipfile import ZIP_DEFLATED, ZipFile

from edgecover.display.markup import Content, row, tag
from edgecover.errors import EdgeCoverError
from edgecover.homework.exams import MOST_VARIANTS, exam_files
from edgecover.homework.marking import homework_to_mark, most_points
from edgecover.homework.reports import rounded
from edgecover.lessons import links, screens
from edgecover.lessons.model import Lesson, Mode, Step
from edgecover.ui.actions import lessons
from edgecover.ui.actions.places import remember
from edgecover.ui.exports.downloads import download_button, file_stem
from edgecover.ui.homework.doing import DoingHomework
from edgecover.ui.lesson import copies
from edgecover.ui.lesson.opened import MARKING, Opened
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.state.keys import Key
from edgecover.ui.widgets.controls import button, field, labelled
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.text import words
from edgecover.ui.work.caching import compute
from edgecover.wording import count

_VARIANTS = Key("exam variants", str, "20")
_POSTING = (
    "Post the link or the file in your course's system, and ask for the hand-in code in a text "
    "submission or a form. Neither holds your keys, solutions or notes."
)
_ALIKE = (
    "Everyone gets the same numbers, in an exam too. To vary a question, edit the lesson and "
    "switch on its other numbers."
)
_BARE = "To give nothing away, a step that shows a screen keeps only its text and its bare graph."
_MARKING = "Download the submissions from your course's system, and get that file back with marks."
_CAVEAT = "A student can put a graph into Explore. Homework is practice with credit."


def show(board: Board, opened: Opened, lesson: Lesson) -> None:
    homework = homework_to_mark(lesson)
    varying = sum(bool(step.vary) for step in homework.steps)
    points = rounded(most_points(homework))
    worth = f"worth {points} point{'' if points == '1' else 's'}"
    size = f"{count(len(homework.steps), 'question')}, {worth}."
    variety = f"Each student gets their own numbers in {varying} of them." if varying else _ALIKE
    has_screens = any(not step.ask and _shows_answers(step) for step in lesson.steps)
    trial = button(DoingHomework.label, do(lessons.start_lesson, DoingHomework.name))
    panel(
        "title-page",
        row(words(tag("bdi", lesson.title), "title"), button("Title page", do(lessons.leave_mode))),
        words(f"{size} {variety}"),
        words(_BARE, "small") if has_screens else None,
        tag("h3", "Set it as homework"),
        words(_POSTING),
        copies.link(copies.query_for(opened, lesson, Mode.HOMEWORK)),
        row(copies.download(lesson, Mode.HOMEWORK), trial, words(_CAVEAT, "small")),
        tag("h3", "Mark it"),
        row(
            button("Mark", do(lessons.show_view, MARKING), "primary"),
            words(_MARKING),
        ),
        tag("h3", "Print it as an exam"),
        _exam(board, lesson),
    )


def _shows_answers(step: Step) -> bool:
    return bool(step.shown_page) and not (step.shown_page == screens.PICTURE and step.is_bare)


def _exam(board: Board, lesson: Lesson) -> Content:
    wanted = board.recall(_VARIANTS)
    number = field("Variants", wanted, do(remember, _VARIANTS.name), inputmode="numeric", size=4)
    name = f"{file_stem(lesson.title) or 'lesson'}-exam.zip"
    make = partial(_exam_file, lesson, wanted.strip())
    save = download_button("Download them and the key (LaTeX)", name, "application/zip", make)
    return row(labelled("Variants", number), save, css="ec-exam")


def _exam_file(lesson: Lesson, variants: str) -> bytes:
    if not (variants.isdecimal() and len(variants) < 9):
        raise EdgeCoverError(f"Type a number of variants, from 1 to {MOST_VARIANTS}.")
    key = "exam", links.pack(lesson), variants
    return compute(key, partial(_zipped_exam, lesson, int(variants)), heavy=True)


def _zipped_exam(lesson: Lesson, variants: int) -> bytes:
    written = io.BytesIO()
    with ZipFile(written, "w", ZIP_DEFLATED) as archive:
        for name, text in exam_files(lesson, variants).items():
            archive.writestr(name, text)
    return written.getvalue()
