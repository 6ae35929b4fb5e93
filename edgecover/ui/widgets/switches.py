"""Switches whose choice is a place in a lesson, and so travels in the link."""

from collections.abc import Mapping

import streamlit as st

from edgecover.formats.links import PART
from edgecover.ui.state.board import Board


def place_switch(board: Board, place: str, label: str, titles: Mapping[str, str], at: str) -> None:
    """`titles` are by the names that links use, and `at` is the one on show."""
    key = label.lower()
    st.session_state[key] = at
    st.segmented_control(
        label,
        titles,
        format_func=titles.__getitem__,
        required=True,
        key=key,
        on_change=lambda: board.place.update({place: st.session_state[key]}),
        label_visibility="collapsed",
    )


def part_switch(board: Board, titles: Mapping[str, str]) -> str:
    """Which part of a page to show."""
    wanted = board.place.get(PART, "")
    part = wanted if wanted in titles else next(iter(titles))
    with st.container(key="switches"):
        place_switch(board, PART, "Part", titles, part)
    return part
