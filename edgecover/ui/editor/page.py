"""The editor: the row of steps, the step that is being written, and how it will look."""

from functools import partial

import streamlit as st

from edgecover.display.markup import Content, row, tag
from edgecover.errors import EdgeCoverError
from edgecover.lessons.asking import subject_of
from edgecover.lessons.documents import UNTITLED
from edgecover.lessons.drafts.draft import Draft
from edgecover.lessons.files import to_toml
from edgecover.lessons.model import LONGEST_TEXT, LONGEST_TITLE
from edgecover.ui.actions import drafts, lessons
from edgecover.ui.actions.places import turn_to
from edgecover.ui.editor.step_form import step_form
from edgecover.ui.editor.summary import summary
from edgecover.ui.exports import screen
from edgecover.ui.exports.downloads import download_button, file_stem
from edgecover.ui.lesson.opened import Opened
from edgecover.ui.lesson.screens import rich_text
from edgecover.ui.questions import widget
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.controls import button, field, text_box
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.popups import popup
from edgecover.ui.widgets.text import words

_FIRST_STEP = (
    "A lesson is a row of steps, and a step is any screen of the app with your text and perhaps a "
    "question. Draw or upload a graph, or go to any page, and press ",
    tag("b", "Add this screen"),
    " there.",
)
_IN_SIGHT = tag("span", ".", css="ec-marker", aria_hidden="true", data_in_sight=True)
_KEPT = "This browser keeps the draft, under Samples → Lessons. To be safe, download it too."


def show(board: Board, opened: Opened, draft: Draft) -> None:
    screen.subject(None, {})
    order = draft.order
    step_id = opened.step if opened.step in order else next(iter(order), None)
    panel("draft", _top(board, draft))
    if step_id is None:
        adding = _adding("Add a step of text", "", "Find a screen")
        panel("no-steps", words(_FIRST_STEP, "lead"), adding)
        return
    steps, form, look = st.columns([23, 44, 33])
    with steps:
        adding = _adding("Add a step", step_id, "Add a screen")
        panel("draft-steps", _steps(draft, step_id), adding, words(_KEPT, "small"))
    with form:
        panel("draft-step", step_form(board, draft, step_id))
    with look:
        _show_look(board, draft, step_id)


def _top(board: Board, draft: Draft) -> Content:
    title = field(
        "The lesson's title",
        draft.head["title"],
        do(drafts.edit_head, "title"),
        placeholder=UNTITLED,
        maxlength=LONGEST_TITLE,
        dir="auto",
    )
    name = f"{file_stem(draft.title) or 'lesson'}.toml"
    return row(
        title,
        button("Undo", do(drafts.undo_draft, False), idle=not draft.past),
        button("Redo", do(drafts.undo_draft, True), idle=not draft.future),
        download_button("Download", name, "application/toml", lambda: to_toml(draft.lesson())),
        popup(board, "More", partial(_more, draft)),
        button("Present or share", do(lessons.leave_mode), "primary"),
    )


def _more(draft: Draft) -> Content:
    about = text_box(
        "A line for the title page",
        draft.head["about"],
        do(drafts.edit_head, "about"),
        rows=2,
        maxlength=LONGEST_TEXT,
    )
    delete = button("Delete it for good", do(drafts.delete_draft))
    return about, tag("details", tag("summary", "Delete this draft"), delete)


def _adding(step: str, after: str, screen: str) -> Content:
    return row(
        button(step, do(drafts.add_step, after), data_once=True, title="Text, or a question"),
        button(screen, do(turn_to, "Explore"), title="Any page of the app, as you set it up"),
    )


def _steps(draft: Draft, chosen: str) -> Content:
    items = (
        tag(
            "li",
            button(
                (
                    tag("bdi", draft.steps[step_id].get("title", "").strip() or "No title yet"),
                    tag("small", " (asks)") if draft.steps[step_id].get("ask") else None,
                    tag("b", " (needs a fix)") if draft.slip(step_id) else None,
                ),
                do(drafts.pick_step, step_id),
                "quiet",
                aria_current="step" if step_id == chosen else None,
            ),
            _IN_SIGHT if step_id == chosen else None,
            data_key=step_id,
        )
        for step_id in draft.order
    )
    at = draft.order.index(chosen)
    is_last = at == len(draft.order) - 1
    return (
        tag("ol", items, css="ec-steps", aria_label="Steps"),
        row(
            button("↑", do(drafts.move_step, chosen, -1), idle=at == 0, aria_label="Move up"),
            button("↓", do(drafts.move_step, chosen, 1), idle=is_last, aria_label="Move down"),
            button("Remove", do(drafts.remove_step, chosen), data_once=True),
        ),
    )


def _show_look(board: Board, draft: Draft, step_id: str) -> None:
    preview = button("See it as students will", do(drafts.preview_step, step_id))
    change = button("Change the screen", do(drafts.change_screen, step_id))
    slip = draft.slip(step_id)
    status = tag("div", words(slip, "warn"), role="status", data_key="slip")
    panel(
        "draft-look", row(preview, change), status, None if slip else _told(board, draft, step_id)
    )
    try:
        lesson = draft.subject(step_id)
        subject = subject_of(lesson, lesson.steps[0])
    except EdgeCoverError:  # too large for a question's picture, though not for its own page
        return
    if subject:
        widget.subject_picture(board, subject, str(lesson.steps[0].fields()))


def _told(board: Board, draft: Draft, step_id: str) -> Content:
    lesson = draft.excerpt(step_id)
    (step,) = lesson.steps
    return rich_text(step.text, is_announced=False), summary(board, lesson, step)
