"""The lecturer's page: a question and its answers, or a round of bargaining."""

from functools import partial

import streamlit as st

from edgecover.display.markup import Content, row, tag
from edgecover.rooms.model import DAYS_KEPT, Question, Room, Round
from edgecover.rooms.spreadsheet import answers_csv, deals_csv
from edgecover.ui.actions import rooms
from edgecover.ui.actions.places import remember
from edgecover.ui.actions.rooms import browser, store
from edgecover.ui.canvas import canvas
from edgecover.ui.menu import asking
from edgecover.ui.menu.sharing import copy_box
from edgecover.ui.room import feed, results
from edgecover.ui.room.bargain import hall, lobby
from edgecover.ui.room.bargain import results as round_results
from edgecover.ui.room.invitation import find_the_door, gate_button, invitation, is_on_cloud
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.controls import button, choice, select, switch
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.popups import popup
from edgecover.ui.widgets.text import words

_MOST_SIDE_BY_SIDE = 6
_ROUNDED = "Long weights are rounded, and answers are judged by the weights shown."
_KEPT = f"A room is kept for {DAYS_KEPT} days after its last question."


def show(board: Board, room: Room) -> None:
    # Looking back holds only until the room moves on.
    looking = f"looking at {room.code} {room.current.number}"
    question = room.question(int(board.aside.get(looking, room.current.number)))
    with st.container(key="lectern", horizontal=True, vertical_alignment="center"):
        panel("lesson", _lesson(board, room, question, looking))
        if isinstance(question, Question) or question.revealed:
            _downloads(room)
    find_the_door(board)
    if isinstance(question, Round):
        stage = round_results if question.revealed else hall if question.is_running else lobby
        stage.show(board, room, question)
    elif question.revealed:
        results.show(board, room, question)
        feed.live("watch", room, question.number)
    else:
        _open_question(board, room, question)


def _downloads(room: Room) -> None:
    has_asked = any(isinstance(one, Question) for one in room.questions)
    has_played = any(isinstance(one, Round) and one.started for one in room.questions)
    for has_rows, label, write, suffix in (
        (has_asked, "Download CSV", answers_csv, ""),
        (has_played, "Download deals", deals_csv, "-deals"),
    ):
        if has_rows:
            text, name = partial(write, store(), room.code, browser()), f"room-{room.code}{suffix}"
            st.download_button(label, text, f"{name}.csv", "text/csv", on_click="ignore")


def _lesson(board: Board, room: Room, question: Question | Round, looking: str) -> Content:
    numbers = {str(one.number): str(one.number) for one in room.questions}
    picker = choice if len(numbers) <= _MOST_SIDE_BY_SIDE else select
    again = do(rooms.ask_like, room.code, room.current.number, question.number)
    return row(
        picker("Question", numbers, str(question.number), do(remember, looking)),
        words(question.title, "title"),
        button("Ask again", again),
        popup(board, "Next question", partial(asking.next_question, board, room, question)),
        popup(board, f"Room {room.code}", partial(_housekeeping, board, room)),
        css="ec-lesson",
    )


def _open_question(board: Board, room: Room, question: Question) -> None:
    left, right = st.columns([38, 62])
    with left:
        panel("invitation", invitation(board, room.code))
    with right:
        closed = "" if question is room.current else "This question takes no more answers."
        sheet = rooms.sheet_of(room.code, question.number)
        rounded = words(_ROUNDED, "small") if board.aside.get(rooms.ROUNDED) == sheet else None
        panel("posed", words(question.exercise.question, "lead"), rounded, words(closed, "warn"))
        canvas.show(board, question.exercise.scene, frame=sheet, is_own=False)
        with st.container(key="turnout", horizontal=True, vertical_alignment="center"):
            feed.live("count", room, question.number)
            reveal = do(rooms.reveal_answers, room.code, question.number)
            panel("reveal", button("Reveal", reveal, "primary"))


def _housekeeping(board: Board, room: Room) -> Content:
    handing = [button("Run this room from another device", do(rooms.hand_over_room, room.code))]
    if key := rooms.remark(board, "key"):
        handing = [
            words(
                "On the other device, open Class and give this key. Whoever has it runs the room."
            ),
            tag("div", copy_box(key, "key"), css="ec-secret"),
            tag("details", tag("summary", "Show the key on this screen"), tag("code", key)),
        ]
    deleting = button("Delete this room", do(rooms.consider_deleting, room.code))
    if rooms.remark(board, "delete"):
        deleting = row(
            words("Its questions and answers will be gone for good.", "bad"),
            button("Yes, delete it", do(rooms.delete_room, room.code)),
        )
    return (
        switch("Show names", bool(board.aside.get(results.NAMES)), do(remember, results.NAMES)),
        handing,
        words(_KEPT, "small"),
        words(results.WIPED, "warn") if is_on_cloud(board) else None,
        row(button("All my rooms", do(rooms.leave_room)), gate_button(), deleting),
    )
