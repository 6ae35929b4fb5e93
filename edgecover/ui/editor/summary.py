"""What a step will show or ask, in words, since the editor has room only for its bare graph."""

from edgecover.display.markup import Content
from edgecover.lessons import screens
from edgecover.lessons.asking import OWN_KINDS, question_of
from edgecover.lessons.model import Lesson, Step
from edgecover.lessons.subjects import drawing_of
from edgecover.questions.forms.impossible import IMPOSSIBLE
from edgecover.ui.actions.reveals import Secret, hidden
from edgecover.ui.compare import page as compare
from edgecover.ui.explore.picture import VIEWS
from edgecover.ui.game import page as game
from edgecover.ui.gap import parts as gap
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.hidden import NAMES
from edgecover.ui.widgets.text import words
from edgecover.wording import listing

_PARTS = {
    screens.GAP: gap.PARTS,
    screens.COMPARE: compare.PARTS,
    screens.GAME: {name: part.title for name, part in game.PARTS.items()},
}
_UNSOLVABLE = "With these numbers it is impossible, which is for the students to find out."


def summary(board: Board, lesson: Lesson, step: Step) -> Content:
    if step.is_question and step.ask not in OWN_KINDS:
        question = question_of(lesson, step, is_marked=True)
        is_unsolvable = not hidden(board) and question.solution.values == IMPOSSIBLE
        return words(question.text, "small"), words(_UNSOLVABLE, "small") if is_unsolvable else None
    if step.ask or not step.shown_page:
        return None
    return words(f"Shows {_screen(lesson, step)}.{_hiding(step)}", "small")


def _screen(lesson: Lesson, step: Step) -> str:
    page = step.shown_page or ""
    is_picture = page == screens.PICTURE
    name = "the picture" if is_picture else f"the {page.capitalize()} page"
    has_view = page == screens.EXPLORE or (is_picture and not step.is_bare)
    if has_view and (drawing := drawing_of(lesson, step)):
        return f"{name}, on “{VIEWS[drawing.view]}”"
    part = _PARTS.get(page, {}).get(step.part or "")
    return f"{name}, on “{part}”" if part else name


def _hiding(step: Step) -> str:
    if not step.hide:
        return ""
    if set(step.hide) == set(Secret) or step.game:
        return " Its answers are hidden until you reveal them."
    return f" It hides only {listing(NAMES[Secret(secret)] for secret in step.hide)}."
