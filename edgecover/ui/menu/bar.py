"""The row at the top of every page, the menu that is open, and the notice."""

import streamlit as st
from markupsafe import Markup
from streamlit.delta_generator import DeltaGenerator

from edgecover.display.markup import Content, tag
from edgecover.formats.links import HIDE
from edgecover.ui.actions.opening import POINTING
from edgecover.ui.actions.places import dismiss, turn_to
from edgecover.ui.actions.reveals import hide_answers
from edgecover.ui.editor.ways_in import adding_bar, is_writing
from edgecover.ui.exports.menu import export_menu
from edgecover.ui.lesson.opened import DRAFTS, LESSON
from edgecover.ui.lesson.ways_in import way_back
from edgecover.ui.menu import asking, opening, pointing, sharing
from edgecover.ui.menu.routes import TOP_ROW
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.state.channel import stored_entries
from edgecover.ui.widgets import popups
from edgecover.ui.widgets.controls import button, switch
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.text import words

_MENUS = {
    "Samples": opening.samples_menu,
    "Upload": opening.upload_menu,
    "Generate": opening.generate_menu,
    "Share": sharing.share_menu,
    "Export": export_menu,
    asking.TITLE: asking.ask_menu,
}
_FOLDED = "Menu"  # on a narrow screen, the one button that leads to the others


def show(board: Board, overlay: DeltaGenerator) -> None:
    open_menu = popups.open_title(board)
    actions = tag(
        "div",
        switch("Hide the answers", HIDE in board.place, do(hide_answers)),
        (popups.opener(board, title) for title in _MENUS),
        tag("div", button("Join a class", do(turn_to, "Class")), css="ec-phone-only"),
        css="ec-actions",
        data_open=open_menu == _FOLDED,
    )
    unfold = popups.opener(board, _FOLDED, tag("span", _FOLDED), data_unfolds=True)
    brand = tag("span", "edgecover", css="ec-brand")
    bar = tag("div", brand, _links(board), actions, unfold, css="ec-bar")
    heading = tag("h1", board.page, css="ec-unseen", tabindex=-1, data_announce=True)
    floating = adding_bar(board) if is_writing(board) else way_back(board)
    panel("menu", bar, heading, notice(board), floating)
    if is_writing(board) and board.page != LESSON:
        with overlay:
            stored_entries(board, DRAFTS)  # another tab may write in it
    if menu := (_MENUS | {POINTING: pointing.pointing_menu}).get(open_menu):
        with overlay, st.container(key="sheet"):
            panel("sheet-title", popups.heading(open_menu))
            menu(board)


def notice(board: Board) -> Content:
    # A file's question can wait, and on a phone it would cover an open menu.
    question = board.upload.question if board.upload and not popups.open_title(board) else None
    if not (board.notice or question):
        return None
    answers = opening.remedies(board)
    close = button("Close", do(dismiss), "quiet")
    text = board.notice or (question.question if question else "")
    return tag("div", words(text), answers, close, css="ec-notice", role="alert")


def _links(board: Board) -> Markup:
    """`navigation.js` gives them their addresses."""
    links = (
        tag("a", title, data_page=title, aria_current="page" if title == board.page else None)
        for title in TOP_ROW
    )
    return tag("nav", links, css="ec-pages", aria_label="Pages")
