"""The one way in: whatever changes a board is a numbered action, and `apply` carries it out."""

import inspect
import json
import logging
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any, NamedTuple, NewType, TypeVar

from edgecover.errors import EdgeCoverError
from edgecover.ui.state.board import Board

Change = Callable[..., Board]
Do = NewType("Do", str)
"""What a control sends, as JSON: a kind of action and its first arguments."""

_C = TypeVar("_C", bound=Change)
_KINDS: dict[str, Change] = {}
_FOLLOW_UPS: dict[str, Callable[[Board, Board], Board]] = {}
_log = logging.getLogger(__name__)


class Action(NamedTuple):
    number: int
    kind: str
    args: Sequence[Any]
    seen: int  # the last action whose result was on screen when this one was made


def action(change: _C) -> _C:
    """Offers `change(board, *arguments)` to the browser, under its name."""
    if _KINDS.setdefault(change.__name__, change).__module__ != change.__module__:
        raise TypeError(f"Two actions are called {change.__name__}.")
    return change


def follow_up(change: _C) -> _C:
    """Has `change(before, after)` amend the result of every action and upload that succeeds."""
    _FOLLOW_UPS[change.__name__] = change
    return change


def do(change: Change, *arguments: Any) -> Do:
    """A control adds its own value, if it has one, as the last argument."""
    return Do(json.dumps([change.__name__, *arguments], ensure_ascii=False, separators=(",", ":")))


def apply(board: Board, action: Action) -> Board:
    """The next board. An action that is not the next by number changes nothing."""
    if action.number != board.applied + 1:
        return board
    unseen = board.notice if action.seen < board.noticed_at else ""
    board = replace(board, applied=action.number, notice=unseen)
    return attempt(board, _carry_out, action.kind, action.args)


def attempt(board: Board, change: Change, *arguments: Any) -> Board:
    """A refusal becomes the notice, and changes nothing else."""
    try:
        after = change(board, *arguments).with_impartial_layout()
        for amend in _FOLLOW_UPS.values():
            after = amend(board, after)
        return after
    except EdgeCoverError as error:
        return replace(board, refused=(*board.refused[-9:], board.applied)).noticing(str(error))
    except Exception:
        # The browser sends an action until it is confirmed, so a bug must not hold up the rest.
        _log.exception("An action failed")
        return board.noticing("That could not be done. Everything else is as it was.")


def _carry_out(board: Board, kind: str, arguments: Sequence[Any]) -> Board:
    change = _KINDS[kind]
    wanted = list(inspect.signature(change).parameters.values())[1:]
    for parameter, argument in zip(wanted, arguments, strict=False):
        if parameter.annotation in (str, int, bool) and type(argument) is not parameter.annotation:
            raise TypeError(f"{kind} got a wrong {parameter.name}")
    return change(board, *arguments)
