"""The layout of the Practice page."""

from edgecover.formats.links import EXERCISE, ExerciseCode
from edgecover.questions import KINDS, LEVELS, Question, TableSubject
from edgecover.table_games.scenario import Scenario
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
    if isinstance(question.subject, TableSubject):
        screen.game(Scenario(question.subject.spec))
    screen.view(f"{code.kind} {code.level} {code.seed}")
    own = board.drawing if code.own_graph else None
    footer = choosing.worksheets(code, own) if code.kind in KINDS else None
    heading = f"{question.title}: {LEVELS[code.level]}, number {code.seed}"
    widget.show(board, question, _sheet(board, code, question), heading=heading, footer=footer)


def _sheet(board: Board, code: ExerciseCode, question: Question) -> str:
    """On a user's graph two codes may give one question, whose answer then stays."""
    if not code.own_graph:
        return code.text()
    older = f"{code.text()} {board.drawing.fingerprint}"
    return question.digest if attempt_on(board, older) == Attempt({}) else older
