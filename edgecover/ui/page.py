"""What a run of any page does: take the browser's actions, draw the menu, and confirm."""

from collections.abc import Iterator
from contextlib import contextmanager
from time import sleep

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from edgecover.drawing.layout import place
from edgecover.drawing.model import Drawing
from edgecover.errors import EdgeCoverError
from edgecover.formats import links, saved_game
from edgecover.formats.samples import FIRST_SAMPLE, sample
from edgecover.paths import beside
from edgecover.ui import scripts
from edgecover.ui.actions.reveals import hiding_in
from edgecover.ui.exports import downloads
from edgecover.ui.lesson.opened import LESSON, OPENED, opened_by
from edgecover.ui.menu import bar
from edgecover.ui.menu.routes import ROUTES, address_of
from edgecover.ui.state import channel
from edgecover.ui.state.board import GAME_PAGE, Board
from edgecover.ui.state.visit import Visit
from edgecover.ui.widgets.text import say
from edgecover.ui.work import progress
from edgecover.wording import shortened

_HEAD_START = 0.04
_TITLED = "titled"
_TITLED_BY_GRAPH = ("Explore", "Proof", "Gap", "Compare")
_LONGEST_TITLE = 60


@contextmanager
def page(title: str) -> Iterator[Board]:
    """Bad input ends the page with a sentence."""
    with frame(title) as (board, overlay):
        bar.show(board, overlay)
        try:
            yield board
        except EdgeCoverError as error:
            say(str(error), "warn")
        if st.query_params.to_dict() != (address := address_of(board)):
            st.query_params.from_dict(address)


@contextmanager
def frame(title: str, *, needs_browser: bool = False) -> Iterator[tuple[Board, DeltaGenerator]]:
    """The board with every action applied, and a place for what floats above the page.

    With `needs_browser` the page waits until `this_visit().browser` is known.
    """
    visit = channel.start_visit(lambda: _first_visit(title))
    named = _name_the_tab(title, visit.board)
    overlay = st.container(key="overlay")
    with overlay:
        if visit.browser:  # after the Back button, Streamlit's own request overtakes our action
            must_hear = title != visit.board.page
        else:
            must_hear = needs_browser or links.KEPT in st.query_params
        mail, is_ready = channel.fetch_mail(visit, must_hear=must_hear)
        if is_first := not (mail or visit.browser):
            scripts.load()
    if not is_ready:
        if not is_first:
            channel.await_mail()
        st.stop()
    try:
        with progress.shown_in(overlay):
            visit.take(mail)
            board = visit.board
            if board.page != title and board.page in ROUTES:
                st.switch_page(ROUTES[board.page], query_params=address_of(board))
            if _tab_name(title, board) != named:
                _name_the_tab(title, board)
            with downloads.served(board, overlay):
                yield board, overlay
            if visit.is_expecting:
                _confirm(visit, board, overlay)
                visit.take_arrival()
                st.rerun()
    except Exception:  # a bug's message is on screen, and the user must be able to go on
        _confirm(visit, visit.board, overlay)
        raise
    _confirm(visit, board, overlay)
    st.session_state[_TITLED] = _tab_name(title, board)


def columns() -> list[DeltaGenerator]:
    """The picture's, and the one beside it."""
    return list(st.columns([59, 41]))


def give_a_head_start() -> None:
    """Lets what has been drawn reach the screen before tables and a new address compete with it."""
    sleep(_HEAD_START)


def _tab_name(title: str, board: Board) -> str:
    subject = board.drawing.title if title in _TITLED_BY_GRAPH else ""
    if title == GAME_PAGE:
        subject = board.game.title
    return " · ".join(filter(None, [shortened(subject, _LONGEST_TITLE), title, "edgecover"]))


def _name_the_tab(title: str, board: Board) -> str:
    name = _tab_name(title, board)
    if st.session_state.get(_TITLED) != name:  # saying it again makes the browser redraw
        st.session_state[_TITLED] = None  # until a run has reached its end
        st.set_page_config(name, beside(__file__, "icon.svg"), layout="wide")
    return name


def _confirm(visit: Visit, board: Board, overlay: DeltaGenerator) -> None:
    with overlay:
        channel.mount("receipt", "receipt", visit.receipt(board))


def _first_visit(title: str) -> Visit:
    """The address is read once, when a visit starts. After that it only follows the board."""
    query = st.query_params.to_dict()
    if title in ("Explore", LESSON) and (opened := opened_by(query)):
        return Visit(Board.of(sample(FIRST_SAMPLE), page=LESSON).remembering(OPENED, opened))
    is_kept = links.KEPT in query and title != GAME_PAGE
    drawing, game, notice = Drawing() if is_kept else sample(FIRST_SAMPLE), None, ""
    try:
        game = saved_game.from_query(query)
        drawing = place(links.from_query(query) or drawing)
    except EdgeCoverError as error:
        notice = str(error)
    places = {key: query[key] for key in links.PLACES if key in query} | hiding_in(query)
    board = Board.of(drawing, page=title, place=places, notice=notice).with_impartial_layout()
    return Visit(board.with_game(game) if game else board)
