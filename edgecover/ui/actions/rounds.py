"""What a lecturer does with a round of bargaining. The store takes a repeated action once."""

from edgecover.bargaining import Subsidy, market_of
from edgecover.rooms import rounds
from edgecover.rooms.model import Bargain
from edgecover.ui.actions.places import closing_menu
from edgecover.ui.actions.rooms import ask_like, asking, browser, store
from edgecover.ui.state.action import action
from edgecover.ui.state.board import Board


@action
def subsidise_round(board: Board, code: str, number: int, subsidy: str) -> Board:
    rounds.subsidise(store(), code, browser(), number, Subsidy(subsidy))
    return board


@action
def time_round(board: Board, code: str, number: int, seconds: str) -> Board:
    rounds.set_length(store(), code, browser(), number, int(seconds))
    return board


@action
def start_round(board: Board, code: str, number: int) -> Board:
    rounds.start(store(), code, browser(), number)
    return closing_menu(board)


@action
def rehearse_round(board: Board, code: str, number: int) -> Board:
    rounds.rehearse(store(), code, browser(), number)
    return closing_menu(board)


@action
def take_a_seat(board: Board, code: str, number: int) -> Board:
    rounds.take_a_seat(store(), code, browser(), number)
    return closing_menu(board)


@action
def rehearse_again_seated(board: Board, code: str, after: int, number: int) -> Board:
    with store().db.transaction():
        board = rehearse_round(ask_like(board, code, after, number), code, after + 1)
        return take_a_seat(board, code, after + 1)


@action
def ask_with_subsidy(board: Board, code: str, after: int, number: int) -> Board:
    """That round again, with the least subsidy."""
    played = store().room(code).round(number)
    market = market_of(played.drawing, Subsidy.LEAST)
    return asking(board, code, after, Bargain(played.drawing, market, played.seconds))


@action
def step_replay(board: Board, key: str, last: int, by: int) -> Board:
    """From where the board is, so that no quick press is lost. A replay opens at its first move."""
    return board.remembering(key, max(0, min(last, int(board.aside.get(key, 1)) + by)))
