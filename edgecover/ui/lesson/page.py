"""The Lesson page: a list of lessons, a lesson's title page, or one of its steps."""

from contextlib import suppress

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from edgecover.errors import EdgeCoverError
from edgecover.lessons import links
from edgecover.lessons.drafts.draft import Draft
from edgecover.lessons.model import Lesson
from edgecover.ui.actions import lessons
from edgecover.ui.editor import page as editor
from edgecover.ui.exports import screen
from edgecover.ui.homework import marking, setting
from edgecover.ui.lesson import strip, title_page
from edgecover.ui.lesson.mode import LessonMode
from edgecover.ui.lesson.modes import mode_of
from edgecover.ui.lesson.opened import (
    DRAFT,
    DRAFTS,
    EDITING,
    LESSON,
    MARKING,
    OPENED,
    SETTING,
    UPLOADS,
    Opened,
    address_of,
    draft_from,
    lesson_from,
)
from edgecover.ui.lesson.position import Position
from edgecover.ui.menu import bar
from edgecover.ui.page import frame
from edgecover.ui.state.board import Board
from edgecover.ui.state.channel import stored_entries, this_visit
from edgecover.ui.widgets.text import say


def show() -> None:
    with frame(LESSON, needs_browser=True) as (board, overlay):
        opened = board.recall(OPENED)
        _show(board, overlay, opened)
        if st.query_params.to_dict() != (address := address_of(opened)):
            st.query_params.from_dict(address)


def _show(board: Board, overlay: DeltaGenerator, opened: Opened | None) -> None:
    if not opened or opened.mode != MARKING:
        marking.forget()
    with overlay:
        _load_stores(board, opened)
    if opened and (draft := _draft_to_edit(board, opened)):
        bar.show(board, overlay)
        editor.show(board, opened, draft)
        return
    try:
        lesson, refusal = opened and lesson_from(board, opened), ""
    except EdgeCoverError as error:
        lesson, refusal = None, str(error)
    if refusal or not opened:
        bar.show(board, overlay)
        screen.subject(None, {})
        title_page.show_choice(board, refusal)
    elif lesson and (mode := mode_of(opened, lesson)):
        _show_in(board, mode, opened, lesson)
    elif lesson:
        bar.show(board, overlay)
        _show_view(board, opened, lesson)


def _load_stores(board: Board, opened: Opened | None) -> None:
    """A student who goes through a lesson from a link needs neither, and is spared the wait."""
    is_copy = opened and opened.source in (links.COPY, links.DEPLOYED)
    if not (is_copy or (opened and opened.source == links.SHIPPED and opened.mode)):
        stored_entries(board, UPLOADS)
        stored_entries(board, DRAFTS)


def _draft_to_edit(board: Board, opened: Opened) -> Draft | None:
    """One with a slip can only be edited."""
    drafts = board.entries(DRAFTS)
    if opened.source != DRAFT or drafts is None:
        return None
    draft = None
    with suppress(EdgeCoverError):
        draft = draft_from(drafts, opened.name)
        if opened.mode != EDITING and draft.lesson():
            return None
    return draft


def _show_view(board: Board, opened: Opened, lesson: Lesson) -> None:
    try:
        if opened.mode == MARKING:
            marking.show(board, lesson)
        elif opened.mode == SETTING:
            setting.show(board, opened, lesson)
        else:
            title_page.show(board, opened, lesson)
    except EdgeCoverError as error:  # the lesson has been edited meanwhile
        say(str(error), "warn")
        title_page.show(board, opened, lesson)


def _show_in(board: Board, mode: LessonMode, opened: Opened, lesson: Lesson) -> None:
    try:
        lesson = mode.adapted(lesson)
        at = Position.of(lesson, opened.step)
        if at.step_id != opened.step:  # it has just been opened, or has lost that step
            if first := mode.first_position(board, lesson):
                this_visit().expect(lessons.arrive, mode, first)
            return
        strip.show(board, mode, at)
        if at.is_end:
            mode.show_end(board, lesson)
        else:
            mode.show(board, at)
    except EdgeCoverError as error:
        say(str(error), "warn")
