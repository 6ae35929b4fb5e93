"""Choosing an exercise on the Practice page."""

from functools import partial
from random import Random
from typing import Any

from edgecover import questions
from edgecover.errors import EdgeCoverError
from edgecover.formats.links import EXERCISE, MOST_SEED, ExerciseCode
from edgecover.questions import LEVELS, SEEDED_KINDS, Question
from edgecover.ui.state.action import action
from edgecover.ui.state.board import Board
from edgecover.ui.work.caching import cached
from edgecover.ui.work.sizes import is_large


def chosen_exercise(board: Board) -> Question:
    """The one that Practice shows. A user's graph may allow no answer but "impossible"."""
    code, drawing = exercise_code(board)[0], board.drawing
    recipe = code.kind, code.level, code.seed
    if not code.own_graph or code.kind in questions.GAME_KINDS:
        return cached(code, partial(questions.seeded, *recipe), heavy=False)
    make = partial(questions.question_on, drawing, *recipe, offers_impossible=True)
    key = code, drawing.fingerprint, drawing.drawable and drawing.vertices
    return cached(key, make, heavy=drawing.drawable and is_large(drawing))


def exercise_code(board: Board) -> tuple[ExerciseCode, str]:
    """A damaged code gives way to the first exercise, with a sentence."""
    try:
        text = board.place.get(EXERCISE, ExerciseCode().text())
        return ExerciseCode.parse(text, SEEDED_KINDS, LEVELS), ""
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
