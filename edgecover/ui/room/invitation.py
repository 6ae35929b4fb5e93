"""The QR code, the address and the code, large enough for the back row."""

from urllib.parse import SplitResult, urlencode

import segno
import streamlit as st
from markupsafe import Markup

from edgecover.addresses import EVERY_ADDRESS, is_local
from edgecover.display.markup import Content, row, tag
from edgecover.lan_listener import GATE
from edgecover.ui.actions.places import remember
from edgecover.ui.actions.rooms import GATE_OPEN, ROOM, let_phones_in
from edgecover.ui.menu.reach import CLOUD_FRAME, keeps_the_gate, public_addresses
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.state.channel import mount
from edgecover.ui.widgets.controls import button, select
from edgecover.ui.widgets.text import words

# In `Board.aside`. `_DOOR` is what `door.js` found in front of the students' routes, or False.
_NETWORK, _DOOR = "network", "door"
_NO_DOOR = (
    "Phones cannot join: the students' page does not answer at this address. A proxy in front of "
    "the app must pass /join and everything below it."
)
_UNREACHABLE = "Phones cannot reach this address. Open the app at one that they can."
_SHUT = "Only this computer can join so far."
_NO_NETWORK = "This computer is on no network that phones could use. Join one, or start a hotspot."


def find_the_door(board: Board) -> None:
    if board.aside.get(GATE_OPEN) and GATE.is_open is None and keeps_the_gate():
        let_phones_in(board, True)  # the server has restarted in the middle of this tab's lesson
    with st.container(key="door"):
        mount("door", "probe", {"key": _DOOR, "known": board.aside.get(_DOOR)})


def is_on_cloud(board: Board) -> bool:
    return board.aside.get(_DOOR) == CLOUD_FRAME


def invitation(board: Board, code: str, *, is_brief: bool = False) -> Content:
    """A brief one is for latecomers, and has no controls."""
    large_code = tag("p", code, css="ec-code", aria_label="Room code")
    if not isinstance(door := board.aside.get(_DOOR), str):
        found = words(_NO_DOOR, "bad") if door is False else tag("div", css="ec-no-qr-yet")
        return tag("div", found, large_code, css="ec-invitation")
    addresses = {address.netloc: address for address in _addresses()}
    here = addresses.get(board.aside.get(_NETWORK, "")) or next(iter(addresses.values()))
    path = door + here.path if here.path else "/join"
    link = here._replace(path=path, query=urlencode({ROOM: code})).geturl()
    picture = segno.make_qr(link, error="m").svg_inline(omitsize=True, light="#fff", border=3)
    others = select("Network", {n: n for n in addresses}, here.netloc, do(remember, _NETWORK))
    advice = (
        _why_unreachable() if is_local(here.hostname or "") else None,
        row(words("If phones cannot connect, try", "small"), others)
        if len(addresses) > 1
        else None,
        row(gate_button(), css="ec-gate") if GATE.is_open else None,
    )
    return tag(
        "div",
        tag("a", Markup(picture), css="ec-qr", href=link, aria_label="QR code of this room"),
        tag("p", here.netloc + here.path, css="ec-address"),
        large_code,
        None if is_brief else advice,
        css="ec-invitation",
    )


def gate_button() -> Content:
    if not keeps_the_gate():
        return None
    if GATE.is_open:
        return button("Shut phones out", do(let_phones_in, False), "quiet")
    about = "Opens the students' page, and nothing else of the app, to your network."
    return button("Let phones in", do(let_phones_in, True), "primary", title=about)


def _addresses() -> list[SplitResult]:
    """To type, the likeliest first. Behind the gate is nothing else, so it needs no path."""
    port = st.get_option("server.port")
    gates = [SplitResult("http", f"{host}:{port}", "", "", "") for host in GATE.addresses()]
    pages = (one._replace(path=f"{one.path.rpartition('/')[0]}/join") for one in public_addresses())
    return (gates if keeps_the_gate() else []) or list(pages)


def _why_unreachable() -> Content:
    if keeps_the_gate() and not GATE.is_open:
        return row(words(_SHUT, "small"), gate_button(), css="ec-gate")
    is_listening = keeps_the_gate() or st.get_option("server.address") in (None, *EVERY_ADDRESS)
    return words(_NO_NETWORK if is_listening else _UNREACHABLE, "warn")
