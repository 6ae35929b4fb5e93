"""The three numbers, and the verdict."""

from collections.abc import Iterator
from contextlib import suppress

from edgecover.display.markup import Content, tag
from edgecover.drawing.verdicts import core_verdict, guarantee_verdict, left_out
from edgecover.errors import LimitError
from edgecover.ui.actions.reveals import Secret, hidden
from edgecover.ui.explore import shares
from edgecover.ui.explore.introduction import PROBLEM
from edgecover.ui.lesson.ways_in import first_lesson
from edgecover.ui.menu.opening import origin
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.hidden import NUMBERS, masked
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.text import numbers, words
from edgecover.ui.work.solving import Solved

_NO_EDGE = "There is no edge yet: click the canvas for two vertices and join them, or type one."


def show(board: Board) -> Solved | None:
    """Returns the game, if there is one."""
    solved, trouble = None, _NO_EDGE
    try:
        solved = Solved(board.drawing) if board.drawing.edges else None
    except LimitError as error:
        trouble = str(error)
    headline = _headline(board, solved) if solved else words(trouble, "lead")
    has_room = board.drawing.view.is_cover and not board.upload  # a file's account takes its place
    problem = tag("p", PROBLEM, css="ec-text ec-problem") if has_room else None
    panel(
        "headline",
        problem,
        first_lesson(board),
        tag("div", origin(board), css="ec-origin", data_announce=True),
        headline,
    )
    return solved


def _headline(board: Board, solved: Solved) -> Iterator[Content]:
    analysis, notation = solved.analysis, solved.drawing.notation
    yield numbers(
        {
            "Cheapest cover": masked(board, Secret.COVER, solved.show(analysis.cover.cost)),
            "Fractional cover": masked(
                board, Secret.FRACTIONAL, solved.show(analysis.fractional.cost)
            ),
            "Best α": masked(board, Secret.ALPHA, notation.label(analysis.ratio)),
        }
    )
    if not board.drawing.view.is_cover:  # these views judge the split, and one verdict is enough
        with suppress(LimitError):  # the results say why
            yield shares.verdict(board, solved)
    elif hidden(board).isdisjoint(NUMBERS):
        yield words(core_verdict(analysis, notation), "warn" if analysis.subsidy else "good")


def remarks(board: Board, solved: Solved) -> Content:
    sentences = left_out(solved.drawing)
    if solved.drawing.view.is_cover and hidden(board).isdisjoint(NUMBERS):
        subsidy = "No subsidy is needed (the cost of stability is 0)."
        if amount := solved.analysis.subsidy:
            subsidy = (
                f"A subsidy of {solved.show(amount)} keeps everyone in (the cost of stability)."
            )
        sentences = [subsidy, guarantee_verdict(solved.odd_girth()), *sentences]
    return [words(sentence, "small") for sentence in sentences]
