"""The lecturer's Class page: a row of controls, and the body of one of the room's activities."""

from functools import partial

from edgecover.display.markup import Content, row
from edgecover.rooms.activities.base import State
from edgecover.rooms.room import Room
from edgecover.ui.actions import rooms
from edgecover.ui.actions.places import remember
from edgecover.ui.menu import asking
from edgecover.ui.room import bodies
from edgecover.ui.room.room_menu import download_buttons, room_menu
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.controls import button, choice, select
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.popups import popup
from edgecover.ui.widgets.text import words
from edgecover.wording import shortened

_MOST_SIDE_BY_SIDE = 5
_LONGEST_CAPTION = 60


def show(board: Board, room: Room) -> None:
    number = rooms.on_projector(board, room)
    next_title = "Next question" if number else "First question"
    controls = row(
        _picker(room, number),
        words(room.activity(number).title if number else "Join the class", "title"),
        _phones_follow(room, number),
        bodies.buttons(room, number),
        popup(board, next_title, partial(asking.next_question, board, room, number)),
        room_menu(board, room),
        download_buttons(room),
        css="ec-room-bar",
    )
    panel("room-bar", controls)
    bodies.show(board, room, number)


def _picker(room: Room, number: int) -> Content:
    """It only looks. The phones stay where they are."""
    if not room.activities:
        return None
    look = do(remember, rooms.looking_at(room.code, room.shown).name)
    activities = {str(activity.number): activity for activity in room.activities}
    if len(activities) <= _MOST_SIDE_BY_SIDE:
        return choice("Go to", {place: place for place in activities}, str(number), look)
    # Folded up, the list is only wide enough for the number.
    captions = {
        place: f"{place}\N{EM SPACE}\N{EM SPACE}{shortened(activity.caption, _LONGEST_CAPTION)}"
        for place, activity in activities.items()
    }
    return select("Go to", captions, str(number), look)


def _phones_follow(room: Room, number: int) -> Content:
    if number == room.shown:
        return None
    activity = room.activity(number)
    takes_actions = activity.state is State.CLOSED and activity.student_actions
    label = "Open again" if takes_actions else "Show on phones"
    about = f"The phones are on number {room.shown}."
    return button(label, do(rooms.show_on_phones, room.code, number), "primary", title=about)
