"""Before the first step: the choice of a lesson, and then of what to do with it."""

from functools import partial

from edgecover.display.markup import Content, row, tag
from edgecover.lessons import library, links
from edgecover.lessons.model import Lesson, Mode
from edgecover.ui.actions import drafts, lesson_opening, lessons
from edgecover.ui.exports import screen
from edgecover.ui.lesson import copies
from edgecover.ui.lesson.mode import LessonMode
from edgecover.ui.lesson.modes import modes_for
from edgecover.ui.lesson.opened import DRAFT, DRAFTS, SETTING, UPLOADED, UPLOADS, Opened
from edgecover.ui.lesson.screens import rich_text
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.controls import button
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.text import words
from edgecover.wording import count

_UPLOADING = "To open a lesson of your own or a colleague's, give its file to Upload."
_DRAFT = "Your draft, which this browser keeps."
_NO_STEPS = "The lesson has no steps yet. Press Edit, and add one."


def show_choice(board: Board, refusal: str) -> None:
    uploads, kept = board.entries(UPLOADS) or {}, board.entries(DRAFTS)
    written = [
        tag("li", button(tag("bdi", title), do(drafts.open_draft, entry)), rich_text(_DRAFT))
        for entry, (title, _) in (kept or {}).items()
    ]
    write = button("Write a lesson", do(drafts.new_draft), "primary", data_once=True)
    shipped = (
        _entry(lesson.title, links.SHIPPED, name, rich_text(lesson.about))
        for name, lesson in library.all_shipped().items()
    )
    own = [
        _entry(title, UPLOADED, name, _forgetting(name, title))
        for name, (title, _) in uploads.items()
    ]
    panel(
        "lessons",
        words(refusal, "warn"),
        row(words("Lessons", "title"), None if kept is None else write),
        tag("ul", written, aria_label="Your drafts") if written else None,
        tag("ul", shipped),
        (words("Opened in this browser", "title"), tag("ul", own)) if own else None,
        words(_UPLOADING),
    )


def _entry(title: str, source: str, name: str, beside: Content) -> Content:
    return tag(
        "li", button(tag("bdi", title), do(lesson_opening.open_lesson, source, name)), beside
    )


def _forgetting(name: str, title: str) -> Content:
    forget = do(lesson_opening.forget_lesson, name)
    return button("✕", forget, "quiet", aria_label=f"Remove {title}", data_once=True)


def show(board: Board, opened: Opened, lesson: Lesson) -> None:
    query = copies.query_for(opened, lesson, Mode.STUDY)
    screen.subject(None, query or {})
    modes = [mode for mode in modes_for(lesson) if mode.is_on_title_page]
    starts = map(partial(_start, lesson), modes) if lesson.steps else None
    titles = tag("ol", (tag("li", tag("bdi", step.title)) for step in lesson.steps), css="ec-steps")
    # Folded, since the hall may be watching, and a title may give an answer away.
    outline = tag("details", tag("summary", count(len(lesson.steps), "step")), titles)
    panel(
        "title-page",
        words(tag("bdi", lesson.title), "title"),
        rich_text(lesson.about),
        starts or words(_NO_STEPS, "warn"),
        _homework(lesson),
        _editing(opened) if lesson.mode is Mode.FULL else None,
        _for_students(lesson, query) if lesson.steps and lesson.mode is Mode.FULL else None,
        outline if lesson.steps else None,
        row(button("Other lessons", do(lesson_opening.close_lesson), "quiet")),
    )


def _start(lesson: Lesson, mode: LessonMode) -> Content:
    start = button(mode.label, do(lessons.start_lesson, mode.name), "primary", data_once=True)
    return tag("div", start, words(mode.about), css="ec-start"), mode.offers(lesson)


def _homework(lesson: Lesson) -> Content:
    if lesson.mode is not Mode.FULL or not any(step.is_question for step in lesson.steps):
        return None
    start = button("Homework", do(lessons.show_view, SETTING), data_once=True)
    return tag("div", start, words("Set it, mark it, or print it as an exam."), css="ec-start")


def _editing(opened: Opened) -> Content:
    about = "Change it." if opened.source == DRAFT else "Make a draft of it in this browser."
    edit = button("Edit", do(drafts.edit_lesson), data_once=True)
    return tag("div", edit, words(about), css="ec-start")


def _for_students(lesson: Lesson, query: dict[str, str] | None) -> Content:
    offer = words("For students to study alone, without your notes:")
    return row(offer, copies.download(lesson, Mode.STUDY)), copies.link(query)
