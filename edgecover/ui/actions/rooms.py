"""What lecturers and students do in a room.

These also change the store, which checks who asks and takes a repeated action once.
"""

from functools import cache
from threading import Lock
from typing import Any

from edgecover.errors import EdgeCoverError
from edgecover.lessons import practice
from edgecover.rooms.database import data_folder
from edgecover.rooms.store import Store
from edgecover.ui.actions import answers
from edgecover.ui.actions.places import closing_menu, turn_to
from edgecover.ui.state.action import action
from edgecover.ui.state.board import Board
from edgecover.ui.state.channel import this_visit

CLASS = "Class"
# In `Board.aside`. `_REMARK` holds the result of one action, for as long as that is the last.
ROOM, _REMARK = "room", "room remark"

_store_in, _opening = cache(Store), Lock()


def store() -> Store:
    """One for all users. The file is made when somebody first needs it."""
    with _opening:
        return _store_in(data_folder())


def browser() -> str:
    return this_visit().browser


def sheet_of(code: str, number: int) -> str:
    return f"{code} {number}"


def remark(board: Board, about: str) -> str:
    kept = board.aside.get(_REMARK)
    return kept[2] if kept and kept[:2] == [board.applied, about] else ""


def _remarking(board: Board, about: str, text: str) -> Board:
    return board.remembering(_REMARK, [board.applied, about, text])


def _in_room(board: Board, code: str) -> Board:
    return turn_to(board, CLASS).remembering(ROOM, code)


@action
def join_room(board: Board, values: dict[str, Any]) -> Board:
    if not values["code"].strip():
        raise EdgeCoverError("Type the code that is on the projector.")
    return _in_room(board, store().enter(values["code"], browser()).code)


@action
def leave_room(board: Board) -> Board:
    return _in_room(board, "")


@action
def take_nickname(board: Board, code: str, nickname: str) -> Board:
    store().rename(code, browser(), nickname)
    return board


@action
def send_answer(board: Board, code: str, number: int, verdict: str = "") -> Board:
    """`verdict` is the answer to a question of yes or no."""
    sheet, room = sheet_of(code, number), store().room(code)
    board = answers.type_answer(board, sheet, verdict) if verdict else board
    answer = answers.answer_of(room.question(number).exercise, answers.attempt_on(board, sheet))
    try:
        store().answer(code, browser(), number, answer)
    except EdgeCoverError as error:
        if room.stage != (number, False):
            raise
        return _remarking(board, sheet, str(error))
    return board


@action
def ask_about_graph(board: Board, code: str, after: int, kind: str) -> Board:
    """With no code, in a new room."""
    return _asking(board, code, after, practice.exercise_on(board.drawing, kind))


@action
def ask_exercise(board: Board, code: str, after: int) -> Board:
    """The one that Practice shows."""
    chosen, _ = answers.exercise_code(board)
    recipe = chosen.kind, chosen.level, chosen.seed
    own = chosen.own_graph
    exercise = practice.exercise_on(board.drawing, *recipe) if own else practice.exercise(*recipe)
    return _asking(board, code, after, exercise)


@action
def ask_like(board: Board, code: str, after: int, number: int, kind: str = "") -> Board:
    """That question again, or one of another kind on its graph."""
    asked = store().room(code).question(number).exercise
    return _asking(board, code, after, practice.exercise_on(asked.drawing, kind) if kind else asked)


def _asking(board: Board, code: str, after: int, exercise: practice.Exercise) -> Board:
    if code:
        store().ask(code, browser(), exercise, after)
    return _in_room(board, code or store().open(browser(), exercise).code)


@action
def reveal_answers(board: Board, code: str, number: int) -> Board:
    store().reveal(code, browser(), number)
    return closing_menu(board)


@action
def hand_over_room(board: Board, code: str) -> Board:
    return _remarking(board, "key", store().hand_over(code, browser()))


@action
def take_over_room(board: Board, values: dict[str, Any]) -> Board:
    return _in_room(board, store().take_over(values["key"], browser()).code)


@action
def consider_deleting(board: Board, code: str) -> Board:
    return _remarking(board, "delete", code)


@action
def delete_room(board: Board, code: str) -> Board:
    store().delete(code, browser())
    return leave_room(board)
