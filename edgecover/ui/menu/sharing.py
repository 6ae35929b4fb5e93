"""Ways to take the board elsewhere: a link, a QR code, and files."""

import io
import re
from functools import partial
from urllib.parse import urlencode

import segno
import streamlit as st
from markupsafe import Markup

from edgecover.addresses import is_local
from edgecover.covers.cost_table import MAX_PLAYERS
from edgecover.display.markup import tag
from edgecover.formats import links
from edgecover.formats.catalog import COSTS, FORMATS, GRAPHS, PICTURES, RESULTS
from edgecover.formats.exporting import export, export_picture
from edgecover.ui.actions.answers import exercise_code
from edgecover.ui.menu.reach import public_addresses
from edgecover.ui.state.board import Board
from edgecover.ui.state.channel import this_visit
from edgecover.ui.widgets.controls import field
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.text import say
from edgecover.ui.work.once import afresh
from edgecover.ui.work.solving import LIGHT_PLAYERS

_SAVE = "Save as a file"


def qr_code(link: str) -> bytes | None:
    """A PNG, or None where the link is longer than a QR code holds."""
    try:
        code = segno.make_qr(link, error="l")
    except segno.DataOverflowError:
        return None
    image = io.BytesIO()
    code.save(image, kind="png", scale=8)
    return image.getvalue()


def _worth_sharing(board: Board) -> dict[str, str] | None:
    """An exercise with a graph of its own needs only its code, which makes a small QR code."""
    code, _ = exercise_code(board)
    if board.page == "Practice" and not code.own_graph:
        return {links.EXERCISE: code.text()}
    return links.to_query(board.drawing, board.place)


def copy_box(text: str, what: str = "link") -> Markup:
    press = tag("button", f"Copy {what}", css="ec-button ec-primary-button", type="button")
    return tag("div", field(what.capitalize(), text, readonly=True), press, css="ec-copy")


def share_menu(board: Board) -> None:
    if not (address := _worth_sharing(board)):
        say("This is too large for a link. Save the file, and open it with Upload.", "warn")
        _download(board, "saved", _SAVE)
        return
    here = public_addresses()[0]
    link = here._replace(query=urlencode(address)).geturl()
    panel("link", copy_box(link))
    _download(board, "saved", _SAVE)
    if is_local(here.hostname or ""):
        say(
            "The link opens on this computer only. For a class, start with --host 0.0.0.0.", "small"
        )
    if image := qr_code(link):
        with st.container(key="qr"):
            st.image(image, width="stretch", output_format="PNG")
    else:
        say("The link works, but is too long for a QR code.", "small")


def export_menu(board: Board) -> None:
    scene = this_visit().scene
    drawing = board.drawing
    players = len(drawing.names) - len(drawing.isolated)
    groups = (
        ("The picture on screen", PICTURES, bool(scene and scene.dots)),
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
    visit = this_visit()

    def content() -> bytes:
        drawing = board.drawing
        if kind in PICTURES and visit.scene:
            return export_picture(kind, visit.scene)
        searching = kind in COSTS or (kind in RESULTS and drawing.rule is not None)
        heavy = not drawing.drawable or (searching and len(drawing.names) > LIGHT_PLAYERS)
        return afresh((kind, drawing), partial(export, kind, drawing, for_people=True), heavy=heavy)

    stem = re.sub(r"[^a-z0-9]+", "-", board.drawing.title.lower()).strip("-")[:40] or "graph"
    about = FORMATS[kind]
    st.download_button(
        label, content, stem + about.ending, about.mime, on_click="ignore", disabled=not possible
    )
