"""Stepping through the proof, choosing where its rounding starts, and the Gap page's weights."""

from fractions import Fraction
from functools import partial

from edgecover.drawing.model import Drawing
from edgecover.errors import EdgeCoverError, LimitError
from edgecover.formats.exporting import TOO_LARGE_TO_DRAW
from edgecover.formats.links import PART, START, STEP, parse_start, start_text
from edgecover.gap.integrality import Gap
from edgecover.proof import (
    PREPARED_STARTS,
    Chapter,
    Step,
    check_start,
    proof_steps,
    solver_start,
)
from edgecover.proof.gap import gap_in_brief, with_worst_weights
from edgecover.ui.actions.cells import Cells, typed_rows
from edgecover.ui.actions.opening import opened
from edgecover.ui.actions.places import closing_menu
from edgecover.ui.state.action import action
from edgecover.ui.state.board import Board
from edgecover.ui.state.keys import Key
from edgecover.ui.work.caching import compute
from edgecover.ui.work.solving import Solved
from edgecover.wording import quote

Start = dict[tuple[str, str], Fraction]

_DRAFT = Key("own start", tuple[str, str], ("", ""))  # a fingerprint, and the start as text
_AMOUNTS = {"0": 0, "": 0, "1/2": 1, "½": 1, "0.5": 1, "0,5": 1, ".5": 1, "1": 2}  # in halves
_LIGHT_PROOF, _LIGHT_GAP = 200, 40


def steps_of(board: Board, solved: Solved) -> tuple[list[Step], str]:
    """The steps, and a sentence if the start that was chosen had to give way to the solver's."""
    drawing, text = board.drawing, board.place.get(START)
    if not drawing.drawable:
        raise LimitError(f"Each step of the proof is a picture. {TOO_LARGE_TO_DRAW}")
    try:
        return _steps(solved, parse_start(text, drawing) if text else None), ""
    except EdgeCoverError:
        if not text:
            raise
    remark = "The chosen start is no optimum of this graph, so the solver's is used."
    return _steps(solved, None), remark


def _steps(solved: Solved, start: Start | None) -> list[Step]:
    drawing = solved.drawing
    looks = (drawing.vertices, drawing.decimals, drawing.all_edges)
    topic = ("proof", looks, tuple((start or {}).items()))
    heavy = solved.size > _LIGHT_PROOF
    return solved.cached(topic, partial(proof_steps, drawing, solved.game, start), heavy=heavy)


def step_at(board: Board, steps: list[Step]) -> int:
    return step_named(board.place.get(STEP, ""), steps)


def step_named(wanted: str, steps: list[Step]) -> int:
    """A link names a step by its number, or a chapter's first step by the chapter's name."""
    if wanted.isdecimal() and len(wanted) < 9:
        return max(0, min(int(wanted), len(steps)) - 1)
    return next((i for i, step in enumerate(steps) if step.chapter.name.lower() == wanted), 0)


@action
def step_by(board: Board, by: int) -> Board:
    steps, _ = steps_of(board, Solved(board.drawing))
    at = max(0, min(step_at(board, steps) + by, len(steps) - 1))
    return board.placed(**{STEP: str(at + 1)})


@action
def start_from_solver(board: Board) -> Board:
    return _rounding(board, None)


@action
def start_prepared(board: Board, name: str) -> Board:
    _, drawing, start = PREPARED_STARTS[name]
    return _rounding(opened(board, drawing), start)


@action
def start_from_draft(board: Board) -> Board:
    start = _drafted(board)
    check_start(board.drawing, Solved(board.drawing).game, start)
    return _rounding(board, start)


def _rounding(board: Board, start: Start | None) -> Board:
    text = None if start is None else start_text(start, board.drawing)
    board = board.placed(**{START: text, STEP: Chapter.ROUNDING.name.lower()})
    return drop_draft(closing_menu(board))


def draft_of(board: Board) -> Start | None:
    """The start that the user is setting, if they are."""
    fingerprint, text = board.recall(_DRAFT)
    return parse_start(text, board.drawing) if fingerprint == board.drawing.fingerprint else None


@action
def begin_draft(board: Board) -> Board:
    start = solver_start(board.drawing, Solved(board.drawing).game)
    return _drafting(closing_menu(board), start)


@action
def drop_draft(board: Board) -> Board:
    return board.remembering(_DRAFT, None)


@action
def cycle_amount(board: Board, u: str, v: str) -> Board:
    start = _drafted(board)
    ends = (u, v) if (u, v) in start else (v, u)
    return _drafting(board, start | {ends: (start[ends] + Fraction(1, 2)) % Fraction(3, 2)})


@action
def type_amounts(board: Board, cells: Cells) -> Board:
    start = _drafted(board)
    edges = list(start)
    for index, typed in typed_rows(cells, edges).items():
        if typed[0] not in _AMOUNTS:
            raise EdgeCoverError(f"Row {index + 1}: x is 0, 1/2 or 1, not {quote(typed[0])}.")
        start[edges[index]] = Fraction(_AMOUNTS[typed[0]], 2)
    return _drafting(board, start)


def _drafted(board: Board) -> Start:
    if (start := draft_of(board)) is None:
        raise EdgeCoverError("No optimum of your own is being set for this graph.")
    return start


def _drafting(board: Board, start: Start) -> Board:
    drawing: Drawing = board.drawing
    return board.remembering(_DRAFT, (drawing.fingerprint, start_text(start, drawing)))


def gap_of(solved: Solved) -> Gap:
    heavy = len(solved.game.players) > _LIGHT_GAP
    return solved.cached("gap", partial(gap_in_brief, solved.game), heavy=heavy)


@action
def put_worst_weights(board: Board) -> Board:
    solved = Solved(board.drawing)
    if not (cycle := gap_of(solved).cycle):
        return board
    call = partial(with_worst_weights, board.drawing, cycle)
    drawing = compute(("worst", board.drawing), call, heavy=solved.large)
    return board.commit(drawing).placed(**{PART: "exact"})
