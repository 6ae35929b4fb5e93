"""On the projector: the way in beside a slide, or in a room where nothing has begun."""

from collections.abc import Mapping
from typing import Any

import streamlit as st

from edgecover.display.markup import Content, tag
from edgecover.rooms.room import Room
from edgecover.ui.room.invitation import invitation
from edgecover.ui.room.live_panel import Live, headcount, live_panel
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.text import words

_HOW_TO_JOIN = "Scan the code with your phone, or open the address and type the six letters."


def show(board: Board, room: Room, number: int) -> None:
    _, text, svg, description, graph = room.slide(number).content
    picture = tag("div", svg, css="ec-slide-picture", role="img", aria_label=description)
    content = tag("div", text), picture if svg else None, _legend(graph) if graph else None
    _beside_the_invitation(board, room, number, content)


def show_empty_room(board: Board, room: Room) -> None:
    _beside_the_invitation(board, room, 0, words(_HOW_TO_JOIN, "lead"))


def live(room: Room, number: int) -> Live:
    return headcount(room.code)


def buttons(room: Room, number: int) -> Content:
    return None


def _legend(graph: Mapping[str, Any]) -> Content:
    entries = (
        tag("span", tag("svg", tag(shape, **look), width=30, height=18, aria_hidden="true"), text)
        for shape, look, text in graph["legend"]
    )
    return tag("div", entries, tag("span", graph["remark"]), css="ec-slide-legend")


def _beside_the_invitation(board: Board, room: Room, number: int, content: Content) -> None:
    left, right = st.columns([38, 62], vertical_alignment="top" if number else "center")
    with left:
        panel("invitation", invitation(board, room))
    with right:
        panel("slide", content)
        with st.container(key="turnout"):
            live_panel("count", room, number, live(room, number))
