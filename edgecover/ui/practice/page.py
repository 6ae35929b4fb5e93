"""The layout of the Practice page."""

from edgecover.formats.links import EXERCISE, ExerciseCode
from edgecover.questions import Question
from edgecover.ui.actions.answers import Attempt, attempt_on
from edgecover.ui.actions.exercises import chosen_exercise, exercise_code
from edgecover.ui.exports import screen
from edgecover.ui.menu.routes import address_of
from edgecover.ui.practice import choosing
from edgecover.ui.questions import widget
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.text import words


def show(board: Board) -> None:
    code, damage = exercise_code(board)
    panel("choices", choosing.choices(code), words(damage, "warn"))
    question = chosen_exercise(board)
    link = address_of(board) if code.own_graph else {EXERCISE: code.text()}
    screen.subject(question.drawing, link)
    screen.view(f"{code.kind} {code.level} {code.seed}")
    footer = choosing.worksheets(code, board.drawing if code.own_graph else None)
    widget.show(board, question, _sheet(board, code, question), footer=footer)


def _sheet(board: Board, code: ExerciseCode, question: Question) -> str:
    """On a user's graph two codes may give one question, whose answer then stays."""
    if not code.own_graph:
        return code.text()
    older = f"{code.text()} {board.drawing.fingerprint}"
    return question.digest if attempt_on(board, older) == Attempt({}) else older
