"""The lines on other pages that lead to the Lesson page, which the top row has no room for."""

from edgecover.display.markup import Content, tag
from edgecover.formats.samples import FIRST_SAMPLE, sample
from edgecover.lessons.library import FIRST_SHIPPED
from edgecover.lessons.links import SHIPPED
from edgecover.lessons.model import Mode
from edgecover.ui.actions import lesson_opening, lessons
from edgecover.ui.lesson.opened import LESSON, OPENED
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.controls import button


def first_lesson(board: Board) -> Content:
    """For a visitor who has not yet opened or drawn anything."""
    is_fresh = len(board.steps) == 1 and board.drawing.edges == sample(FIRST_SAMPLE).edges
    if not is_fresh or board.recall(OPENED):
        return None
    study = do(lesson_opening.open_lesson, SHIPPED, FIRST_SHIPPED[0], Mode.STUDY)
    link = button("Three towns", study, "quiet")
    offer = "New here? The lesson ", link, " explains it in ten minutes."
    return tag("p", offer, css="ec-text ec-small ec-first-lesson")


def all_lessons() -> Content:
    return button("Lessons to write, present or study", do(lesson_opening.close_lesson))


def way_back(board: Board) -> Content:
    """While a lesson has been left in the middle."""
    opened = board.recall(OPENED)
    if board.page == LESSON or not opened or not opened.step:
        return None
    back = button("Back to the lesson", do(lessons.return_to_lesson), "primary")
    close = button("✕", do(lesson_opening.drop_lesson), "quiet", aria_label="Close the lesson")
    return tag("div", back, close, css="ec-way-back")
