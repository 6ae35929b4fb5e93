"""A panel that follows the room without a run of its page. `live.js` asks `feed.py` for it."""

from typing import NamedTuple

from edgecover.display.markup import Content, joined, tag
from edgecover.lan_listener import LAN
from edgecover.rooms.room import Room
from edgecover.ui.actions.rooms import store
from edgecover.ui.state.channel import mount
from edgecover.wording import count


class Live(NamedTuple):
    content: Content = None
    stage: str = ""  # when this changes, the page runs again


def live_panel(key: str, room: Room, number: int, live: Live) -> None:
    """It follows activity `number`, or with 0 the room, and reruns the page when that moves on."""
    html, query = str(joined(live.content)), {"room": room.code, "number": number}
    data = {"html": html, "query": query, "stage": stage_of(room, live), "still": not html}
    mount("live", key, data)


def stage_of(room: Room, live: Live) -> str:
    return " ".join([room.stage, live.stage, store().db.recent_failure, *LAN.addresses()])


def headcount(code: str) -> Live:
    with store().db.lock:
        present = len(store().attendance.present(code))
    return Live(large_count(count(present, "student"), "connected"))


def large_count(number: str, detail: str) -> Content:
    return tag("p", number, " ", tag("small", detail), css="ec-count", role="status")
