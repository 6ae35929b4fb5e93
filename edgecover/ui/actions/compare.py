"""Which rules are compared, and from which side the core's solid is seen."""

import math

from edgecover.display.charts.solid import FIRST_ANGLES, Angles
from edgecover.ui.state.action import action
from edgecover.ui.state.board import Board
from edgecover.ui.state.keys import Key

RULES_OFF = Key[frozenset[str]]("rules off", frozenset[str], frozenset())
_ANGLES = Key[Angles]("solid angles", Angles, FIRST_ANGLES)
STEEPEST_TILT = 1.5
_LEVEL = " level"


def level_key(rule: str) -> Key[int]:
    """Which of the rule's levels is on show, from 0."""
    return Key(rule + _LEVEL, int, 0)


def at_first_levels(board: Board) -> Board:
    return board.forgetting(f"nucleolus{_LEVEL}")


def angles_on(board: Board) -> Angles:
    return board.recall(_ANGLES)


@action
def show_rule(board: Board, rule: str, on: bool) -> Board:
    off = board.recall(RULES_OFF)
    return board.remembering(RULES_OFF, (off - {rule} if on else off | {rule}) or None)


@action
def turn_solid(board: Board, turn: float, tilt: float) -> Board:
    """By so many radians more."""
    turned, tilted = angles_on(board)
    tilted = max(-STEEPEST_TILT, min(tilted + tilt, STEEPEST_TILT))
    return board.remembering(_ANGLES, ((turned + turn) % math.tau, tilted))
