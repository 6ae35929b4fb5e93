"""What a lecturer does in a room.

These also change the store, which checks who asks and takes a repeated action once.
"""

from dataclasses import replace
from typing import Any

import streamlit as st

from edgecover import questions
from edgecover.drawing import edits
from edgecover.drawing.model import Drawing
from edgecover.errors import EdgeCoverError
from edgecover.lan_listener import GATE
from edgecover.rooms import keys, records, rounds, students
from edgecover.rooms.db_worker import clerk
from edgecover.rooms.model import Bargain, Question
from edgecover.rooms.store import Store
from edgecover.ui.actions import answers
from edgecover.ui.actions.places import closing_menu, turn_to
from edgecover.ui.menu.reach import keeps_the_gate
from edgecover.ui.state.action import action
from edgecover.ui.state.board import Board
from edgecover.ui.state.channel import this_visit

CLASS = "Class"
# In `Board.aside`. `_REMARK` holds the result of one action, for as long as that is the last.
ROOM, GATE_OPEN, _REMARK = "room", "gate open", "room remark"
ROUNDED = "rounded question"  # the sheet of the last one whose weights were


def store() -> Store:
    return clerk().store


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
    return _in_room(board, store().find(keys.tidy(values["code"]), browser()).code)


@action
def leave_room(board: Board) -> Board:
    return _in_room(board, "")


@action
def look_again(board: Board) -> Board:
    """The room has moved on. Any action runs the page."""
    return board


@action
def let_phones_in(board: Board, is_open: bool) -> Board:
    if not keeps_the_gate():
        raise EdgeCoverError("Only a browser on the computer that runs edgecover can do that.")
    GATE.switch(is_open, st.get_option("server.port"))
    return board.remembering(GATE_OPEN, is_open)


@action
def ask_about_graph(board: Board, code: str, after: int, kind: str) -> Board:
    """With no code, in a new room."""
    return _asking_on(board, code, after, board.drawing, kind)


@action
def ask_exercise(board: Board, code: str, after: int) -> Board:
    """The one that Practice shows."""
    chosen, _ = answers.exercise_code(board)
    recipe = chosen.kind, chosen.level, chosen.seed
    own = chosen.own_graph
    exercise = questions.exercise_on(board.drawing, *recipe) if own else questions.exercise(*recipe)
    return asking(board, code, after, exercise)


@action
def ask_like(board: Board, code: str, after: int, number: int, kind: str = "") -> Board:
    """That question again, or one of another kind on its graph."""
    model = store().room(code).question(number)
    if kind:
        return _asking_on(board, code, after, model.drawing, kind)
    if isinstance(model, Question):
        return asking(board, code, after, model.exercise)
    return asking(board, code, after, Bargain(model.drawing, model.market, model.seconds))


def _asking_on(board: Board, code: str, after: int, drawing: Drawing, kind: str) -> Board:
    """A class can answer exactly only about the numbers that it sees."""
    if kind == rounds.KIND:
        return asking(board, code, after, rounds.bargain_on(drawing))
    plain = replace(drawing, decimals=False)
    labels = ((edge, plain.weight_label(edge)) for edge in plain.edges)
    rounded = {edge[:2]: label[1:] for edge, label in labels if label.startswith("≈")}
    shown = edits.set_weights(plain, rounded) if rounded else drawing
    board = asking(board, code, after, questions.exercise_on(shown, kind))
    return board.remembering(ROUNDED, sheet_of(board.aside[ROOM], after + 1) if rounded else None)


def asking(board: Board, code: str, after: int, asked: questions.Exercise | Bargain) -> Board:
    with store().db.transaction():  # so that no phone sits down before the seats are drawn
        if code:
            store().ask(code, browser(), asked, after)
        code = code or store().open(browser(), asked, f"{board.story} {board.applied}").code
        rounds.seat_the_class(store(), code, browser())
    return _in_room(board, code)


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
    if store().delete(code, browser()):
        return leave_room(board)
    return leave_room(board).noticing(
        "The room is deleted. Another program is reading the rooms' file, so the text is erased "
        "from the disk only when that has finished."
    )


# A student's tab from before `/join` may still hold these two, unsent. Their numbers are below any
# that `/join` gives.


@action
def take_nickname(board: Board, code: str, nickname: str) -> Board:
    students.rename(
        store(), code, students.enter(store(), code, browser()), nickname, board.applied
    )
    return board


@action
def send_answer(board: Board, code: str, number: int, verdict: str = "") -> Board:
    sheet, exercise = sheet_of(code, number), store().room(code).answerable(number).exercise
    board = answers.type_answer(board, sheet, verdict) if verdict else board
    answer = answers.answer_of(exercise, answers.attempt_on(board, sheet))
    typed = list(map(exercise.drawing.notation.exact, records.values_of(exercise, answer)))
    student = students.enter(store(), code, browser())
    students.answer(store(), code, student, number, typed, board.applied)
    return board
