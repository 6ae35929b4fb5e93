"""One address, three pages: the way in, the lecturer's projector, or the way on to `/join`."""

from urllib.parse import urlencode

import streamlit as st

from edgecover.display.markup import tag
from edgecover.errors import EdgeCoverError
from edgecover.rooms import keys
from edgecover.rooms.room import Room
from edgecover.ui.actions.rooms import CLASS, ROOM, browser, store
from edgecover.ui.exports import screen
from edgecover.ui.menu import bar
from edgecover.ui.page import frame
from edgecover.ui.room import join_form, projector
from edgecover.ui.state.channel import mount
from edgecover.ui.widgets.text import say


def show() -> None:
    with frame(CLASS, needs_browser=True) as (board, overlay):
        code = board.recall(ROOM)
        if code is None:
            code = st.query_params.get(ROOM.name, "")
        room, refusal = _find(code)
        try:
            if room is None:
                bar.show(board, overlay)
                screen.subject(None, {})
                join_form.show(refusal)
            elif store().is_lecturer(room.code, browser()):
                bar.show(board, overlay)
                projector.show(board, room)
            else:
                _forward(room)
        except EdgeCoverError as error:
            say(str(error), "warn")
        # Only the code is in the address, which the whole class sees.
        address = {ROOM.name: room.code if room else code} if code else {}
        if st.query_params.to_dict() != address:
            st.query_params.from_dict(address)


def _find(code: str) -> tuple[Room | None, str]:
    try:
        return (store().find(keys.tidy(code), browser()) if code else None), ""
    except EdgeCoverError as error:
        return None, str(error)


def _forward(room: Room) -> None:
    address = f"join?{urlencode({ROOM.name: room.code})}"
    say(tag("a", f"Joining room {room.code}…", href=address))
    mount("forward", "forward", {"address": address})
