"""The half-integral optimum at which the rounding starts: the solver's, or a user's own."""

from collections.abc import Mapping
from fractions import Fraction

import numpy as np

from edgecover.covers.certificates import loads
from edgecover.covers.integers import Integers
from edgecover.covers.results import fractional_cost
from edgecover.drawing.model import Drawing
from edgecover.errors import EdgeCoverError
from edgecover.exact import to_fraction
from edgecover.game import Game
from edgecover.proof.board import Board
from edgecover.wording import quote

Start = Mapping[tuple[str, str], object]
"""x by the ends of each edge, in either order. An edge that is left out has 0."""


def solver_start(drawing: Drawing, game: Game) -> dict[tuple[str, str], Fraction]:
    """The folded x*, keyed as the drawing's edges are, without its zeros."""
    board = Board(drawing, game)
    halves = board.solver.doubled.fold().tolist()
    return {ends: Fraction(x, 2) for ends, x in zip(board.ends, halves, strict=True) if x}


def check_start(drawing: Drawing, game: Game, start: Start) -> None:
    checked_halves(Board(drawing, game), start)


def checked_halves(board: Board, start: Start) -> Integers:
    """Twice x on each edge, provided that x is a half-integral optimum."""
    given: dict[int, int] = {}
    for (u, v), value in start.items():
        edge = board.number_of.get(frozenset((u, v)))
        if edge is None:
            raise EdgeCoverError(f"No edge joins {quote(u)} and {quote(v)}.")
        place = f"The edge from {quote(u)} to {quote(v)}"
        amount = _in_halves(value, place)
        if given.setdefault(edge, amount) != amount:
            raise EdgeCoverError(f"{place} is given two different amounts.")
    halves = np.array([given.get(edge, 0) for edge in range(len(board.edges))], dtype=np.int64)
    _check_covers(board, halves)
    _check_optimal(board, halves)
    return halves


def _in_halves(value: object, place: str) -> int:
    try:
        halves = 2 * to_fraction(value)
    except EdgeCoverError as error:
        raise type(error)(f"{place}: the amount {error}.") from None
    if halves not in (0, 1, 2):
        raise EdgeCoverError(
            f"{place} has the amount {quote(value)}, which is not half-integral. Use 0, ½ or 1."
        )
    return int(halves)


def _check_covers(board: Board, halves: Integers) -> None:
    uncovered = np.flatnonzero(loads(board.network, halves) < 2)
    if len(uncovered):
        player = int(uncovered[0])
        raise EdgeCoverError(
            f"The vertex {quote(board.names[player])} is not covered: the amounts on its edges "
            f"add up to {board.load_text(halves, player)}, and it needs at least 1."
        )


def _check_optimal(board: Board, halves: Integers) -> None:
    cost, optimum = fractional_cost(board.network, halves), board.solver.fractional_cost
    if cost > optimum:
        # The difference is named because two long numbers may be shown rounded to the same text.
        raise EdgeCoverError(
            f"This start costs {board.show(cost)} where the optimum is {board.show(optimum)}, "
            f"which is {board.show(cost - optimum)} less. Rounding is free only at an optimum."
        )
