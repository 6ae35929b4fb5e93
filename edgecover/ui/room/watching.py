"""How a page learns that its room has changed: by a check that draws next to nothing."""

from collections.abc import Callable
from contextlib import suppress

import streamlit as st

from edgecover.errors import EdgeCoverError
from edgecover.rooms.model import Room
from edgecover.ui.actions.rooms import store
from edgecover.ui.room.bell import ring_when

_RARELY = 30.0  # even a check costs a third of a whole page, and two hundred phones add up


def watch(room: Room, seconds: float = _RARELY, draw: Callable[[], None] = lambda: None) -> None:
    """Runs `draw` again so often, and the whole page as soon as the room has moved on."""

    def has_moved_on() -> bool:
        try:
            return store().room(room.code).stage != room.stage
        except EdgeCoverError:  # the whole page will say what is wrong
            return True

    @st.fragment(run_every=seconds)
    def check() -> None:
        if has_moved_on():
            st.rerun()
        ring_when(has_moved_on)
        with suppress(EdgeCoverError):
            draw()

    check()
