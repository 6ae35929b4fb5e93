"""Doing homework. The browser keeps the student's seed and answers, and nobody else does."""

from functools import lru_cache

from edgecover.errors import EdgeCoverError
from edgecover.homework.assignment import Assignment, Homework
from edgecover.homework.codes import SEED_BITS, from_code, to_code
from edgecover.lessons.model import Lesson
from edgecover.questions import Question
from edgecover.ui.actions.answers import Attempt, AttemptStore, with_attempt
from edgecover.ui.actions.lessons import arrive, whereabouts, without_answers
from edgecover.ui.lesson.opened import END
from edgecover.ui.lesson.position import Position, lesson_key
from edgecover.ui.state.action import action
from edgecover.ui.state.board import Board
from edgecover.ui.state.keys import Key, LocalStore

SEEDS: LocalStore[str] = LocalStore("homework seeds", 1, str, capacity=100)
"""By lesson, in decimals, since JavaScript would round a number of 64 bits."""
ANSWERS = AttemptStore("homework answers", 1, capacity=600)
REVIEWED = Key("reviewed code", str, "")
"""The hand-in code whose marks a student is looking at."""


@lru_cache(maxsize=32)
def homework_of(lesson: Lesson) -> Homework:
    return Homework(lesson)


def seed_in(board: Board, lesson: Lesson) -> int | None:
    text = (board.entries(SEEDS) or {}).get(lesson_key(lesson), "")
    return int(text) if text.isdecimal() and len(text) <= 20 and int(text) < 2**SEED_BITS else None


def sheet_of(at: Position, question: Question) -> str:
    return ANSWERS.sheet(f"{at.key} {question.digest}")


def with_seed(board: Board, lesson: Lesson, seed: int | None) -> Board:
    return board.storing(SEEDS, lesson_key(lesson), None if seed is None else str(seed))


@action
def restore_homework(board: Board, values: dict[str, str]) -> Board:
    """In place of whatever this browser holds of it."""
    mode, at = whereabouts(board)
    lesson, hand_in = at.lesson, from_code(values["code"])
    assignment = Assignment(homework_of(lesson), hand_in.seed)
    answers = assignment.answers_in(hand_in)
    board = with_seed(without_answers(board, ANSWERS, lesson), lesson, hand_in.seed)
    for step_id, question in assignment.questions.items():
        keys = (field.key for field in question.form.fields)
        attempt = Attempt(dict(zip(keys, answers[step_id], strict=False)))
        board = with_attempt(board, sheet_of(Position.of(lesson, step_id), question), attempt)
    return arrive(board, mode, Position.of(lesson, END)).noticing("Your work is restored.")


@action
def restart_homework(board: Board) -> Board:
    """For the next student at a shared computer. The page then draws a new seed."""
    mode, at = whereabouts(board)
    board = with_seed(without_answers(board, ANSWERS, at.lesson), at.lesson, None)
    return arrive(board, mode, at._replace(number=0))


@action
def review_homework(board: Board, values: dict[str, str]) -> Board:
    """In a copy for study, which has the keys."""
    mode, at = whereabouts(board)
    hand_in = from_code(values["code"])
    if not (homework := homework_of(at.lesson)).steps:
        raise EdgeCoverError("This lesson asks no question.")
    Assignment(homework, hand_in.seed).answers_in(hand_in)
    return arrive(board.remembering(REVIEWED, to_code(hand_in)), mode, Position.of(at.lesson, END))
