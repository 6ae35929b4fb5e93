"""Check, Hint and Worked solution, and what each brings up."""

from edgecover import questions
from edgecover.display.markup import Content, tag
from edgecover.drawing.scene import Scene
from edgecover.errors import EdgeCoverError
from edgecover.questions import Exercise
from edgecover.ui.actions.answers import Attempt, answer_of, show_hint, show_solution
from edgecover.ui.practice import answering
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.controls import button
from edgecover.ui.widgets.text import words


def outcome(exercise: Exercise, attempt: Attempt) -> tuple[Scene | None, Content]:
    """The picture and the words that the student has asked for."""
    if attempt.solved:
        return exercise.solution_scene, list(map(words, exercise.solution.splitlines()))
    hint = words(f"Hint: {exercise.hint}", "warn") if attempt.hinted else None
    if not attempt.checked:
        return None, hint
    try:
        feedback = questions.judge(exercise, answer_of(exercise, attempt))
    except EdgeCoverError as error:
        return None, (words(str(error), "warn"), hint)
    return feedback.scene, (words(feedback.text, "good" if feedback.correct else "bad"), hint)


def answer_box(board: Board, exercise: Exercise, attempt: Attempt, remarks: Content) -> Content:
    sheet = attempt.sheet
    solution = "Hide the solution" if attempt.solved else "Worked solution"
    return (
        answering.hand_in(
            exercise,
            attempt,
            button("Hint", do(show_hint, sheet)),
            button(solution, do(show_solution, sheet, not attempt.solved)),
        ),
        tag("div", remarks, role="status", data_in_sight=True, data_key="remarks"),
        answering.entries(board, exercise, attempt),
    )
