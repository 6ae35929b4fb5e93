"""Presenting: one room serves the whole lesson, and its phones follow the projector."""

from collections.abc import Iterator
from contextlib import suppress
from functools import partial

import streamlit as st

from edgecover.bargaining import Subsidy
from edgecover.display.markup import Content, row
from edgecover.errors import EdgeCoverError, LimitError
from edgecover.formats.links import HIDE
from edgecover.lessons import text
from edgecover.lessons.asking import OWN_KINDS, question_of
from edgecover.lessons.model import Lesson, Mode
from edgecover.rooms import presenting, students
from edgecover.rooms.activities.base import Activity, Plan
from edgecover.rooms.activities.question import question_plan
from edgecover.rooms.activities.round import round_plan
from edgecover.rooms.activities.slide import slide_plan
from edgecover.rooms.room import Room
from edgecover.rooms.store import NoRoomError
from edgecover.ui.actions import lessons
from edgecover.ui.actions.lessons import LESSON_ROOM
from edgecover.ui.actions.rooms import ROOM, browser, new_room, store
from edgecover.ui.exports import screen
from edgecover.ui.lesson import screens
from edgecover.ui.lesson.mode import LessonMode
from edgecover.ui.lesson.position import Position, lesson_key
from edgecover.ui.room import bodies
from edgecover.ui.room.invitation import cloud_warning, find_the_address, invitation
from edgecover.ui.room.live_panel import headcount, live_panel
from edgecover.ui.room.room_menu import download_buttons, room_menu
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.state.keys import Key
from edgecover.ui.widgets.controls import button
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.popups import popup
from edgecover.ui.widgets.text import words

_ARRIVED = Key("lesson arrival", int, 0)  # the number of the action that entered the step
_REVEALED = Key("revealed by next", int, 0)  # the number of the activity
_FOLLOWED = "phones followed"  # in the session: the last arrival that the phones were shown
_ROOM_LOST = "The lesson's room is gone, so this is a new one. The class must join again."
_END = "That was the last step."


class Present(LessonMode):
    name = "present"
    label = "Present"
    about = "To a class, with a clicker or the arrow keys. Students follow on their phones."
    files = (Mode.FULL,)

    def offers(self, lesson: Lesson) -> Content:
        try:
            room = next(_rooms_of(lesson), None)
        except EdgeCoverError as error:  # the rooms are out of order, and Study needs none
            return words(str(error), "warn")
        if not room:
            return None
        at = _position_in(room, lesson)
        where = "its end" if at.is_end else f"step {at.number + 1}"
        label = f"Go on in room {room.code}, at {where}"
        return row(button(label, do(lessons.resume_lesson, self.name, room.code)))

    def start(self, board: Board, lesson: Lesson) -> Board:
        """A room in which the lesson was only tried out is not worth one of the browser's few."""
        code = new_room(board)
        for room in list(_rooms_of(lesson)):
            if room.code != code and not students.members(store(), room.code, browser()):
                store().delete(room.code, browser())
        return board.remembering(LESSON_ROOM, code)

    def first_position(self, board: Board, lesson: Lesson) -> Position:
        room = _room(board)
        return _position_in(room, lesson) if room else Position(lesson, 0)

    def enter(self, board: Board, at: Position) -> Board:
        if not (room := _room(board)):
            board = board.noticing(_ROOM_LOST) if board.recall(LESSON_ROOM) else board
            room = store().room(new_room(board))
        board = board.remembering(LESSON_ROOM, room.code).remembering(ROOM, room.code)
        board = board.remembering(_ARRIVED, board.applied).remembering(_REVEALED, None)
        if at.is_end:
            plan = slide_plan(at.lesson.title, _END)
            presenting.show(store(), room.code, browser(), plan, at.key)
        elif at.step.ask:
            presenting.show(store(), room.code, browser(), _plan(board, at), at.key, at.title)
        if not at.is_end and at.step.ask and not at.step.is_question:
            return board.placed(**{HIDE: "all"})  # or the lobby would say whether the core is empty
        return board

    def awaited(self, board: Board, at: Position) -> int:
        activity = _activity(board, at)
        return activity.number if activity and activity.can_be_revealed else 0

    def advance(self, board: Board, at: Position, awaited: int) -> Board | None:
        """A press that was meant to reveal does no more than that, even if the round's clock or
        a server that has since died got there first.
        """
        if not (activity := _activity(board, at)):
            return super().advance(board, at, awaited)
        is_meant = awaited == activity.number != board.recall(_REVEALED)
        if not (is_meant or activity.can_be_revealed):
            return None
        presenting.reveal(store(), activity.room, browser(), activity.number)
        return board.remembering(_REVEALED, activity.number)

    def text(self, board: Board, at: Position) -> str:
        """The lecturer's own question states its text, and its solution, by itself."""
        activity = _activity(board, at)
        if activity and activity.is_revealed:
            return at.step.solution
        return "" if at.step.ask in OWN_KINDS else super().text(board, at)

    def controls(self, board: Board, at: Position) -> Content:
        if not (room := _room(board)):
            return button("Open a new room", do(lessons.go_to_step, at.step_id), "primary")
        notes = "" if at.is_end else at.step.notes
        return row(
            popup(board, "Notes", partial(screens.rich_text, notes), "quiet") if notes else None,
            popup(board, "Join", partial(invitation, board, room), "quiet"),
            room_menu(board, room),
            css="ec-room-bar",
        )

    def menu(self, board: Board, at: Position) -> Content:
        if at.is_end or not (room := _room(board)):
            return None
        activity = _activity(board, at)
        buttons = bodies.buttons(room, activity.number) if activity else None
        return row(buttons, download_buttons(room))

    def show(self, board: Board, at: Position) -> None:
        room, activity = _room(board), _activity(board, at)
        if room and activity:
            bodies.show(board, room, activity.number)
        elif at.step.ask:
            raise EdgeCoverError("The phones do not have this step. Press Next to go on.")
        elif room:
            _show_with_phones(board, at, room)
        else:
            screens.show(board, at.step)

    def show_end(self, board: Board, lesson: Lesson) -> None:
        room = _room(board)
        find_the_address(board)
        panel(
            "ending",
            words(lesson.title, "title"),
            words(_END, "lead"),
            words(cloud_warning(board), "warn"),
            row(
                download_buttons(room) if room else None,
                button("Title page", do(lessons.leave_mode)),
            ),
        )


def _room(board: Board) -> Room | None:
    code = board.recall(LESSON_ROOM)
    with suppress(NoRoomError):
        if code and store().is_lecturer(code, browser()):
            return store().room(code)
    return None


def _rooms_of(lesson: Lesson) -> Iterator[Room]:
    """Those of this browser in which the lesson was given, the latest first."""
    rooms = (store().room(code) for code, _ in store().rooms_of(browser()))
    return (room for room in rooms if _step_ids(room, lesson))


def _step_ids(room: Room, lesson: Lesson) -> list[str]:
    """Of the steps that the room has seen. The one on the phones is last."""
    start = f"{lesson_key(lesson)} "
    keys = (activity.key for activity in (*room.activities, room.current) if activity)
    return [key.removeprefix(start) for key in keys if key.startswith(start)]


def _position_in(room: Room, lesson: Lesson) -> Position:
    return Position.of(lesson, next(reversed(_step_ids(room, lesson)), None))


def _activity(board: Board, at: Position) -> Activity | None:
    """The step's question or round."""
    if at.is_end or not at.step.ask or not (room := _room(board)):
        return None
    found = room.current if room.current and room.current.key == at.key else room.by_key(at.key)
    return found if found and found.student_actions else None


def _plan(board: Board, at: Position) -> Plan:
    if not at.step.is_question:
        return round_plan(board.drawing, Subsidy(at.step.subsidy or Subsidy.NONE))
    try:
        return question_plan(question_of(at.lesson, at.step))
    except EdgeCoverError:  # it has no answer on this graph, so "impossible" must be on offer
        return question_plan(at.question)


def _show_with_phones(board: Board, at: Position, room: Room) -> None:
    find_the_address(board)
    body, way_in = st.columns([74, 26]) if at.number == 0 else (st.container(), None)
    try:
        with body:
            screens.show(board, at.step)
    except EdgeCoverError:
        _update_the_slide(board, at, room)
        raise
    _update_the_slide(board, at, room)
    if way_in:
        with way_in, st.container(key="way-in"):
            panel("invitation", invitation(board, room))
            live_panel("count", store().room(room.code), 0, headcount(room.code))


def _update_the_slide(board: Board, at: Position, room: Room) -> None:
    """Only a run knows the picture. It never takes the phones away from another device's step."""
    arrival = board.story, board.recall(_ARRIVED)
    current = room.current if room.current and room.current.key == at.key else None
    if current or st.session_state.get(_FOLLOWED) != arrival:
        plan = _slide(board, at)
        if not current or current.task != plan.task:
            presenting.show(store(), room.code, browser(), plan, at.key, at.title)
        st.session_state[_FOLLOWED] = arrival


def _slide(board: Board, at: Position) -> Plan:
    shown, own = screen.current(), screens.screen_of(at.step)
    said = text.to_html(at.step.text), words(own.caption(board)) if own else None
    with suppress(LimitError):  # a picture that is too large for phones stays on the projector
        return slide_plan(at.title, said, next(iter(shown.charts), shown.scene))
    return slide_plan(at.title, said)
