"""A student's turns in a round against computers. The browser keeps them."""

from typing import Any, NamedTuple

from pydantic import TypeAdapter

from edgecover.lessons.solo_round import TURNS, Turn
from edgecover.ui.state.action import action
from edgecover.ui.state.board import Board
from edgecover.ui.state.keys import Key, LocalStore


class Played(NamedTuple):
    seat: int | None = None  # None for the usual one
    again: int = 0  # how often the round has been played before
    turns: tuple[Turn, ...] = ()


ROUNDS: LocalStore[Played] = LocalStore("lesson rounds", 1, Played, capacity=100)
_TURN = TypeAdapter(Turn)


def played_in(board: Board, entry: str) -> Played:
    return (board.entries(ROUNDS) or {}).get(entry, Played())


def share_key(entry: str, seat: int, other: int) -> Key[int | None]:
    """What the slider says the student would pay in a deal with that neighbour."""
    return Key(f"solo share {entry} {seat} {other}", int, None)


@action
def take_solo_turn(board: Board, entry: str, seen: int, turn: list[Any]) -> Board:
    """After the `seen` turns that were on screen. So a double click is one turn."""
    played = played_in(board, entry)
    turns = (*played.turns[:seen], _TURN.validate_python(turn))[:TURNS]
    return board.storing(ROUNDS, entry, played._replace(turns=turns))


@action
def offer_solo(board: Board, entry: str, seen: int, seat: int, other: int, usual: int) -> Board:
    """The slider may have moved since the button was drawn."""
    share = board.recall(share_key(entry, seat, other))
    return take_solo_turn(board, entry, seen, ["offer", other, usual if share is None else share])


@action
def restart_solo(board: Board, entry: str, seat: str) -> Board:
    again = played_in(board, entry).again + 1
    return board.storing(ROUNDS, entry, Played(int(seat), again))
