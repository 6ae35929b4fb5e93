"""The line between a run of the page and the scripts in the browser."""

from collections.abc import Callable
from time import monotonic, sleep
from typing import Any

import streamlit as st

from edgecover.paths import beside
from edgecover.ui.state.board import Board
from edgecover.ui.state.keys import LocalStore, T
from edgecover.ui.state.visit import Mail, Visit

_VISIT, _CHANNEL = "visit", "channel"
_PATIENCE, _TICK = 120, 0.02


def start_visit(first: Callable[[], Visit]) -> Visit:
    if _VISIT not in st.session_state:
        st.session_state[_VISIT] = first()
    return this_visit()


def this_visit() -> Visit:
    visit: Visit = st.session_state[_VISIT]
    return visit


def mount(role: str, key: str, data: dict[str, Any], **options: Any) -> Any:
    """Hands `data` to the script that has registered `role` in `ROLES`."""
    component = st.components.v2.component(
        "edgecover", js=beside(__file__, "mount.js"), isolate_styles=False
    )
    return component(key=key, data={"role": role, **data}, **options)


def stored_entries(board: Board, store: LocalStore[T]) -> dict[str, T] | None:
    """Has the browser send them, now and when another tab changes them. Call it once in a run.

    None until they have come, which runs the page again.
    """
    entries = board.entries(store)
    mount("stored", f"stored {store.item}", {"item": store.item, "isLoaded": entries is not None})
    return entries


def fetch_mail(visit: Visit, *, must_hear: bool) -> tuple[Mail | None, bool]:
    """The browser's last mail, and whether the page can go on without more.

    The mail is a widget's value, so every run brings it, whatever started that run.
    """
    mail = st.session_state.get(_CHANNEL, {}).get("mail")
    is_ready = visit.is_ready_for(mail, must_hear=must_hear)
    answer: dict[str, Any] = {"story": visit.board.story, "received": visit.board.applied}
    if not is_ready:
        answer = {"asks": 1 + mail["count"] if mail else 1}  # anew for each mail that falls short
    elif mail:
        numbers = (action["number"] for action in mail["actions"])
        answer = {"story": mail["story"], "received": max(numbers, default=mail["kept"])}
    if mount("channel", _CHANNEL, answer, on_mail_change=lambda: None).get("mail") and not mail:
        st.rerun()  # a fresh server learns of the widget only now, and has not answered its mail
    return mail, is_ready


def await_mail() -> None:
    """Leaves the page as it is. The mail that was asked for ends this run, and starts the next."""
    deadline = monotonic() + _PATIENCE
    while monotonic() < deadline:
        this_visit()  # Streamlit interrupts a run only where it uses Streamlit
        sleep(_TICK)
