"""What every page shares: the board, the menu, the address bar, notices and progress."""

from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from time import sleep

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from edgecover.drawing.layout import place
from edgecover.errors import EdgeCoverError
from edgecover.formats import links
from edgecover.formats.samples import FIRST_SAMPLE, sample
from edgecover.paths import beside
from edgecover.ui.canvas import canvas
from edgecover.ui.menu import opening, sharing
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.text import say
from edgecover.ui.work import progress

PAGES = {
    "Explore": "app.py",
    "Proof": "pages/proof.py",
    "Gap": "pages/gap.py",
    "Compare": "pages/compare.py",
    "Practice": "pages/practice.py",
}
# A new address makes the browser draw the whole page again, so the new numbers go out first.
_HEAD_START = 0.04


class Frame:
    """What stays as it is when the drawing changes, with room for what does not."""

    def __init__(self, title: str) -> None:
        st.set_page_config(f"{title} · edgecover", beside(__file__, "icon.svg"), layout="wide")
        self._title, self.board, self._drawn = title, _board(), False
        with st.container(key="unseen"):
            st.html(f"<style>{beside(__file__, 'page.css')}</style>")
            canvas.load_scripts()
            self._messages = st.container(key="messages")
        with st.container(key="menu", horizontal=True, vertical_alignment="center"):
            self._links = st.container(key="pages", horizontal=True, vertical_alignment="center")
            self._links.html('<span class="ec-brand">edgecover</span>', width="content")
            with st.container(key="actions", horizontal=True, width="content"):
                opening.menus(self.board)
                sharing.menus(self.board, is_exercise=title == "Practice")

    @contextmanager
    def content(self) -> Iterator[Board]:
        """May be run again by itself, in a fragment. Bad input ends it with a sentence."""
        with progress.shown_in(self._messages.container()):
            yield from self._content()

    def _content(self) -> Iterator[Board]:
        board, is_rerun, self._drawn = self.board, self._drawn, True
        opening.read_upload(board)
        query = links.to_query(board.drawing, board.place)
        board.fits_link = query is not None
        if not is_rerun:  # a new page needs its links before any long work
            self._point_to(query or {})
        try:
            yield board
        except EdgeCoverError as error:
            say(str(error), "warn")
        if is_rerun:
            self._point_to(query or {}, _HEAD_START)
        with self._messages.container():
            _show_notice(board)

    def _point_to(self, address: dict[str, str], pause: float = 0) -> None:
        if st.query_params.to_dict() != address:
            sleep(pause)
            st.query_params.from_dict(address)
        with self._links:
            for name, script in PAGES.items():
                here = name == self._title
                home = st.container(key="this-page", width="content") if here else st
                home.page_link(script, label=name, query_params=address)


def page(title: str) -> AbstractContextManager[Board]:
    return Frame(title).content()


def columns() -> list[DeltaGenerator]:
    """The picture's, and the one beside it."""
    return list(st.columns([59, 41]))


def _board() -> Board:
    """The address is read once, when a visit starts. After that it only follows the board."""
    if "board" not in st.session_state:
        board = Board(sample(FIRST_SAMPLE))
        query = st.query_params.to_dict()
        board.place = {key: query[key] for key in links.PLACES if key in query}
        with board.noticing():
            board.drawing = place(links.from_query(query) or board.drawing)
        st.session_state.board = board
    kept: Board = st.session_state.board
    return kept


def _show_notice(board: Board) -> None:
    question = board.upload.question if board.upload else None
    if not (board.notice or question):
        return
    with st.container(key="notice", horizontal=True, vertical_alignment="center"):
        say(board.notice or str(question))
        if question and not board.notice:
            opening.answers(board)
        st.button("Close", on_click=_dismiss, args=(board,), type="tertiary")


def _dismiss(board: Board) -> None:
    if not board.notice:
        board.upload = None
    board.notice = ""
