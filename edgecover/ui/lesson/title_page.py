"""Before the first step: the choice of a lesson, and then of what to do with it."""

from functools import partial
from urllib.parse import urlencode

from edgecover.addresses import is_local
from edgecover.display.markup import Content, row, tag
from edgecover.errors import EdgeCoverError
from edgecover.lessons import library, links
from edgecover.lessons.copies import copy_for
from edgecover.lessons.files import to_toml
from edgecover.lessons.model import Lesson, Mode
from edgecover.ui.actions import lesson_opening, lessons
from edgecover.ui.exports import screen
from edgecover.ui.exports.downloads import download_button, file_stem
from edgecover.ui.lesson.mode import LessonMode
from edgecover.ui.lesson.modes import modes_for
from edgecover.ui.lesson.opened import MODE, OPENED, UPLOADED, UPLOADS, Opened
from edgecover.ui.lesson.screens import rich_text
from edgecover.ui.menu.reach import public_addresses
from edgecover.ui.menu.sharing import copy_box
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.state.channel import stored_entries
from edgecover.ui.widgets.controls import button
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.text import words
from edgecover.wording import count

_UPLOADING = "To open a lesson of your own or a colleague's, give its file to Upload."
_LOCAL = (
    "This link opens on this computer only. For students at home, make it on a deployed app, "
    "or send them the file."
)
_NO_STEPS = "The lesson has no steps yet. Start one with [[steps]] and a title."
_TOML = "application/toml"


def show_choice(board: Board, refusal: str) -> None:
    opened = board.recall(OPENED)
    is_asked_for = opened and opened.source == UPLOADED  # the page has, and may only once
    uploads = (board.entries(UPLOADS) if is_asked_for else stored_entries(board, UPLOADS)) or {}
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
        words("Lessons", "title"),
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
    query = _query_for_students(opened, lesson)
    screen.subject(None, query or {})
    starts = map(partial(_start, lesson), modes_for(lesson)) if lesson.steps else None
    titles = tag("ol", (tag("li", tag("bdi", step.title)) for step in lesson.steps), css="ec-steps")
    # Folded, since the hall may be watching, and a title may give an answer away.
    outline = tag("details", tag("summary", count(len(lesson.steps), "step")), titles)
    panel(
        "title-page",
        words(tag("bdi", lesson.title), "title"),
        rich_text(lesson.about),
        starts or words(_NO_STEPS, "warn"),
        _for_students(lesson, query) if lesson.steps and lesson.mode is Mode.FULL else None,
        outline if lesson.steps else None,
        row(button("Other lessons", do(lesson_opening.close_lesson), "quiet")),
    )


def _start(lesson: Lesson, mode: LessonMode) -> Content:
    start = button(mode.label, do(lessons.start_lesson, mode.name), "primary", data_once=True)
    return tag("div", start, words(mode.about), css="ec-start"), mode.offers(lesson)


def _query_for_students(opened: Opened, lesson: Lesson) -> dict[str, str] | None:
    """None if there is no such link."""
    if opened.source == links.SHIPPED:
        return {links.SHIPPED: opened.name, MODE: Mode.STUDY.value}
    try:
        return links.query_for(lesson, Mode.STUDY)
    except EdgeCoverError:
        return None


def _for_students(lesson: Lesson, query: dict[str, str] | None) -> Content:
    here = public_addresses()[0]
    name = f"{file_stem(lesson.title) or 'lesson'}-study.toml"
    save = download_button(
        "Download their copy", name, _TOML, lambda: to_toml(copy_for(lesson, Mode.STUDY))
    )
    if query is None:
        link: Content = words("This lesson is too long for a link, so send the file.", "warn")
    else:
        local = words(_LOCAL, "small") if is_local(here.hostname or "") else None
        link = copy_box(here._replace(query=urlencode(query)).geturl()), local
    return row(words("For students to study alone, without your notes:"), save), link
