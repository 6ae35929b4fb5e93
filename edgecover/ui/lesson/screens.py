"""The app's screens as steps. None is drawn here but the plain slide."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

import streamlit as st

from edgecover.display.markup import Content, tag
from edgecover.drawing.scene import paint
from edgecover.lessons import screens as names
from edgecover.lessons import text
from edgecover.lessons.model import Step
from edgecover.questions import Question
from edgecover.questions.kinds.own import OwnQuestion
from edgecover.ui.canvas import canvas
from edgecover.ui.compare import page as compare
from edgecover.ui.explore import page as explore
from edgecover.ui.explore import picture
from edgecover.ui.game import in_lessons
from edgecover.ui.game import page as game
from edgecover.ui.gap import page as gap
from edgecover.ui.page import columns
from edgecover.ui.practice import page as practice
from edgecover.ui.proof import page as proof
from edgecover.ui.state.board import GAME_PAGE, Board
from edgecover.ui.widgets.panel import panel
from edgecover.ui.work.solving import Solved

_Move = Callable[[Board, str], Board | None]


class Screen(NamedTuple):
    page: str  # the title of the app's page that shows it
    show: Callable[[Board], None]
    advance: _Move = lambda _board, _until: None
    retreat: _Move = lambda _board, _since: None
    caption: Callable[[Board], str] = lambda _board: ""  # its own words, for the phones


SCREENS = {
    names.EXPLORE: Screen("Explore", explore.show),
    names.PROOF: Screen("Proof", proof.show, proof.advance, proof.retreat, proof.caption),
    names.GAP: Screen("Gap", gap.show),
    names.COMPARE: Screen("Compare", compare.show),
    names.PRACTICE: Screen("Practice", practice.show),
    names.GAME: Screen(GAME_PAGE, game.show, in_lessons.advance, in_lessons.retreat),
}


def screen_of(step: Step) -> Screen | None:
    """None for a slide: the text, alone or beside the picture."""
    return SCREENS.get(step.shown_page or "")


def show(board: Board, step: Step) -> None:
    if screen := screen_of(step):
        screen.show(board)
    elif step.shown_page:
        show_picture = in_lessons.show_picture if step.game else _show_picture
        show_slide(step.text, lambda: show_picture(board, is_bare=step.is_bare))
    else:
        show_slide(step.text)


def show_slide(markdown: str, show_picture: Callable[[], None] | None = None) -> None:
    if show_picture:
        left, right = columns()
        with left:
            show_picture()
    else:
        right = st.container(key="words-alone")
    with right:
        panel("words", rich_text(markdown))


def advance(board: Board, step: Step) -> Board | None:
    screen = screen_of(step)
    return screen.advance(board, step.until or "") if screen else None


def retreat(board: Board, step: Step) -> Board | None:
    screen = screen_of(step)
    return screen.retreat(board, step.step or "") if screen else None


def text_above(step: Step) -> str:
    return step.text if step.ask or screen_of(step) else ""


def without_words(question: Question) -> Question:
    """The page typesets the step's text and solution, of which the question has plain copies."""
    if isinstance(question, OwnQuestion):
        return replace(question, prompt="", heading=question.title, explanation="")
    return question


def rich_text(markdown: str, *, is_announced: bool = True) -> Content:
    if not markdown:
        return None
    html = text.to_html(markdown)
    return tag("div", html, css="ec-rich", dir="auto", data_announce=is_announced)


def _show_picture(board: Board, *, is_bare: bool) -> None:
    drawing = board.drawing
    if is_bare and drawing.drawable:
        canvas.show(board, paint(drawing), canvas.WEIGHING)
    else:
        picture.show(board, Solved(drawing) if drawing.edges and not is_bare else None)
