"""A round on the projector: its lobby, its tables in play, or its results."""

from edgecover.display.markup import Content
from edgecover.rooms.room import Room
from edgecover.ui.actions.rooms import ask_like
from edgecover.ui.room.bargain import live_parts, lobby, results, running
from edgecover.ui.room.live_panel import Live
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.controls import button


def show(board: Board, room: Room, number: int) -> None:
    played = room.round(number)
    if played.is_waiting:
        lobby.show(board, room, played)
    elif played.is_running:
        running.show(board, room, played)
    else:
        results.show(board, room, played)


def live(room: Room, number: int) -> Live:
    played = room.round(number)
    if played.is_waiting:
        return live_parts.seated(played)
    return live_parts.in_play(played) if played.is_running else Live()


def buttons(room: Room, number: int) -> Content:
    return button("Ask again", do(ask_like, room.code, len(room.activities), number))
