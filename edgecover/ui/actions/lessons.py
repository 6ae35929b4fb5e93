"""Going through a lesson."""

from dataclasses import replace
from typing import TYPE_CHECKING

from edgecover.errors import EdgeCoverError
from edgecover.formats import links
from edgecover.lessons import subjects
from edgecover.lessons.model import Lesson
from edgecover.ui.actions.answers import AttemptStore
from edgecover.ui.actions.compare import at_first_levels
from edgecover.ui.actions.places import closing_menu, turn_to
from edgecover.ui.actions.solo_rounds import ROUNDS
from edgecover.ui.explore.tabs import TAB
from edgecover.ui.lesson.opened import (
    LESSON,
    OPENED,
    Opened,
    lesson_from,
)
from edgecover.ui.lesson.position import Position, lesson_key
from edgecover.ui.state.action import action, attempt
from edgecover.ui.state.board import Board, Step
from edgecover.ui.state.keys import Key

if TYPE_CHECKING:
    from edgecover.ui.lesson.mode import LessonMode

ANSWERS = AttemptStore("lesson answers", 1, capacity=500)
LESSON_ROOM = Key("lesson room", str, "")


@action
def start_lesson(board: Board, mode: str) -> Board:
    """The page then has the mode find its place."""
    board = _in_mode(board, mode)
    chosen, at = whereabouts(board)
    return chosen.start(board, at.lesson)


@action
def resume_lesson(board: Board, mode: str, room: str) -> Board:
    return _in_mode(board, mode).remembering(LESSON_ROOM, room)


@action
def leave_mode(board: Board) -> Board:
    return _in_mode(board, "")


@action
def show_view(board: Board, view: str) -> Board:
    """One that has no steps, such as marking."""
    return _in_mode(board, view)


@action
def return_to_lesson(board: Board) -> Board:
    """From another page, where the graph may have been replaced."""
    opened = board.recall(OPENED)
    board = turn_to(board, LESSON)
    return go_to_step(board, opened.step) if opened and opened.step is not None else board


@action
def next_step(board: Board, awaited: int) -> Board:
    mode, at = whereabouts(board)
    if at.is_end:
        return board
    moved = mode.advance(closing_menu(board), at, awaited)
    return moved or arrive(board, mode, at._replace(number=at.number + 1))


@action
def previous_step(board: Board) -> Board:
    """It undoes Next, so a proof is entered at its last step."""
    mode, at = whereabouts(board)
    if moved := not at.is_end and mode.retreat(closing_menu(board), at):
        return moved
    if at.number == 0:
        return board
    at = at._replace(number=at.number - 1)
    board = arrive(board, mode, at)
    while not (at.step.ask or at.step.hide) and (moved := mode.advance(board, at, 0)):
        board = moved
    return board


@action
def go_to_step(board: Board, step_id: str) -> Board:
    mode, at = whereabouts(board)
    return arrive(board, mode, Position.of(at.lesson, step_id))


@action
def study_again(board: Board) -> Board:
    mode, at = whereabouts(board)
    board = without_answers(board, ANSWERS, at.lesson)
    for step in at.lesson.steps:
        if step.ask and not step.is_question:
            board = board.storing(ROUNDS, Position.of(at.lesson, step.id).key, None)
    return arrive(board, mode, at._replace(number=0))


def without_answers(board: Board, answers: AttemptStore, lesson: Lesson) -> Board:
    start = lesson_key(lesson)
    for entry in board.entries(answers.local) or ():
        if entry.startswith(start):
            board = board.storing(answers.local, entry, None)
    return board


def arrive(board: Board, mode: "LessonMode", at: Position) -> Board:
    """Whatever goes wrong on entering a step, Next and Back go on from it."""
    board = closing_menu(board).remembering(OPENED, _opened(board)._replace(step=at.step_id))
    if not at.is_end:
        board = attempt(board, _showing, at)
    return attempt(board, mode.enter, at)


def _showing(board: Board, at: Position) -> Board:
    """The step's graph or game, and its place, with nothing to undo."""
    drawing = subjects.drawing_of(at.lesson, at.step) or board.drawing
    first = Step.of(links.pack(drawing), 1 + max(step.frame for step in board.steps))
    place = {} if at.step.ask else subjects.place_on_page(at.step)
    board = replace(board, drawing=drawing, steps=(first,), at=0, place=place, upload=None)
    if scenario := subjects.scenario_of(at.lesson, at.step):
        board = at_first_levels(board).with_game(scenario)
    return board.remembering(TAB, None)


def _in_mode(board: Board, mode: str) -> Board:
    return closing_menu(board).remembering(OPENED, _opened(board)._replace(mode=mode, step=None))


def _opened(board: Board) -> Opened:
    if not (opened := board.recall(OPENED)):
        raise EdgeCoverError("No lesson is open.")
    return opened


def whereabouts(board: Board) -> tuple["LessonMode", Position]:
    from edgecover.ui.lesson.modes import mode_of  # it loads the pages, which load the actions

    opened = _opened(board)
    lesson: Lesson | None = lesson_from(board, opened)
    if not (lesson and (mode := mode_of(opened, lesson))):
        raise EdgeCoverError("The lesson has not begun.")
    return mode, Position.of(mode.adapted(lesson), opened.step)
