"""On the app's other pages: the buttons that put the screen into a lesson."""

from edgecover.display.markup import Content, row, tag
from edgecover.ui.actions import drafts, lesson_opening
from edgecover.ui.lesson.opened import DRAFT, DRAFTS, EDITING, LESSON, OPENED
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.state.channel import stored_entries
from edgecover.ui.widgets.controls import button
from edgecover.wording import quote


def is_writing(board: Board) -> bool:
    opened = board.recall(OPENED)
    return bool(opened and (opened.source, opened.mode) == (DRAFT, EDITING))


def adding_bar(board: Board) -> Content:
    """It floats above every page, while a draft is open."""
    if not (opened := board.recall(OPENED)) or board.page == LESSON:
        return None
    if step_id := board.recall(drafts.REPLACING):
        label, taking = "Use this screen", do(drafts.use_screen, step_id)
    else:
        label, taking = "Add this screen", do(drafts.add_screen, opened.name)
    return tag(
        "div",
        button(label, taking, "primary", data_once=True),
        button("Back to the lesson", do(drafts.edit_lesson), "quiet"),
        button("✕", do(lesson_opening.drop_lesson), "quiet", aria_label="Close the lesson"),
        css="ec-way-back",
    )


def adding_buttons(board: Board) -> Content:
    """For Share. They name the draft that was last written in, in any tab."""
    if board.page == LESSON or is_writing(board) or (kept := stored_entries(board, DRAFTS)) is None:
        return None
    latest = [
        button(f"Add this screen to {quote(title)}", do(drafts.add_screen, entry), data_once=True)
        for entry, (title, _) in list(kept.items())[:1]
    ]
    fresh = button("Start a lesson with this screen", do(drafts.add_screen, ""), data_once=True)
    return row(latest, fresh)
