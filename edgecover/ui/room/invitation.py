"""The QR code, the address and the code, large enough for the back row."""

from collections.abc import Iterator
from urllib.parse import SplitResult, urlencode

import segno
import streamlit as st
from markupsafe import Markup

from edgecover.addresses import EVERY_ADDRESS, is_local, is_public
from edgecover.display.markup import Content, row, tag
from edgecover.lan_listener import LAN
from edgecover.rooms.room import Room
from edgecover.ui.actions.places import remember
from edgecover.ui.actions.rooms import LAN_OPEN, ROOM, let_phones_in
from edgecover.ui.menu.reach import CLOUD_FRAME, is_at_the_server, public_addresses
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.state.channel import mount
from edgecover.ui.state.keys import Key
from edgecover.ui.widgets.controls import button, select
from edgecover.ui.widgets.text import words

_NETWORK = Key("network", str, "")
# What `door.js` found in front of the students' routes, or False if they do not answer.
_PREFIX = Key[str | bool | None]("door", str | bool, None)
_ON_CLOUD = (
    "Download the results before you leave: Community Cloud may delete this room at any time."
)
_PLAIN_HTTP = "If your phone warns that the site is not secure, choose to continue."
_NO_ROUTES = (
    "Phones cannot join: the students' page does not answer at this address. A proxy in front of "
    "the app must pass /join and everything below it."
)
_UNREACHABLE = "Phones cannot reach this address. Open the app at one that they can."
_SHUT = "Only this computer can join so far."
_NO_NETWORK = "This computer is on no network that phones could use. Join one, or start a hotspot."


def find_the_address(board: Board) -> None:
    """Once in each run that shows an `invitation`."""
    if board.recall(LAN_OPEN) and LAN.is_open is None and is_at_the_server():
        let_phones_in(board, True)  # the server has restarted in the middle of this tab's lesson
    with st.container(key="address-probe"):
        mount("door", "probe", {"key": _PREFIX.name, "known": board.recall(_PREFIX)})


def cloud_warning(board: Board) -> str:
    return _ON_CLOUD if board.recall(_PREFIX) == CLOUD_FRAME else ""


def invitation(board: Board, room: Room, *, is_brief: bool = False) -> Content:
    """A brief one is for latecomers, and has no controls."""
    code = tag("p", room.code, css="ec-code")
    large_code = tag("div", code, role="group", aria_label="Room code")
    if not isinstance(prefix := board.recall(_PREFIX), str):
        found = words(_NO_ROUTES, "bad") if prefix is False else tag("div", css="ec-no-qr-yet")
        return tag("div", found, large_code, css="ec-invitation")
    addresses = {address.netloc: address for address in _addresses()}
    here = addresses.get(board.recall(_NETWORK)) or next(iter(addresses.values()))
    path = prefix + here.path if here.path else "/join"
    link = here._replace(path=path, query=urlencode({ROOM.name: room.code})).geturl()
    picture = segno.make_qr(link, error="m").svg_inline(omitsize=True, light="#fff", border=3)
    qr_code = tag("span", Markup(picture), role="img", aria_label=f"QR code that opens {link}")
    return tag(
        "div",
        tag("a", qr_code, css="ec-qr", href=link),
        tag("p", here.netloc + here.path, css="ec-address"),
        large_code,
        words("Closed to newcomers", "warn") if room.is_locked else None,
        None if is_brief else _advice(here, list(addresses)),
        css="ec-invitation",
    )


def _advice(here: SplitResult, networks: list[str]) -> Iterator[Content]:
    host = here.hostname or ""
    if is_local(host):
        yield _why_unreachable()
    if here.scheme == "http" and is_public(host):
        yield words(_PLAIN_HTTP, "small")
    if len(networks) > 1:
        titles = {network: network for network in networks}
        others = select("Network", titles, here.netloc, do(remember, _NETWORK.name))
        yield row(words("If phones cannot connect, try", "small"), others)
    if LAN.is_open:
        yield row(lan_button(), css="ec-lan")


def lan_button() -> Content:
    if not is_at_the_server():
        return None
    if LAN.is_open:
        return button("Shut phones out", do(let_phones_in, False), "quiet")
    about = "Opens the students' page, and nothing else of the app, to your network."
    return button("Let phones in", do(let_phones_in, True), "primary", title=about)


def _addresses() -> list[SplitResult]:
    """To type, the likeliest first. On the second listener is nothing else, so it needs no path."""
    port = st.get_option("server.port")
    listeners = [SplitResult("http", f"{host}:{port}", "", "", "") for host in LAN.addresses()]
    pages = (
        page._replace(path=f"{page.path.rpartition('/')[0]}/join") for page in public_addresses()
    )
    return (listeners if is_at_the_server() else []) or list(pages)


def _why_unreachable() -> Content:
    if is_at_the_server() and not LAN.is_open:
        return row(words(_SHUT, "small"), lan_button(), css="ec-lan")
    is_listening = is_at_the_server() or st.get_option("server.address") in (None, *EVERY_ADDRESS)
    return words(_NO_NETWORK if is_listening else _UNREACHABLE, "warn")
