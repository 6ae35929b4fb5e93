"""Choosing an exercise on the Practice page."""

from functools import partial
from random import Random
from typing import Any

from edgecover import questions
from edgecover.errors import EdgeCoverError
from edgecover.formats.links import EXERCISE, MOST_SEED, ExerciseCode
from edgecover.questions import GAME_KINDS, LEVELS, SEEDED_KINDS, Question
from edgecover.ui.actions.places import turn_to
from edgecover.ui.state.action import action
from edgecover.ui.state.board import Board
from edgecover.ui.work.caching import cached
from edgecover.ui.work.sizes import is_large

PRACTICE = "Practice"


def chosen_exercise(board: Board) -> Question:
    """The one that Practice shows. A user's graph or game may allow no answer but "impossible"."""
    code, drawing = exercise_code(board)[0], board.drawing
    recipe = code.kind, code.level, code.seed
    if not code.own_graph:
        return cached(code, partial(questions.seeded, *recipe), heavy=False)
    if code.kind in GAME_KINDS:
        on_game = partial(questions.question_on_game, board.game.spec, offers_impossible=True)
        return cached((code, board.game_step.key), partial(on_game, *recipe), heavy=False)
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


def is_on_own_game(board: Board) -> bool:
    code = exercise_code(board)[0]
    return board.page == PRACTICE and code.own_graph and code.kind in GAME_KINDS


@action
def practise_on_game(board: Board) -> Board:
    """On the board's table game."""
    code = exercise_code(board)[0]
    kind = code.kind if code.kind in GAME_KINDS else next(iter(GAME_KINDS))
    chosen = code._replace(kind=kind, own_graph=True)
    return turn_to(board, PRACTICE).placed(**{EXERCISE: chosen.text()})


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
