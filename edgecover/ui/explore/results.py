"""The tabs beside the picture: the results of the view on show, and the graph as table and text."""

from edgecover.display.markup import Content, row, tag
from edgecover.drawing.model import View
from edgecover.errors import LimitError
from edgecover.ui.actions.places import remember
from edgecover.ui.actions.shares import split_on
from edgecover.ui.explore import coalitions, edges, picture, pieces, shares, summary
from edgecover.ui.explore.tabs import TAB, TITLES
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.controls import choice
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.text import words
from edgecover.ui.work.solving import Solved


def show(board: Board, solved: Solved | None) -> None:
    tab = board.recall(TAB)
    content: Content = None
    try:
        remarks = summary.remarks(board, solved) if solved else None
        if tab == "table":
            content = edges.table(board)
        elif tab == "text":
            content = edges.text(board)
        elif solved:
            content = _results(board, solved)
    except LimitError as error:
        remarks, content = None, words(str(error), "warn")
    tabs = tag(
        "div", choice("Panel", TITLES, tab, do(remember, TAB.name)), css="ec-tabs", data_key="tabs"
    )
    panel("results", remarks, tabs, content, row(picture.settings(board), css="ec-narrow-only"))


def _results(board: Board, solved: Solved) -> Content:
    view = board.drawing.view
    if view.is_cover:
        return pieces.listed(board, solved), shares.line(board, solved)
    split = split_on(board, solved)
    if view is View.COALITION:
        content = [
            coalitions.table(board, solved, split.shares),
            row(shares.buttons(board), coalitions.new_button()),
            shares.table(board, split),
            shares.rule_picker(board, split),
            coalitions.every_coalition(board, solved, split.shares),
        ]
    else:
        content = [
            row(shares.buttons(board)),
            shares.rule_picker(board, split),
            shares.table(board, split),
        ]
    return content, None if solved.drawing.drawable else pieces.listed(board, solved)
