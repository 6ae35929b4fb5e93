"""Ask the class: which question, and in which room."""

import time

from edgecover.display.markup import Content, row
from edgecover.errors import EdgeCoverError
from edgecover.questions import CLASS_KINDS
from edgecover.rooms import rounds
from edgecover.rooms.model import LESSON_SECONDS, Question, Room, Round
from edgecover.ui.actions import rooms
from edgecover.ui.actions.places import remember
from edgecover.ui.actions.rooms import browser, store
from edgecover.ui.state.action import Change, do
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.controls import button, switch
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.text import say, words

TITLE = "Ask the class"

_KINDS = {**CLASS_KINDS, rounds.KIND: "Bargain"}
_ABOUT = (
    "Students answer on their phones, and nobody sees an answer until you reveal them. It is for "
    "teaching, not for exams: they can open the same graph in Explore."
)


def ask_menu(board: Board) -> None:
    try:
        room = _latest_room(board)
    except EdgeCoverError as error:
        say(str(error), "warn")
        return
    where: Content = None
    code, after = "", 0
    if room:
        key = f"stay in {room.code} {room.current.number}"
        stay = board.aside.get(key, time.time() - room.asked < LESSON_SECONDS)
        where = switch(f"In room {room.code}, where phones follow", stay, do(remember, key))
        code, after = (room.code, room.current.number) if stay else ("", 0)
    exercise = button("This exercise", do(rooms.ask_exercise, code, after), "primary")
    panel(
        "ask",
        words(_ABOUT, "small"),
        exercise if board.page == "Practice" else None,
        _kinds(_own_graph(board), rooms.ask_about_graph, code, after),
        where,
    )


def next_question(board: Board, room: Room, shown: Question | Round) -> Content:
    here = room.code, room.current.number
    drawing = board.drawing
    other = drawing.edges and drawing.edges != shown.drawing.edges
    return (
        _kinds("On this question's graph", rooms.ask_like, *here, shown.number),
        _kinds(_own_graph(board), rooms.ask_about_graph, *here) if other else None,
        words(f"For another graph or an exercise, open it and press {TITLE}.", "small"),
    )


def _own_graph(board: Board) -> str:
    title = board.drawing.title
    return f"On your graph ({title})" if title else "On your graph"


def _kinds(caption: str, ask: Change, *arguments: object) -> Content:
    presses = (
        button(title, do(ask, *arguments, kind), "primary") for kind, title in _KINDS.items()
    )
    return words(caption), row(presses)


def _latest_room(board: Board) -> Room | None:
    """The one that this tab was in, or else the last that was asked a question."""
    own = [code for code, _ in store().rooms_of(browser())]
    code = board.aside.get(rooms.ROOM)
    return store().room(code if code in own else own[0]) if own else None
