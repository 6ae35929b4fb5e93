"""A menu button whose content is only drawn while it is open."""

from collections.abc import Callable

import streamlit as st


def popup(label: str, content: Callable[[], None]) -> None:
    menu = st.popover(label, key=_key(label), on_change="rerun")
    if menu.open:
        with menu:
            content()


def close(label: str) -> None:
    """For callbacks."""
    st.session_state[_key(label)] = False


def _key(label: str) -> str:
    return f"popup-{label}"
