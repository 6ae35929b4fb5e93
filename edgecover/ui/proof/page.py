"""The body of the Proof page, and how a lesson's Next and Back move through it."""

from edgecover.errors import EdgeCoverError
from edgecover.formats.links import STEP
from edgecover.proof import Step
from edgecover.proof.formulas import in_plain_text
from edgecover.ui.actions.proof import draft_of, drop_draft, step_at, step_named, steps_of
from edgecover.ui.actions.reveals import Secret, hidden, reveal_answer
from edgecover.ui.hidden_page import shows_placeholder
from edgecover.ui.proof import start, steps
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.hidden import NUMBERS
from edgecover.ui.work.solving import Solved

_GIVEN_AWAY = (*NUMBERS, Secret.SHARES)


def show(board: Board) -> None:
    solved = Solved(board.drawing)
    if shows_placeholder(board, _GIVEN_AWAY):
        return
    if (draft := draft_of(board)) is None:
        steps.show(board, solved)
    else:
        start.show_draft(board, solved, draft)


def advance(board: Board, until: str = "") -> Board | None:
    """Reveals a hidden proof, or goes one step on. None once there is nothing left to do.

    `until` is the number of the last step, or a chapter's name for that chapter's last step.
    """
    if not (every := _steps(board)):
        return None
    if secrets := hidden(board).intersection(_GIVEN_AWAY):
        for secret in secrets:
            board = reveal_answer(board, secret)
        return board
    at = step_at(board, every)
    return _at(board, at + 1) if at < _last(until, every) else None


def retreat(board: Board, since: str = "") -> Board | None:
    """Goes one step back. None at `since`, which names a step as a link does."""
    every = _steps(board)
    if not every or hidden(board).intersection(_GIVEN_AWAY):
        return None
    at = step_at(board, every)
    return _at(board, at - 1) if at > step_named(since, every) else None


def caption(board: Board) -> str:
    """The step on screen in plain words, for a lesson's phones."""
    every = _steps(board)
    if not every or hidden(board).intersection(_GIVEN_AWAY):
        return ""
    step = every[step_at(board, every)]
    return f"{step.title}. {in_plain_text(step.text)}"


def _steps(board: Board) -> list[Step]:
    """Empty where the page shows a refusal, so that a lesson can go past it."""
    try:
        return steps_of(board, Solved(board.drawing))[0]
    except EdgeCoverError:
        return []


def _last(until: str, every: list[Step]) -> int:
    if until.isdecimal():
        return step_named(until, every)
    chapter = [at for at, step in enumerate(every) if step.chapter.name.lower() == until]
    return max(chapter, default=len(every) - 1)


def _at(board: Board, at: int) -> Board:
    return drop_draft(board).placed(**{STEP: str(at + 1)})
