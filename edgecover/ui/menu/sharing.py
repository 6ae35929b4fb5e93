"""Ways to take the board elsewhere: a link, its QR code, and a file."""

from collections.abc import Mapping
from functools import partial
from urllib.parse import urlencode

import segno
from markupsafe import Markup

from edgecover.addresses import is_local
from edgecover.display.markup import tag
from edgecover.formats import links, saved_game
from edgecover.ui.editor.ways_in import adding_buttons
from edgecover.ui.exports import screen
from edgecover.ui.exports.menu import save_button, save_game_button
from edgecover.ui.exports.screen import Screen
from edgecover.ui.menu.reach import public_addresses
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.controls import field
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.text import words


def copy_box(text: str, what: str = "link") -> Markup:
    press = tag("button", f"Copy {what}", css="ec-button ec-primary-button", type="button")
    return tag("div", field(what.capitalize(), text, readonly=True), press, css="ec-copy")


def share_menu(board: Board) -> None:
    panel("to-lesson", adding_buttons(board))
    screen.defer(partial(_share, board))


def _share(board: Board, shown: Screen) -> None:
    """The link leads to what is on screen, and the file holds the graph or game that is."""
    save = save_button(shown.drawing, "Save as a file") if shown.drawing else None
    query: Mapping[str, str] | None = shown.link
    if shown.game:
        save = save_game_button(shown.game, "Save as a file")
        query = query or saved_game.to_query(board.game_step.text, board.place)
    elif query is None:
        query = links.to_query(board.drawing, board.place)
    if query is None:
        advice = "This is too large for a link. Save the file, and open it with Upload."
        panel("link", words(advice, "warn"), save)
        return
    here = public_addresses()[0]
    link = here._replace(query=urlencode(query)).geturl()
    local = "The link opens on this computer only. For a class, start with --host 0.0.0.0."
    panel(
        "link",
        copy_box(link),
        save,
        words(local, "small") if is_local(here.hostname or "") else None,
        _qr_code(link),
    )


def _qr_code(link: str) -> Markup:
    try:
        code = segno.make_qr(link, error="l")
    except segno.DataOverflowError:
        return words("The link works, but is too long for a QR code.", "small")
    return tag("img", css="ec-link-code", src=code.png_data_uri(scale=8), alt="QR code of the link")
