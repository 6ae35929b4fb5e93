"""The projector's body for each kind of activity. Any page can show it, as a lesson does."""

from typing import Protocol

from edgecover.display.markup import Content
from edgecover.rooms.activities.question import QuestionActivity
from edgecover.rooms.activities.round import Round
from edgecover.rooms.activities.slide import Slide
from edgecover.rooms.room import Room
from edgecover.ui.actions.rooms import browser, store
from edgecover.ui.exports import screen
from edgecover.ui.room import question, slide
from edgecover.ui.room.bargain import body as round_body
from edgecover.ui.room.invitation import find_the_address
from edgecover.ui.room.live_panel import Live, headcount
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.text import say

_NOT_STORED = "Nothing that was confirmed is lost. Phones keep the rest, and go on trying."


class Body(Protocol):
    """A module with these functions."""

    def show(self, board: Board, room: Room, number: int) -> None: ...

    def live(self, room: Room, number: int) -> Live:
        """What changes by itself. It is also called outside any run."""

    def buttons(self, room: Room, number: int) -> Content:
        """For the row above the body."""


BODIES: dict[str, Body] = {
    QuestionActivity.kind: question,
    Round.kind: round_body,
    Slide.kind: slide,
}


def show(board: Board, room: Room, number: int) -> None:
    """For the room's lecturer alone. Number 0 is the way in, with nothing beside it."""
    store().require_lecturer(room.code, browser())
    find_the_address(board)
    if failure := store().db.recent_failure:
        say(f"{failure} {_NOT_STORED}", "bad")
    if not number:
        screen.subject(None, {"room": room.code})
        slide.show_empty_room(board, room)
        return
    activity = room.activity(number)
    screen.subject(activity.drawing, {"room": room.code})
    screen.view(activity.heading)
    BODIES[activity.kind].show(board, room, number)


def live(room: Room, number: int) -> Live:
    return BODIES[room.activity(number).kind].live(room, number) if number else headcount(room.code)


def buttons(room: Room, number: int) -> Content:
    return BODIES[room.activity(number).kind].buttons(room, number) if number else None
