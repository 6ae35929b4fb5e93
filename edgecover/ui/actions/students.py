"""The lecturer's say in who is in a room. The store takes a repeated action once."""

import re
from typing import Any

from edgecover.errors import EdgeCoverError
from edgecover.rooms import students
from edgecover.ui.actions.rooms import browser, store
from edgecover.ui.state.action import action
from edgecover.ui.state.board import Board

_RANGE = re.compile(r"\s*(\d{1,9})\s*(?:(?:[-–]|to)\s*(\d{1,9})\s*)?")


@action
def close_to_newcomers(board: Board, code: str, is_closed: bool) -> Board:
    students.lock(store(), code, browser(), is_closed)
    return board


@action
def clear_nickname(board: Board, code: str, number: int) -> Board:
    students.clear_nickname(store(), code, browser(), number)
    return board


@action
def remove_students(board: Board, code: str, first: int, last: int) -> Board:
    students.remove(store(), code, browser(), _between(code, first, last))
    return board


@action
def readmit_students(board: Board, code: str, first: int, last: int) -> Board:
    students.readmit(store(), code, browser(), _between(code, first, last))
    return board


@action
def remove_typed_students(board: Board, code: str, values: dict[str, Any]) -> Board:
    if not (typed := _RANGE.fullmatch(values["numbers"])):
        raise EdgeCoverError("Type a student's number, or the first and the last, as in 41-340.")
    first, last = sorted(map(int, (typed[1], typed[2] or typed[1])))
    return remove_students(board, code, first, last)


def _between(code: str, first: int, last: int) -> list[int]:
    numbers = (member.student.number for member in students.members(store(), code, browser()))
    return [number for number in numbers if first <= number <= last]
