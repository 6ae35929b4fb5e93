"""What a lesson needs of the Game page: what Next does on it, and its picture alone."""

from typing import NamedTuple

from edgecover.display.charts.markers import OWN
from edgecover.errors import EdgeCoverError
from edgecover.formats.links import HIDE, ORDERS, PART
from edgecover.ui.actions.compare import level_key
from edgecover.ui.actions.games import split_on
from edgecover.ui.actions.reveals import Secret, hidden
from edgecover.ui.compare.comparison import Entry
from edgecover.ui.compare.levels import rule_on
from edgecover.ui.exports import screen
from edgecover.ui.game import levels, orders, pictures, rules
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.panel import panel
from edgecover.ui.work.solving_games import SolvedGame


class _Count(NamedTuple):
    """Where a part is among its orders or levels, from 1."""

    at: int
    last: int


def advance(board: Board, until: str = "") -> Board | None:
    """Reveals what is hidden, or goes one order or level on. None once there is nothing left."""
    if hidden(board):
        return board.placed(**{HIDE: None})
    at, last = _count(board)
    return _moved(board, at + 1) if at < min(last, _number(until, last)) else None


def retreat(board: Board, since: str = "") -> Board | None:
    at = _count(board).at
    return _moved(board, at - 1) if at > _number(since, 1) and not hidden(board) else None


def show_picture(board: Board, *, is_bare: bool) -> None:
    """The core, with the step's split marked unless `is_bare`. A hidden core leaves the values."""
    screen.game(board.game)
    solved, entries = SolvedGame(board.game), []
    if not is_bare and (split := split_on(board, solved)).is_typed:
        entries = [Entry(OWN, "", "", dict(zip(solved.players, split.shares, strict=True)))]
    elif not is_bare and Secret.SHARES not in hidden(board):
        entries = [rules.entry_of(solved, board.game.rule)]
    entries = [entry for entry in entries if entry.shares]
    if Secret.ALPHA in hidden(board) or not (entries or pictures.is_drawn(solved)):
        panel("game-picture", pictures.values_table(board, solved))
    else:
        panel("game-picture", pictures.picture(board, solved, entries))


def _count(board: Board) -> _Count:
    part = board.place.get(PART)
    try:
        solved = SolvedGame(board.game)
        if part == "orders" and (total := orders.in_turn(solved)):
            return _Count(orders.orders_shown(board, total), total)
        if part == "levels":
            rule = rule_on(board, levels.RULES)
            total = len(solved.levels(rule).levels)
            return _Count(max(1, min(board.recall(level_key(rule)) + 1, total)), total)
    except EdgeCoverError:
        pass  # the page says why, and Next goes on
    return _Count(1, 1)


def _moved(board: Board, number: int) -> Board:
    if board.place.get(PART) == "orders":
        return board.placed(**{ORDERS: str(number)})
    return board.remembering(level_key(rule_on(board, levels.RULES)), number - 1)


def _number(text: str, usual: int) -> int:
    return int(text) if text.isdecimal() and len(text) < 9 else usual
