"""Ways to take the board elsewhere: a link, a QR code, and files."""

import io
import re
from functools import partial
from urllib.parse import urlencode

import segno
import streamlit as st

from edgecover.addresses import is_local
from edgecover.covers.cost_table import MAX_PLAYERS
from edgecover.formats import links
from edgecover.formats.catalog import COSTS, FORMATS, GRAPHS, PICTURES, RESULTS
from edgecover.formats.exporting import export, export_picture
from edgecover.paths import beside
from edgecover.ui.menu.reach import public_addresses
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.popups import popup
from edgecover.ui.widgets.text import say
from edgecover.ui.work.once import afresh
from edgecover.ui.work.solving import LIGHT_PLAYERS

_SAVE = "Save as a file"


def menus(board: Board, is_exercise: bool) -> None:
    popup("Share", partial(_share, board, is_exercise))
    popup("Export", partial(_export, board))


def qr_code(link: str) -> bytes | None:
    """A PNG, or None where the link is longer than a QR code holds."""
    try:
        code = segno.make_qr(link, error="l")
    except segno.DataOverflowError:
        return None
    image = io.BytesIO()
    code.save(image, kind="png", scale=8)
    return image.getvalue()


def _worth_sharing(board: Board, is_exercise: bool) -> dict[str, str] | None:
    """An exercise with a graph of its own needs only its code, which makes a small QR code."""
    code = board.place.get(links.EXERCISE, links.ExerciseCode().text())
    if is_exercise and not code.endswith(".own"):
        return {links.EXERCISE: code}
    return links.to_query(board.drawing, board.place)


def _share(board: Board, is_exercise: bool) -> None:
    address = _worth_sharing(board, is_exercise)
    with st.container(width=460):
        if not address:
            say("This is too large for a link. Save the file, and open it with Upload.", "warn")
            _download(board, "saved", _SAVE)
            return
        here = public_addresses()[0]
        link = here._replace(query=urlencode(address)).geturl()
        copy_box = st.components.v2.component(
            "edgecover_copy",
            html=beside(__file__, "copy.html"),
            js=beside(__file__, "copy.js"),
            isolate_styles=False,
        )
        copy_box(key="link", data=link)
        with st.container(horizontal=True, vertical_alignment="center"):
            _download(board, "saved", _SAVE)
            if is_local(here.hostname or ""):
                say(
                    "The link opens on this computer only. For a class, start with --host 0.0.0.0.",
                    "small",
                )
        if image := qr_code(link):
            with st.container(key="qr"):
                st.image(image, width="stretch", output_format="PNG")
        else:
            say("The link works, but is too long for a QR code.", "small")


def _export(board: Board) -> None:
    drawing = board.drawing
    players = len(drawing.names) - len(drawing.isolated)
    groups = (
        ("The picture on screen", PICTURES, bool(board.scene and board.scene.dots)),
        ("The results", RESULTS, players > 0),
        ("The graph", GRAPHS, bool(drawing.vertices)),
        (f"Every coalition's cost, up to {MAX_PLAYERS} players", COSTS, 0 < players <= MAX_PLAYERS),
    )
    for title, formats, possible in groups:
        say(title, "small")
        with st.container(horizontal=True):
            for kind, about in formats.items():
                _download(board, kind, about.title, possible)


def _download(board: Board, kind: str, label: str, possible: bool = True) -> None:
    """The file is made when the button is pressed."""

    def content() -> str:
        drawing = board.drawing
        if kind in PICTURES and board.scene:
            return export_picture(kind, board.scene)
        searching = kind in COSTS or (kind in RESULTS and drawing.rule is not None)
        heavy = not drawing.drawable or (searching and len(drawing.names) > LIGHT_PLAYERS)
        return afresh((kind, drawing), partial(export, kind, drawing), heavy=heavy)

    stem = re.sub(r"[^a-z0-9]+", "-", board.drawing.title.lower()).strip("-")[:40] or "graph"
    about = FORMATS[kind]
    st.download_button(
        label, content, stem + about.ending, about.mime, on_click="ignore", disabled=not possible
    )
