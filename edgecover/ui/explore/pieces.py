"""The list of a cover's odd cycles and stars, from which one can be picked for a closer look."""

from functools import partial

from edgecover.display.markup import Content
from edgecover.drawing.layout import is_tangled
from edgecover.drawing.model import View
from edgecover.drawing.pieces import Piece, pieces_of
from edgecover.formats.writers.tables import Table
from edgecover.ui.actions.pieces import pick_piece, picked_piece
from edgecover.ui.actions.reveals import Secret, hidden
from edgecover.ui.exports import screen
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.controls import button
from edgecover.ui.widgets.grid import Row, grid
from edgecover.ui.widgets.hidden import reveal_button
from edgecover.ui.widgets.text import words
from edgecover.ui.work.solving import Solved
from edgecover.wording import count

_FEW = 6
_COLUMNS = ("Part", "Cost", "Vertices")


def is_hidden(board: Board) -> bool:
    """Whether the picture would show a cover that is hidden from the class."""
    shows_cover = board.drawing.view.is_cover or not board.drawing.drawable
    return shows_cover and _secret(board) in hidden(board)


def listed(board: Board, solved: Solved) -> Content:
    if is_hidden(board):
        return reveal_button(_secret(board))
    pieces, at = _pieces(solved), _picked_index(board, solved)
    rows = [(piece.name, solved.show(piece.cost), piece.vertices) for piece in pieces]
    exact = [(piece.name, piece.cost, piece.vertices) for piece in pieces]
    title = "Stars" if board.drawing.view is View.COVER else "Cycles and stars"
    screen.table(title, lambda: Table(_COLUMNS, exact, board.drawing.notation))

    def with_button(index: int, cells: Row) -> Row:
        action = do(pick_piece, None if index == at else index)
        return (
            button(
                cells[0],
                action,
                "quiet",
                title="Bring it into view",
                aria_pressed=str(index == at).lower(),
            ),
            *cells[1:],
        )

    return (
        words(_overview(board, pieces), "small") if len(pieces) > _FEW else None,
        grid(board, "cycles and stars", _COLUMNS, rows, dress=with_button, chosen=at),
    )


def _overview(board: Board, pieces: list[Piece]) -> str:
    cycles = sum(piece.name.startswith("cycle") for piece in pieces)
    parts = count(len(pieces) - cycles, "star")
    if board.drawing.view is not View.COVER:
        parts = f"{count(cycles, 'odd cycle')} and {parts}" if cycles else parts
    sentence = f"This cover has {parts}, single edges included. Choose one to bring it into view."
    if is_tangled(board.drawing, [ends for piece in pieces for ends in piece.edges]):
        return f"{sentence} Tidy would lay them out apart, by its cover."
    return sentence


def picked(board: Board, solved: Solved) -> Piece | None:
    at = _picked_index(board, solved)
    return None if at is None else _pieces(solved)[at]


def _picked_index(board: Board, solved: Solved) -> int | None:
    """Where the whole graph is too large to draw, some piece is always picked."""
    index = picked_piece(board)
    if index is not None and index in range(len(_pieces(solved))):
        return index
    return None if solved.drawing.drawable else 0


def _secret(board: Board) -> Secret:
    return Secret.COVER if board.drawing.view is View.COVER else Secret.FRACTIONAL


def _pieces(solved: Solved) -> list[Piece]:
    whole = solved.drawing.view is View.COVER
    cover = solved.analysis.cover if whole else solved.analysis.fractional
    return solved.cached(("pieces", whole), partial(pieces_of, solved.drawing, cover))
