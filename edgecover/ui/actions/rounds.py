"""What a lecturer does with a round of bargaining. The store takes a repeated action once."""

from edgecover.bargaining import Subsidy
from edgecover.rooms import rounds
from edgecover.rooms.activities.round import round_plan
from edgecover.ui.actions.places import closing_menu
from edgecover.ui.actions.rooms import adding_like, ask_like, browser, store
from edgecover.ui.state.action import action
from edgecover.ui.state.board import Board
from edgecover.ui.state.keys import Key


@action
def subsidise_round(board: Board, code: str, number: int, subsidy: str) -> Board:
    rounds.subsidise(store(), code, browser(), number, Subsidy(subsidy))
    return board


@action
def time_round(board: Board, code: str, number: int, seconds: str) -> Board:
    rounds.set_length(store(), code, browser(), number, int(seconds))
    return board


@action
def extend_round(board: Board, code: str, number: int, seconds_in_all: int) -> Board:
    rounds.extend(store(), code, browser(), number, seconds_in_all)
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
    plan = round_plan(played.drawing, Subsidy.LEAST, played.seconds)
    return adding_like(board, played, after, plan._replace(task=played.task))


@action
def step_replay(board: Board, key: str, last: int, by: int) -> Board:
    """From where the board is, so that no quick press is lost. A replay opens at its first move."""
    move = Key(key, int, 1)
    return board.remembering(move, max(0, min(last, board.recall(move) + by)))
