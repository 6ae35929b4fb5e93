"""The Practice page."""

from edgecover.ui.actions.answers import attempt_on, exercise_code
from edgecover.ui.page import columns, page
from edgecover.ui.practice import answering, checking, choosing
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.text import words

with page("Practice") as board:
    code, damage = exercise_code(board)
    panel("choices", choosing.choices(code), words(damage, "warn"))
    exercise, sheet = choosing.exercise_of(board, code)
    attempt = attempt_on(board, sheet)
    scene, remarks = checking.outcome(exercise, attempt)
    left, right = columns()
    with left:
        answering.picture(board, exercise, attempt, scene)
    with right:
        panel("question", words(exercise.question, "lead"))
        panel("answer", checking.answer_box(board, exercise, attempt, remarks))
        choosing.worksheets(code)
