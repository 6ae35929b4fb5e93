"""The Class page outside any room: a field for the code, and the lecturer's own rooms."""

import time
from collections.abc import Iterator

from edgecover.display.markup import Content, row, tag
from edgecover.rooms.keys import CODE_LENGTH
from edgecover.ui.actions.rooms import browser, join_room, store, take_over_room
from edgecover.ui.lesson.ways_in import all_lessons
from edgecover.ui.state.action import do
from edgecover.ui.widgets.controls import button, field, form
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.text import words
from edgecover.wording import count

_FOR_LECTURERS = (
    "To open a room, press Ask the class on any page, or present a lesson. "
    "It is for teaching, not for exams: students can open the same graph in Explore."
)


def show(refusal: str) -> None:
    code = field("Room code", "", name="code", placeholder=f"{CODE_LENGTH} letters")
    key = field("Lecturer's key", "", name="key", type="password", placeholder="Lecturer's key")
    panel(
        "join-form",
        words("Join a class", "title"),
        words("Type the code that is on the projector."),
        tag("div", words(refusal, "warn"), role="alert"),
        form(do(join_room), code, submit="Join"),
        words("For lecturers", "title"),
        words(_FOR_LECTURERS),
        row(all_lessons(), _own_rooms()),
        words("To run a room that another device opened, give its key.", "small"),
        form(do(take_over_room), key, submit="Run the room"),
    )


def _own_rooms() -> Iterator[Content]:
    for code, asked in store().rooms_of(browser()):
        days = int((time.time() - asked) // 86_400)
        when = f"{count(days, 'day')} ago" if days > 0 else "in the last day"
        yield button(f"Room {code}, used {when}", do(join_room, {"code": code}))
