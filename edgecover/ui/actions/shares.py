"""Changing the split and the coalitions that test it."""

from dataclasses import replace
from fractions import Fraction
from functools import partial
from typing import NamedTuple

from edgecover.allocations.rules import RULES
from edgecover.drawing import edits
from edgecover.drawing.analysis import (
    Shares,
    default_rule,
    scaled_to,
    telling_coalition,
    with_typed,
)
from edgecover.drawing.members import members_text, parse_members
from edgecover.drawing.model import Drawing
from edgecover.errors import EdgeCoverError
from edgecover.exact import rounded_text
from edgecover.ui.actions.cells import Cells, showing_row, typed_rows
from edgecover.ui.actions.reveals import Secret, hidden
from edgecover.ui.state.action import action
from edgecover.ui.state.board import Board, Step
from edgecover.ui.state.keys import Key
from edgecover.ui.work.solving import Solved

TYPED = "typed"
"""Stands for the user's own split where a rule's name would."""
COALITION_TABLE, SHARE_TABLE = "coalitions", "shares"

_OWN_SPLIT = Key("own split", str, "")  # the key of the last step in which it was on show
_LONGEST = 60  # characters of a share in its table


class Split(NamedTuple):
    shares: Shares
    rule: str | None  # behind the shares that were not typed; None while those are hidden, and 0
    refusal: str = ""  # why that is not the rule that was asked for


def split_on(board: Board, solved: Solved) -> Split:
    """A rule that is out of reach for this graph gives way to the default one."""
    drawing = board.drawing
    if Secret.SHARES in hidden(board):
        return Split(with_typed(drawing, dict.fromkeys(solved.game.players, Fraction(0))), None)
    refusal, fallback = "", default_rule(drawing)
    if drawing.rule not in (None, fallback):
        try:
            return Split(with_typed(drawing, solved.shares(drawing.rule)), drawing.rule)
        except EdgeCoverError as error:
            refusal = str(error)
    return Split(with_typed(drawing, solved.shares(fallback)), fallback, refusal)


def with_a_coalition(board: Board, solved: Solved) -> Drawing:
    """Until the user names a coalition, a telling one stands in, and follows the shares."""
    drawing = board.drawing
    if drawing.coalitions:
        return drawing
    shares = split_on(board, solved).shares
    call = partial(telling_coalition, drawing, solved.analysis, shares)
    return replace(drawing, coalitions=(solved.cached(("telling", *shares.values()), call),))


def _as_shown(board: Board) -> Drawing:
    return with_a_coalition(board, Solved(board.drawing)) if board.drawing.edges else board.drawing


def share_texts(drawing: Drawing, shares: Shares) -> dict[str, str]:
    """As typed, or else exact, unless that takes too many digits to read."""
    typed, texts = dict(drawing.shares), {}
    for name, share in shares.items():
        exact = typed.get(name) or drawing.notation.exact(share)
        texts[name] = exact if name in typed or len(exact) <= _LONGEST else rounded_text(share)
    return texts


@action
def type_shares(board: Board, cells: Cells) -> Board:
    """The other shares are frozen too, but for rounded ones, which go on following the rule."""
    texts = share_texts(board.drawing, split_on(board, Solved(board.drawing)).shares)
    names, exact = list(texts), {name: text for name, text in texts.items() if "≈" not in text}
    for index, typed in typed_rows(cells, [[name] for name in names]).items():
        exact[names[index]] = typed[0].removeprefix("≈") or "0"
    return board.commit(edits.type_shares(board.drawing, exact))


@action
def follow_rule(board: Board, rule: str) -> Board:
    """The user's own split stays in the list, to be chosen again."""
    if rule == TYPED and (step := step_of_own_split(board)):
        shares = {name: text for name, text in step.drawing().shares if name in board.drawing.names}
        return board.commit(edits.type_shares(board.drawing, shares))
    if rule not in RULES:
        return board
    if board.drawing.shares:
        board = board.remembering(_OWN_SPLIT, board.step.key)
    return board.commit(edits.follow_rule(board.drawing, rule))


def step_of_own_split(board: Board) -> Step | None:
    """Where the split is that a rule replaced on this graph."""
    wanted = board.recall(_OWN_SPLIT), board.step.frame
    return next((step for step in board.steps if (step.key, step.frame) == wanted), None)


@action
def scale_shares(board: Board) -> Board:
    solved = Solved(board.drawing)
    shares = split_on(board, solved).shares
    if any(shares.values()) and (paid := sum(shares.values(), Fraction(0))) <= 0:
        raise EdgeCoverError(
            f"The shares add up to {solved.show(paid)}. Only a positive total can be scaled up to "
            "the cost."
        )
    scaled = scaled_to(shares, solved.analysis.cover.cost)
    texts = {name: board.drawing.notation.exact(share) for name, share in scaled.items()}
    return board.commit(edits.type_shares(board.drawing, texts))


@action
def find_worst_coalition(board: Board) -> Board:
    solved = Solved(board.drawing)
    shares = split_on(board, solved).shares
    if worst := solved.check(shares).worst_coalition:
        members = [name for name in shares if name in worst]
        return _showing(board, edits.show_coalition(board.drawing, members))
    return board.noticing("No coalition pays more than it would alone.")


@action
def show_coalition(board: Board, members: list[str]) -> Board:
    shown = edits.show_coalition(_as_shown(board), map(edits.checked_name, members))
    return _showing(board, shown)


def _showing(board: Board, drawing: Drawing) -> Board:
    is_new = len(drawing.coalitions) > len(board.drawing.coalitions)
    board = board.commit(drawing)
    return showing_row(board, COALITION_TABLE, drawing.shown_coalition) if is_new else board


@action
def toggle_member(board: Board, name: str) -> Board:
    return board.commit(edits.toggle_member(_as_shown(board), edits.checked_name(name)))


@action
def type_coalitions(board: Board, cells: Cells) -> Board:
    """The row that was typed is shown, and one that was emptied goes."""
    drawing, names = edits.distinct_coalitions(_as_shown(board)), dict.fromkeys(board.drawing.names)
    keys = [[members_text(members)] for members in drawing.coalitions]
    rows = dict(enumerate(drawing.coalitions))
    shown = rows.get(drawing.shown_coalition, ())
    for index, typed in typed_rows(cells, keys, grows=True).items():
        rows[index] = tuple(parse_members(typed[0], names))
        shown = rows[index] or shown
    kept = [members for members in rows.values() if members]
    at = kept.index(shown) if shown in kept else 0
    drawing = edits.distinct_coalitions(edits.set_coalitions(drawing, kept, at))
    if len(drawing.coalitions) < len(kept):
        board = board.noticing("That coalition was in the table already, so it is listed once.")
    return _showing(board, drawing)
