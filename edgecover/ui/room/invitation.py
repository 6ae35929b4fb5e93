"""The QR code, the address and the code, large enough for the back row."""

from urllib.parse import urlencode

import segno
from markupsafe import Markup

from edgecover.addresses import is_local
from edgecover.display.markup import Content, row, tag
from edgecover.ui.actions.places import remember
from edgecover.ui.actions.rooms import ROOM
from edgecover.ui.menu.reach import public_addresses
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.controls import select
from edgecover.ui.widgets.text import words

_NETWORK = "network"
_UNREACHABLE = (
    "Phones cannot reach this address. Join the class's network, and start edgecover with ",
    tag("code", "--host 0.0.0.0"),
    ". The room will still be here.",
)


def invitation(board: Board, code: str) -> Content:
    addresses = {address.netloc: address for address in public_addresses()}
    here = addresses.get(board.aside.get(_NETWORK, "")) or next(iter(addresses.values()))
    link = here._replace(query=urlencode({ROOM: code})).geturl()
    picture = segno.make_qr(link, error="m").svg_inline(omitsize=True, light="#fff", border=3)
    others = select("Network", {n: n for n in addresses}, here.netloc, do(remember, _NETWORK))
    return tag(
        "div",
        tag("a", Markup(picture), css="ec-qr", href=link, aria_label="QR code of this room"),
        tag("p", here.netloc + here.path, css="ec-address"),
        tag("p", code, css="ec-code", aria_label="Room code"),
        words(_UNREACHABLE, "warn") if is_local(here.hostname or "") else None,
        row(words("If phones cannot connect, try", "small"), others)
        if addresses.keys() - {here.netloc}
        else None,
        css="ec-invitation",
    )
