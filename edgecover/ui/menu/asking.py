"""Ask the class: what to put on the phones, and in which room."""

import time
from functools import partial

from edgecover.display.markup import Content, row
from edgecover.drawing.model import Drawing
from edgecover.errors import EdgeCoverError
from edgecover.questions import CLASS_KINDS
from edgecover.rooms.model import LESSON_SECONDS
from edgecover.rooms.room import Room
from edgecover.ui.actions import rooms
from edgecover.ui.actions.places import remember
from edgecover.ui.actions.rooms import browser, store
from edgecover.ui.exports import screen
from edgecover.ui.exports.screen import Screen
from edgecover.ui.questions.composing import composer, game_composer
from edgecover.ui.state.action import Change, do
from edgecover.ui.state.board import Board
from edgecover.ui.state.keys import Key
from edgecover.ui.widgets.controls import button, switch
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.text import say, words

TITLE = "Ask the class"

_KINDS = {**CLASS_KINDS, rooms.BARGAIN: "Bargain"}
_ABOUT = (
    "Students answer on their phones, and nobody sees an answer until you reveal them. It is for "
    "teaching, not for exams: they can open the same graph or game themselves."
)


def ask_menu(board: Board) -> None:
    screen.defer(partial(_menu, board))  # it offers the pictures that the page goes on to draw


def next_question(board: Board, room: Room, number: int) -> Content:
    here = room.code, len(room.activities)
    elsewhere = words(f"For another game or an exercise, open it and press {TITLE}.", "small")
    if number and (spec := rooms.game_of(room.activity(number))):
        caption = "On this question's game"
        return game_composer(caption, spec, rooms.ask_about_game, *here, number), elsewhere
    asked_on = room.activity(number).drawing if number else None
    is_other = board.drawing.edges and not (asked_on and asked_on.edges == board.drawing.edges)
    return (
        _kinds("On this question's graph", rooms.ask_like, *here, number) if asked_on else None,
        _kinds(_own_graph(board.drawing), rooms.ask_about_graph, *here) if is_other else None,
        composer(do(rooms.ask_own, *here, number if asked_on else 0), asked_on or board.drawing),
        elsewhere,
    )


def _menu(board: Board, shown: Screen) -> None:
    try:
        room = _latest_room(board)
    except EdgeCoverError as error:
        say(str(error), "warn")
        return
    where: Content = None
    code, after = "", 0
    if room:
        is_recent = time.time() - room.used < LESSON_SECONDS
        stay = Key(f"stay in {room.code} {len(room.activities)}", bool, is_recent)
        label = f"In room {room.code}, where phones follow"
        where = switch(label, board.recall(stay), do(remember, stay.name))
        if board.recall(stay):
            code, after = room.code, len(room.activities)
    exercise = button("This exercise", do(rooms.ask_exercise, code, after), "primary")
    about = "Students join now, and you ask later."
    empty_room = button("Open an empty room", do(rooms.open_empty_room), title=about)
    panel(
        "ask",
        words(_ABOUT, "small"),
        where,
        exercise if board.page == "Practice" else None,
        _about_the_board(board, shown, code, after),
        row(_slides(shown, code, after), empty_room),
    )


def _about_the_board(board: Board, shown: Screen, code: str, after: int) -> Content:
    """Its table game, where that is on screen, and else its graph."""
    if shown.game and shown.game.spec == board.game.spec:
        caption = f"On your game ({board.game.title})"
        return game_composer(caption, board.game.spec, rooms.ask_about_game, code, after, 0)
    return (
        _kinds(_own_graph(board.drawing), rooms.ask_about_graph, code, after),
        composer(do(rooms.ask_own, code, after, 0), board.drawing),
    )


def _own_graph(drawing: Drawing) -> str:
    return f"On your graph ({drawing.title})" if drawing.title else "On your graph"


def _kinds(caption: str, ask: Change, *arguments: object) -> Content:
    presses = (
        button(title, do(ask, *arguments, kind), "primary") for kind, title in _KINDS.items()
    )
    return words(caption), row(presses)


def _slides(shown: Screen, code: str, after: int) -> Content:
    """A button for each picture on screen. A chart goes by its title, and the graph by none."""
    labels = {"": "Show the graph on phones"} if shown.scene else {}
    labels |= {chart.title: f"Show on phones: {chart.title}" for chart in shown.charts}
    if len(labels) == 1:
        labels = dict.fromkeys(labels, "Show this picture on phones")
    return [
        button(label, do(rooms.show_picture, code, after, title)) for title, label in labels.items()
    ]


def _latest_room(board: Board) -> Room | None:
    """The one that this tab was in, or else the last that was used."""
    own = [code for code, _ in store().rooms_of(browser())]
    code = board.recall(rooms.ROOM) or ""
    return store().room(code if code in own else own[0]) if own else None
