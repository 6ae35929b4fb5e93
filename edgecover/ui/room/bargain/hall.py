"""During a round: the tables and the clock, the way in for latecomers, and the lecturer's seat."""

from urllib.parse import urlencode

import streamlit as st

from edgecover.display.markup import Content, tag
from edgecover.rooms import rounds
from edgecover.rooms.model import Room, Round
from edgecover.ui.actions.rooms import ROOM, browser, reveal_answers, store
from edgecover.ui.actions.rounds import take_a_seat
from edgecover.ui.room import feed
from edgecover.ui.room.invitation import invitation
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
        way_in = invitation(board, room.code, is_brief=True)
    elif any(one.students for one in rounds.tables(store(), room.code, browser(), played.number)):
        address = f"join?{urlencode({ROOM: room.code})}"
        page = tag("iframe", src=address, name="phone", title="Your phone")
        phone = tag("div", page, css="ec-part ec-own-phone", data_key="phone")
    else:
        seat = button("Take a seat", do(take_a_seat, *here), "primary")
        way_in = words("Computers are playing. Try it as a student would:"), seat
    stop = button("Stop", do(reveal_answers, *here))
    with st.container(key="hall"):
        feed.live("tables", room, played.number)
        panel("stop", tag("div", way_in, stop, css="ec-part ec-way-in"), phone)
