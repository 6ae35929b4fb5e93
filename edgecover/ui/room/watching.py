"""How a page learns that its room has changed: by a check that draws next to nothing."""

from collections.abc import Callable
from contextlib import suppress

import streamlit as st

from edgecover.errors import EdgeCoverError
from edgecover.rooms.model import Room
from edgecover.ui.actions.rooms import store

_SHORTEST, _LONGEST = 2.0, 6.0
_CHECKS_A_SECOND = 30  # for all the phones of a room together


def phone_pause(students: int) -> float:
    return max(_SHORTEST, min(students / _CHECKS_A_SECOND, _LONGEST))


def watch(room: Room, seconds: float, draw: Callable[[], None] = lambda: None) -> None:
    """Runs `draw` again so often, and the whole page once the room has moved on."""

    @st.fragment(run_every=seconds)
    def check() -> None:
        with suppress(EdgeCoverError):  # the whole page will say what is wrong
            if store().room(room.code).stage == room.stage:
                draw()
                return
        st.rerun()

    check()
