"""A button that opens a sheet above the page. One is open at a time, and only that one is drawn."""

from collections.abc import Callable
from typing import Any

from markupsafe import Markup

from edgecover.display.markup import Content, tag
from edgecover.ui.actions.places import OPEN_MENU, toggle_menu
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.controls import Look, button


def open_title(board: Board) -> str:
    return board.recall(OPEN_MENU)


def popup(
    board: Board,
    title: str,
    content: Callable[[], Content],
    look: Look = "plain",
    label: Content = None,
) -> Content:
    if open_title(board) != title:
        return opener(board, title, label, look)
    sheet = tag("div", heading(title), content(), css="ec-sheet", role="dialog", aria_label=title)
    return opener(board, title, label, look), sheet


def opener(
    board: Board, title: str, label: Content = None, look: Look = "plain", **attributes: Any
) -> Markup:
    expanded = "true" if open_title(board) == title else "false"
    action = do(toggle_menu, title)
    return button(label or title, action, look, aria_expanded=expanded, **attributes)


def heading(title: str) -> Markup:
    close = button("✕", do(toggle_menu, title), "quiet", aria_label="Close")
    return tag("div", tag("h2", title, tabindex=-1), close, css="ec-sheet-title", data_key=title)
