"""The six chapters in order."""

from edgecover.covers.rounding import round_off
from edgecover.drawing.model import Drawing
from edgecover.game import Game
from edgecover.proof.allocation import allocation_steps
from edgecover.proof.board import Board
from edgecover.proof.cycles import cycle_steps
from edgecover.proof.doubling import doubling_steps
from edgecover.proof.program import program_steps
from edgecover.proof.rounding import own_start_step, rounding_steps
from edgecover.proof.starts import Start, checked_halves
from edgecover.proof.step import Step


def proof_steps(drawing: Drawing, game: Game, start: Start | None = None) -> list[Step]:
    """`game` is the drawing's. The rounding begins at `start`, or else at the folded x*."""
    board = Board(drawing, game)
    halves = board.solver.doubled.fold() if start is None else checked_halves(board, start)
    return [
        *program_steps(board),
        *doubling_steps(board),
        *([] if start is None else [own_start_step(board, halves)]),
        *rounding_steps(board, halves),
        *cycle_steps(board, round_off(board.network, halves)),
        *allocation_steps(board),
    ]
