"""New weights on every edge, as one step that can be undone."""

from collections.abc import Callable
from functools import partial
from itertools import count

from edgecover.drawing import weightings
from edgecover.drawing.model import Drawing
from edgecover.ui.state.action import action
from edgecover.ui.state.board import Board
from edgecover.ui.work.caching import compute
from edgecover.ui.work.sizes import is_large


@action
def randomise_weights(board: Board) -> Board:
    """The seed comes from the board, so a replay gives the same weights and a new press others."""
    if not board.drawing.edges:
        return board
    seeds = count(int(board.drawing.fingerprint, 16) + board.applied)
    seed = next(seed for seed in seeds if not weightings.has_random_weights(board.drawing, seed))
    return put_drawn_weights(board, seed)


@action
def put_drawn_weights(board: Board, seed: int) -> Board:
    return _reweighted(board, seed, partial(weightings.with_random_weights, board.drawing, seed))


@action
def put_unit_weights(board: Board) -> Board:
    return _reweighted(board, None, partial(weightings.with_unit_weights, board.drawing))


def _reweighted(board: Board, seed: int | None, call: Callable[[], Drawing]) -> Board:
    key = ("weights", seed, board.drawing)
    return board.commit(compute(key, call, heavy=is_large(board.drawing)))
