"""Choosing an exercise, and working on it.

A `sheet` is any text that tells one exercise from the next. Work on another sheet starts afresh.
"""

from random import Random
from typing import Any, NamedTuple

from edgecover.drawing import edits
from edgecover.errors import EdgeCoverError
from edgecover.formats.links import EXERCISE, MOST_SEED, ExerciseCode
from edgecover.questions import KINDS, LEVELS, Answer, AnswerForm, Exercise
from edgecover.ui.actions.cells import Cells, typed_rows
from edgecover.ui.state.action import action
from edgecover.ui.state.board import Board

_ATTEMPT = "attempt"
_BETWEEN = "\t"  # no name holds one


class Attempt(NamedTuple):
    """A student's work. A vertex is keyed by its name, and an edge by `edge_key`."""

    sheet: str
    picked: list[str]
    typed: dict[str, str]  # shares or weights; under "" a number, or "yes" or "no"
    checked: bool = False
    hinted: bool = False
    solved: bool = False  # the worked solution is on show


def edge_key(u: str, v: str) -> str:
    return _BETWEEN.join(sorted((u, v)))


def attempt_on(board: Board, sheet: str) -> Attempt:
    kept = board.aside.get(_ATTEMPT)
    return Attempt(*kept) if kept and kept[0] == sheet else Attempt(sheet, [], {})


def answer_of(exercise: Exercise, attempt: Attempt) -> Answer:
    """In the form that `judge` takes."""
    drawing, typed = exercise.drawing, attempt.typed
    match exercise.answer_form:
        case AnswerForm.EDGES:
            return [(u, v) for u, v, _ in drawing.edges if edge_key(u, v) in attempt.picked]
        case AnswerForm.VERTICES:
            return [name for name in drawing.names if name in attempt.picked]
        case AnswerForm.SHARES:
            return {name: typed.get(name, "0") for name in drawing.names}
        case AnswerForm.WEIGHTS:
            return {(u, v): typed.get(edge_key(u, v), weight) for u, v, weight in drawing.edges}
        case AnswerForm.YES_NO:
            return typed.get("") == "yes"
    return typed.get("", "")


def _with(board: Board, attempt: Attempt, **changes: Any) -> Board:
    return board.remembering(_ATTEMPT, list(attempt._replace(**changes)))


def _reworked(board: Board, attempt: Attempt, **work: Any) -> Board:
    return _with(board, attempt, **work, checked=False, solved=False)


@action
def pick(board: Board, sheet: str, *names: str) -> Board:
    """A vertex, or the two ends of an edge. A second time takes it back."""
    attempt, key = attempt_on(board, sheet), _BETWEEN.join(sorted(names))
    others = [one for one in attempt.picked if one != key]
    return _reworked(board, attempt, picked=others if key in attempt.picked else [*others, key])


@action
def type_answer(board: Board, sheet: str, text: str) -> Board:
    return _reworked(board, attempt_on(board, sheet), typed={"": text})


@action
def weigh_answer(board: Board, sheet: str, u: str, v: str, weight: str) -> Board:
    attempt = attempt_on(board, sheet)
    weight = edits.checked_edge(u, v, weight, f"Edge {u} to {v}").weight
    return _reworked(board, attempt, typed=attempt.typed | {edge_key(u, v): weight})


@action
def type_answers(board: Board, sheet: str, keys: list[str], cells: Cells) -> Board:
    attempt, rows = attempt_on(board, sheet), typed_rows(cells, [()] * len(keys))
    typed = {str(keys[index]): texts[0] or "0" for index, texts in rows.items()}
    return _reworked(board, attempt, typed=attempt.typed | typed)


@action
def check_answer(board: Board, sheet: str, verdict: str = "") -> Board:
    """`verdict` is the answer to a question of yes or no."""
    board = type_answer(board, sheet, verdict) if verdict else board
    return _with(board, attempt_on(board, sheet), checked=True, solved=False)


@action
def show_hint(board: Board, sheet: str) -> Board:
    return _with(board, attempt_on(board, sheet), hinted=True)


@action
def show_solution(board: Board, sheet: str, on: bool) -> Board:
    return _with(board, attempt_on(board, sheet), solved=on)


def exercise_code(board: Board) -> tuple[ExerciseCode, str]:
    """A damaged code gives way to the first exercise, with a sentence."""
    try:
        text = board.place.get(EXERCISE, ExerciseCode().text())
        return ExerciseCode.parse(text, KINDS, LEVELS), ""
    except EdgeCoverError as error:
        return ExerciseCode(), str(error)


@action
def choose_exercise(board: Board, part: str, value: Any) -> Board:
    if part == "seed" and not (value.isdecimal() and len(value) <= len(str(MOST_SEED))):
        raise EdgeCoverError(f"An exercise's number is a whole number up to {MOST_SEED:,}.")
    chosen: Any = int(value) if part in ("level", "seed") else value
    code = exercise_code(board)[0]._replace(**{part: chosen})
    return board.placed(**{EXERCISE: code.text()})


@action
def another_exercise(board: Board) -> Board:
    """By a chance that the board decides, so that the action gives the same when it is replayed."""
    seed = Random(f"{board.story} {board.applied}").randrange(10_000)
    return choose_exercise(board, "seed", str(seed))
