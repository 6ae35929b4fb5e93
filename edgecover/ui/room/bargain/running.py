"""During a round: the tables and the clock, the way in for latecomers, and the lecturer's seat."""

from urllib.parse import urlencode

import streamlit as st

from edgecover.display.markup import Content, row, tag
from edgecover.rooms.activities.round import Round
from edgecover.rooms.room import Room
from edgecover.ui.actions.rooms import ROOM, reveal_answers, store
from edgecover.ui.actions.rounds import extend_round, take_a_seat
from edgecover.ui.room.bargain import live_parts
from edgecover.ui.room.invitation import invitation
from edgecover.ui.room.live_panel import live_panel
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.controls import button
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.text import words


def show(board: Board, room: Room, played: Round) -> None:
    here = room.code, played.number
    phone: Content = None
    way_in: Content = None
    if not played.is_rehearsal:
        way_in = invitation(board, room, is_brief=True)
    elif any(table.students for table in played.tables(store())):
        address = f"join?{urlencode({ROOM.name: room.code})}"
        page = tag("iframe", src=address, name="phone", title="Your phone")
        phone = tag("div", page, css="ec-part ec-own-phone", data_key="phone")
    else:
        seat = button("Take a seat", do(take_a_seat, *here), "primary")
        way_in = words("Computers are playing. Try it as a student would:"), seat
    timing = row(_longer(played), button("Stop", do(reveal_answers, *here)))
    with st.container(key="round"):
        live_panel("tables", room, played.number, live_parts.in_play(played))
        panel("stop", tag("div", way_in, timing, css="ec-part ec-way-in"), phone)


def _longer(played: Round) -> Content:
    if not (played.started and played.ends):
        return None
    in_all = round(played.ends - played.started) + 60
    return button("+1 min", do(extend_round, played.room, played.number, in_all))
