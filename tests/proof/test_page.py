from edgecover.drawing.model import Drawing
from edgecover.formats.samples import sample
from edgecover.proof import Chapter
from edgecover.ui.actions.proof import step_at, steps_of
from edgecover.ui.actions.reveals import Secret, hidden
from edgecover.ui.proof.page import advance, retreat
from edgecover.ui.state.board import Board
from edgecover.ui.work.solving import Solved


def board_at(**place):
    return Board.of(sample("triangle-and-star"), place=place)


def walk(move, board, bound):
    """The steps that are shown until the move is used up."""
    steps, _ = steps_of(board, Solved(board.drawing))
    shown = []
    while board is not None:
        shown.append(steps[step_at(board, steps)])
        board = move(board, bound)
    return shown, steps


def test_next_runs_to_the_end_of_a_chapter_and_back_returns():
    shown, steps = walk(advance, board_at(step="cycles"), "cycles")
    assert shown == [step for step in steps if step.chapter is Chapter.CYCLES]
    last = str(steps.index(shown[-1]) + 1)
    assert walk(retreat, board_at(step=last), "cycles")[0] == shown[::-1]


def test_next_runs_to_a_numbered_step_or_to_the_end():
    shown, steps = walk(advance, board_at(step="2"), "4")
    assert shown == steps[1:4]
    assert walk(advance, board_at(), "")[0] == steps
    assert advance(board_at(step="9"), "4") is None


def test_next_first_reveals_a_hidden_proof_all_at_once():
    board = board_at(step="3", hide="all")
    assert retreat(board) is None
    revealed = advance(board)
    assert hidden(revealed) == {Secret.MORAL}
    assert revealed.place["step"] == "3"


def test_a_graph_with_no_proof_holds_no_lesson_up():
    assert advance(Board.of(Drawing())) is None
    assert retreat(Board.of(Drawing())) is None
